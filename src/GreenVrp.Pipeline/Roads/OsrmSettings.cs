using GreenVrp.Model;
using Microsoft.Extensions.Configuration;

namespace GreenVrp.Pipeline;

/// <summary>Which OSRM server to ask. It comes from configuration alone, so no request or file can aim the client elsewhere.</summary>
/// <param name="TableSize">The most sources, and destinations, in one request.</param>
sealed record OsrmSettings(Uri Url, string Profile = OsrmSettings.DefaultProfile, int TableSize = OsrmSettings.DefaultTableSize)
{
    public const string UrlName = "GREENVRP_OSRM_URL";
    public const string ProfileName = "GREENVRP_OSRM_PROFILE";
    public const string TableSizeName = "GREENVRP_OSRM_TABLE_SIZE";

    const string DefaultProfile = "driving";

    /// <summary>The default of osrm-routed's --max-table-size.</summary>
    const int DefaultTableSize = 100;

    /// <summary>Each later wait is twice as long.</summary>
    public TimeSpan FirstRetryDelay { get; init; } = TimeSpan.FromMilliseconds(500);

    public TimeSpan RequestTimeout { get; init; } = TimeSpan.FromSeconds(60);

    /// <returns>Null when no server is configured.</returns>
    public static OsrmSettings? From(IConfiguration configuration) =>
        Settings.Text(configuration, UrlName) is not { } text ? null
        : Uri.TryCreate(text, UriKind.Absolute, out Uri? url) && url is { Scheme: "http" or "https", UserInfo: "" }
            ? new(url, Settings.Text(configuration, ProfileName) ?? DefaultProfile, Settings.Number(configuration, TableSizeName, DefaultTableSize, Limits.MatrixSites))
        : throw Settings.Wrong(UrlName, "an http or https address with no user name in it, such as http://localhost:5000");
}
