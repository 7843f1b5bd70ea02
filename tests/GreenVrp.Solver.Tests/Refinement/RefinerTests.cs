using GreenVrp.Model;
using static GreenVrp.Solver.Tests.Street;

namespace GreenVrp.Solver.Tests;

public class RefinerTests
{
    [Fact]
    public void Refine_AnEarlierRoundSavedAVanByComingLate_MayOpenItAgain()
    {
        Network network = new(Of(9, At(10) with { Windows = [new(0, 20)] }, At(-10) with { Windows = [new(0, 20)] }) with { VehicleTypes = [new("van", 9) { FixedCost = 1000 }] });
        Strand strand = new(Best: Loaded(network, [1], [2]).Solution.ToDraft(), Current: Loaded(network, [1, 2]).Solution.ToDraft())
        {
            Cooled = 0.5,
            Penalties = new ByFamily(1000, 1000, 1000),
            FleetIsCut = true,
        };
        RefineRound round = new(Index: 4, Parts: 1, From: 0.5, To: 0.75, new Budget(null, 500));

        Strand found = new Refiner(network, seed: 1).Refine(strand, round, part: 0, new Deadline(round.Budget)).Found;

        Assert.Equal("1 | 2", Text(found.Current));
    }
}
