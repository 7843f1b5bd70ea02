using static GreenVrp.Model.Tests.Line;

namespace GreenVrp.Model.Tests;

public class CostTests
{
    static readonly Order[] TwoDrops = [At(10) with { WeightKg = 60 }, At(30) with { WeightKg = 40 }];

    [Fact]
    public void Evaluate_NoEnergyData_CountsFixedDistanceAndDriverOnly()
    {
        Plan plan = Of(TwoDrops, Van with { FixedCost = 50, CostPerKm = 2, CostPerHour = 30 }).Drive();

        Assert.Equal(new Cost(Fixed: 50, Distance: 120, Energy: 0, TimeWindows: 0, DriverTime: 30, Carbon: 0), plan.Cost);
        Assert.Equal([40, 0], plan.Routes[0].Stops.Select(stop => stop.LoadKg));
    }

    [Fact]
    public void Evaluate_CurbWeight_FollowsEquationFive()
    {
        // At 20 m/s: 60,000 m x (5.0881954e-5 + 5.64893756e-5) + 8.40323178e-9 x (1,000 kg x 60,000 m + 1,800,000 kg m of load).
        Plan plan = Of(TwoDrops, Van with { CurbWeightKg = 1000, SpeedKmh = 72 }, prices: new Prices { FuelPerLitre = 2 }).Drive();

        Assert.Equal(6.9616, plan.Litres, 4);
        Assert.Equal(13.9232, plan.Cost.Energy, 4);
    }

    [Fact]
    public void Evaluate_ConsumptionAndCarbonPrice_AreLinearInLoad()
    {
        // 10 km full at 20, 20 km at 14 and 30 km empty at 10 litres per 100 km.
        Plan plan = Of(TwoDrops, Van with { LitresPer100Km = new Consumption(10, 20) }, prices: new Prices { Co2PerTonne = 100 }).Drive();

        Assert.Equal(7.8, plan.Litres, 9);
        Assert.Equal(7.8 * 3.20, plan.Co2eKg, 9);
        Assert.Equal(7.8 * 2.57, plan.TailpipeCo2eKg, 9);
        Assert.Equal(2.496, plan.Cost.Carbon, 9);
        Assert.Equal([8.32, 16.64], plan.Routes[0].Stops.Select(stop => Math.Round(stop.Co2eKg, 9)));
    }

    [Theory]
    [InlineData(7.8, new string[0])]
    [InlineData(7.7, new[] { Rule.Battery })]
    public void Evaluate_ElectricVan_UsesKwhGridFactorAndBattery(double batteryKwh, string[] broken)
    {
        VehicleType electric = Van with { KwhPer100Km = new Consumption(10, 20), BatteryKwh = batteryKwh, Co2eKgPerKwh = 0.5 };

        Plan plan = Of(TwoDrops, electric, prices: new Prices { ElectricityPerKwh = 0.25 }).Drive();

        Assert.Equal([7.8, 0, 3.9, 0, 1.95], new[] { plan.Kwh, plan.Litres, plan.Co2eKg, plan.TailpipeCo2eKg, plan.Cost.Energy }.Select(figure => Math.Round(figure, 9)));
        Assert.Equal(broken, plan.BrokenRules());
    }

    [Theory]
    [InlineData(true, null, 60)]
    [InlineData(false, null, 30)]
    [InlineData(true, 1, 50)]
    public void Evaluate_RouteEnd_IsHomeTheLastStopOrAnotherDepot(bool returns, int? endDepot, double km) =>
        Assert.Equal(km, Of(TwoDrops, entry: OneVan with { ReturnToDepot = returns, EndDepot = endDepot }).Drive().Km);

    [Fact]
    public void Evaluate_AsymmetricMatrix_ReadsRowsAsFromAndAppliesTheSpeedFactor()
    {
        TravelMatrix matrix = new(3, [0, 9, 4, 9, 0, 9, 7, 9, 0], [0, 9, 10, 9, 0, 9, 20, 9, 0]);

        PlannedRoute route = (Of([At(1)], Van with { SpeedFactor = 0.5 }) with { Matrix = matrix }).Drive().Routes[0];

        Assert.Equal((4, 11, 20, 60), (route.Stops[0].LegKm, route.Km, route.Stops[0].Arrival, route.End));
    }

    [Fact]
    public void Evaluate_LatLonWithoutMatrix_IsAFlaggedEstimate()
    {
        // One degree of the equator is 111.195 km.
        Plan plan = (Of([At(1)]) with { Coordinates = Coordinates.Geographic, DetourFactor = 1.3 }).Drive();

        Assert.Equal(2 * 111.195 * 1.3, plan.Km, 2);
        Assert.True(plan.DistancesEstimated);
    }

    [Theory]
    [InlineData("Exact", 5.18)]
    [InlineData("Nearest", 6)]
    [InlineData("Dimacs", 5)]
    public void Evaluate_Rounding_AppliesToEachLeg(string rounding, double km) =>
        Assert.Equal(km, (Of([At(2.59)]) with { Rounding = Enum.Parse<Rounding>(rounding) }).Drive().Km, 9);
}
