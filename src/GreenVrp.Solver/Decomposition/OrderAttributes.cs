using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>What HKMA clusters on: window midpoint, weight and distance to the depot, each scaled to 0..1.</summary>
static class OrderAttributes
{
    public static ClusterPoint[] Of(Problem problem, int depot, int[] orders)
    {
        ClusterPoint home = ClusterPoint.Of(problem, problem.Depots[depot].Location);
        Order[] own = Array.ConvertAll(orders, order => problem.Orders[order]);
        double[] time = Scaled(Array.ConvertAll(own, order => order.Windows.Count > 0 ? (order.Windows[0].From + order.Windows[^1].To) / 2 : double.PositiveInfinity));
        double[] weight = Scaled(Array.ConvertAll(own, order => order.WeightKg));
        double[] distance = Scaled(Array.ConvertAll(own, order => home.DistanceTo(ClusterPoint.Of(problem, order.Location))));
        return [.. Enumerable.Range(0, orders.Length).Select(i => new ClusterPoint(time[i], weight[i], distance[i]))];
    }

    /// <summary>Stretches the axes so that a squared distance is the weighted sum of the attributes' squared differences.</summary>
    public static ClusterPoint[] Weighted(ClusterPoint[] attributes, double[] weights)
    {
        double x = Math.Sqrt(weights[0]), y = Math.Sqrt(weights[1]), z = Math.Sqrt(weights[2]);
        return Array.ConvertAll(attributes, point => new ClusterPoint(x * point.X, y * point.Y, z * point.Z));
    }

    /// <summary>A window that never closes counts as the latest.</summary>
    static double[] Scaled(double[] values)
    {
        double least = double.PositiveInfinity, most = double.NegativeInfinity;
        foreach (double value in values)
        {
            (least, most) = double.IsFinite(value) ? (Math.Min(least, value), Math.Max(most, value)) : (least, most);
        }

        return Array.ConvertAll(values, value => !double.IsFinite(value) ? 1 : most > least ? (value - least) / (most - least) : 0);
    }
}
