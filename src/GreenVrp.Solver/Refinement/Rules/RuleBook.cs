using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>The rules that one problem uses, for one thread, and the order in which they pass over a route. An unused one is null.</summary>
sealed class RuleBook
{
    public RuleBook(Network network)
    {
        Distance = new Distance(network);
        Cargo = new Cargo(network, Layout);
        Itinerary = new Itinerary(network, Distance);
        Windows = new Windows(network);
        RushHours = new RushHours(network.Problem.Traffic);
        Rests = new Rests(network, RushHours);
        HasTraffic = network.Uses(Feature.Traffic);
        Trips = network.Uses(Feature.Reloads | Feature.Charging | Feature.Underway) ? new Trips(network, Layout) : null;
        Reachability = network.Uses(Feature.MaxKm | Feature.MissingRoads) ? new Reachability(network) : null;
        Battery = network.Uses(Feature.Battery) ? new Battery(network, Cargo, Layout) : null;
        ChargeAmounts = network.Uses(Feature.Charging) ? new ChargeAmounts(network, Battery!, Itinerary) : null;
        Keeping = network.Uses(Feature.Keeping) ? new Keeping(network) : null;
        Setups = network.Uses(Feature.Setup | Feature.Charging) ? new Setups(network, Layout) : null;
        Loading = network.Uses(Feature.ReadyTimes | Feature.Reloads) ? new Loading(network, Layout) : null;
        Lateness = network.Uses(Feature.LatePrice) && !network.Uses(Feature.EarlyPrice) ? new Lateness(network, Layout) : null;
        Breaks = network.Uses(Feature.Break) ? new Breaks() : null;
    }

    public ColumnLayout Layout { get; } = new();

    public Distance Distance { get; }

    public Cargo Cargo { get; }

    public Trips? Trips { get; }

    public Reachability? Reachability { get; }

    public Battery? Battery { get; }

    public ChargeAmounts? ChargeAmounts { get; }

    public Keeping? Keeping { get; }

    public Itinerary Itinerary { get; }

    public Windows Windows { get; }

    public Setups? Setups { get; }

    public Loading? Loading { get; }

    public Lateness? Lateness { get; }

    public Breaks? Breaks { get; }

    public RushHours RushHours { get; }

    public Rests Rests { get; }

    public bool HasTraffic { get; }

    /// <summary>A pricing with no extras has only the first two.</summary>
    public IEnumerable<IRule> All =>
        new IRule?[] { Distance, Cargo, Trips, Reachability, Battery, ChargeAmounts, Keeping, Windows, Setups, Loading, Lateness, Breaks, RushHours, Rests }.OfType<IRule>();

    /// <summary>The rules that are not of time.</summary>
    [MethodImpl(Hot.Path)]
    public void PassAll(Route route)
    {
        route.OrderStops = route.Count;
        Trips?.Tidy(route);
        Distance.Pass(route);
        Cargo.Pass(route);
        Trips?.Pass(route);
        route.Overrange = 0;
        Reachability?.Pass(route);
        Battery?.Pass(route);
        route.RoadCost += Keeping?.Price(route.Stops, route.Vehicle) ?? 0;
    }

    /// <summary>Lays the route out for a clock with extras.</summary>
    [MethodImpl(Hot.Path)]
    public void LayCalls(Route route)
    {
        Itinerary.Lay(route);
        Setups?.Pass(route, Itinerary.Calls);
        Loading?.Pass(route, Itinerary.Calls);
        route.RoadCost += ChargeAmounts?.Pass(route) ?? 0;
    }

    /// <summary>The penalties of the rules that are neither distance nor time.</summary>
    [MethodImpl(Hot.Inline)]
    public T JoinExtras<T>(in Probe probe, int gap, T kmIn, T kmOut, T detour, T kgKm)
        where T : struct, ILanes<T>
    {
        T cost = (Trips is null ? Cargo.Overload<T>(probe, gap) : Cargo.Overload<T>(probe, gap) + Trips.Misplaced<T>(probe, gap)) * probe.Rates.Load;
        cost = Reachability is null ? cost : cost + (Reachability.Join(probe, gap, kmIn, kmOut, detour) * probe.Rates.Range);
        return Battery is null ? cost : cost + Battery.Join(probe, gap, detour, kgKm);
    }
}
