using System.Globalization;

namespace GreenVrp.Formats;

/// <summary>Parts of messages. The user's own text is cut short and loses its control characters.</summary>
static class Wording
{
    const int LongestQuote = 60;
    const int LongestList = 50;

    public static string Number(double value) =>
        value.ToString(Math.Abs(value) is 0 or (>= 1e-6 and < 1e15) ? "#,0.######" : "G6", CultureInfo.InvariantCulture);

    public static string Line(long number) => string.Create(CultureInfo.InvariantCulture, $"line {number}");

    public static string LineAt(ReadOnlySpan<byte> text, long offset) => Line(text[..(int)offset].Count((byte)'\n') + 1);

    public static string Quote(string text) => $"\"{Excerpt(text)}\"";

    public static string Excerpt(string text) =>
        Printable(text.Length <= LongestQuote ? text : $"{text[..(char.IsLowSurrogate(text[LongestQuote]) ? LongestQuote - 1 : LongestQuote)]}…");

    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public static string List(IReadOnlyCollection<string> names) =>
        string.Join(", ", names.Take(LongestList).Select(Quote)) + (names.Count > LongestList ? $" and {Number(names.Count - LongestList)} more" : "");

    /// <summary>Such as: Orders "7", "9".</summary>
    public static string Named(string noun, IReadOnlyCollection<string> names) => $"{noun}{(names.Count == 1 ? "" : "s")} {List(names)}";

    /// <summary>Letters and digits alone, in lower case: "Weight (kg)" and "weight_kg" are both "weightkg".</summary>
    public static string Fold(string text) => string.Concat(text.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <returns>A clause that names the nearest known word, or nothing when none is near.</returns>
    public static string DidYouMean(string written, IEnumerable<string> known)
    {
        string folded = Fold(Excerpt(written));
        string? nearest = known.Select(word => (Word: word, Edits: Edits(folded, Fold(Excerpt(word)))))
            .Where(match => match.Edits <= Math.Max(1, folded.Length / 3))
            .OrderBy(match => match.Edits).Select(match => match.Word).FirstOrDefault();
        return nearest is null ? "" : $"; did you mean {Quote(nearest)}?";
    }

    /// <summary>Levenshtein distance, but a missing unit or an added word ("weight", "timeWindows") is one edit.</summary>
    static int Edits(string a, string b)
    {
        var (shorter, longer) = a.Length < b.Length ? (a, b) : (b, a);
        if (shorter.Length >= 3 && longer.Contains(shorter, StringComparison.Ordinal))
        {
            return a == b ? 0 : 1;
        }

        int[] row = [.. Enumerable.Range(0, b.Length + 1)];
        foreach (char letter in a)
        {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(diagonal + (letter == b[j - 1] ? 0 : 1), 1 + Math.Min(row[j], row[j - 1])));
            }
        }

        return row[^1];
    }
}
