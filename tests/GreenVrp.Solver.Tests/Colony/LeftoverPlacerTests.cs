using static GreenVrp.Solver.Tests.PaperProblems;

namespace GreenVrp.Solver.Tests;

public class LeftoverPlacerTests
{
    [Fact]
    public void Place_OneFitsAndOneDoesNot_PutsTheFirstWhereItIsCheapest()
    {
        WalkPricer pricer = Pricer(Plain(3, At(0, 3), At(4, 0), At(4, 3), At(1, kg: 2)));
        ColonyPlan plan = new() { Routes = { new ColonyRoute(pricer, [0, 1], 112) }, Leftovers = { 2, 3 } };
        LeftoverPlacer placer = new(4, 20, new Rng(1));

        for (int generation = 0; generation < 5; generation++)
        {
            placer.Place(plan, NoLimit);
        }

        Assert.Equal([0, 2, 1], plan.Routes[0].Orders.ToArray());
        Assert.Equal(new AntScore(1, 114), plan.Score);
    }
}
