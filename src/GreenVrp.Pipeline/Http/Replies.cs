using GreenVrp.Model;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace GreenVrp.Pipeline;

/// <summary>Responses that are serialised here, so that no host's JSON settings can change them.</summary>
static class Replies
{
    public static IResult Json<T>(T value, int status = StatusCodes.Status200OK) => Results.Text(StoredJson.Bytes(value), StoredJson.ContentType, status);

    /// <summary>RFC 9457, with the input's errors as an extension.</summary>
    public static IResult Problem(int status, string detail, IReadOnlyList<InputError>? errors = null) => Results.Text(
        StoredJson.Bytes(new { Title = ReasonPhrases.GetReasonPhrase(status), Status = status, Detail = detail, Errors = errors ?? [] }), "application/problem+json", status);

    public static IResult NotFound(string detail) => Problem(StatusCodes.Status404NotFound, detail);
}
