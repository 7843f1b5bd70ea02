using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>A fleet entry with its type and the prices folded into rates.</summary>
sealed class Vehicle
{
    readonly FuelModel? speedDependentFuel;
    readonly double curbKg, pricePerLitre, usualKmPerMinute;

    /// <param name="nowhere">The site that ends a route which does not return.</param>
    public Vehicle(Problem problem, int entryIndex, int nowhere, IEnumerable<Order> accessClasses)
    {
        FleetEntry entry = problem.Fleet[entryIndex];
        VehicleType type = problem.VehicleTypes[entry.VehicleType];
        (Entry, Count, Type, Break) = (entryIndex, entry.Count, type, entry.Break);
        (StartSite, EndSite) = (entry.Depot, entry.LastDepot() ?? nowhere);
        Capacity = new Load(type.CapacityKg, type.CapacityM3, type.MaxItems == int.MaxValue ? double.PositiveInfinity : type.MaxItems);
        (MaxStops, MaxMinutes) = (type.MaxStops, type.MaxDurationMinutes);
        (EarliestStart, LatestStart, LatestEnd) = (entry.DepartAt ?? entry.Shift.From, entry.DepartAt ?? entry.Shift.To, entry.Shift.To);
        (MinutesPerKm, MinutesPerMatrixMinute) = (60 / type.SpeedKmh / type.SpeedFactor, 1 / type.SpeedFactor);
        Serves = [.. accessClasses.Select(order => entry.Count > 0 && EarliestStart >= entry.Shift.From
            && order.Skills.All(type.Skills.Contains) && (order.AllowedDepots.Count == 0 || order.AllowedDepots.Contains(entry.Depot)))];

        Prices prices = problem.Prices;
        pricePerLitre = prices.FuelPerLitre + (prices.Co2PerTonne * type.Co2eKgPerLitre / 1000);
        double pricePerKwh = prices.ElectricityPerKwh + (prices.Co2PerTonne * type.Co2eKgPerKwh / 1000);
        (KwhPerKm, KwhPerKgKm) = Rates(type.KwhPer100Km);
        var (litresPerKm, litresPerKgKm) = Rates(type.LitresPer100Km);
        if (type is { CurbWeightKg: { } curb, LitresPer100Km: null, KwhPer100Km: null })
        {
            (speedDependentFuel, curbKg, usualKmPerMinute) = (type.FuelModel, curb, type.SpeedKmh / 60);
            (litresPerKm, litresPerKgKm) = (EmptyLitresPerKm(type.FuelModel, 1 / MinutesPerKm), 1000 * type.FuelModel.Mass);
        }

        FixedCost = type.FixedCost;
        PerKm = type.CostPerKm + (litresPerKm * pricePerLitre) + (KwhPerKm * pricePerKwh);
        PerKgKm = (litresPerKgKm * pricePerLitre) + (KwhPerKgKm * pricePerKwh);
        PerMinute = type.CostPerHour / 60;

        (double PerKm, double PerKgKm) Rates(Consumption? use) =>
            use is var (empty, full) ? (empty / 100, type.CapacityKg > 0 ? (full - empty) / 100 / type.CapacityKg : 0) : (0, 0);
    }

    public int Entry { get; }

    public int Count { get; }

    public VehicleType Type { get; }

    public int StartSite { get; }

    public int EndSite { get; }

    public Load Capacity { get; }

    public int MaxStops { get; }

    public double MaxMinutes { get; }

    public double EarliestStart { get; }

    public double LatestStart { get; }

    public double LatestEnd { get; }

    public BreakRule? Break { get; }

    public double MinutesPerKm { get; }

    public double MinutesPerMatrixMinute { get; }

    public double FixedCost { get; }

    /// <summary>Distance, energy and carbon when empty, at the type's own speed.</summary>
    public double PerKm { get; }

    /// <summary>What carrying a kg for a km adds in energy and carbon.</summary>
    public double PerKgKm { get; }

    public double PerMinute { get; }

    public double KwhPerKm { get; }

    public double KwhPerKgKm { get; }

    /// <summary>By access class.</summary>
    public bool[] Serves { get; }

    /// <summary>Other vehicles that would drive any route of this one on the same clock, so that a change is priced in O(1).</summary>
    public Vehicle[] Siblings { get; set; } = [];

    /// <summary>The other vehicles worth trying on its routes, nearest depot first.</summary>
    public Vehicle[] Alternatives { get; set; } = [];

    public bool PaysForSpeed => speedDependentFuel is not null && pricePerLitre > 0;

    /// <summary>What a leg costs beyond <see cref="PerKm"/> when a matrix makes it faster or slower than the type's own speed.</summary>
    public double SpeedSurcharge(double km, double minutes) => speedDependentFuel is not { } model || km == 0 ? 0
        : km * pricePerLitre * (EmptyLitresPerKm(model, minutes > 0 ? km / minutes : usualKmPerMinute) - EmptyLitresPerKm(model, 1 / MinutesPerKm));

    public bool IsSiblingOf(Vehicle other) =>
        (StartSite, EndSite, EarliestStart, LatestStart, LatestEnd, MaxMinutes, MinutesPerKm, MinutesPerMatrixMinute, Break)
        == (other.StartSite, other.EndSite, other.EarliestStart, other.LatestStart, other.LatestEnd, other.MaxMinutes, other.MinutesPerKm, other.MinutesPerMatrixMinute, other.Break)
        && Serves.AsSpan().SequenceEqual(other.Serves);

    double EmptyLitresPerKm(FuelModel model, double kmPerMinute)
    {
        double metresPerSecond = kmPerMinute * 1000 / 60;
        return 1000 * ((model.Engine / metresPerSecond) + model.Constant + (model.Mass * curbKg) + (model.Drag * metresPerSecond * metresPerSecond));
    }
}
