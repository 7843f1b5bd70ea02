using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>Cordeau's multi-depot files: a header, a line of limits for each depot, the customers, then the depots.</summary>
static class CordeauReader
{
    const int MultiDepot = 2;
    const int MultiDepotWithWindows = 6;

    public static Problem Read(FieldReader fields)
    {
        var (hasWindows, vehiclesPerDepot, orderCount, depotCount) = Header(fields);
        VehicleType[] types = [.. Lines(fields, depotCount, "depot's limits").Select(_ => VehicleType(fields))];
        NodeIds ids = new(fields);
        Order[] orders = [.. Lines(fields, orderCount, "customer").Select(_ => Node(fields, ids, hasWindows, isDepot: false))];
        Order[] depots = [.. Lines(fields, depotCount, "depot").Select(_ => Node(fields, ids, hasWindows, isDepot: true))];
        if (fields.NextLine())
        {
            fields.Findings.Error(fields.Place, $"is one line more than the first line's {orderCount} customers and {depotCount} depots");
        }

        BenchmarkFleet fleet = new(fields.Findings);
        foreach (var (index, depot) in depots.Index())
        {
            fleet.Add(index, types[index], vehiclesPerDepot, hasWindows ? depot.Windows[0] : TimeWindow.Always);
        }

        return fleet.ToProblem([.. depots.Select(depot => new Depot(depot.Id, depot.Location))], orders);
    }

    static (bool HasWindows, int VehiclesPerDepot, int Orders, int Depots) Header(FieldReader fields)
    {
        fields.NextLine();
        int type = (int)fields.Number("type", Bounds.Count);
        if (type is not (MultiDepot or MultiDepotWithWindows))
        {
            throw fields.Findings.Fatal(fields.Place, $"Cordeau type {type} is not supported, only 2 (multi-depot) and 6 (multi-depot with time windows)");
        }

        double vehicles = fields.Number("number of vehicles", Bounds.Count);
        double orders = fields.Number("number of customers", Bounds.Count with { Most = double.MaxValue });
        double depots = fields.Number("number of depots", Bounds.Count with { Least = 1 });
        fields.Findings.CheckLimit(fields.Place, orders, Limits.Orders, "orders");
        fields.Findings.CheckLimit(fields.Place, depots, Limits.Depots, "depots");
        fields.Findings.ThrowIfErrors();
        return (type == MultiDepotWithWindows, (int)vehicles, (int)orders, (int)depots);
    }

    static IEnumerable<int> Lines(FieldReader fields, int count, string noun)
    {
        for (int line = 1; line <= count; line++)
        {
            fields.RequireLine($"{noun} {line} of {count}");
            yield return line;
        }
    }

    static VehicleType VehicleType(FieldReader fields)
    {
        double maxMinutes = fields.Number("maximum duration", Bounds.Amount);
        VehicleType type = new("", fields.Number("capacity", Bounds.Amount)) { MaxDurationMinutes = maxMinutes > 0 ? maxMinutes : double.PositiveInfinity };
        fields.EndLine();
        return type;
    }

    static Order Node(FieldReader fields, NodeIds ids, bool hasWindows, bool isDepot)
    {
        Order node = new(ids.Next(), fields.Location());
        if (isDepot && !hasWindows)
        {
            return node;
        }

        node = node with { ServiceMinutes = fields.Number("service time", Bounds.Amount), WeightKg = fields.Number("demand", Bounds.Amount) };
        if (!hasWindows)
        {
            return node;
        }

        // The visit patterns only matter to the periodic problems that share this format.
        fields.Number("visit frequency", Bounds.Count);
        for (double patterns = fields.Number("number of visit patterns", Bounds.Count); patterns > 0 && fields.HasField; patterns--)
        {
            fields.Number("visit pattern", Bounds.Count with { Most = double.MaxValue });
        }

        node = node with { Windows = [fields.Window()] };
        fields.EndLine();
        return node;
    }
}
