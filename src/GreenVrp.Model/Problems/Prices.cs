namespace GreenVrp.Model;

sealed record Prices
{
    public string? Currency { get; init; }

    public double FuelPerLitre { get; init; }

    public double ElectricityPerKwh { get; init; }

    /// <summary>Charged on well-to-wheel CO2e.</summary>
    public double Co2PerTonne { get; init; }

    /// <summary>When set, a vehicle never waits: it serves on arrival and pays for being early.</summary>
    public double? EarlyPerHour { get; init; }

    /// <summary>When set, service may start after a window has closed.</summary>
    public double? LatePerHour { get; init; }

    public double MaxLateMinutes { get; init; } = double.PositiveInfinity;

    public double AllowedLateMinutes() => LatePerHour is null ? 0 : MaxLateMinutes;
}
