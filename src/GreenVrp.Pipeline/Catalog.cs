using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace GreenVrp.Pipeline;

/// <param name="Template">Below /api.</param>
sealed record RouteEntry(string Function, string Method, string Template, bool NeedsKey, Func<IServiceProvider, ApiCall, Task<IResult>> Handle);

sealed record ActivityEntry(string Function, Func<IServiceProvider, Step, CancellationToken, Task<StepResult>> Run);

/// <summary>Every function that a host must offer. The local host is built from this table, and a test holds the Functions app to it.</summary>
static class Catalog
{
    public const string Orchestrator = "PlanOrchestration";

    public const string DropFunction = "InstanceDropped";
    public const string DropPath = StorageAccount.InstancesName + "/{name}";

    public const string NightlyFunction = "Nightly";
    public const string NightlySchedule = "%" + SettingNames.NightlySchedule + "%";

    public const string SweepFunction = "Sweep";
    public const string SweepSchedule = "0 */5 * * * *";

    public static IReadOnlyList<RouteEntry> Routes { get; } =
    [
        Route<SubmitHandler>("SubmitPlan", "POST", "plans", handler => handler.SubmitAsync),
        Route<PlanHandlers>("ListPlans", "GET", "plans", handlers => handlers.ListAsync),
        Route<PlanHandlers>("GetPlan", "GET", "plans/{id}", handlers => handlers.GetAsync),
        Route<PlanHandlers>("GetPlanOutput", "GET", "plans/{id}/{file}", handlers => handlers.GetOutputAsync),
        Route<PlanHandlers>("CancelPlan", "POST", "plans/{id}/cancel", handlers => handlers.CancelAsync),
        Route<PlanHandlers>("DeletePlan", "DELETE", "plans/{id}", handlers => handlers.DeleteAsync),
        Route<CheckHandler>("CheckPlan", "POST", "check", handler => handler.CheckAsync),
        Route<FleetHandlers>("ListFleets", "GET", "fleets", handlers => handlers.ListAsync),
        Route<FleetHandlers>("GetFleet", "GET", "fleets/{name}", handlers => handlers.GetAsync),
        Route<FleetHandlers>("PutFleet", "PUT", "fleets/{name}", handlers => handlers.PutAsync),
        Route<FleetHandlers>("DeleteFleet", "DELETE", "fleets/{name}", handlers => handlers.DeleteAsync),
        Route<NightlyHandlers>("PutOrders", "PUT", "fleets/{name}/orders/{file}", handlers => handlers.PutOrdersAsync),
        Route<NightlyHandlers>("RunNightly", "POST", "nightly", handlers => handlers.RunAsync),
        Route<HealthHandler>("GetHealth", "GET", "health", handler => handler.GetAsync, needsKey: false),
        Fixed("GetSample", "sample", _ => FixedContent.Sample()),
        Fixed("GetOpenApi", "openapi.json", _ => FixedContent.OpenApi()),
        Fixed("GetApp", "app", _ => FixedContent.Page("index.html")),
        Fixed("GetAppFile", "app/{name}", call => FixedContent.Page(call.RouteValues[0])),
    ];

    public static IReadOnlyList<ActivityEntry> Activities { get; } =
    [
        Activity<IngestActivity>(ActivityNames.Ingest, activity => activity.RunAsync),
        Activity<SearchActivities>(ActivityNames.Decompose, search => search.DecomposeAsync),
        Activity<SearchActivities>(ActivityNames.Solve, search => search.SolveAsync),
        Activity<SearchActivities>(ActivityNames.Assemble, search => search.AssembleAsync),
        Activity<SearchActivities>(ActivityNames.Refine, search => search.RefineAsync),
        Activity<SearchActivities>(ActivityNames.Merge, search => search.MergeAsync),
        Activity<PublishActivity>(ActivityNames.Publish, activity => activity.RunAsync),
        Activity<ClosingActivities>(ActivityNames.Fail, closing => closing.FailAsync),
        Activity<ClosingActivities>(ActivityNames.Notify, closing => closing.NotifyAsync),
        Activity<ClosingActivities>(ActivityNames.Tidy, closing => closing.TidyAsync),
    ];

    static RouteEntry Route<T>(string function, string method, string template, Func<T, Func<ApiCall, Task<IResult>>> handler, bool needsKey = true)
        where T : notnull =>
        new(function, method, template, needsKey, (services, call) => handler(services.GetRequiredService<T>())(call));

    static RouteEntry Fixed(string function, string template, Func<ApiCall, IResult> content) =>
        new(function, "GET", template, NeedsKey: false, (_, call) => Task.FromResult(content(call)));

    static ActivityEntry Activity<T>(string function, Func<T, Func<Step, CancellationToken, Task<StepResult>>> activity)
        where T : notnull =>
        new(function, (services, step, cancellation) => activity(services.GetRequiredService<T>())(step, cancellation));
}
