using System.Globalization;

namespace GreenVrp.Benchmarks;

/// <param name="Scale">The share of the paper's run times that each run gets.</param>
/// <param name="Jobs">How many runs go at once. Each needs a core to itself.</param>
sealed record StudyOptions(string DataFolder, string? OutFile = null, double Scale = 0.01, int Seeds = 5, int Jobs = 2)
{
    public const string Usage = "Usage: paper [--data DIR] [--out FILE.md] [--scale 0.01] [--seeds 5] [--jobs 2]";

    /// <returns>Null when an argument is unknown or out of range.</returns>
    public static StudyOptions? Parse(string[] args)
    {
        StudyOptions? options = new(Environment.GetEnvironmentVariable("GREENVRP_DATA") ?? ".");
        for (int i = 0; i < args.Length && options is not null; i += 2)
        {
            string? value = args.ElementAtOrDefault(i + 1);
            double number = double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out double parsed) ? parsed : double.NaN;
            options = (args[i], value) switch
            {
                ("--data", not null) => options with { DataFolder = value },
                ("--out", not null) => options with { OutFile = value },
                ("--scale", _) when number is > 0 and <= 10 => options with { Scale = number },
                ("--seeds", _) when double.IsInteger(number) && number is >= 2 and <= 1000 => options with { Seeds = (int)number },
                ("--jobs", _) when double.IsInteger(number) && number is >= 1 and <= 256 => options with { Jobs = (int)number },
                _ => null,
            };
        }

        return options;
    }
}
