using GreenVrp.Pipeline;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using static Microsoft.Azure.Functions.Worker.AuthorizationLevel;

namespace GreenVrp.Functions;

/// <summary>One function for each of <see cref="Catalog.Routes"/>. The host checks the function key.</summary>
sealed class HttpFunctions(Api api)
{
    [Function(nameof(SubmitPlan))]
    public Task<IResult> SubmitPlan([HttpTrigger(Function, "post", Route = "plans")] HttpRequest request, [DurableClient] DurableTaskClient client) =>
        api.HandleAsync(nameof(SubmitPlan), request, new DurableOrchestrations(client));

    [Function(nameof(ListPlans))]
    public Task<IResult> ListPlans([HttpTrigger(Function, "get", Route = "plans")] HttpRequest request, [DurableClient] DurableTaskClient client) =>
        api.HandleAsync(nameof(ListPlans), request, new DurableOrchestrations(client));

    [Function(nameof(GetPlan))]
    public Task<IResult> GetPlan([HttpTrigger(Function, "get", Route = "plans/{id}")] HttpRequest request, [DurableClient] DurableTaskClient client, string id) =>
        api.HandleAsync(nameof(GetPlan), request, new DurableOrchestrations(client), id);

    [Function(nameof(GetPlanOutput))]
    public Task<IResult> GetPlanOutput([HttpTrigger(Function, "get", Route = "plans/{id}/{file}")] HttpRequest request, [DurableClient] DurableTaskClient client, string id, string file) =>
        api.HandleAsync(nameof(GetPlanOutput), request, new DurableOrchestrations(client), id, file);

    [Function(nameof(CancelPlan))]
    public Task<IResult> CancelPlan([HttpTrigger(Function, "post", Route = "plans/{id}/cancel")] HttpRequest request, [DurableClient] DurableTaskClient client, string id) =>
        api.HandleAsync(nameof(CancelPlan), request, new DurableOrchestrations(client), id);

    [Function(nameof(DeletePlan))]
    public Task<IResult> DeletePlan([HttpTrigger(Function, "delete", Route = "plans/{id}")] HttpRequest request, [DurableClient] DurableTaskClient client, string id) =>
        api.HandleAsync(nameof(DeletePlan), request, new DurableOrchestrations(client), id);

    [Function(nameof(CheckPlan))]
    public Task<IResult> CheckPlan([HttpTrigger(Function, "post", Route = "check")] HttpRequest request, [DurableClient] DurableTaskClient client) =>
        api.HandleAsync(nameof(CheckPlan), request, new DurableOrchestrations(client));

    [Function(nameof(ListFleets))]
    public Task<IResult> ListFleets([HttpTrigger(Function, "get", Route = "fleets")] HttpRequest request, [DurableClient] DurableTaskClient client) =>
        api.HandleAsync(nameof(ListFleets), request, new DurableOrchestrations(client));

    [Function(nameof(GetFleet))]
    public Task<IResult> GetFleet([HttpTrigger(Function, "get", Route = "fleets/{name}")] HttpRequest request, [DurableClient] DurableTaskClient client, string name) =>
        api.HandleAsync(nameof(GetFleet), request, new DurableOrchestrations(client), name);

    [Function(nameof(PutFleet))]
    public Task<IResult> PutFleet([HttpTrigger(Function, "put", Route = "fleets/{name}")] HttpRequest request, [DurableClient] DurableTaskClient client, string name) =>
        api.HandleAsync(nameof(PutFleet), request, new DurableOrchestrations(client), name);

    [Function(nameof(DeleteFleet))]
    public Task<IResult> DeleteFleet([HttpTrigger(Function, "delete", Route = "fleets/{name}")] HttpRequest request, [DurableClient] DurableTaskClient client, string name) =>
        api.HandleAsync(nameof(DeleteFleet), request, new DurableOrchestrations(client), name);

    [Function(nameof(PutOrders))]
    public Task<IResult> PutOrders([HttpTrigger(Function, "put", Route = "fleets/{name}/orders/{file}")] HttpRequest request, [DurableClient] DurableTaskClient client, string name, string file) =>
        api.HandleAsync(nameof(PutOrders), request, new DurableOrchestrations(client), name, file);

    [Function(nameof(RunNightly))]
    public Task<IResult> RunNightly([HttpTrigger(Function, "post", Route = "nightly")] HttpRequest request, [DurableClient] DurableTaskClient client) =>
        api.HandleAsync(nameof(RunNightly), request, new DurableOrchestrations(client));

    [Function(nameof(GetHealth))]
    public Task<IResult> GetHealth([HttpTrigger(Anonymous, "get", Route = "health")] HttpRequest request, [DurableClient] DurableTaskClient client) =>
        api.HandleAsync(nameof(GetHealth), request, new DurableOrchestrations(client));

    [Function(nameof(GetSample))]
    public Task<IResult> GetSample([HttpTrigger(Anonymous, "get", Route = "sample")] HttpRequest request, [DurableClient] DurableTaskClient client) =>
        api.HandleAsync(nameof(GetSample), request, new DurableOrchestrations(client));

    [Function(nameof(GetOpenApi))]
    public Task<IResult> GetOpenApi([HttpTrigger(Anonymous, "get", Route = "openapi.json")] HttpRequest request, [DurableClient] DurableTaskClient client) =>
        api.HandleAsync(nameof(GetOpenApi), request, new DurableOrchestrations(client));

    [Function(nameof(GetApp))]
    public Task<IResult> GetApp([HttpTrigger(Anonymous, "get", Route = "app")] HttpRequest request, [DurableClient] DurableTaskClient client) =>
        api.HandleAsync(nameof(GetApp), request, new DurableOrchestrations(client));

    [Function(nameof(GetAppFile))]
    public Task<IResult> GetAppFile([HttpTrigger(Anonymous, "get", Route = "app/{name}")] HttpRequest request, [DurableClient] DurableTaskClient client, string name) =>
        api.HandleAsync(nameof(GetAppFile), request, new DurableOrchestrations(client), name);
}
