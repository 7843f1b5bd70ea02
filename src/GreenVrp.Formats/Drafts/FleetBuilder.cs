using GreenVrp.Model;

namespace GreenVrp.Formats;

static class FleetBuilder
{
    public static FleetEntry Build(FleetEntryDraft draft, IdIndex depots, IdIndex types, TimeResolver times)
    {
        Origin origin = draft.Origin;
        TimeWindow shift = Shift(draft, times);
        if (draft is { ReturnToDepot: false, EndDepot: not null })
        {
            origin.Error("endDepot", "contradicts returnToDepot: false, which ends a route at its last stop; give one of them");
        }

        return new FleetEntry(depots.Find(draft.Depot, origin, "depot"), types.Find(draft.VehicleType, origin, "vehicleType"))
        {
            Count = draft.Count,
            Shift = shift,
            DepartAt = draft.DepartAt is { } departAt ? Departure(departAt, shift, origin, times) : null,
            Break = draft.Break is { } rest ? Break(rest.Start, rest.Minutes, shift, origin, times) : null,
            ReturnToDepot = draft.ReturnToDepot,
            EndDepot = draft.EndDepot is { } end ? depots.Find(end, origin, "endDepot") : null,
        };
    }

    static TimeWindow Shift(FleetEntryDraft draft, TimeResolver times)
    {
        // A shift with only an end, such as 06:00, is counted from a departure, such as 22:00.
        TimeWindow shift = times.Window(draft.Shift);
        shift = draft.Shift.From is null ? shift with { To = times.Window(draft.Shift with { From = draft.DepartAt }).To } : shift;
        if (shift.From < 0)
        {
            draft.Origin.Error("shift", $"starts before the day being planned, {times.Date:O}");
        }
        else if (shift.To <= shift.From)
        {
            draft.Origin.Error("shift", $"must end after it starts, but runs from {times.Format(shift.From)} to {times.Format(shift.To)}");
        }
        else
        {
            return shift;
        }

        return TimeWindow.Always;
    }

    static double Departure(WrittenTime written, TimeWindow shift, Origin origin, TimeResolver times)
    {
        double departAt = times.WindowWithin(new WrittenWindow(written, written), shift).From;
        if (departAt < shift.From || departAt > shift.To)
        {
            origin.Error("departAt", $"{times.Format(departAt)} is outside the shift, {Describe(shift, times)}");
        }

        return departAt;
    }

    static BreakRule Break(WrittenWindow written, double minutes, TimeWindow shift, Origin origin, TimeResolver times)
    {
        TimeWindow start = times.WindowWithin(written, shift);
        if (start.To < start.From)
        {
            origin.Error("break", $"ends before it starts: from {times.Format(start.From)} to {times.Format(start.To)}");
        }
        else if (start.To < shift.From || start.From > shift.To)
        {
            origin.Error("break", $"{Describe(start, times)} is outside the shift, {Describe(shift, times)}");
        }

        return new BreakRule(start.From, start.To, minutes);
    }

    static string Describe(TimeWindow window, TimeResolver times) =>
        $"from {times.Format(window.From)}{(double.IsFinite(window.To) ? $" to {times.Format(window.To)}" : "")}";
}
