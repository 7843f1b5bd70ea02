using System.Runtime.CompilerServices;
using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>
/// A vehicle type's distance, energy and carbon costs (equations 1, 3 and 5), split into the cost of a leg
/// driven empty and a rate per kg and km. Every energy model is linear in load, so the split is exact.
/// </summary>
readonly struct LegRates
{
    readonly double perKm;
    readonly double perLitre;
    readonly double ownMetresPerSecond;
    readonly double kwhPerKm;
    readonly double kwhPerKgKm;

    /// <summary>Set only where a matrix gives each leg its own speed; otherwise speed is part of the rate per km.</summary>
    readonly FuelModel? speedModel;

    public LegRates(Problem problem, VehicleType type)
    {
        Prices prices = problem.Prices;
        perLitre = prices.FuelPerLitre + (type.Co2eKgPerLitre * prices.Co2PerTonne / 1000);
        double perKwh = prices.ElectricityPerKwh + (type.Co2eKgPerKwh * prices.Co2PerTonne / 1000);
        ownMetresPerSecond = type.SpeedKmh / 3.6;
        (kwhPerKm, kwhPerKgKm) = Split(type.KwhPer100Km, type.CapacityKg);
        var (litresPerKm, litresPerKgKm) = Split(type.LitresPer100Km, type.CapacityKg);
        if (type is { LitresPer100Km: null, KwhPer100Km: null, CurbWeightKg: { } curbKg, FuelModel: var model })
        {
            speedModel = problem.Matrix?.Minutes is null ? null : model;
            litresPerKgKm = 1000 * model.Mass;
            litresPerKm = (1000 * model.Constant) + (litresPerKgKm * curbKg)
                + (speedModel is null ? SpeedLitresPerKm(model, ownMetresPerSecond * type.SpeedFactor) : 0);
        }

        perKm = type.CostPerKm + (litresPerKm * perLitre) + (kwhPerKm * perKwh);
        PerKgKm = (litresPerKgKm * perLitre) + (kwhPerKgKm * perKwh);
    }

    public double PerKgKm { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Empty(double km, double minutes) => speedModel is null || km == 0
        ? km * perKm
        : km * (perKm + (perLitre * SpeedLitresPerKm(speedModel, minutes > 0 ? km / minutes * (1000.0 / 60) : ownMetresPerSecond)));

    public double Kwh(double km, double kgKm) => (km * kwhPerKm) + (kgKm * kwhPerKgKm);

    static double SpeedLitresPerKm(FuelModel model, double metresPerSecond) =>
        1000 * ((model.Engine / metresPerSecond) + (model.Drag * metresPerSecond * metresPerSecond));

    static (double PerKm, double PerKgKm) Split(Consumption? per100Km, double capacityKg) =>
        per100Km is { } use ? (use.Empty / 100, capacityKg > 0 ? (use.Full - use.Empty) / 100 / capacityKg : 0) : (0, 0);
}
