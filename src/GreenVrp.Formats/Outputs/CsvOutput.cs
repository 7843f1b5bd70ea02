using System.Buffers;
using System.Globalization;
using CsvHelper;

namespace GreenVrp.Formats;

/// <summary>RFC 4180, in UTF-8 with the byte order mark that Excel needs to see that it is.</summary>
static class CsvOutput
{
    const string FormulaStarts = "=+-@＝＋－＠";

    static readonly SearchValues<char> Digits = SearchValues.Create("0123456789.");

    public static void Write(OutputTable table, Stream stream)
    {
        using CsvWriter csv = CsvWriter.Create(stream, new CsvWriterOptions { WriteByteOrderMark = true }, leaveOpen: true);
        foreach (string header in table.Headers)
        {
            WriteText(csv, header);
        }

        csv.EndRecord();
        foreach (TableCell[] row in table.Rows)
        {
            foreach (TableCell cell in row)
            {
                if (cell.Number is { } number)
                {
                    csv.WriteField(number.AsDecimal()?.ToString(CultureInfo.InvariantCulture) ?? number.ToString(CultureInfo.InvariantCulture));
                }
                else
                {
                    WriteText(csv, cell.Text ?? "");
                }
            }

            csv.EndRecord();
        }
    }

    /// <summary>Also quotes what a spreadsheet in another locale would take for a separator.</summary>
    static void WriteText(CsvWriter csv, string text)
    {
        string inert = WouldCalculate(text) ? "'" + text : text;
        if (text.AsSpan().ContainsAny(';', '\t'))
        {
            csv.WriteField(inert, CsvQuoting.Always);
        }
        else
        {
            csv.WriteField(inert);
        }
    }

    /// <summary>A spreadsheet calculates such a cell even in quotes. A plain negative number is only a number.</summary>
    static bool WouldCalculate(string text) =>
        text.AsSpan().TrimStart() is [var first, ..] && FormulaStarts.Contains(first)
        && !(text is ['-', _, ..] && !text.AsSpan(1).ContainsAnyExcept(Digits));
}
