using System.Text;
using System.Text.Json.Nodes;
using GreenVrp.Model;
using GreenVrp.Testing;

namespace GreenVrp.Formats.Tests;

/// <summary>Small inputs, and short ways to read them.</summary>
static class Inputs
{
    const string Minimal = """
        {
          "depots": [{"id": "D", "lat": 51.3, "lon": 12.3}],
          "vehicleTypes": [{"id": "van", "capacityKg": 100, "skills": ["chilled"]}],
          "fleet": [{"depot": "D", "vehicleType": "van"}],
          "orders": [{"id": "1", "lat": 51.31, "lon": 12.32}]
        }
        """;

    public static InputFile Text(string text, string name = "input") => new(name, Encoding.UTF8.GetBytes(text));

    public static InputFile Sample(string name) => new(name, File.ReadAllBytes(Repository.PathOf($"samples/{name}")));

    public static string Fixture(string name) => File.ReadAllText(Repository.PathOf($"tests/GreenVrp.Formats.Tests/Fixtures/{name}"));

    /// <summary>The smallest problem, with its top-level fields replaced by those given. Single quotes stand for double.</summary>
    public static string ProblemWith(string fields = "")
    {
        JsonObject problem = JsonNode.Parse(Minimal).AsObject();
        foreach (var (name, value) in JsonNode.Parse($"{{{fields.Replace('\'', '"')}}}").AsObject())
        {
            problem[name] = value?.DeepClone();
        }

        return problem.ToJsonString();
    }

    public static InputFile Fleet(string fields = "'name': 'fleet'") => Text(ProblemWith($"{fields}, 'orders': null"), "fleet.json");

    public static Problem Read(string text) => ProblemReader.Read(Text(text)).Problem;

    public static Problem ReadTable(string text) => ReadTable(Text(text));

    public static Problem ReadTable(InputFile file) => ProblemReader.Read(file, Fleet()).Problem;

    public static IReadOnlyList<InputError> ErrorsOf(Func<object> read) => Assert.Throws<InputException>(read).Errors;

    public static void AssertRefused(Func<object> read, string place, string cause)
    {
        InputError error = Assert.Single(ErrorsOf(read));
        Assert.Equal(place, error.Place);
        Assert.Contains(cause, error.Cause, StringComparison.Ordinal);
    }

    public static void AssertWarned(Problem problem, string part) => Assert.Contains(problem.Warnings, warning => warning.Contains(part, StringComparison.Ordinal));
}
