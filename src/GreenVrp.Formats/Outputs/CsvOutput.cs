using System.Globalization;
using System.Text;
using CsvHelper;

namespace GreenVrp.Formats;

/// <summary>RFC 4180, in UTF-8 with the byte order mark that Excel needs to see that it is.</summary>
static class CsvOutput
{
    const string FormulaStarts = "=+-@＝＋－＠";

    public static void Write(OutputTable table, Stream stream)
    {
        using StreamWriter text = new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), 1 << 16, leaveOpen: true);
        using CsvWriter csv = new(text, CultureInfo.InvariantCulture);
        foreach (string header in table.Headers)
        {
            WriteText(csv, header);
        }

        csv.NextRecord();
        foreach (TableCell[] row in table.Rows)
        {
            foreach (TableCell cell in row)
            {
                if (cell.Number is { } number)
                {
                    csv.WriteField(Digits(number), shouldQuote: false);
                }
                else
                {
                    WriteText(csv, cell.Text ?? "");
                }
            }

            csv.NextRecord();
        }
    }

    static string Digits(double number) => number switch
    {
        0 => "0",
        > -1e-4 and < 1e-4 => number.ToString("0.###############", CultureInfo.InvariantCulture),
        _ => number.ToString(CultureInfo.InvariantCulture),
    };

    static void WriteText(CsvWriter csv, string text) => csv.WriteField(
        WouldCalculate(text) ? "'" + text : text,
        shouldQuote: text.AsSpan().IndexOfAny(",;\"\t\r\n") >= 0 || text.AsSpan().Trim().Length < text.Length);

    /// <summary>A spreadsheet calculates such a cell even in quotes. A plain negative number is only a number.</summary>
    static bool WouldCalculate(string text) =>
        text.AsSpan().TrimStart() is [var first, ..] && FormulaStarts.Contains(first)
        && !(text is ['-', _, ..] && !text.AsSpan(1).ContainsAnyExcept("0123456789."));
}
