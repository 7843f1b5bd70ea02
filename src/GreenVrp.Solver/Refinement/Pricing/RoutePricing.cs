using System.Runtime.Intrinsics;
using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>From cheapest to dearest to compute. A problem gets the first that covers its rules.</summary>
enum PricingKind
{
    Untimed,
    HardWindows,
    PricedWindows,
    AllRules,
}

/// <summary>Prices routes and insertions for one family of rules. An instance belongs to one thread.</summary>
abstract class RoutePricing(Network network)
{
    /// <summary>Whether a broken rule has a size, so that the search may pass through it at a penalty.</summary>
    public virtual bool GradesViolations => true;

    /// <summary>Whether an insertion can make a route cheaper, by delaying stops that were early.</summary>
    public virtual bool InsertionMaySave => false;

    protected Network Network { get; } = network;

    public static PricingKind KindFor(Network network)
    {
        Problem problem = network.Problem;
        Vehicle[] vehicles = network.Vehicles;
        bool hasWindows = problem.Orders.Any(order => order.Windows.Count > 0);
        bool hasHours = vehicles.Any(vehicle => double.IsFinite(vehicle.MaxMinutes) || double.IsFinite(vehicle.LatestEnd));
        if (problem.Orders.Any(order => order.Windows.Count > 1 || order.SetupMinutes > 0)
            || vehicles.Any(vehicle => vehicle.Break is not null || double.IsFinite(vehicle.Type.MaxKm) || double.IsFinite(vehicle.Type.BatteryKwh))
            || (problem.Matrix is { } matrix && (matrix.Km.Contains(double.PositiveInfinity) || matrix.Minutes?.Contains(double.PositiveInfinity) == true))
            || (problem.Matrix?.Minutes is not null && vehicles.Any(vehicle => vehicle.PaysForSpeed)))
        {
            return PricingKind.AllRules;
        }

        if (!hasWindows || problem.Prices is { EarlyPerHour: null, LatePerHour: null })
        {
            return hasWindows || hasHours || vehicles.Any(vehicle => vehicle.PerMinute > 0) ? PricingKind.HardWindows : PricingKind.Untimed;
        }

        return problem.Prices is { EarlyPerHour: not null, LatePerHour: not null, MaxLateMinutes: double.PositiveInfinity }
            && !hasHours && problem.Fleet.All(entry => entry.DepartAt is not null) ? PricingKind.PricedWindows : PricingKind.AllRules;
    }

    /// <summary>Eight lanes wherever the processor has vectors; on 128-bit ones the runtime works them in two halves.</summary>
    public static RoutePricing For(Network network, bool allowVectors = true) =>
        allowVectors && Vector128.IsHardwareAccelerated ? For<EightLanes>(network) : For<OneLane>(network);

    /// <summary>Sets the route's exact cost and violations, and fills the columns that <see cref="Scan"/> reads.</summary>
    public abstract void Price(Route route);

    /// <summary>Offers the shortlist each gap of a priced route where the order may beat its cut-off.</summary>
    public abstract void Scan(in Probe probe, Shortlist shortlist);

    static RoutePricing For<T>(Network network)
        where T : struct, ILanes<T> => network.Pricing switch
        {
            PricingKind.Untimed => new UntimedPricing<T>(network),
            PricingKind.HardWindows => new HardWindowPricing<T>(network),
            PricingKind.PricedWindows => new PricedWindowPricing<T>(network),
            _ => new AllRulesPricing(network),
        };
}

/// <summary>An order to be tried in the gaps of a route.</summary>
ref struct Probe
{
    public Route Route;
    public int Slot, Order;

    /// <summary>The route's own, or the sibling that it would change to.</summary>
    public Vehicle Vehicle;

    /// <summary>What the insertion costs in any gap: overload, or the change of vehicle.</summary>
    public float Surcharge;

    public float OvertimePenalty;
}
