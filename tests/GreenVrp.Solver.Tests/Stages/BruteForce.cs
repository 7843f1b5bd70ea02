using GreenVrp.Model;

namespace GreenVrp.Solver.Tests;

/// <summary>The best plan of a tiny problem, by putting every sequence of every subset on every vehicle through the evaluator.</summary>
static class BruteForce
{
    /// <summary>Leaving an order out weighs more than leaving out every order of lower priority.</summary>
    public static long Loss(IEnumerable<Order> unserved) => unserved.Sum(order => (long)Math.Pow(10, order.Priority));

    public static (long Loss, double Cost) Optimum(Problem problem)
    {
        int orders = problem.Orders.Count, subsets = 1 << orders;
        double[] planCost = [0, .. Enumerable.Repeat(double.PositiveInfinity, subsets - 1)];
        foreach (var (index, entry) in problem.Fleet.Index().Where(entry => entry.Item.Count > 0))
        {
            double[] routeCost = BestRoutes(problem, index);
            for (int vehicle = 0; vehicle < Math.Min(entry.Count, orders); vehicle++)
            {
                for (int served = subsets - 1; served > 0; served--)
                {
                    for (int route = served; route > 0; route = (route - 1) & served)
                    {
                        planCost[served] = Math.Min(planCost[served], planCost[served ^ route] + routeCost[route]);
                    }
                }
            }
        }

        return Enumerable.Range(0, subsets).Where(served => double.IsFinite(planCost[served]))
            .Min(served => (Loss(problem.Orders.Where((_, order) => (served >> order & 1) == 0)), planCost[served]));
    }

    static double[] BestRoutes(Problem problem, int entry)
    {
        RouteEvaluator evaluator = new(problem);
        double[] best = [.. Enumerable.Repeat(double.PositiveInfinity, 1 << problem.Orders.Count)];
        Extend([], 0);
        return best;

        void Extend(int[] orders, int subset)
        {
            foreach (int order in Enumerable.Range(0, problem.Orders.Count).Where(order => (subset >> order & 1) == 0))
            {
                var (route, violations) = evaluator.Evaluate(new Tour(entry, [.. orders, order]));
                int extended = subset | (1 << order);
                best[extended] = violations.Count == 0 ? Math.Min(best[extended], route.Cost.Total) : best[extended];

                // No later stop can mend these.
                if (!violations.Exists(violation => violation.Rule is Rule.Weight or Rule.Volume or Rule.Items or Rule.Stops or Rule.Skill or Rule.Depot))
                {
                    Extend([.. orders, order], extended);
                }
            }
        }
    }
}
