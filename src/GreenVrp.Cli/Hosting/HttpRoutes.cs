using GreenVrp.Pipeline;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.DependencyInjection;

namespace GreenVrp.Cli;

/// <summary>Maps the catalog's routes under /api, as the Functions host does.</summary>
static class HttpRoutes
{
    public static void Map(WebApplication app, AccessGuard guard)
    {
        Api api = app.Services.GetRequiredService<Api>();
        IOrchestrations orchestrations = app.Services.GetRequiredService<IOrchestrations>();
        app.Use((context, next) => guard.Refusal(context.Request, context.GetEndpoint()?.Metadata.GetMetadata<RouteEntry>()?.NeedsKey ?? false) is { } refusal
            ? refusal.ExecuteAsync(context) : next(context));
        app.MapGet("/", context => Results.Redirect("/api/app").ExecuteAsync(context));
        foreach (RouteEntry route in Catalog.Routes)
        {
            string[] parameters = [.. RoutePatternFactory.Parse(route.Template).Parameters.Select(parameter => parameter.Name)];
            app.MapMethods($"/api/{route.Template}", [route.Method], async context =>
            {
                IResult result = await api.HandleAsync(route.Function, context.Request, orchestrations, [.. parameters.Select(name => (string)context.Request.RouteValues[name]!)]);
                await result.ExecuteAsync(context);
            }).WithMetadata(route);
        }
    }
}
