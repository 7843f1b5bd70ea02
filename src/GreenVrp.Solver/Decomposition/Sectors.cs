using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>Cuts a subproblem that is too large for a colony's square tables into sectors round its depot.</summary>
static class Sectors
{
    public const int MostOrders = 1000;

    /// <returns>Sectors of equal size, which share the vehicles by weight, or by orders where nothing has a weight.</returns>
    public static IEnumerable<Subproblem> Cut(Problem problem, Subproblem whole)
    {
        int[] orders = whole.Orders;
        if (orders.Length <= MostOrders)
        {
            return [whole];
        }

        int[] swept = Array.ConvertAll(SweepPath.ByBearing(problem, problem.Fleet[whole.FleetEntry].Depot, orders), position => orders[position]);
        int count = (orders.Length + MostOrders - 1) / MostOrders;
        double totalKg = orders.Sum(order => problem.Orders[order].WeightKg), share = 0;
        List<Subproblem> sectors = [];
        for (int sector = 0, given = 0; sector < count; sector++)
        {
            int[] own = swept[(sector * orders.Length / count)..((sector + 1) * orders.Length / count)];
            share += totalKg > 0 ? own.Sum(order => problem.Orders[order].WeightKg) / totalKg : 1.0 / count;
            int due = (int)Math.Round(Math.Min(share, 1) * whole.Vehicles);
            sectors.Add(new Subproblem(whole.FleetEntry, whole.Vehicles == FleetEntry.Unlimited ? FleetEntry.Unlimited : due - given, own));
            given = due;
        }

        return sectors;
    }
}
