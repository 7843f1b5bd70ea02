using GreenVrp.Model;
using static GreenVrp.Solver.Tests.PaperProblems;

namespace GreenVrp.Solver.Tests;

public class FleetFitTests
{
    [Fact]
    public void Apply_MoreThanTheEntryHolds_MovesTheFarthestToTheCheapestWithRoom()
    {
        Problem problem = Plain(2, At(30), At(1), At(2)) with
        {
            Depots = [new("A", new(0, 0)), new("B", new(31, 0)), new("C", new(40, 0)), new("D", new(90, 0))],
            Fleet = [new(0, 0) { Count = 1 }, new(1, 0) { Count = 0 }, new(3, 0), new(2, 0)],
        };
        int[] entries = [0, 0, 0];

        FleetFit.Apply(problem, entries, NoTime);

        Assert.Equal([3, 0, 0], entries);
    }

    [Fact]
    public void Apply_OrdersThatTheEntryCannotServe_MoveOnlyIfAnotherCan()
    {
        Problem problem = Plain(9, At(1) with { Skills = ["cold"] }, At(1, kg: 99), At(1)) with
        {
            VehicleTypes = [new("van", 9), new("reefer", 9) { Skills = ["cold"] }],
            Fleet = [new(0, 0), new(0, 1)],
        };
        int[] entries = [0, 0, 0];

        FleetFit.Apply(problem, entries, NoLimit);

        Assert.Equal([1, 0, 0], entries);
    }
}
