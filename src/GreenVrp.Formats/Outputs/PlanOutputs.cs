using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>The files that every run writes.</summary>
static class PlanOutputs
{
    public static IReadOnlyList<OutputFile> For(Problem problem, Plan plan) =>
    [
        new("plan.json", "application/json", stream => System.Text.Json.JsonSerializer.Serialize(stream, plan with { Name = problem.Name }, System.Text.Json.JsonSerializerOptions.Web)),
    ];
}
