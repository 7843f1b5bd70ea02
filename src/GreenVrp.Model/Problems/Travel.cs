using System.Runtime.CompilerServices;

namespace GreenVrp.Model;

/// <summary>The length and driving time of legs between sites. It holds no matrix unless the problem has one.</summary>
sealed class Travel
{
    public const double EarthRadiusKm = 6371.0088;

    readonly Problem problem;
    readonly (double X, double Y, double Z)[] points;
    readonly bool isFlat;

    public Travel(Problem problem)
    {
        (this.problem, isFlat) = (problem, problem.Matrix is null && problem.Coordinates != Coordinates.Geographic);
        Sites = new SiteIndex(problem);
        points = new (double, double, double)[Sites.Count];
        for (int site = 0; site < points.Length; site++)
        {
            Location place = Sites.Places[site];
            points[site] = problem.Coordinates == Coordinates.Geographic ? OnUnitSphere(place) : (place.X, place.Y, 0);
        }
    }

    public SiteIndex Sites { get; }

    public static (double X, double Y, double Z) OnUnitSphere(Location place)
    {
        (double sinLat, double cosLat) = Math.SinCos(double.DegreesToRadians(place.Y));
        (double sinLon, double cosLon) = Math.SinCos(double.DegreesToRadians(place.X));
        return (cosLat * cosLon, cosLat * sinLon, sinLat);
    }

    /// <summary>Positive infinity when there is no road.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Km(int fromSite, int toSite) => isFlat ? RoadKm(Chord(fromSite, toSite)) : KmByMatrixOrGlobe(fromSite, toSite);

    public double Minutes(int fromSite, int toSite, VehicleType type) =>
        (problem.Matrix is { Minutes: { } minutes } matrix
            ? minutes[matrix.LegOf(fromSite, toSite)]
            : Km(fromSite, toSite) * (60 / type.SpeedKmh)) / type.SpeedFactor;

    double KmByMatrixOrGlobe(int fromSite, int toSite) =>
        problem.Matrix is { } matrix ? matrix.Km[matrix.LegOf(fromSite, toSite)] : RoadKm(2 * EarthRadiusKm * Math.Asin(Math.Min(1, Chord(fromSite, toSite) / 2)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    double Chord(int fromSite, int toSite)
    {
        var (a, b) = (points[fromSite], points[toSite]);
        double dx = a.X - b.X, dy = a.Y - b.Y, dz = a.Z - b.Z;
        return Math.Sqrt((dx * dx) + (dy * dy) + (dz * dz));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    double RoadKm(double straightKm)
    {
        double km = straightKm * problem.DetourFactor;
        return problem.Rounding switch
        {
            Rounding.Nearest => Math.Floor(km + 0.5),
            Rounding.Dimacs => Math.Floor((10 * km) + 1e-9) / 10,
            _ => km,
        };
    }
}
