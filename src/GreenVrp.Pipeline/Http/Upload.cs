using GreenVrp.Formats;
using GreenVrp.Model;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace GreenVrp.Pipeline;

/// <summary>The files of a request: its whole body, or the parts `problem`, `fleet` and `plan` of a multipart form.</summary>
sealed record Upload(InputFile Problem, InputFile? Fleet = null, InputFile? Plan = null)
{
    const string Source = "request";

    public static bool IsForm(HttpRequest request) => request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) ?? false;

    public static async Task<Upload> ReadAsync(ApiCall call)
    {
        InputFile body = await ReadBodyAsync(call.Request, call.Query("name") ?? "upload");
        if (!IsForm(call.Request))
        {
            return new Upload(body);
        }

        try
        {
            return Of(await ReadPartsAsync(call, body.Bytes));
        }
        catch (Exception broken) when (broken is IOException or InvalidDataException)
        {
            throw new InputException(Source, "", "the multipart form is malformed or cut short.");
        }
    }

    public static Upload Of(Dictionary<string, InputFile> parts) =>
        parts.Keys.Except(["problem", "fleet", "plan"]).FirstOrDefault() is { } unknown
            ? throw new InputException(Source, Keys.Clip(unknown, 100), "unknown part; the parts are problem, fleet and plan.")
            : new Upload(parts.GetValueOrDefault("problem") ?? throw Missing("problem"), parts.GetValueOrDefault("fleet"), parts.GetValueOrDefault("plan"));

    public static InputException Missing(string part) => new(Source, part, "this part is missing.");

    /// <summary>Refuses a declared length at once, and an undeclared one as soon as it passes the limit.</summary>
    public static async Task<InputFile> ReadBodyAsync(HttpRequest request, string name)
    {
        name = Keys.Clip(name);
        if (request.ContentLength > Limits.FileBytes)
        {
            throw Blobs.TooLarge(name);
        }

        using MemoryStream body = new((int)(request.ContentLength ?? 0));
        byte[] buffer = new byte[64 * 1024];
        while (await request.Body.ReadAsync(buffer, request.HttpContext.RequestAborted) is > 0 and int read)
        {
            body.Write(body.Length + read > Limits.FileBytes ? throw Blobs.TooLarge(name) : buffer, 0, read);
        }

        return new InputFile(name, body.GetBuffer().AsMemory(0, (int)body.Length));
    }

    /// <summary>The fleet that the request brings, or else the stored one that it names.</summary>
    public async Task<InputFile?> FleetAsync(ApiCall call, FleetStore fleets) =>
        call.Query("fleet") is not { } name ? Fleet
        : Fleet is null ? await fleets.GetAsync(name, call.Cancellation) : throw ApiCall.BadQuery("fleet", "name a stored fleet or send one, not both.");

    static async Task<Dictionary<string, InputFile>> ReadPartsAsync(ApiCall call, ReadOnlyMemory<byte> body)
    {
        string? boundary = MediaTypeHeaderValue.TryParse(call.Request.ContentType, out var type) ? HeaderUtilities.RemoveQuotes(type.Boundary).Value : null;
        MultipartReader reader = new(boundary is { Length: > 0 and <= 200 } ? boundary : throw new InvalidDataException(), new BinaryData(body).ToStream());
        Dictionary<string, InputFile> parts = [];
        while (parts.Count <= 3 && await reader.ReadNextSectionAsync(call.Cancellation) is { } section)
        {
            ContentDispositionHeaderValue header = section.GetContentDispositionHeader() ?? throw new InvalidDataException();
            string part = HeaderUtilities.RemoveQuotes(header.Name).Value ?? "";
            string name = header.FileNameStar.Value ?? HeaderUtilities.RemoveQuotes(header.FileName).Value ?? part;
            if (!parts.TryAdd(part, new InputFile(Keys.Clip(name), (await BinaryData.FromStreamAsync(section.Body, call.Cancellation)).ToMemory())))
            {
                throw new InputException(Source, Keys.Clip(part, 100), "this part is given twice.");
            }
        }

        return parts;
    }
}
