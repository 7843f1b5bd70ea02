using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>
/// Rounds CO2e shares so that, as written, they add up to their route and to the plan: it rounds the running
/// total, and each share is the step in it. Give it every stop, or every route, in the plan's sequence.
/// </summary>
sealed class Co2eLedger
{
    const double MgPerKg = 1e6;

    double totalKg;
    double writtenMg;

    public static double TotalKg(Plan plan)
    {
        Co2eLedger ledger = new();
        foreach (PlannedRoute route in plan.Routes)
        {
            ledger.NextKg(route);
        }

        return ledger.writtenMg / MgPerKg;
    }

    public double NextKg(PlannedStop stop)
    {
        totalKg += stop.Co2eKg;
        return Step();
    }

    public double NextKg(PlannedRoute route)
    {
        foreach (PlannedStop stop in route.Stops)
        {
            totalKg += stop.Co2eKg;
        }

        return Step();
    }

    double Step()
    {
        double before = writtenMg;
        writtenMg = Math.Round(totalKg * MgPerKg);
        return (writtenMg - before) / MgPerKg;
    }
}
