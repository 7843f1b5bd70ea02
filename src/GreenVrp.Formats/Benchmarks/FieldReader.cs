using System.Globalization;
using System.Text;
using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>Walks a text file line by line, and each line by its fields, which white space separates.</summary>
sealed class FieldReader(ReadOnlyMemory<byte> text, Findings findings)
{
    ReadOnlyMemory<byte> unreadLines = text;
    ReadOnlyMemory<byte> unreadFields;
    int lineNumber;
    bool isLineShort;

    public Findings Findings => findings;

    public string Place => Wording.Line(lineNumber);

    public bool HasField => !unreadFields.IsEmpty;

    public bool IsAtNumber => unreadFields.Span is [(>= (byte)'0' and <= (byte)'9') or (byte)'-' or (byte)'+' or (byte)'.', ..];

    static ReadOnlySpan<byte> Blanks => " \t"u8;

    /// <summary>Moves to the next line that is neither empty nor a # comment.</summary>
    public bool NextLine()
    {
        isLineShort = false;
        while (!unreadLines.IsEmpty)
        {
            ReadOnlySpan<byte> rest = unreadLines.Span;
            int length = rest.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int end ? end : rest.Length;
            unreadFields = unreadLines[..length].Trim(Blanks);
            unreadLines = unreadLines[Math.Min(rest.Length, length + (rest[length..].StartsWith("\r\n"u8) ? 2 : 1))..];
            lineNumber++;
            if (unreadFields.Span is [not (byte)'#', ..])
            {
                return true;
            }
        }

        unreadFields = default;
        return false;
    }

    public void RequireLine(string expected)
    {
        if (!NextLine())
        {
            throw findings.Fatal(Place, $"the file ends here, but {expected} should follow; is it cut short?");
        }
    }

    public string RestOfLine()
    {
        string rest = Decode(unreadFields.Span);
        unreadFields = default;
        return rest;
    }

    public string Text() => Decode(NextField());

    /// <returns>The next field; after reporting a wrong or missing one, the allowed value nearest to 0.</returns>
    public double Number(string name, Bounds bounds)
    {
        ReadOnlySpan<byte> field = NextField();
        if (!field.IsEmpty)
        {
            return Parse(field, name, bounds);
        }

        if (!isLineShort)
        {
            findings.Error(Place, $"the line ends before its {name}");
        }

        isLineShort = true;
        return Math.Max(0, bounds.Least);
    }

    public double Parse(ReadOnlySpan<byte> field, string name, Bounds bounds)
    {
        string? objection = double.TryParse(field, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
            ? bounds.Objection(number) : $"must be a number, not {Wording.Quote(Decode(field))}";
        if (objection is null)
        {
            return number;
        }

        findings.Error(Place, $"{name} {objection}");
        return Math.Max(0, bounds.Least);
    }

    public Location Location() => new(Number("x", Bounds.Signed), Number("y", Bounds.Signed));

    public TimeWindow Window()
    {
        int errorsBefore = findings.ErrorCount;
        TimeWindow window = new(Number("window start", Bounds.Amount), Number("window end", Bounds.Amount));
        if (window.To < window.From && findings.ErrorCount == errorsBefore && !isLineShort)
        {
            findings.Error(Place, $"the window ends at {Wording.Number(window.To)}, before it starts at {Wording.Number(window.From)}");
        }

        return window;
    }

    public void EndLine()
    {
        if (HasField)
        {
            findings.Error(Place, $"has more fields than it should, from {Wording.Quote(Text())} on");
        }
    }

    ReadOnlySpan<byte> NextField()
    {
        ReadOnlySpan<byte> rest = unreadFields.Span;
        int length = rest.IndexOfAny(Blanks) is >= 0 and int end ? end : rest.Length;
        unreadFields = unreadFields[length..].TrimStart(Blanks);
        return rest[..length];
    }

    string Decode(ReadOnlySpan<byte> bytes) =>
        bytes.Length <= Limits.TextLength ? Encoding.UTF8.GetString(bytes) : throw findings.TooLarge(Place, Limits.TextLength, "characters in one value");
}
