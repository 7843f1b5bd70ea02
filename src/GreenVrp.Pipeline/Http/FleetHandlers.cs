using GreenVrp.Formats;
using GreenVrp.Model;
using Microsoft.AspNetCore.Http;

namespace GreenVrp.Pipeline;

sealed class FleetHandlers(FleetStore fleets)
{
    public static IResult NoSuchFleet => Replies.NotFound("There is no fleet with this name.");

    public async Task<IResult> ListAsync(ApiCall call) => Replies.Json(new { Fleets = await fleets.ListAsync(call.Cancellation) });

    public async Task<IResult> GetAsync(ApiCall call) =>
        await fleets.FindAsync(call.RouteValues[0], call.Cancellation) is { } file ? Results.Bytes(file.Bytes, StoredJson.ContentType) : NoSuchFleet;

    /// <summary>A bad file is refused, and the fleet of that name stays as it was.</summary>
    public async Task<IResult> PutAsync(ApiCall call)
    {
        string name = call.RouteValues[0];
        InputFile file = await Upload.ReadBodyAsync(call.Request, $"{name}.json");
        Problem fleet = ProblemReader.ReadFleet(file).Problem;
        await fleets.PutAsync(name, file.Bytes, call.Cancellation);
        return Replies.Json(new { Name = name, fleet.Warnings });
    }

    public async Task<IResult> DeleteAsync(ApiCall call) => await fleets.DeleteAsync(call.RouteValues[0], call.Cancellation) ? Results.NoContent() : NoSuchFleet;
}
