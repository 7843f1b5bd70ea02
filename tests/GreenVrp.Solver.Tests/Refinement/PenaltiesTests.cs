using static GreenVrp.Solver.Tests.Street;

namespace GreenVrp.Solver.Tests;

public class PenaltiesTests
{
    /// <summary>The first route is one order over its load.</summary>
    Workspace work = Loaded(Of(2, At(1) with { Windows = [new(0, 999)] }, At(2), At(3), At(4), At(5)), [1, 2, 3], [4, 5]);

    [Theory]
    [InlineData(50, false, 0.15)]
    [InlineData(1_000, false, 0.03)]
    [InlineData(1_000, true, 0.05)]
    public void Observe_OneRouteOverloaded_RaisesItsRateAndLowersTheOthersAtThePaceForTheSize(int orderCount, bool isUrgent, double pace)
    {
        work.Penalties.IsUrgent = isUrgent;

        Observe(100, 0.5, orderCount);

        Assert.Equal(Math.Exp(pace), RatesOf(1).Load / RatesOf(2).Load, 1e-5);
        Assert.True(RatesOf(1).Load > 1000 && RatesOf(2).Load < 1000);
        Assert.Equal(RatesOf(2).Load, RatesOf(1).Time, 1e-2);
    }

    [Fact]
    public void Observe_WithNoClock_MovesTheRatesAtATenthOfThePace()
    {
        work = Loaded(Of(2, At(1), At(2), At(3), At(4), At(5)), [1, 2, 3], [4, 5]);

        Observe(100, 0.5, 1_000);

        Assert.Equal(Math.Exp(0.003), RatesOf(1).Load / RatesOf(2).Load, 1e-5);
    }

    [Fact]
    public void Observe_NearTheEnd_NeverLowersARate()
    {
        Observe(100, 0.95, 50);

        Assert.True(RatesOf(1).Load > RatesOf(2).Load && RatesOf(2).Load > 1000);
        Assert.Equal(1000, RatesOf(1).Time, 1e-2);
    }

    [Fact]
    public void Observe_LeavesThePlanAtTheSumOfItsPenalisedRoutes()
    {
        Observe(500, 0.5, 50);

        Assert.Equal(16 + RatesOf(1).Load, work.PenalisedCost, 1e-2);
        Assert.Equal(work.Solution.Routes.Sum(work.Penalties.Penalised), work.PenalisedCost, 1e-6);
    }

    [Fact]
    public void FindsNoWayBack_OnlyOnceABreachHasOutlastedAnyPrice()
    {
        Assert.False(work.Penalties.FindsNoWayBack(work.Solution));

        Observe(10_000, 0.5, 50);

        Assert.True(work.Penalties.FindsNoWayBack(work.Solution));
    }

    ScanRates RatesOf(int slot) => work.Penalties.ForScan(work.Solution[slot]);

    void Observe(int steps, double progress, int orderCount)
    {
        for (int step = 0; step < steps; step++)
        {
            work.Penalties.Observe(work.Solution, progress, orderCount);
        }
    }
}
