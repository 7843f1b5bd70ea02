using System.Net;
using System.Security.Cryptography;
using System.Text;
using GreenVrp.Pipeline;
using Microsoft.AspNetCore.Http;

namespace GreenVrp.Cli;

/// <summary>
/// Who may call `serve`. Loopback alone is not enough: any web page can make its visitor's browser post to it, or
/// point a name of its own at 127.0.0.1 and read the answers.
/// </summary>
/// <param name="key">Null when none is wanted, which is allowed only on loopback.</param>
sealed class AccessGuard(string? key)
{
    public const string KeyHeader = "x-functions-key";

    /// <returns>Null when the request may pass.</returns>
    public IResult? Refusal(HttpRequest request, bool needsKey) =>
        IsForeignHost(request) ? Replies.Problem(StatusCodes.Status403Forbidden, "On loopback this server answers only to localhost and its loopback address.")
        : IsCrossSite(request) && (needsKey || !IsFollowedLink(request)) ? Replies.Problem(StatusCodes.Status403Forbidden, "Requests from other sites' pages are refused.")
        : needsKey && !HasKey(request) ? Replies.Problem(StatusCodes.Status401Unauthorized, $"This route needs the key, in the header {KeyHeader}.")
        : null;

    /// <summary>Off loopback a machine has names that cannot be known here, and the key is the guard.</summary>
    static bool IsForeignHost(HttpRequest request) =>
        (request.HttpContext.Connection.LocalIpAddress is not { } local || IPAddress.IsLoopback(local))
        && !request.Host.Host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        && !(IPAddress.TryParse(request.Host.Host, out IPAddress? named) && (IPAddress.IsLoopback(named) || named.Equals(IPAddress.Any)));

    /// <summary>Another port of localhost is another site's page too.</summary>
    static bool IsCrossSite(HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].ToString() is not ("" or "same-origin" or "none")
        || (request.Headers.Origin.ToString() is { Length: > 0 } origin && !origin.EndsWith($"://{request.Host}", StringComparison.OrdinalIgnoreCase));

    static bool IsFollowedLink(HttpRequest request) => HttpMethods.IsGet(request.Method) && request.Headers["Sec-Fetch-Mode"] == "navigate";

    /// <summary>As in Azure, a link may carry the key as `code`.</summary>
    bool HasKey(HttpRequest request) => key is null
        || CryptographicOperations.FixedTimeEquals(Digest(key), Digest(request.Headers[KeyHeader].FirstOrDefault() ?? request.Query["code"].ToString()));

    static byte[] Digest(string text) => SHA256.HashData(Encoding.UTF8.GetBytes(text));
}
