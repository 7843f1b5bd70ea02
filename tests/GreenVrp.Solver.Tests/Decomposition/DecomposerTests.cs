using GreenVrp.Model;
using static GreenVrp.Solver.Tests.PaperProblems;

namespace GreenVrp.Solver.Tests;

public class DecomposerTests
{
    static readonly SearchOptions Paper = new() { Algorithm = Algorithm.Paper };

    static readonly Problem TwoByTwo = Scattered(40, 0) with
    {
        Depots = [new("west", new(-50, 0)), new("idle", new(0, 0)), new("east", new(50, 0))],
        VehicleTypes = [new("small", 5), new("large", 10)],
        Fleet = [new(0, 0), new(0, 1), new(1, 0) { Count = 0 }, new(2, 0), new(2, 1)],
    };

    [Fact]
    public void Decompose_TwoDepotsWithTwoTypes_GivesFourSubproblemsAndEqualDepots()
    {
        IReadOnlyList<Subproblem> parts = Decomposer.Decompose(TwoByTwo, Paper, NoLimit);

        Assert.Equal([0, 1, 3, 4], parts.Select(part => part.FleetEntry));
        Assert.Equal(20, parts[0].Orders.Length + parts[1].Orders.Length);
        Assert.Equal(parts.Select(part => part.Orders), Decomposer.Decompose(TwoByTwo, Paper, NoLimit).Select(part => part.Orders));
    }

    [Fact]
    public void Decompose_NoTime_GivesEachDepotsOrdersToItsLargestType() =>
        Assert.Equal([1, 4], Decomposer.Decompose(TwoByTwo, Paper, NoTime).Select(part => part.FleetEntry));

    [Fact]
    public void Decompose_NoOrdersOrNoVehicles_GivesNothing()
    {
        Assert.Empty(Decomposer.Decompose(TwoByTwo with { Orders = [] }, Paper, NoLimit));
        Assert.Empty(Decomposer.Decompose(TwoByTwo with { Fleet = [new(0, 0) { Count = 0 }] }, Paper, NoLimit));
    }

    [Theory]
    [InlineData(10, new[] { 3, 4, 3 })]
    [InlineData(FleetEntry.Unlimited, new[] { FleetEntry.Unlimited, FleetEntry.Unlimited, FleetEntry.Unlimited })]
    public void Decompose_OverAThousandOrders_CutsSectorsThatShareTheVehicles(int vehicles, int[] shares)
    {
        Problem problem = Scattered(2100, 300) with { Fleet = [new(0, 0) { Count = vehicles }] };

        IReadOnlyList<Subproblem> parts = Decomposer.Decompose(problem, Paper, NoLimit);

        Assert.Equal(shares, parts.Select(part => part.Vehicles));
        Assert.All(parts, part => Assert.Equal(700, part.Orders.Length));
        Assert.Equal(AllOrders(problem), parts.SelectMany(part => part.Orders).Order());
    }
}
