using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace GreenVrp.Formats;

/// <summary>report.html: the page, its styles and scripts, Leaflet and the plan's data, in one file.</summary>
static class HtmlReport
{
    const string TileHost = "https://tile.openstreetmap.org";

    static readonly Lazy<Template> Page = new(Assemble);

    public static void Write(PlanView view, Stream stream)
    {
        Template page = Page.Value;
        stream.Write(page.BeforeTitle);
        stream.Write(Encoding.UTF8.GetBytes(WebUtility.HtmlEncode(view.Plan.Name is "" ? "Plan" : view.Plan.Name)));
        stream.Write(page.BeforeData);
        ReportData.Write(view, stream);
        stream.Write(page.AfterData);
    }

    static Template Assemble()
    {
        string leaflet = Resource("leaflet/leaflet.js").Replace("//# sourceMappingURL=leaflet.js.map", "", StringComparison.Ordinal);
        string style = Resource("leaflet/leaflet.css") + Joined(".css");

        // The scripts only declare things, so their order is free, and main() comes last.
        string script = $"/*\n{Resource("leaflet/LICENSE")}*/\n{leaflet};\n(() => {{\n'use strict';\n{Joined(".js")}main();\n}})();\n";
        string policy = $"default-src 'none'; script-src {Hash(script)}; style-src {Hash(style)}; img-src data: {TileHost}; base-uri 'none'; form-action 'none'";

        string[] parts = Resource("report/report.html").Split(["{{policy}}", "{{title}}", "{{style}}", "{{data}}", "{{script}}"], StringSplitOptions.None);
        return new Template(
            Encoding.UTF8.GetBytes(parts[0] + policy + parts[1]),
            Encoding.UTF8.GetBytes($"{parts[2]}<style>{style}</style>{parts[3]}"),
            Encoding.UTF8.GetBytes($"{parts[4]}<script>{script}</script>{parts[5]}"));
    }

    static string Joined(string extension) => string.Concat(typeof(HtmlReport).Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith("report/", StringComparison.Ordinal) && name.EndsWith(extension, StringComparison.Ordinal))
        .Order(StringComparer.Ordinal).Select(Resource));

    /// <summary>A browser hashes the text after it has made every line ending a line feed.</summary>
    static string Resource(string name)
    {
        using StreamReader reader = new(typeof(HtmlReport).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().Replace("\r", "", StringComparison.Ordinal);
    }

    static string Hash(string source) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(source)))}'";

    sealed record Template(byte[] BeforeTitle, byte[] BeforeData, byte[] AfterData);
}
