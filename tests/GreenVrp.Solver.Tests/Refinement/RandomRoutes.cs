using GreenVrp.Model;
using GreenVrp.Testing;

namespace GreenVrp.Solver.Tests;

/// <summary>Random routes of a synthetic problem, as the search prices them and as the evaluator does.</summary>
sealed class RandomRoutes
{
    readonly Random random;
    readonly RouteEvaluator evaluator;

    public RandomRoutes(int seed, Rules rules, int orderCount, bool allowsVectors = true)
    {
        Problem problem = new SyntheticProblems(seed, rules & ~Rules.SmallFleet).Build(orderCount);
        (random, evaluator, Network) = (new Random(seed), new RouteEvaluator(problem), new Network(problem) { AllowsVectors = allowsVectors });
        Pricing = RoutePricing.For(Network);
    }

    public Network Network { get; }

    public RoutePricing Pricing { get; }

    /// <summary>Roughly in window order, so that many are valid, and built by edits, so that the edits are tested too.</summary>
    public Route Next(int mostOrders)
    {
        Vehicle vehicle = Network.Vehicles[random.Next(Network.Vehicles.Length)];
        List<int> stops = [.. Network.Orders.OrderBy(_ => random.Next()).Take(1 + random.Next(mostOrders)).OrderBy(site => Network.Sites[site].Opens + random.Next(60))];
        foreach (int order in stops.Where(order => Network.Details[order].Partner != SiteDetails.None).ToList())
        {
            stops.Insert(Math.Max(0, stops.IndexOf(order) - random.Next(3)), Network.Details[order].Partner);
        }

        if (vehicle.Reload is { Depots: var depots } && random.Next(3) > 0)
        {
            stops.Insert(random.Next(stops.Count), depots[random.Next(depots.Count)]);
        }

        for (int charges = Network.Uses(Feature.Charging) ? random.Next(3) : 0; charges > 0; charges--)
        {
            stops.Insert(random.Next(stops.Count + 1), Network.FirstCharger + random.Next(Network.Problem.Chargers.Count));
        }

        Route route = Pricing.NewRoute();
        route.Reset(Network.Vehicles[0], [.. stops.Skip(1), stops[0]]);
        route.Insert(0, stops[0]);
        route.RemoveAt(route.Count);
        route.SetVehicle(vehicle);
        Pricing.Price(route);
        return route;
    }

    public int OrderNotOn(Route route) => Network.Orders.First(site => route.PositionOf(site) == 0);

    public Placement[] Offers(Route route, int order, ScanRates rates, int length = Shortlist.MostPlacements)
    {
        Shortlist shortlist = new(new Rng(0));
        shortlist.Reset(length, float.PositiveInfinity, blinking: false);
        Pricing.Scan(new Probe { Route = route, Slot = 1, Site = order, Vehicle = route.Vehicle, Rates = rates }, 0, route.Count, shortlist);
        return shortlist.Placements.ToArray();
    }

    public Route With(Route route, int order, Placement place)
    {
        Route longer = Pricing.NewRoute();
        longer.CopyFrom(route);
        place.Apply(longer, order, Network);
        Pricing.Price(longer);
        return longer;
    }

    public (double Cost, List<Violation> Violations) Evaluate(Route route)
    {
        var (planned, violations) = evaluator.Evaluate(new TourMap(Network).ToTours([route.ToDraft()])[0]);
        return (planned.Cost.Total, violations);
    }
}
