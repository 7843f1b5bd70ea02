using System.Reflection;
using System.Text.Json.Nodes;
using Microsoft.Azure.Functions.Worker.Core.FunctionMetadata;

namespace GreenVrp.Functions.Tests;

/// <summary>A function as the Functions host learns of it: from the metadata that the SDK generates at build time.</summary>
sealed class IndexedFunction(IFunctionMetadata metadata)
{
    public static IReadOnlyList<IndexedFunction> All { get; } =
        [.. new GeneratedFunctionMetadataProvider().GetFunctionMetadataAsync(AppContext.BaseDirectory).Result.Select(function => new IndexedFunction(function))];

    public string Name => metadata.Name;

    public JsonNode Trigger { get; } = metadata.RawBindings.Select(binding => JsonNode.Parse(binding)).Single(binding => $"{binding["type"]}".EndsWith("Trigger", StringComparison.Ordinal));

    public string TriggerType => $"{Trigger["type"]}";

    public MethodInfo Method
    {
        get
        {
            int dot = metadata.EntryPoint.LastIndexOf('.');
            return typeof(AppServices).Assembly.GetType(metadata.EntryPoint[..dot]).GetMethod(metadata.EntryPoint[(dot + 1)..]);
        }
    }

    public static IndexedFunction Named(string name) => All.Single(function => function.Name == name);

    public static IEnumerable<IndexedFunction> With(string triggerType) => All.Where(function => function.TriggerType == triggerType);
}
