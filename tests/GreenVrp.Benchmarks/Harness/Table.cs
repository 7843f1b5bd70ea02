namespace GreenVrp.Benchmarks;

/// <summary>Prints Markdown tables, a row at a time as results come in.</summary>
static class Table
{
    public static void Header(params string[] titles)
    {
        Console.WriteLine();
        Row(titles);
        Console.WriteLine(string.Concat(titles.Select(_ => "|---")) + "|");
    }

    public static void Row(params object?[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Percent(double? value) => value is { } number ? $"{Math.Round(number, 2) + 0.0:0.00}%" : "";
}
