using System.IO.Compression;
using System.Text;

namespace GreenVrp.Formats.Tests;

/// <summary>Writes xlsx files from raw cell XML, to get the cells that no well-behaved writer would give.</summary>
static class TestWorkbook
{
    public const string SheetPart = "xl/worksheets/sheet1.xml";

    const string Main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    static readonly string[] Formats = ["General", "hh:mm", "[h]:mm", "yyyy-mm-dd hh:mm", "000", "0.0 \"lb\""];

    public static string Number(string value, string format = "General") => $"<c s=\"{Array.IndexOf(Formats, format)}\"><v>{value}</v></c>";

    /// <summary>A cell that is not XML already is text.</summary>
    public static string Row(params string[] cells) =>
        $"<row>{string.Concat(cells.Select(cell => cell.StartsWith('<') ? cell : $"<c t=\"inlineStr\"><is><t>{cell}</t></is></c>"))}</row>";

    public static string Sheet(string rows, string after = "") => $"<worksheet {Main}><sheetData>{rows}</sheetData>{after}</worksheet>";

    public static InputFile Of(params string[] rows) => Zip(Parts(("Sheet1", Sheet(string.Concat(rows)))));

    public static Dictionary<string, string> Parts(params (string Name, string Xml)[] sheets)
    {
        Dictionary<string, string> parts = sheets.Index().ToDictionary(sheet => $"xl/worksheets/sheet{sheet.Index + 1}.xml", sheet => sheet.Item.Xml);
        parts["xl/workbook.xml"] = $"<workbook {Main} xmlns:r=\"{Relations}\"><sheets>"
            + string.Concat(sheets.Select((sheet, i) => $"<sheet name=\"{sheet.Name}\" sheetId=\"{i + 1}\" r:id=\"r{i}\"/>")) + "</sheets></workbook>";
        parts["xl/_rels/workbook.xml.rels"] = "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">"
            + string.Concat(sheets.Select((_, i) => $"<Relationship Id=\"r{i}\" Type=\"{Relations}/worksheet\" Target=\"worksheets/sheet{i + 1}.xml\"/>")) + "</Relationships>";
        parts["xl/styles.xml"] = $"<styleSheet {Main}><numFmts>"
            + string.Concat(Formats.Select((format, i) => $"<numFmt numFmtId=\"{170 + i}\" formatCode='{format}'/>")) + "</numFmts><cellXfs>"
            + string.Concat(Formats.Select((_, i) => $"<xf numFmtId=\"{170 + i}\" applyNumberFormat=\"1\"/>")) + "</cellXfs></styleSheet>";
        return parts;
    }

    public static InputFile Zip(Dictionary<string, string> parts) =>
        Zip(parts.Select(part => (part.Key, (Action<Stream>)(stream => stream.Write(Encoding.UTF8.GetBytes(part.Value))))));

    public static InputFile Zip(IEnumerable<(string Name, Action<Stream> Write)> parts)
    {
        using MemoryStream bytes = new();
        using (ZipArchive zip = new(bytes, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var (name, write) in parts)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name, CompressionLevel.Fastest);
                entry.LastWriteTime = new DateTimeOffset(2027, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream stream = entry.Open();
                write(stream);
            }
        }

        return new InputFile("orders.xlsx", bytes.ToArray());
    }
}
