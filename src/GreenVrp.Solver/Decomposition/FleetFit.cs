using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>
/// Clustering knows nothing of skills, reach or fleet size. This moves each order that its fleet entry cannot serve,
/// or has no room for, to the entry with room that serves it alone most cheaply. On the paper's problems none moves.
/// </summary>
sealed class FleetFit
{
    /// <summary>So many trials are worth their milliseconds even after the deadline: each leftover costs Assemble more.</summary>
    const int TrialsWithoutClock = 500_000;

    readonly ColonySites sites;
    readonly WalkPricer[] pricers;
    readonly (double Kg, double M3, double Items, double Stops)[] room;

    FleetFit(Problem problem)
    {
        int[] entries = [.. Enumerable.Range(0, problem.Fleet.Count)];
        sites = new ColonySites(problem, [.. Enumerable.Range(0, problem.Orders.Count)], entries);
        pricers = Array.ConvertAll(entries, entry => new WalkPricer(sites, entry));
        room = Array.ConvertAll(entries, entry => RoomIn(problem.Fleet[entry].Count, pricers[entry].Type));
    }

    /// <summary>Changes <paramref name="entryOfOrder"/>. An order that fits nowhere stays where it is.</summary>
    public static void Apply(Problem problem, int[] entryOfOrder, Deadline deadline)
    {
        FleetFit fit = new(problem);
        int trials = 0;
        foreach (int order in fit.Misfits(entryOfOrder))
        {
            trials += problem.Fleet.Count;
            if (trials > TrialsWithoutClock && deadline.IsOutOfTime)
            {
                return;
            }

            if (fit.CheapestWithRoom(order) is { } entry)
            {
                fit.Load(entry, order);
                entryOfOrder[order] = entry;
            }
        }
    }

    static (double, double, double, double) RoomIn(double vehicles, VehicleType type) =>
        vehicles > 0 ? (vehicles * type.CapacityKg, vehicles * type.CapacityM3, vehicles * type.MaxItems, vehicles * type.MaxStops) : default;

    /// <summary>Fills each entry from its depot outwards, and lists the rest, the heaviest first.</summary>
    int[] Misfits(int[] entryOfOrder)
    {
        int[] nearestFirst = [.. sites.Orders];
        Array.Sort(Array.ConvertAll(nearestFirst, order => pricers[entryOfOrder[order]].KmFromDepot(order)), nearestFirst);
        List<int> misfits = [];
        foreach (int order in nearestFirst)
        {
            if (double.IsFinite(LoneCost(entryOfOrder[order], order)))
            {
                Load(entryOfOrder[order], order);
            }
            else
            {
                misfits.Add(order);
            }
        }

        return [.. misfits.OrderByDescending(order => sites.Demands[order].WeightKg)];
    }

    int? CheapestWithRoom(int order)
    {
        (int? Entry, double Cost) best = (null, double.PositiveInfinity);
        for (int entry = 0; entry < pricers.Length; entry++)
        {
            double cost = LoneCost(entry, order);
            best = cost < best.Cost ? (entry, cost) : best;
        }

        return best.Entry;
    }

    /// <returns>Positive infinity when the entry has no room for the order or cannot serve it.</returns>
    double LoneCost(int entry, int order)
    {
        ref readonly ColonySites.Demand demand = ref sites.Demands[order];
        var (kg, m3, items, stops) = room[entry];
        return stops >= 1 && demand.WeightKg <= kg && demand.VolumeM3 <= m3 && demand.Items <= items ? pricers[entry].Price([order]) : double.PositiveInfinity;
    }

    void Load(int entry, int order)
    {
        ref readonly ColonySites.Demand demand = ref sites.Demands[order];
        var (kg, m3, items, stops) = room[entry];
        room[entry] = (kg - demand.WeightKg, m3 - demand.VolumeM3, items - demand.Items, stops - 1);
    }
}
