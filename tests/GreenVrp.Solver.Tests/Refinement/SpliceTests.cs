using GreenVrp.Testing;

namespace GreenVrp.Solver.Tests;

/// <summary>Holds the shortcut of an insertion to the whole pass, which <see cref="PricingTests"/> holds to the evaluator.</summary>
public class SpliceTests
{
    const Rules WithNoShortcut = Rules.Setup | Rules.Shipments | Rules.Reloads | Rules.ReadyTimes | Rules.Charging | Rules.Traffic | Rules.Rests | Rules.Electric | Rules.EarlyPrice;

    static readonly ScanRates Rates = new(1, 1, 1);

    [Fact]
    public void Insert_UnderRandomRules_SettlesToTheFiguresOfAWholePass()
    {
        int compared = 0;
        foreach (var (name, routes, spliced, whole) in Grown(seed => SyntheticProblems.RandomRules(seed) & ~Rules.Shipments & (seed % 2 == 0 ? ~WithNoShortcut : Rules.All)))
        {
            routes.Pricing.Settle(spliced);
            routes.Pricing.Settle(whole);

            Assert.True(Math.Abs(spliced.Cost - whole.Cost) < 1e-6 && spliced.IsFeasible == whole.IsFeasible, $"{name}: {spliced.Cost} against {whole.Cost}");
            Assert.True(Math.Abs(spliced.Excess.Sum - whole.Excess.Sum) < 1e-6 && spliced.AccessClasses == whole.AccessClasses, $"{name}: {spliced.Excess} against {whole.Excess}");
            compared++;
        }

        Assert.True(compared > 3000, $"only {compared} insertions");
    }

    [Fact]
    public void Insert_BeforeSettling_LeavesNearlyTheFiguresAndOffersOfAWholePass()
    {
        int compared = 0;
        foreach (var (name, routes, spliced, whole) in Grown(seed => SyntheticProblems.RandomRules(seed) & ~WithNoShortcut).Where(grown => grown.Spliced.Accuracy == Accuracy.Spliced))
        {
            Assert.True(spliced.Cost < whole.Cost + 0.05 && (spliced.IsFeasible || !whole.IsFeasible), $"{name}: {spliced.Cost} against {whole.Cost}");
            if (whole.Times.LateMinutes > 0)
            {
                // A splice keeps the old count of late stops, and misses one that only a wait for a second window makes late.
                continue;
            }

            Assert.True(spliced.Cost > whole.Cost - 0.05 && Math.Abs(spliced.Excess.Sum - whole.Excess.Sum) < 0.02, $"{name}: {spliced.Cost} against {whole.Cost}");
            int order = routes.OrderNotOn(whole);
            Dictionary<int, float> expected = routes.Offers(whole, order, Rates).ToDictionary(offer => offer.Gap, offer => offer.Cost);
            foreach (Placement offer in routes.Offers(spliced, order, Rates))
            {
                Assert.True(Math.Abs(offer.Cost - expected[offer.Gap]) < 0.05, $"{name}: {offer} against {expected[offer.Gap]}");
            }

            compared++;
        }

        Assert.True(compared > 1500, $"only {compared} insertions were spliced");
    }

    /// <summary>Routes that grow by their cheapest insertions, each beside a copy that has had a whole pass.</summary>
    static IEnumerable<(string Name, RandomRoutes Routes, Route Spliced, Route Whole)> Grown(Func<int, Rules> rulesOf)
    {
        for (int seed = 0; seed < 500 * PlanPropertyTests.Scale; seed++)
        {
            RandomRoutes routes = new(seed, rulesOf(seed) & ~Rules.Charging, orderCount: 24);
            Route route = routes.Next(mostOrders: 2);
            for (int added = 0; added < 18 && routes.OrderNotOn(route) is var order && routes.Offers(route, order, new ScanRates(1e3f, 1e3f, 1e3f), length: 1) is [var place]; added++)
            {
                Route whole = routes.With(route, order, place);
                routes.Pricing.Insert(route, place.Gap, order);
                yield return ($"seed {seed}.{added}, {rulesOf(seed)}", routes, route, whole);
            }
        }
    }
}
