using System.Runtime.Intrinsics;

namespace GreenVrp.Solver;

/// <summary>Prices routes and insertions under a problem's rules. An instance belongs to one thread.</summary>
abstract class RoutePricing(Network network, RuleBook rules)
{
    /// <summary>What the pricing with no extras can do, whichever its clock.</summary>
    const Feature Plain = Feature.Windows | Feature.Hours | Feature.LoadEnergy | Feature.SpeedFuel;

    /// <summary>The extras that leave the clock plain.</summary>
    const Feature Untimed = Feature.Collections | Feature.Shipments | Feature.MaxKm | Feature.MissingRoads;

    /// <summary>What <see cref="Insert"/> has a shortcut for. With any other feature it makes a whole pass.</summary>
    protected const Feature Spliced = Feature.Windows | Feature.Hours | Feature.SeveralWindows | Feature.LatePrice | Feature.EarlyPrice | Feature.Break
        | Feature.LoadEnergy | Feature.Collections | Feature.MaxKm | Feature.MissingRoads;

    public Network Network { get; } = network;

    public RuleBook Rules { get; } = rules;

    /// <summary>Whether an insertion can make a route cheaper, by delaying stops that were early.</summary>
    public abstract bool InsertionMaySave { get; }

    /// <summary>Whether even a whole pass leaves a route to be settled.</summary>
    public abstract bool Settles { get; }

    /// <summary>As many lanes as the processor has. On 128-bit ones the runtime works eight in two halves.</summary>
    /// <exception cref="NotSupportedException">The problem uses a feature that no rule covers.</exception>
    public static RoutePricing For(Network network) => !network.AllowsVectors || !Vector128.IsHardwareAccelerated ? For<OneLane>(network)
        : Vector512.IsHardwareAccelerated ? For<SixteenLanes>(network) : For<EightLanes>(network);

    /// <exception cref="NotSupportedException">Some feature is left over.</exception>
    public static void EnsureCovered(Feature used, IEnumerable<IRule> rules)
    {
        Feature uncovered = rules.Aggregate(used, (left, rule) => left & ~rule.Covers);
        if (uncovered != Feature.None)
        {
            throw new NotSupportedException($"No rule of the search covers: {uncovered}.");
        }
    }

    public Route NewRoute() => new(Network, Rules.Layout.Count);

    /// <summary>Sets the route's cost and excess, and fills the columns that <see cref="Scan"/> reads. It may drop idle reloads and charges.</summary>
    public abstract void Price(Route route);

    /// <summary>Puts an order into a gap of a priced route, and leaves that priced. Where the rules allow, it splices the columns and spares the pass.</summary>
    public abstract void Insert(Route route, int gap, int order);

    /// <summary>Makes a priced route's time cost and overtime exact. That is dear, so it waits until the route may be kept.</summary>
    public abstract void Settle(Route route);

    /// <summary>Offers the shortlist each place in a priced route where the order may beat its cut-off.</summary>
    /// <param name="lastGap">It goes on to the end of the vector that holds this one. A shipment is always tried in the whole route.</param>
    public abstract void Scan(in Probe probe, int firstGap, int lastGap, Shortlist shortlist);

    /// <returns>Null where an insertion may save, since its detour then bounds nothing.</returns>
    public abstract Survey? NewSurvey(Solution solution, Penalties penalties);

    static RoutePricing For<T>(Network network)
        where T : struct, ILanes<T>
    {
        RuleBook rules = new(network);
        if (network.Uses(Feature.EarlyPrice))
        {
            return (network.Features & ~(Plain | Feature.EarlyPrice | Feature.LatePrice)) == 0 && NeverWaitingClock<NoExtras>.IsPlainFor(network)
                ? new RoutePricing<T, NeverWaitingClock<NoExtras>, NoExtras>(network, rules, new(network, rules))
                : new RoutePricing<T, NeverWaitingClock<WithExtras>, WithExtras>(network, rules, new(network, rules));
        }

        return (network.Features & ~(Plain | Untimed)) != 0 ? new RoutePricing<T, WaitingClock<WithExtras>, WithExtras>(network, rules, new(network, rules))
            : network.Uses(Untimed) ? new RoutePricing<T, WaitingClock<NoExtras>, WithExtras>(network, rules, new(network, rules))
            : network.Uses(Feature.Windows | Feature.Hours) ? new RoutePricing<T, WaitingClock<NoExtras>, NoExtras>(network, rules, new(network, rules))
            : new RoutePricing<T, NoClock, NoExtras>(network, rules, default);
    }
}
