using static GreenVrp.Solver.Tests.PaperProblems;

namespace GreenVrp.Solver.Tests;

public class LeftoverPlacerTests
{
    [Fact]
    public void Place_OneFitsAndOneDoesNot_PutsTheFirstWhereItIsCheapest()
    {
        WalkPricer pricer = Pricer(Plain(3, At(0, 3), At(4, 0), At(4, 3), At(1, kg: 2)));
        ColonyPlan plan = new() { Routes = { new ColonyRoute(pricer, [0, 1], 112) }, Leftovers = { 2, 3 } };
        LeftoverPlacer placer = new(4, 20, new Rng(1), NoLimit);

        for (int generation = 0; generation < 5; generation++)
        {
            placer.Place(plan);
        }

        Assert.Equal([0, 2, 1], plan.Routes[0].Orders.ToArray());
        Assert.Equal(new AntScore(1, 114), plan.Score);
    }

    [Fact]
    public void Place_RoomSplitBetweenTwoVans_MovesAnotherOrderToMakeSpace()
    {
        WalkPricer pricer = Pricer(Plain(4, At(5, kg: 2), At(5, kg: 2), At(5, kg: 4)));
        ColonyPlan plan = new() { Routes = { new ColonyRoute(pricer, [0], 110), new ColonyRoute(pricer, [1], 110) }, Leftovers = { 2 } };

        new LeftoverPlacer(3, 20, new Rng(1), NoLimit).Place(plan);

        Assert.Equal(new AntScore(0, 220), plan.Score);
        Assert.Equal(["01", "2"], plan.Routes.Select(route => string.Concat(route.Orders.ToArray().Order())).Order());
    }
}
