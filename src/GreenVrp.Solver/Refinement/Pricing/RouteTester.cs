namespace GreenVrp.Solver;

/// <summary>Says whether a vehicle can drive some stops in sequence, adding the charges that this takes.</summary>
sealed class RouteTester(RoutePricing pricing)
{
    readonly Route route = pricing.NewRoute();
    readonly ChargeStops? charges = ChargeStops.For(pricing, new Penalties(rates: null, pricing.Network));

    /// <returns>The settled route, until the next call; null when it breaks a rule.</returns>
    public Route? Valid(Vehicle vehicle, ReadOnlySpan<int> stops, double? departure = null)
    {
        route.Reset(vehicle, stops);
        route.Settlement = new Settlement(departure, 0);
        pricing.Price(route);
        charges?.Mend(route);
        if (route.Count == 0 || !route.IsFeasible)
        {
            return null;
        }

        pricing.Settle(route);
        return route.IsFeasible ? route : null;
    }
}
