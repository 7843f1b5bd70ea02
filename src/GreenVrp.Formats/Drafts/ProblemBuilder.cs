using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>Turns a complete draft into a problem, with every check that needs more than one field.</summary>
static class ProblemBuilder
{
    /// <summary>Roads in towns are about this much longer than the great circle.</summary>
    const double GeographicDetour = 1.3;

    public static ProblemFile Build(ProblemDraft draft, RequestedOptions requested, Findings findings)
    {
        RequestedOptions options = requested.Or(draft.Options);
        TimeResolver times = new(draft, options.Date ?? draft.Date);
        IdIndex depots = new("depot", draft.Depots.Select(depot => (depot.Depot.Id, depot.Origin)));
        IdIndex types = new("vehicle type", draft.VehicleTypes.Select((type, i) => (type.Id, new Origin(draft.Findings, $"$.vehicleTypes[{i}]"))));
        FleetEntry[] fleet = [.. draft.Fleet!.Select(entry => FleetBuilder.Build(entry, depots, types, times))];
        Order[] orders = new OrderBuilder(depots, draft.VehicleTypes, fleet, times).Build(draft.Orders!, findings);
        Coordinates coordinates = CommonCoordinates(draft);
        TravelMatrix? matrix = draft.Matrix is null ? null : InSiteOrder(draft.Matrix, draft);
        findings.ThrowIfErrors();

        Problem problem = new()
        {
            Name = draft.Name ?? "",
            Date = times.Date,
            TimeZone = draft.TimeZone,
            Coordinates = coordinates,
            DetourFactor = draft.DetourFactor ?? (coordinates == Coordinates.Geographic ? GeographicDetour : 1),
            Rounding = matrix is null ? options.Rounding ?? Rounding.Exact : Rounding.Exact,
            Matrix = matrix,
            Prices = draft.Prices ?? new Prices(),
            Depots = [.. draft.Depots.Select(depot => depot.Depot)],
            VehicleTypes = draft.VehicleTypes,
            Fleet = fleet,
            Orders = orders,
            CarriedColumns = draft.CarriedColumns,
        };
        problem = coordinates == Coordinates.Sketched ? MatrixSketch.Place(problem) : problem;
        return new ProblemFile(problem with { Warnings = [.. findings.Warnings, .. PlaceWarnings.For(problem)] }, options);
    }

    static Coordinates CommonCoordinates(ProblemDraft draft)
    {
        (Origin Origin, string Id, Coordinates? Coordinates)[] sites =
            [.. draft.Depots.Select(depot => (depot.Origin, depot.Depot.Id, depot.Coordinates)), .. draft.Orders!.Select(order => (order.Origin, order.Order.Id, order.Coordinates))];
        Coordinates common = Array.Find(sites, site => site.Coordinates is Coordinates.Planar or Coordinates.Geographic).Coordinates
            ?? (draft.Matrix is null ? Coordinates.Geographic : Coordinates.Sketched);
        foreach (var (origin, id, _) in sites.Where(site => site.Coordinates == Coordinates.Sketched && common != Coordinates.Sketched))
        {
            origin.Error("", $"{Wording.Quote(id)} has no place: give lat and lon, or x and y" + (draft.Matrix is null ? "" : ", for every depot and order or for none"));
        }

        // One wrong choice is one error, however many orders follow it.
        foreach (var (origin, _, _) in sites.Where(site => site.Coordinates is not (null or Coordinates.Sketched) && site.Coordinates != common).DistinctBy(site => site.Origin.Findings.File))
        {
            origin.Error("", common == Coordinates.Planar
                ? "has lat and lon, but earlier depots or orders have x and y; all must use the same"
                : "has x and y, but earlier depots or orders have lat and lon; all must use the same");
        }

        return common;
    }

    /// <summary>The matrix may list its ids in any order, and more of them than today's problem has.</summary>
    static TravelMatrix? InSiteOrder(MatrixDraft matrix, ProblemDraft draft)
    {
        Dictionary<string, int> rowOfId = matrix.Ids.Index().DistinctBy(id => id.Item).ToDictionary(id => id.Item, id => id.Index);
        string[] depotIds = [.. draft.Depots.Select(depot => depot.Depot.Id)], orderIds = [.. draft.Orders!.Select(order => order.Order.Id)];
        if (depotIds.Intersect(orderIds).ToArray() is [_, ..] shared)
        {
            matrix.Origin.Error("ids", $"cannot tell a depot from an order of the same id: {Wording.List(shared)}");
        }

        if (depotIds.Union(orderIds).Where(id => id.Length > 0 && !rowOfId.ContainsKey(id)).ToArray() is [_, ..] missing && matrix.Ids.Count > 0)
        {
            matrix.Origin.Error("ids", $"must list every depot and order, but lacks {Wording.List(missing)}");
        }

        return matrix.Origin.Findings.ErrorCount > 0 ? null : Matrices.Select(matrix.Legs, [.. depotIds.Concat(orderIds).Select(id => rowOfId[id])]);
    }
}
