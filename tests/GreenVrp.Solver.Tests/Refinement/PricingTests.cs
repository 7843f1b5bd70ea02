using GreenVrp.Model;
using GreenVrp.Testing;

namespace GreenVrp.Solver.Tests;

public class PricingTests
{
    const Rules Plain = Rules.Volume | Rules.ItemsAndStops | Rules.Fuel | Rules.Electric | Rules.OpenRoutes;
    const Rules Timed = Rules.Windows | Rules.Shift | Rules.Duration | Rules.DriverCost;

    /// <summary>Under these, the search and the evaluator each try only some departures, so the evaluator may find a better one.</summary>
    const Rules Sampled = Rules.Traffic | Rules.Rests;

    /// <summary>The mixes in which the scan's price is exact, and not merely hopeful.</summary>
    public static TheoryData<int> ExactMixes => new(new[]
    {
        Rules.None, Plain, Plain | Rules.Geographic, Rules.Windows, Plain | Timed, Timed | Rules.FixedDeparture, Rules.Green, Rules.Green | Rules.DriverCost | Rules.OpenRoutes,
        Rules.Matrix | Rules.Electric | Rules.OpenRoutes, Rules.Matrix | Rules.Windows, Rules.Matrix | (Rules.Green & ~Rules.Fuel),
        Rules.Collections | Plain | Timed, Rules.Reloads | Rules.Collections | Rules.Fuel, Rules.Shipments | Rules.Fuel, Rules.SeveralWindows, Rules.Windows | Rules.Traffic,
    }.Select(rules => (int)rules));

    [Fact]
    public void Price_RandomRoutesUnderRandomRules_EqualsTheEvaluator()
    {
        (int feasible, int infeasible, List<string> faults) = (0, 0, []);
        for (int seed = 0; seed < 900 * PlanPropertyTests.Scale; seed++)
        {
            Rules rules = SyntheticProblems.RandomRules(seed) & ~(Rules.Skills | Rules.AllowedDepots);
            RandomRoutes routes = new(seed, rules, orderCount: 14);
            for (int trial = 0; trial < 12; trial++)
            {
                Route route = routes.Next(mostOrders: trial % 2 == 0 ? 3 : 7);
                routes.Pricing.Settle(route);
                var (cost, violations) = routes.Evaluate(route);
                bool isExact = (rules & Sampled) == 0;
                bool agrees = route.IsFeasible ? violations.Count == 0 && cost < route.Cost + 1e-5 && (!isExact || cost > route.Cost - 1e-5)
                    : violations.Count > 0 || !isExact || route.Stops.ToArray().Any(routes.Network.IsCharger);
                faults.AddRange(agrees ? [] : [$"seed {seed}.{trial}, {rules}: {route.Cost} ({route.IsFeasible}) against {cost} {string.Join(' ', violations)}"]);
                _ = route.IsFeasible ? feasible++ : infeasible++;
            }
        }

        Assert.True(faults.Count == 0, $"{faults.Count} faults\n{string.Join('\n', faults.OrderBy(fault => fault.Length).Take(12))}");
        Assert.True(feasible > 3000 && infeasible > 2000, $"{feasible} feasible and {infeasible} infeasible routes");
    }

    [Theory]
    [MemberData(nameof(ExactMixes))]
    public void Scan_EveryGap_PricesTheInsertionAsTheEvaluatorDoes(int rules)
    {
        int compared = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            RandomRoutes routes = new(seed, (Rules)rules, orderCount: 24, allowsVectors: seed % 2 == 0);
            Route route = routes.Next(mostOrders: seed % 3 == 0 ? 18 : 4);
            int order = routes.OrderNotOn(route);
            var (before, broken) = routes.Evaluate(route);
            foreach (Placement offer in broken.Exists(IsLate) ? [] : routes.Offers(route, order, new ScanRates(0, 1e9f, 0)))
            {
                var (after, violations) = routes.Evaluate(routes.With(route, order, offer));
                bool late = violations.Exists(IsLate);
                Assert.True(late == offer.Cost > 1e4, $"seed {seed}: {offer} {string.Join(' ', violations)}");
                Assert.True(late || Math.Abs(after - before - offer.Cost) < 0.01, $"seed {seed}: {after - before} against {offer}");
                compared += late ? 0 : 1;
            }
        }

        Assert.True(compared > 40, $"only {compared} insertions were on time");

        static bool IsLate(Violation violation) => violation.Rule is Rule.Window or Rule.Shift or Rule.Duration;
    }

    [Fact]
    public void Scan_RandomRules_NeverChargesAPenaltyForAGapThatFits()
    {
        (int fitting, List<string> faults) = (0, []);
        for (int seed = 0; seed < 2500 * PlanPropertyTests.Scale; seed++)
        {
            // A matrix may have shortcuts, and a scan does not look for those.
            Rules rules = SyntheticProblems.RandomRules(seed) & ~(Rules.Matrix | Rules.Setup | Rules.Skills | Rules.AllowedDepots | Rules.Charging);
            RandomRoutes routes = new(seed, rules, orderCount: 12, allowsVectors: seed % 2 == 0);
            Route route = routes.Next(mostOrders: 4);
            int order = routes.OrderNotOn(route);
            foreach (Placement offer in route.IsFeasible ? routes.Offers(route, order, new ScanRates(1e9f, 1e9f, 1e9f)) : [])
            {
                Route longer = routes.With(route, order, offer);
                routes.Pricing.Settle(longer);
                fitting += longer.IsFeasible ? 1 : 0;
                faults.AddRange(longer.IsFeasible && offer.Cost > 1e4 ? [$"seed {seed}, {rules}: {offer}"] : []);
            }
        }

        // The long run has 30,000 problems, and meets the few mixes of traffic, ready times and shipments that docs/refine.md names as a limit.
        Assert.True(faults.Count <= PlanPropertyTests.Scale / 2, $"{faults.Count} faults\n{string.Join('\n', faults.OrderBy(fault => fault.Length).Take(12))}");
        Assert.True(fitting > 800, $"only {fitting} gaps fitted");
    }

    [Fact]
    public void Scan_ForAListOfOne_FindsTheCheapestOfAllOffers()
    {
        int compared = 0;
        for (int seed = 0; seed < 600; seed++)
        {
            RandomRoutes routes = new(seed, seed % 2 == 0 ? Rules.Green : Plain | Rules.Collections | Rules.Windows, orderCount: 24, allowsVectors: seed % 3 != 0);
            Route route = routes.Next(mostOrders: 20);
            int order = routes.OrderNotOn(route);

            if (routes.Offers(route, order, new ScanRates(5, 5, 5)) is [var cheapest, _, ..])
            {
                Assert.Equal(cheapest.Cost, routes.Offers(route, order, new ScanRates(5, 5, 5), length: 1).Single().Cost, 0.01);
                compared++;
            }
        }

        Assert.True(compared > 400, $"only {compared} routes had several offers");
    }

    [Fact]
    public void EnsureCovered_AFeatureThatNoRuleClaims_FailsAtOnceAndNamesIt()
    {
        RuleBook rules = new(new Network(new SyntheticProblems(1, Rules.Windows).Build(3)));

        NotSupportedException failure = Assert.Throws<NotSupportedException>(() => RoutePricing.EnsureCovered(Feature.Windows | Feature.Break, rules.All));

        Assert.EndsWith("covers: Break.", failure.Message);
    }
}
