using GreenVrp.Model;
using static GreenVrp.Solver.Tests.PaperProblems;

namespace GreenVrp.Solver.Tests;

public class PaperRulesTests
{
    [Fact]
    public void Unsupported_BreakSeveralWindowsAndPriorities_AreNamed()
    {
        Problem problem = Plain(9, At(1) with { Windows = [new(0, 5), new(9, 20)] }, At(2) with { Priority = 1 }) with
        {
            Fleet = [new FleetEntry(0, 0) { Break = new BreakRule(200, 300, 30) }],
        };

        Assert.Equal(["break", "windows", "priority"], PaperRules.Unsupported(problem));
    }

    [Fact]
    public void Unsupported_EveryOtherRule_IsAccepted() =>
        Assert.Empty(Enumerable.Range(0, 20).SelectMany(seed => PaperRules.Unsupported(Mixed(seed, seed))));
}
