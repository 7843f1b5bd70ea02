using System.Text;
using System.Text.Json.Nodes;
using GreenVrp.Formats;
using GreenVrp.Model;

namespace GreenVrp.Pipeline.Tests;

/// <summary>Small synthetic files, and the check that a plan fits one.</summary>
static class Inputs
{
    /// <summary>The shortest way through every stage.</summary>
    public const string Quick = "iterations=30&threads=1";

    public const string Fleet = """
        { "formatVersion": 1, "timeZone": "Europe/Berlin", "options": { "iterations": 30, "threads": 1 },
          "depots": [{ "id": "D", "lat": 51.35, "lon": 12.3 }],
          "vehicleTypes": [{ "id": "van", "capacityKg": 100 }],
          "fleet": [{ "depot": "D", "vehicleType": "van" }] }
        """;

    public static string Unique(string stem) => $"{stem}-{Keys.Random()}";

    /// <summary>Orders O0, O1 and so on, of 10 kg each; the first ones are the same whatever the count.</summary>
    public static string Problem(int orders = 12, int depots = 1, Action<JsonObject> edit = null)
    {
        Random random = new(1);
        JsonObject problem = new()
        {
            ["formatVersion"] = 1,
            ["depots"] = Many(depots, depot => new() { ["id"] = $"D{depot}", ["x"] = 10 + (20 * depot), ["y"] = 20 }),
            ["vehicleTypes"] = Many(1, _ => new() { ["id"] = "van", ["capacityKg"] = 50, ["fixedCost"] = 123 }),
            ["fleet"] = Many(depots, depot => new() { ["depot"] = $"D{depot}", ["vehicleType"] = "van" }),
            ["orders"] = Many(orders, order => new() { ["id"] = $"O{order}", ["x"] = random.Next(4000) / 100.0, ["y"] = random.Next(4000) / 100.0, ["weightKg"] = 10 }),
        };
        edit?.Invoke(problem);
        return problem.ToJsonString();
    }

    public static string BadProblem() => Problem(edit: problem => problem["orders"][3]["weightKg"] = -1);

    public static string Sheet(params string[] ids) =>
        "id,lat,lon,weightKg\n" + string.Concat(ids.Select((id, index) => $"{id},51.3{index + 1},12.3{index + 1},10\n"));

    public static InputFile File(string text, string name = "problem.json") => new(name, Encoding.UTF8.GetBytes(text));

    public static string[] OrdersOf(Plan plan) => [.. plan.Routes.SelectMany(route => route.Stops).Select(stop => stop.Order)];

    /// <summary>It serves every order once, breaks no rule, and costs what it says.</summary>
    public static void AssertValid(string problem, Plan plan)
    {
        Plan recomputed = PlanEvaluator.Check(ProblemReader.Read(File(problem)).Problem, Testing.Outlines.Of(plan));
        Assert.Empty(recomputed.Violations);
        Assert.Empty(recomputed.Unassigned);
        Assert.Equal(recomputed.Cost.Total, plan.Cost.Total, 0.01);
    }

    static JsonArray Many(int count, Func<int, JsonObject> item) => [.. Enumerable.Range(0, count).Select(item)];
}
