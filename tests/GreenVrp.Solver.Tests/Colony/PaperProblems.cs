using GreenVrp.Model;

namespace GreenVrp.Solver.Tests;

/// <summary>Problems for the tests of the decomposition and the colony.</summary>
static class PaperProblems
{
    public static Deadline NoLimit => new(Budget.Unlimited);

    public static Deadline NoTime => new(new Budget(0));

    public static Deadline Generations(int count) => new(new Budget(null, count));

    public static Order At(double x, double y = 0, double kg = 1) => new("", new Location(x, y)) { WeightKg = kg };

    /// <summary>One depot at the origin and unlimited vans that cost 100 each and 1 a km.</summary>
    public static Problem Plain(double capacityKg, params IEnumerable<Order> orders) => new()
    {
        Depots = [new Depot("D", new Location(0, 0))],
        VehicleTypes = [new VehicleType("van", capacityKg) { FixedCost = 100 }],
        Fleet = [new FleetEntry(0, 0)],
        Orders = [.. orders.Select((order, i) => order with { Id = $"o{i}" })],
    };

    public static Problem Scattered(int orderCount, double capacityKg)
    {
        Rng rng = new(orderCount);
        return Plain(capacityKg, Enumerable.Range(0, orderCount).Select(_ => At(rng.Next(200) - 100, rng.Next(200) - 100)));
    }

    public static int[] AllOrders(Problem problem) => [.. Enumerable.Range(0, problem.Orders.Count)];

    public static ColonySites Sites(Problem problem) => new(problem, AllOrders(problem), Enumerable.Range(0, problem.Fleet.Count));

    public static WalkPricer Pricer(Problem problem) => new(Sites(problem), 0);

    /// <summary>A random mix of every rule that the paper's method honours, with shared places, idle depots and missing roads.</summary>
    public static Problem Mixed(int seed, int orderCount)
    {
        Rng rng = new(seed);
        bool onGlobe = rng.Chance(0.25);
        Location Place() => onGlobe ? new(Math.IEEERemainder(179.8 + (rng.Next(6) * 0.08), 360), 60 + (rng.Next(6) * 0.04)) : new(rng.Next(6) * 7, rng.Next(6) * 7);
        double Limit(int least, int range) => rng.Chance(0.3) ? least + rng.Next(range) : double.PositiveInfinity;
        double? Price(int most) => rng.Chance(0.5) ? rng.Next(most) : null;
        TimeWindow Window(int from) => new(from, from + Limit(0, 100) is var to && double.IsFinite(to) ? to : from + 300);

        VehicleType Type(int id) => new($"T{id}", 15 + rng.Next(40))
        {
            CapacityM3 = Limit(4, 10),
            MaxItems = rng.Chance(0.3) ? 4 + rng.Next(8) : int.MaxValue,
            MaxStops = rng.Chance(0.3) ? 2 + rng.Next(5) : int.MaxValue,
            MaxKm = Limit(60, 100),
            MaxDurationMinutes = Limit(100, 200),
            Skills = rng.Chance(0.6) ? ["cold"] : [],
            SpeedKmh = 40 + rng.Next(40),
            SpeedFactor = rng.Chance(0.3) ? 0.8 : 1,
            FixedCost = rng.Next(100),
            CostPerKm = rng.NextDouble(),
            CostPerHour = Price(40) ?? 0,
            CurbWeightKg = rng.Chance(0.6) ? 2000 : null,
            FuelModel = new FuelModel(Constant: rng.Next(2) * 1e-5),
            LitresPer100Km = rng.Chance(0.25) ? new Consumption(8, 12) : null,
            KwhPer100Km = rng.Chance(0.3) ? new Consumption(20, 30) : null,
            BatteryKwh = Limit(10, 20),
            Co2eKgPerKwh = 0.2,
        };

        FleetEntry Entry() => new(rng.Next(3), rng.Next(3))
        {
            Count = rng.Chance(0.5) ? rng.Next(4) : FleetEntry.Unlimited,
            DepartAt = rng.Chance(0.3) ? rng.Next(100) : null,
            Shift = rng.Chance(0.4) ? new TimeWindow(rng.Next(60), 250 + rng.Next(300)) : TimeWindow.Always,
            ReturnToDepot = rng.Chance(0.7),
            EndDepot = rng.Chance(0.15) ? rng.Next(3) : null,
        };

        Order NewOrder(int id) => new($"o{id}", Place())
        {
            WeightKg = rng.Next(12),
            VolumeM3 = rng.Next(3),
            Items = rng.Next(3),
            ServiceMinutes = rng.Next(15),
            SetupMinutes = rng.Next(2) * 5,
            Windows = rng.Chance(0.7) ? [Window(rng.Next(300))] : [],
            Skills = rng.Chance(0.1) ? ["cold"] : [],
            AllowedDepots = rng.Chance(0.1) ? [rng.Next(3)] : [],
        };

        int sites = 3 + orderCount;
        double[] Legs() => [.. Enumerable.Range(0, sites * sites).Select(_ => rng.Chance(0.03) ? double.PositiveInfinity : rng.Next(30))];
        return new Problem
        {
            Coordinates = onGlobe ? Coordinates.Geographic : Coordinates.Planar,
            DetourFactor = onGlobe ? 1.3 : 1,
            Rounding = (Rounding)rng.Next(3),
            Matrix = rng.Chance(0.3) ? new TravelMatrix(sites, Legs(), rng.Chance(0.6) ? Legs() : null) : null,
            Prices = new Prices { FuelPerLitre = 2, ElectricityPerKwh = 0.3, Co2PerTonne = Price(200) ?? 0, EarlyPerHour = Price(30), LatePerHour = Price(60), MaxLateMinutes = Limit(0, 60) },
            Depots = [.. Enumerable.Range(0, 3).Select(id => new Depot($"D{id}", Place()))],
            VehicleTypes = [.. Enumerable.Range(0, 3).Select(Type)],
            Fleet = [.. Enumerable.Range(0, 1 + rng.Next(6)).Select(_ => Entry())],
            Orders = [.. Enumerable.Range(0, orderCount).Select(NewOrder)],
        };
    }
}
