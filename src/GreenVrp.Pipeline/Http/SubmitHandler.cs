using System.Globalization;
using GreenVrp.Formats;
using GreenVrp.Model;
using Microsoft.AspNetCore.Http;

namespace GreenVrp.Pipeline;

/// <summary>POST /api/plans. The input is read before the answer, so bad input is a 400 and leaves no row.</summary>
sealed class SubmitHandler(PlanIntake intake, PlanStore plans, OutputStore outputs, FleetStore fleets)
{
    public const string IdempotencyHeader = "Idempotency-Key";

    public async Task<IResult> SubmitAsync(ApiCall call)
    {
        RequestedOptions options = call.Options();
        Upload upload = await Upload.ReadAsync(call);
        PlanRequest request = new(call.Query("name") ?? upload.Problem.Name, [upload.Problem], await upload.FleetAsync(call, fleets), options)
        {
            EarlierRoutes = await EarlierRoutesAsync(call, upload),
        };
        Submission submission = Submission.Of(request, occasion: Keys.Random());
        if (call.Request.Headers[IdempotencyHeader].ToString() is { Length: > 0 } key)
        {
            submission = submission with { Key = Keys.Hash(IdempotencyHeader, key), Occasion = IdempotencyHeader };
        }

        PlanRow row = await intake.SubmitAsync(submission, call.Orchestrations, call.Cancellation);
        if (row.Fingerprint != submission.Fingerprint)
        {
            return Replies.Problem(StatusCodes.Status422UnprocessableEntity, $"This {IdempotencyHeader} belongs to plan {row.RowKey}, which had another file or other options.");
        }

        call.Request.HttpContext.Response.Headers.Location = $"/api/plans/{row.RowKey}";
        return Replies.Json(PlanStatus.Of(row), StatusCodes.Status202Accepted);
    }

    async Task<IReadOnlyList<RouteOutline>?> EarlierRoutesAsync(ApiCall call, Upload upload)
    {
        InputFile? earlier = call.Query("from") is not { } id ? upload.Plan
            : upload.Plan is not null ? throw ApiCall.BadQuery("from", "name an earlier plan or send one, not both.")
            : await plans.FindAsync(id, call.Cancellation) is { Status: Statuses.Completed }
                && await outputs.ReadAsync(id, OutputStore.PlanFile, call.Cancellation) is { } stored ? stored
            : throw ApiCall.BadQuery("from", "there is no completed plan with this id.");
        if (earlier is null)
        {
            return call.Query("lock") is null ? null : throw ApiCall.BadQuery("lock", "routes can be locked only in an earlier plan; name it with from.");
        }

        RouteOutline[] routes = [.. PlanJson.ReadOutline(earlier).Routes];
        if (call.Query("lock") is not { } locks)
        {
            return routes;
        }

        HashSet<int> locked = [.. locks.Split(',').Select(text =>
            int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number >= 1 && number <= routes.Length ? number
            : throw ApiCall.BadQuery("lock", $"'{Keys.Clip(text, 20)}' is not a route number from 1 to {routes.Length}."))];
        return [.. routes.Select((route, index) => route with { Locked = route.Locked || locked.Contains(index + 1) })];
    }
}
