using System.Runtime.InteropServices;

namespace GreenVrp.Solver;

/// <summary>The second half of a step: puts the removed orders back greedily, in one of several sequences.</summary>
sealed class Recreate(Workspace work, int orderCount)
{
    const double DiscountRate = 0.2, AllRoutesRate = 0.03, ByPriorityRate = 0.8;
    const int MostRoutesScannedWhole = 200;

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
        Sequence(orders, byPriority: mayLeaveOut && work.Network.RankCount > 1 && rng.Chance(ByPriorityRate));
        inserter.VehicleDiscount = (work.Network.HasSiblings || hasFixedCosts || orderCount <= Inserter.MostOrdersForEveryGap) && rng.Chance(DiscountRate) ? rng.NextDouble() : 1;
        Reach reach = orderCount <= Inserter.MostOrdersForEveryGap ? Reach.EveryGap : solution.SlotCount < MostRoutesScannedWhole && rng.Chance(AllRoutesRate) ? Reach.AllRoutes : Reach.Nearby;

        // A change of vehicle at the end, or a delay to early stops, may still win back about what an order costs.
        double margin = work.Network.Vehicles.Length > 1 || work.Pricing.InsertionMaySave ? mostCost / orderCount : 0;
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

        // Random, heaviest, farthest and nearest first, by 4 : 4 : 2 : 1; and with a clock, three rules on the windows.
        int rule = rng.Next(work.Network.Pricing == PricingKind.Untimed ? 11 : 17);
        for (int i = 0; i < orders.Length; i++)
        {
            ref readonly Site site = ref work.Network.Sites[orders[i]];
            keys[i] = (float)(byPriority ? site.Rank + (rng.NextDouble() / 2) : rule switch
            {
                < 4 => rng.NextDouble(),
                < 8 => (rng.NextDouble() * 1e-3) - site.Load.Kg,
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
