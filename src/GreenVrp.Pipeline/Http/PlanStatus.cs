using GreenVrp.Model;

namespace GreenVrp.Pipeline;

/// <summary>A plan's row as the API and the webhook show it.</summary>
sealed record PlanStatus(
    string Id,
    string Status,
    string Name,
    DateTimeOffset CreatedAt,
    DateTimeOffset? EndedAt,
    string? Stage,
    double Progress,
    double? BestCost,
    string? Currency,
    int? Orders,
    int? Routes,
    int? Unassigned,
    IReadOnlyList<InputError> Errors,
    IReadOnlyList<string> Outputs)
{
    public static PlanStatus Of(PlanRow row) => new(
        row.RowKey, row.Status, row.Name, row.CreatedAt, row.EndedAt, row.Stage, row.Progress, row.BestCost, row.Currency, row.Orders, row.Routes, row.Unassigned,
        row.ErrorList(), row.Outputs.Split(',', StringSplitOptions.RemoveEmptyEntries));
}
