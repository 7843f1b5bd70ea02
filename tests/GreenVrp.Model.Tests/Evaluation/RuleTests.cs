using static GreenVrp.Model.Tests.Line;

namespace GreenVrp.Model.Tests;

public class RuleTests
{
    static readonly Order Parcel = At(10) with { WeightKg = 100, VolumeM3 = 2, Items = 3, Skills = ["cold"], AllowedDepots = [0] };

    /// <summary>Exactly enough for the parcel in every respect.</summary>
    static readonly VehicleType Snug = Van with { CapacityM3 = 2, MaxItems = 3, MaxStops = 1, MaxKm = 20, MaxDurationMinutes = 20, Skills = ["cold"] };

    static readonly Dictionary<string, (Problem Problem, string Reason, string Numbers)> OneTooFew = new()
    {
        [Rule.Weight] = (Of([Parcel], Snug with { CapacityKg = 99.5 }), "too-heavy", "100 kg, but van allows 99.5 kg"),
        [Rule.Volume] = (Of([Parcel], Snug with { CapacityM3 = 1.9 }), "too-large", "2 m3, but van allows 1.9 m3"),
        [Rule.Items] = (Of([Parcel], Snug with { MaxItems = 2 }), "too-large", "3 items, but van allows 2 items"),
        [Rule.Stops] = (Of([Parcel], Snug with { MaxStops = 0 }), "out-of-range", "van allows 0 stops"),
        [Rule.Distance] = (Of([Parcel], Snug with { MaxKm = 19 }), "out-of-range", "20 km, but van allows 19 km"),
        [Rule.Duration] = (Of([Parcel], Snug with { MaxDurationMinutes = 19 }), "out-of-range", "20 minutes, but van allows 19 minutes"),
        [Rule.Skill] = (Of([Parcel], Snug with { Skills = ["lift"] }), "no-skill", "needs cold, which van lacks"),
        [Rule.Depot] = (Of([Parcel with { AllowedDepots = [1] }], Snug), "out-of-range", "must come from away, not home"),
        [Rule.Window] = (Of([Parcel with { Windows = [new(0, 4)] }], Snug), "window-unreachable", "served at 00:10, 6 minutes after its window closes at 00:04"),
        [Rule.Shift] = (Of([Parcel with { Windows = [new(60, 90)] }], Snug, OneVan with { Shift = new(0, 65) }), "window-unreachable", "ends at 01:10, but the shift ends at 01:05"),
        [Rule.Unreachable] = (Of([Parcel], Snug) with { Matrix = new TravelMatrix(3, [0, 1, double.PositiveInfinity, 1, 0, 1, 1, 1, 0], null) }, "out-of-range", "No road leads to order at10"),
    };

    public static TheoryData<string> Rules => [.. OneTooFew.Keys];

    [Fact]
    public void Evaluate_ExactlyAtEveryLimit_IsValid() => Assert.Empty(Of([Parcel], Snug).Drive().Violations);

    [Theory]
    [MemberData(nameof(Rules))]
    public void Evaluate_PastOneLimit_BreaksThatRuleAlone(string rule) => Assert.Equal([rule], OneTooFew[rule].Problem.Drive().BrokenRules());

    [Theory]
    [MemberData(nameof(Rules))]
    public void Evaluate_OrderThatNoVehicleCanServe_HasAReasonWithTheNumbers(string rule)
    {
        UnassignedOrder left = Assert.Single(PlanEvaluator.Evaluate(OneTooFew[rule].Problem, []).Unassigned);

        Assert.Equal(OneTooFew[rule].Reason, left.Reason);
        Assert.Contains(OneTooFew[rule].Numbers, left.Message);
    }

    [Fact]
    public void Evaluate_OrderThatOnlyLacksAFreeVehicle_IsFleetFull() =>
        Assert.Equal("fleet-full", PlanEvaluator.Evaluate(Of([Parcel, Parcel with { Id = "twin" }], Snug), [new Tour(0, [0])]).Unassigned[0].Reason);

    [Fact]
    public void Check_EditedPlan_ListsEveryFault()
    {
        RouteOutline[] routes = [new("home", "van", ["at1", "ghost"]), new("home", "van", ["at1"]), new("away", "van", ["at2"])];

        Plan plan = PlanEvaluator.Check(Of([At(1), At(2), At(3), At(4)]), new PlanOutline(routes, ["at4"]));

        Assert.Equal(
            [(Rule.UnknownOrder, 1, "ghost"), (Rule.Fleet, 3, null), (Rule.Fleet, 2, null), (Rule.RepeatedOrder, 2, "at1"), (Rule.MissingOrder, null, "at3")],
            plan.Violations.Select(violation => (violation.Rule, violation.Route, violation.Order)));
    }

    [Fact]
    public void Check_TwoShiftsOfOneType_GivesEachRouteTheShiftThatFits()
    {
        Problem problem = Of([At(1), At(2, (0, 100))]) with { Fleet = [OneVan with { Shift = new(0, 400) }, OneVan with { Shift = new(400, 800) }] };

        Plan plan = PlanEvaluator.Check(problem, new PlanOutline([new("home", "van", ["at1"]), new("home", "van", ["at2"])], []));

        Assert.Empty(plan.Violations);
        Assert.Equal([1, 0], plan.Routes.Select(route => route.FleetEntry));
    }
}
