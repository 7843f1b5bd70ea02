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
        string style = PlanViewAssets.Style() + PlanViewAssets.Joined("page/", ".css");
        string script = $"{PlanViewAssets.Script()}{PlanViewAssets.Modules("page/")}main();\n";
        string policy = $"default-src 'none'; script-src {Hash(script)}; style-src {Hash(style)}; img-src data: {TileHost}; base-uri 'none'; form-action 'none'";

        string[] parts = PlanViewAssets.Resource("page/report.html").Split(["{{policy}}", "{{title}}", "{{style}}", "{{data}}", "{{script}}"], StringSplitOptions.None);
        return new Template(
            Encoding.UTF8.GetBytes(parts[0] + policy + parts[1]),
            Encoding.UTF8.GetBytes($"{parts[2]}<style>{style}</style>{parts[3]}"),
            Encoding.UTF8.GetBytes($"{parts[4]}<script type=\"module\">{script}</script>{parts[5]}"));
    }

    static string Hash(string source) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(source)))}'";

    sealed record Template(byte[] BeforeTitle, byte[] BeforeData, byte[] AfterData);
}
