using System.Text.Json;
using GreenVrp.Formats;
using GreenVrp.Model;
using Microsoft.AspNetCore.Http;

namespace GreenVrp.Pipeline;

/// <summary>The routes that change a plan: try a draft, save it, hand it to the search, or adopt a greener plan.</summary>
sealed class EditHandlers(PlanStore plans, StoredPlans stored, OutputStore outputs, PlanEditor editor, PlanVersions versions, OsrmRoads roads)
{
    /// <returns>Null when the plan can be changed.</returns>
    public static string? WhyReadOnly(PlanRow row, StoredPlan? plan) => plan switch
    {
        { Source: not null } => null,
        not null => "This plan was stored by an earlier release, and its orders and fleet are no longer as they were. To change it, plan its sheet again.",
        null when row.Status is Statuses.Completed or Statuses.Expired => "This plan is past its retention, and only its figures remain.",
        null => $"This plan is {row.Status}, so it has no routes to change.",
    };

    /// <summary>An empty draft shows the plan as it is, also one that cannot be changed.</summary>
    public async Task<IResult> PreviewAsync(ApiCall call)
    {
        PlanDraft draft = await JsonBody.ReadAsync<PlanDraft>(call, PlanDraft.Source);
        return await WithPlanAsync(call, (row, parent) => PreviewAsync(call, row, parent, draft), onlyReads: draft.IsEmpty());
    }

    public Task<IResult> OffersAsync(ApiCall call) => WithPlanAsync(call, async (_, parent) =>
    {
        EditedPlan edited = await editor.ApplyAsync(parent, await JsonBody.ReadAsync<PlanDraft>(call, PlanDraft.Source), call.Cancellation);
        Order order = PlanEditor.PlacedOrder(edited.Problem, call.Query("order")) ?? throw ApiCall.BadQuery("order", PlanEditor.NoPlacedOrder(call.Query("order") ?? ""));
        return Replies.Json(new { Offers = VehicleOffer.AllFor(order, edited, parent.Vehicles) });
    });

    public Task<IResult> SaveAsync(ApiCall call) => WithPlanAsync(call, async (row, parent) =>
    {
        EditedPlan edited = await editor.ApplyAsync(parent, await JsonBody.ReadAsync<PlanDraft>(call, PlanDraft.Source), call.Cancellation);
        return Made(call, await versions.SaveAsync(row, parent, edited.Problem, edited.Plan, Origins.Edited, call.Cancellation), StatusCodes.Status201Created);
    });

    public Task<IResult> ReplanAsync(ApiCall call) => WithPlanAsync(call, async (row, parent) =>
    {
        PlanDraft draft = await JsonBody.ReadAsync<PlanDraft>(call, PlanDraft.Source);
        Problem problem = DraftReplan.ProblemOf(parent, await editor.ApplyAsync(parent, draft, call.Cancellation), call.Query("keep"), call.Query("now"));
        string origin = call.Query("now") is not null ? Origins.Now : problem.Replan.Keep ? Origins.Keep : Origins.Afresh;
        return Made(call, await versions.ReplanAsync(row, parent, problem, origin, call.Options(), call), StatusCodes.Status202Accepted);
    });

    public Task<IResult> AdoptAsync(ApiCall call) => WithPlanAsync(call, async (row, parent) =>
    {
        string? file = call.Query("file");
        Plan plan = (await TradeoffAsync(row, call.Cancellation) ?? []).Any(option => option.File == file) && await stored.ReadAsync(row.RowKey, file!, call.Cancellation) is { } found
            ? found : throw ApiCall.BadQuery("file", "must name one of the plans in this plan's tradeoff.json.");
        return Made(call, await versions.SaveAsync(row, parent, parent.Problem, plan, Origins.Adopted, call.Cancellation), StatusCodes.Status201Created);
    });

    static IResult Made(ApiCall call, PlanRow version, int status)
    {
        call.Request.HttpContext.Response.Headers.Location = $"/api/plans/{version.RowKey}";
        return Replies.Json(PlanStatus.Of(version), status);
    }

    async Task<IResult> PreviewAsync(ApiCall call, PlanRow row, StoredPlan parent, PlanDraft draft)
    {
        EditedPlan edited = await editor.ApplyAsync(parent, draft, call.Cancellation);
        OutputOptions options = new()
        {
            Roads = call.Query("roads") == "true" ? await roads.ShapesAsync(edited.Problem, edited.Plan, call.Cancellation) : null,
            Tradeoff = draft.IsEmpty() ? await TradeoffAsync(row, call.Cancellation) : null,
        };

        // How the search went is for the report, and of no use to a dispatcher.
        using MemoryStream report = new();
        ReportData.Write(new PlanView(edited.Problem, edited.Plan with { Search = null }, options), report);
        return Replies.Json(new
        {
            Routes = edited.Routes.Select(DraftRoute.Of),
            edited.Problem.Replan.Without,
            Changes = PlanChanges.Between(parent.Plan, edited.Plan),
            edited.Plan.Violations,
            HasRoads = edited.Problem.Matrix is { FromRoads: true },
            Report = JsonElement.Parse(report.ToArray()),
        });
    }

    async Task<IReadOnlyList<TradeoffOption>?> TradeoffAsync(PlanRow row, CancellationToken cancellation) =>
        PlanStatus.Of(row).Outputs.Contains(TradeoffJson.FileName) && await outputs.ReadAsync(row.RowKey, TradeoffJson.FileName, cancellation) is { } file
            ? TradeoffJson.Read(new BinaryData(file.Bytes).ToStream()) : null;

    async Task<IResult> WithPlanAsync(ApiCall call, Func<PlanRow, StoredPlan, Task<IResult>> handle, bool onlyReads = false)
    {
        if (await plans.FindAsync(call.RouteValues[0], call.Cancellation) is not { } row)
        {
            return PlanHandlers.NoSuchPlan;
        }

        StoredPlan? plan = await stored.FindAsync(row, call.Cancellation);
        return (plan is null || !onlyReads) && WhyReadOnly(row, plan) is { } reason ? Replies.Problem(StatusCodes.Status409Conflict, reason) : await handle(row, plan!);
    }
}
