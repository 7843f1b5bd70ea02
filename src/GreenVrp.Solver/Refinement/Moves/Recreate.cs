using System.Runtime.InteropServices;

namespace GreenVrp.Solver;

/// <summary>The second half of a step: puts the removed orders back greedily, in one of several sequences.</summary>
sealed class Recreate(Workspace work, int orderCount)
{
    static readonly double DiscountRate = Tune.Get("DISC", 0.2), AllRoutesRate = Tune.Get("ALL", 0.02), Slack = Tune.Get("SLACK", 0.0), ImproveRate = Tune.Get("IMP", 0.3);
    static readonly int WindowSorts = (int)Tune.Get("WS", 6);

    /// <summary>Up to this size every gap is priced exactly.</summary>
    const int TinyProblemOrders = 12;

    readonly Solution solution = work.Solution;
    readonly Inserter inserter = new(work) { Blinks = true };
    readonly VehicleChange vehicles = new(work);
    readonly Rng rng = work.Rng;
    readonly bool hasFixedCosts = work.Network.Vehicles.Any(vehicle => vehicle.FixedCost > 0);
    float[] keys = [];

    /// <summary>Orders of this step that found no place.</summary>
    public List<int> LeftOut { get; } = [];

    /// <param name="mostCost">The step is given up as soon as it cannot end below this; infinity when orders may be left out.</param>
    /// <returns>False when it was given up.</returns>
    public bool Apply(double mostCost)
    {
        Span<int> orders = CollectionsMarshal.AsSpan(work.Removed);
        bool mayLeaveOut = double.IsPositiveInfinity(mostCost);
        Sequence(orders, byPriority: mayLeaveOut && work.Network.RankCount > 1 && rng.Chance(0.8));
        inserter.VehicleDiscount = (work.Network.HasSiblings || hasFixedCosts || orderCount <= TinyProblemOrders) && rng.Chance(DiscountRate) ? rng.NextDouble() : 1;
        Reach reach = orderCount <= TinyProblemOrders ? Reach.EveryGap : solution.SlotCount < 200 && rng.Chance(AllRoutesRate) ? Reach.AllRoutes : Reach.Nearby;
        bool triesVehicles = work.Network.Vehicles.Length > 1 && rng.Chance(ImproveRate);
        double margin = reach == Reach.EveryGap ? 1e15 : (triesVehicles || work.Pricing.InsertionMaySave) ? Slack * mostCost / orderCount : 0;
        LeftOut.Clear();
        foreach (int order in orders)
        {
            if (!inserter.TryInsert(order, reach, mostCost + margin - (mayLeaveOut ? 0 : work.PenalisedCost)))
            {
                if (!mayLeaveOut)
                {
                    return false;
                }

                LeftOut.Add(order);
            }
        }

        foreach (int slot in work.Network.Vehicles.Length > 1 ? solution.Touched : [])
        {
            vehicles.Improve(slot, solution[slot].Vehicle.Alternatives);
        }

        return true;
    }

    void Sequence(Span<int> orders, bool byPriority)
    {
        if (keys.Length < orders.Length)
        {
            keys = new float[2 * orders.Length];
        }

        int rule = rng.Next(work.Network.Pricing == PricingKind.Untimed ? 11 : 11 + WindowSorts);
        for (int i = 0; i < orders.Length; i++)
        {
            ref readonly Site site = ref work.Network.Sites[orders[i]];
            keys[i] = (float)(byPriority ? site.Rank + (rng.NextDouble() / 2) : rule switch
            {
                < 4 => rng.NextDouble(),
                < 8 => rng.NextDouble() * 1e-3 - site.Load.Kg,
                < 10 => -Remoteness(orders[i]),
                10 => Remoteness(orders[i]),
                < 13 => site.Closes - site.Opens,
                < 15 => site.Opens,
                _ => -site.Closes,
            });
        }

        keys.AsSpan(0, orders.Length).Sort(orders);
    }

    float Remoteness(int order) => work.SoloTripsOf(order) is [var cheapest, ..] ? cheapest.Cost : 0;
}
