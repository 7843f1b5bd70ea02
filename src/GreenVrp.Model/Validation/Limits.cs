namespace GreenVrp.Model;

/// <summary>The most that is accepted, set above real use and within a 2 GB function instance.</summary>
static class Limits
{
    public const int FileBytes = 64 * 1024 * 1024;
    public const int UnzippedBytes = 128 * 1024 * 1024;
    public const int Orders = 100_000;
    public const int Depots = 500;
    public const int VehicleTypes = 200;
    public const int FleetEntries = 5_000;
    public const int WindowsPerOrder = 24;
    public const int MatrixSites = 3_000;
    public const int JsonDepth = 16;
    public const double TimeLimitSeconds = 4 * 3600;
    public const long Iterations = 2_000_000_000;
    public const int Threads = 64;

    /// <summary>Any quantity, price, coordinate or time; keeps every sum and product finite.</summary>
    public const double Magnitude = 1e9;
}
