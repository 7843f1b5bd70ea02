using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>A place, or an order's three attributes, as k-means sees it.</summary>
readonly record struct ClusterPoint(double X, double Y, double Z = 0)
{
    /// <summary>Latitude and longitude become a point in space, so that poles and the date line need no care.</summary>
    public static ClusterPoint Of(Problem problem, Location place)
    {
        var (x, y, z) = problem.Coordinates == Coordinates.Geographic ? Travel.OnUnitSphere(place) : (place.X, place.Y, 0);
        return new ClusterPoint(x, y, z);
    }

    public double SquaredDistanceTo(ClusterPoint other)
    {
        double dx = X - other.X, dy = Y - other.Y, dz = Z - other.Z;
        return (dx * dx) + (dy * dy) + (dz * dz);
    }

    public double DistanceTo(ClusterPoint other) => Math.Sqrt(SquaredDistanceTo(other));
}
