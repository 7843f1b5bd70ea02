using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>What a reader of the report or the workbook must know to trust its figures.</summary>
static class PlanNotes
{
    public static IEnumerable<string> Of(PlanView view)
    {
        if (view.Plan.DistancesEstimated)
        {
            yield return FormattableString.Invariant(
                $"Distances are estimates: the great-circle distance times {view.Problem.DetourFactor}, not measured on roads.");
        }

        if (view.Problem.Coordinates == Coordinates.Sketched)
        {
            yield return "The input has distances but no places, so the map is a sketch laid out from them.";
        }

        yield return view.Problem.PlainMinutes
            ? "Times are plain minutes, as in the input. A window bounds the start of service."
            : "Times are on the local clock. A window bounds the start of service.";
        yield return "Load use is the fullest of weight, volume and items on leaving the depot, as a mean over the vehicles.";
        if (view.Plan.Co2eKg > 0)
        {
            yield return "CO2e is well to wheel. A route's CO2e is shared among its orders by weight times direct distance from the depot "
                + "(by distance alone if nothing has a weight), so the shares add up to the total.";
        }

        if (view.Plan.CarriedColumns.Count > 0)
        {
            yield return $"Columns carried through from the order table: {string.Join(", ", view.Plan.CarriedColumns)}.";
        }
    }
}
