using GreenVrp.Model;
using static GreenVrp.Solver.Tests.Street;

namespace GreenVrp.Solver.Tests;

public class RoundPlanTests
{
    [Theory]
    [InlineData(1000, true, 1)]
    [InlineData(2000, true, 0.25)]
    [InlineData(8000, true, 0.02)]
    [InlineData(2000, false, 1)]
    public void For_TheFirstRound_IsLenientAboutLoadOnlyInALargeProblemWithAClock(int orderCount, bool hasWindows, double loadShare)
    {
        Network network = new(Of(10, [.. Enumerable.Range(1, orderCount).Select(km => At(km) with { Windows = hasWindows ? [new(0, 1e5)] : [] })]));
        DraftRoute[] routes = [.. network.Orders.Chunk(10).Select(stops => new DraftRoute(0, stops, Cost: 1))];
        RefineRound round = new(Index: 0, Parts: 1, From: 0, To: 0.125, new Budget(null, 100_000));

        ByFamily? rates = RoundPlan.For(RoutePricing.For(network), new Strand(routes, routes), round, seed: 1).Rates;

        Assert.Equal(Penalties.FirstRates(network.CostScale) * new ByFamily(loadShare, 1, 1), rates);
    }
}
