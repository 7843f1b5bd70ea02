namespace GreenVrp.Formats;

/// <summary>A table for a CSV file or a worksheet. Its rows are made as they are read.</summary>
sealed record OutputTable(string Name, IReadOnlyList<string> Headers, IEnumerable<TableCell[]> Rows);

/// <summary>Text, a number, or by default nothing. Text stays text, however much it looks like a number or a formula.</summary>
readonly record struct TableCell(string? Text, double? Number)
{
    public static implicit operator TableCell(string? text) => new(text, null);

    /// <summary>To three decimals: metres, grams and millilitres.</summary>
    public static implicit operator TableCell(double? number) => new(null, number is { } value ? Math.Round(value, 3) + 0.0 : null);

    public static TableCell Unrounded(double number) => new(null, number);
}
