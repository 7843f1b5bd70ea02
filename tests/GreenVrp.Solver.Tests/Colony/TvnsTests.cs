using static GreenVrp.Solver.Tests.PaperProblems;

namespace GreenVrp.Solver.Tests;

public class TvnsTests
{
    [Theory]
    [InlineData("TwoOpt", 4, 1, "043215")]
    [InlineData("Insert", 1, 4, "023415")]
    [InlineData("Insert", 4, 1, "041235")]
    [InlineData("Exchange", 1, 4, "042315")]
    [InlineData("Swap", 1, 4, "021345")]
    public void Apply_EachMove_ReordersAsDefined(string move, int from, int to, string expected)
    {
        int[] route = [0, 1, 2, 3, 4, 5];

        TvnsMoves.Apply(Enum.Parse<TvnsMove>(move), route, from, to);

        Assert.Equal(expected, string.Concat(route));
    }

    [Theory]
    [InlineData("TwoOpt")]
    [InlineData("Insert")]
    [InlineData("Exchange")]
    [InlineData("Swap")]
    public void TryWithin_ACrossedSquare_IsUncrossedAndThenLeftAlone(string move)
    {
        ColonyRoute route = Route(Pricer(Plain(9, At(0, 3), At(4, 3), At(4, 0))), 0, 2, 1);
        Tvns tvns = new(3, 20, new Rng(1));

        Assert.True(tvns.TryWithin(Enum.Parse<TvnsMove>(move), route));
        Assert.Equal(114, route.Cost);
        Assert.False(tvns.TryWithin(Enum.Parse<TvnsMove>(move), route));
    }

    [Fact]
    public void Improve_TwoHalfEmptyVans_InsertSavesOne()
    {
        WalkPricer pricer = Pricer(Plain(2, At(10), At(11)));
        ColonyPlan plan = new() { Routes = { Route(pricer, 0), Route(pricer, 1) } };

        new Tvns(2, 20, new Rng(1)).Improve(plan, NoLimit);

        Assert.Equal(122, Assert.Single(plan.Routes).Cost);
    }

    [Fact]
    public void Improve_TwoFullVansThatBothCrossTown_ExchangeGivesEachASide()
    {
        WalkPricer pricer = Pricer(Plain(2, At(10), At(-10), At(10), At(-10)));
        ColonyPlan plan = new() { Routes = { Route(pricer, 0, 1), Route(pricer, 2, 3) } };

        new Tvns(4, 20, new Rng(1)).Improve(plan, NoLimit);

        Assert.Equal([120.0, 120.0], plan.Routes.Select(route => route.Cost));
    }

    static ColonyRoute Route(WalkPricer pricer, params int[] orders) => new(pricer, orders, pricer.Price(orders));
}
