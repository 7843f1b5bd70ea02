using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GreenVrp.Solver;

/// <summary>The second half of a step: puts the removed orders back greedily, in one of several sequences.</summary>
sealed class Recreate(Workspace work, int orderCount)
{
    const double DiscountRate = 0.2, AllRoutesRate = 0.005, ByPriorityRate = 0.8;
    const int MostRoutesScannedWhole = 200;

    /// <summary>In units of <see cref="Network.CostScale"/>.</summary>
    const double RemotenessNoise = 10;

    /// <summary>Optional orders may pay only together, so some steps take them on at more than they are worth.</summary>
    const double BoldRate = 0.3, Boldness = 1;

    readonly Network network = work.Network;
    readonly Solution solution = work.Solution;
    readonly Inserter inserter = new(work, blinks: true);
    readonly Polish polish = new(work);
    readonly Rng rng = work.Rng;
    readonly bool isTiny = orderCount <= Inserter.MostOrdersForEveryGap;
    readonly bool discountsVehicles = work.Network.HasSiblings || work.Network.Vehicles.Any(vehicle => vehicle.FixedCost > 0) || orderCount <= Inserter.MostOrdersForEveryGap;
    float[] keys = [];

    /// <summary>Orders of this step that must be served and found no place.</summary>
    public List<int> LeftOut { get; } = [];

    /// <summary>Puts every order back, and gives up as soon as the plan cannot end below the given cost.</summary>
    /// <returns>False when it gave up.</returns>
    [MethodImpl(Hot.Path)]
    public bool PlaceAll(double mostCost)
    {
        var (reach, boldness) = Begin(byPriority: false);

        // Polishing at the end, or a delay to early stops, may still win back about what an order costs.
        double limit = mostCost + (polish.MaySave || work.Pricing.InsertionMaySave ? Math.Abs(mostCost) / orderCount : 0);
        foreach (int order in CollectionsMarshal.AsSpan(work.Removed))
        {
            double room = limit - work.PenalisedCost;
            bool placed = network.HasOptionalOrders && network.IsOptional(order) ? PlaceOrSkip(order, reach, room, boldness) : inserter.TryInsert(order, reach, room);
            if (!placed)
            {
                return false;
            }
        }

        polish.Apply();
        return true;
    }

    /// <summary>Puts back the orders that fit, and lists the rest in <see cref="LeftOut"/>.</summary>
    /// <param name="isHopeless">Asked each time that the list grows.</param>
    /// <returns>False when it gave up.</returns>
    public bool PlaceWhatFits(Predicate<List<int>> isHopeless)
    {
        var (reach, boldness) = Begin(byPriority: (network.RankCount > 1 || network.HasOptionalOrders) && rng.Chance(ByPriorityRate));
        LeftOut.Clear();
        foreach (int order in CollectionsMarshal.AsSpan(work.Removed))
        {
            if (!(network.IsOptional(order) ? PlaceOrSkip(order, reach, double.PositiveInfinity, boldness) : inserter.TryInsert(order, reach)))
            {
                LeftOut.Add(order);
                if (isHopeless(LeftOut))
                {
                    return false;
                }
            }
        }

        polish.Apply();
        return true;
    }

    /// <returns>False when neither fits the room that is left.</returns>
    bool PlaceOrSkip(int order, Reach reach, double room, double boldness)
    {
        double price = network.Details[order].SkipCost * (1 + work.Penalties.SkipMarkup);
        if (inserter.TryInsert(order, reach, Math.Min(room, price * boldness)))
        {
            return true;
        }

        solution.SetSkipped(order, true);
        return price < room;
    }

    /// <summary>Draws this step's habits.</summary>
    [MethodImpl(Hot.Path)]
    (Reach Reach, double Boldness) Begin(bool byPriority)
    {
        Sequence(CollectionsMarshal.AsSpan(work.Removed), byPriority);
        inserter.Vehicles.Discount = discountsVehicles && rng.Chance(DiscountRate) ? rng.NextDouble() : 1;
        inserter.Scanner.Caution = work.Pricing.Settles ? (float)rng.NextDouble() : 0;
        Reach reach = isTiny ? Reach.EveryGap : solution.SlotCount < MostRoutesScannedWhole && rng.Chance(AllRoutesRate) ? Reach.AllRoutes : Reach.Nearby;
        return (reach, network.HasOptionalOrders && rng.Chance(BoldRate) ? Math.Pow(1 - rng.NextDouble(), -Boldness) : 1);
    }

    [MethodImpl(Hot.Path)]
    void Sequence(Span<int> orders, bool byPriority)
    {
        if (keys.Length < orders.Length)
        {
            keys = new float[2 * orders.Length];
        }

        // Random, heaviest, farthest and nearest first, by 1 : 3 : 16 : 1; and with a clock, three rules on the windows.
        // The farthest orders decide which routes go out there, so with some noise that rule succeeds most often.
        int rule = rng.Next(work.Network.HasClock ? 30 : 21);
        for (int i = 0; i < orders.Length; i++)
        {
            ref readonly Site site = ref network.Sites[orders[i]];
            keys[i] = (float)(byPriority ? (network.IsOptional(orders[i]) ? network.RankCount : site.Rank) + (rng.NextDouble() / 2) : rule switch
            {
                0 => rng.NextDouble(),
                < 4 => (rng.NextDouble() * 1e-3) - site.Load.Kg,
                < 20 => (RemotenessNoise * network.CostScale * rng.NextDouble()) - Remoteness(orders[i]),
                20 => Remoteness(orders[i]),
                < 24 => network.Details[orders[i]].Due - site.Opens,
                < 27 => site.Opens,
                _ => -network.Details[orders[i]].Due,
            });
        }

        SmallSort.ByKeys(orders, keys);
    }

    float Remoteness(int order) => network.SoloTrips.LeastCost(order) is var cost && float.IsFinite(cost) ? cost : 0;
}
