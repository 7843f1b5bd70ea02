using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace GreenVrp.Formats;

/// <summary>A workbook with a sheet per table. Its cells are typed as text or number, and none is a formula.</summary>
static partial class XlsxOutput
{
    const int ExcelCellLength = 32_767;
    const int RowsMeasured = 50;

    /// <summary>The library is asynchronous only. Into memory it never waits, so it needs no second thread; the zip is about 120 bytes an order.</summary>
    public static void Write(IReadOnlyList<OutputTable> tables, Stream stream)
    {
        using MemoryStream zip = new();
        WriteAsync(tables, zip).GetAwaiter().GetResult();
        zip.WriteTo(stream);
    }

    static async Task WriteAsync(IReadOnlyList<OutputTable> tables, Stream stream)
    {
        SpreadCheetahOptions options = new() { CompressionLevel = SpreadCheetahCompressionLevel.Fastest, DocumentProperties = null, PreserveStringWhitespace = true };
        using Spreadsheet workbook = await Spreadsheet.CreateNewAsync(stream, options).ConfigureAwait(false);
        StyleId heading = workbook.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = System.Drawing.Color.FromArgb(0xE2, 0xF1, 0xE9) } });
        foreach (OutputTable table in tables)
        {
            await workbook.StartWorksheetAsync(table.Name, Layout(table)).ConfigureAwait(false);
            await workbook.AddHeaderRowAsync(table.Headers.Select(Storable).ToArray(), heading).ConfigureAwait(false);
            var cells = new DataCell[table.Headers.Count];
            foreach (TableCell[] row in table.Rows)
            {
                Fill(cells, row);
                await workbook.AddRowAsync(cells).ConfigureAwait(false);
            }
        }

        await workbook.FinishAsync().ConfigureAwait(false);
    }

    static void Fill(DataCell[] cells, TableCell[] row)
    {
        for (int column = 0; column < cells.Length; column++)
        {
            cells[column] = row[column] switch
            {
                { Number: { } number } => number.AsDecimal() is { } digits ? new DataCell(digits) : new DataCell(number),
                { Text: { Length: > 0 } text } => new DataCell(Storable(text)),
                _ => new DataCell((string?)null),
            };
        }
    }

    /// <summary>XML cannot hold most control characters, and Excel would read _x0041_ as an escape for A.</summary>
    static string Storable(string text)
    {
        if (text.Length > ExcelCellLength || text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF'))
        {
            text = string.Concat(text[..Math.Min(text.Length, ExcelCellLength)].EnumerateRunes()
                .Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune));
        }

        return text.Contains("_x", StringComparison.Ordinal) ? EscapeStart().Replace(text, "_x005F_") : text;
    }

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex EscapeStart();

    /// <summary>The header stays in view, and each column is as wide as its first rows need.</summary>
    static WorksheetOptions Layout(OutputTable table)
    {
        WorksheetOptions layout = new() { FrozenRows = 1 };
        TableCell[][] firstRows = [.. table.Rows.Take(RowsMeasured)];
        for (int column = 0; column < table.Headers.Count; column++)
        {
            int characters = table.Headers[column].Length;
            foreach (TableCell[] row in firstRows)
            {
                characters = Math.Max(characters, row[column].Text?.Length ?? (double.IsInteger(row[column].Number ?? 0) ? 0 : 9));
            }

            layout.Column(column + 1).Width = Math.Min(characters + 3, 48);
        }

        return layout;
    }
}
