using System.Collections.Concurrent;
using System.Reflection;
using Azure.Core.Serialization;
using GreenVrp.Pipeline;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Template;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;
using Microsoft.DurableTask.Worker;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using Moq;

namespace GreenVrp.Functions.Tests;

/// <summary>
/// The app's real service container, with the Functions host's part played here: it finds each function by its
/// generated metadata, binds its parameters, and passes durable messages through the app's own serializers.
/// </summary>
sealed class FunctionsApp : IDisposable
{
    readonly IHost host;
    readonly ConcurrentDictionary<string, Task> orchestrations = new();

    public FunctionsApp(params KeyValuePair<string, string>[] settings)
    {
        // The worker finds its extensions' start-up code through the entry assembly.
        Assembly.SetEntryAssembly(typeof(AppServices).Assembly);
        FunctionsApplicationBuilder builder = FunctionsApplication.CreateBuilder([]);
        builder.Configuration.Sources.Clear();
        builder.Configuration.AddInMemoryCollection(settings);
        host = builder.AddGreenVrp().Build();

        Client.Setup(client => client.ScheduleNewOrchestrationInstanceAsync(It.IsAny<TaskName>(), It.IsAny<object>(), It.IsAny<StartOrchestrationOptions>(), It.IsAny<CancellationToken>()))
            .Returns((TaskName name, object input, StartOrchestrationOptions options, CancellationToken _) =>
            {
                orchestrations[options.InstanceId] = Task.Run(() => InvokeAsync(name, ContextOf(input, options)), CancellationToken.None);
                return Task.FromResult(options.InstanceId);
            });
        Client.Setup(client => client.GetInstanceAsync(It.IsAny<string>(), It.IsAny<bool>(), It.IsAny<CancellationToken>()))
            .ReturnsAsync((string id, bool _, CancellationToken _) => !orchestrations.TryGetValue(id, out Task run) ? null
                : new OrchestrationMetadata(Catalog.Orchestrator, id) { RuntimeStatus = run.IsCompleted ? OrchestrationRuntimeStatus.Completed : OrchestrationRuntimeStatus.Running });
    }

    /// <summary>In Azure this client is a channel to the host.</summary>
    public Mock<DurableTaskClient> Client { get; } = new("test");

    public IServiceProvider Services => host.Services;

    DataConverter Converter => Services.GetRequiredService<IOptions<DurableTaskWorkerOptions>>().Value.DataConverter;

    public Task OrchestrationsEndedAsync() => Task.WhenAll(orchestrations.Values);

    /// <param name="routeValues">Bound to parameters by name.</param>
    public async Task<object> InvokeAsync(string function, object trigger, RouteValueDictionary routeValues = null)
    {
        MethodInfo method = IndexedFunction.Named(function).Method;
        object[] arguments =
        [
            trigger,
            .. method.GetParameters().Skip(1).Select(parameter =>
                parameter.ParameterType == typeof(DurableTaskClient) ? Client.Object
                : parameter.ParameterType == typeof(CancellationToken) ? CancellationToken.None : routeValues[parameter.Name]),
        ];
        Task call = (Task)method.Invoke(method.IsStatic ? null : ActivatorUtilities.CreateInstance(Services, method.DeclaringType), arguments);
        await call;
        return method.ReturnType.GetProperty("Result")?.GetValue(call);
    }

    public async Task<(int Status, BinaryData Body)> SendAsync(string method, string pathAndQuery, byte[] body = null)
    {
        Uri address = new(new Uri("http://localhost"), pathAndQuery);
        using MemoryStream reply = new();
        DefaultHttpContext context = new()
        {
            RequestServices = Services,
            Request = { Method = method, Path = address.AbsolutePath, QueryString = new(address.Query), Body = new MemoryStream(body ?? []) },
            Response = { Body = reply },
        };
        RouteValueDictionary values = [];
        IndexedFunction function = IndexedFunction.With("httpTrigger").First(candidate =>
            method.Equals($"{candidate.Trigger["methods"][0]}", StringComparison.OrdinalIgnoreCase)
            && new TemplateMatcher(TemplateParser.Parse($"api/{candidate.Trigger["route"]}"), []).TryMatch(context.Request.Path, values));
        await ((IResult)await InvokeAsync(function.Name, context.Request, values)).ExecuteAsync(context);
        return (context.Response.StatusCode, new BinaryData(reply.ToArray()));
    }

    public void Dispose() => host.Dispose();

    TaskOrchestrationContext ContextOf(object input, StartOrchestrationOptions options)
    {
        Mock<TaskOrchestrationContext> context = new(MockBehavior.Strict);
        context.SetupGet(self => self.Version).Returns(options.Version?.Version);
        context.SetupGet(self => self.CurrentUtcDateTime).Returns(() => DateTime.UtcNow);
        context.Setup(self => self.GetInput<PlanRun>()).Returns(Converter.Deserialize<PlanRun>(Converter.Serialize(input)));
        context.Setup(self => self.CallActivityAsync<StepResult>(It.IsAny<TaskName>(), It.IsAny<object>(), It.IsAny<TaskOptions>()))
            .Returns((TaskName name, object step, TaskOptions _) => CallActivityAsync(name, step));
        context.Setup(self => self.CallActivityAsync(It.IsAny<TaskName>(), It.IsAny<object>(), It.IsAny<TaskOptions>()))
            .Returns((TaskName name, object step, TaskOptions _) => CallActivityAsync(name, step));
        return context.Object;
    }

    async Task<StepResult> CallActivityAsync(string name, object step)
    {
        object result = await InvokeAsync(name, Converter.Deserialize<Step>(Converter.Serialize(step)));
        ObjectSerializer worker = Services.GetRequiredService<IOptions<WorkerOptions>>().Value.Serializer;
        return Converter.Deserialize<StepResult>(worker.Serialize(result).ToString());
    }
}
