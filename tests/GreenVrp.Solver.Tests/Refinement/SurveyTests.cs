using GreenVrp.Testing;
using static GreenVrp.Solver.Tests.Street;

namespace GreenVrp.Solver.Tests;

public class SurveyTests
{
    [Fact]
    public void Look_UnderRandomRules_BoundsEveryOfferAndPutsTheBestLeadFirst()
    {
        (int bounded, int reached) = (0, 0);
        for (int seed = 0; seed < 800 * PlanPropertyTests.Scale; seed++)
        {
            // An insertion may save where a matrix has shortcuts, or where it spares a set-up or a charge.
            Rules rules = SyntheticProblems.RandomRules(seed) & ~(Rules.Matrix | Rules.Setup | Rules.Charging | Rules.Shipments | Rules.Reloads | Rules.EarlyPrice);
            RandomRoutes routes = new(seed, rules, orderCount: 24, allowsVectors: seed % 2 == 0);
            Workspace work = new(routes.Pricing, routes.Network.VehicleCounts(), new ByFamily(0, 3, 0), new Rng(seed));
            work.Load([routes.Next(mostOrders: seed % 3 == 0 ? 20 : 4).ToDraft()], []);
            int order = routes.OrderNotOn(work.Solution[1]);

            Lead[] leads = routes.Pricing.NewSurvey(work.Solution, work.Penalties)!.Look(order, [1], float.PositiveInfinity).ToArray();

            Assert.Equal(leads.Min(lead => lead.Bound), leads[0].Bound, 1e-3);
            foreach (Placement offer in routes.Offers(work.Solution[1], order, new ScanRates(0, 3, 0)))
            {
                float bound = leads.Where(lead => lead.Gap <= offer.Gap).MaxBy(lead => lead.Gap).Bound;
                Assert.True(bound < offer.Cost + 0.05, $"seed {seed}, {rules}: {bound} against {offer}");
                (bounded, reached) = (bounded + 1, reached + (bound > offer.Cost - 0.05 ? 1 : 0));
            }
        }

        Assert.True(bounded > 3000 && reached > 300, $"{reached} of {bounded} offers met their bound");
    }

    [Fact]
    public void Prospects_AfterAFruitlessLook_PassTheSameCostOverForAWhileButNeverADearOne()
    {
        Network network = new(Of(9, At(1), At(2), At(3), At(4)));
        (Prospects prospects, Shortlist usual, Shortlist dear) = (new(network), CutAt(network.CostScale), CutAt(10 * network.CostScale));
        Assert.True(prospects.AreGood(1, usual));

        prospects.Note(1, usual.Cutoff, usual.Cutoff);
        prospects.Note(2, dear.Cutoff, dear.Cutoff);
        prospects.Note(3, usual.Cutoff, usual.Cutoff / 2);

        bool[] answers = [.. Enumerable.Range(0, 10).Select(_ => prospects.AreGood(1, usual))];
        Assert.Equal((false, true), (answers[0], answers[^1]));
        Assert.True(prospects.AreGood(2, dear));
        Assert.True(prospects.AreGood(3, usual));
    }

    static Shortlist CutAt(double cost)
    {
        Shortlist shortlist = new(new Rng(0));
        shortlist.Reset(1, (float)cost, blinking: false);
        return shortlist;
    }
}
