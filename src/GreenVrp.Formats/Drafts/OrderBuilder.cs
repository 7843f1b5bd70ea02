using System.Runtime.CompilerServices;
using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>Gives each order its depots by index, and its windows in minutes, sorted and merged.</summary>
sealed class OrderBuilder(IdIndex depots, IReadOnlyList<VehicleType> types, IReadOnlyList<FleetEntry> fleet, TimeResolver times)
{
    readonly TimeWindow workingHours = new(
        fleet.Select(entry => entry.DepartAt ?? entry.Shift.From).DefaultIfEmpty().Min(),
        fleet.Select(entry => entry.Shift.To).Where(double.IsFinite).DefaultIfEmpty().Max());

    readonly ILookup<string, string> skillSpellings = types.SelectMany(type => type.Skills).Distinct().ToLookup(skill => skill, StringComparer.OrdinalIgnoreCase);
    readonly List<string> overMidnight = [];
    readonly List<string> onAnotherDay = [];

    public Order[] Build(IReadOnlyList<OrderDraft> drafts, Findings findings)
    {
        _ = new IdIndex("order", drafts.Select(draft => (draft.Order.Id, draft.Origin)));
        Order[] orders = [.. drafts.Select(Build)];
        if (overMidnight.Count > 0)
        {
            findings.Warn($"{Wording.Named("Order", [.. overMidnight.Distinct()])}: a window ends before it starts, so it was read as running over midnight.");
        }

        if (onAnotherDay.Count > 0)
        {
            findings.Warn($"{Wording.Named("Order", [.. onAnotherDay.Distinct()])}: a window is not on the day being planned, {times.Date:O}.");
        }

        return orders;
    }

    Order Build(OrderDraft draft) => draft is { Windows.Count: 0, Depots.Count: 0, Order.Skills.Count: 0 } ? draft.Order : draft.Order with
    {
        Windows = draft.Windows.Count == 0 ? [] : Windows(draft),
        AllowedDepots = draft.Depots.Count == 0 ? [] : [.. draft.Depots.Select(id => depots.Find(AsInFleet(id, depots.Spellings), draft.Origin, "depots")).Distinct()],
        Skills = draft.Order.Skills.Count == 0 ? [] : [.. draft.Order.Skills.Select(skill => AsInFleet(skill, skillSpellings)).Distinct()],
    };

    /// <summary>An order's letter case does not matter, unless the fleet has two names that differ by it alone.</summary>
    static string AsInFleet(string name, ILookup<string, string> spellings) => spellings[name].Count() == 1 ? spellings[name].First() : name;

    [MethodImpl(Hot.Path)]
    List<TimeWindow> Windows(OrderDraft draft)
    {
        if (draft.Windows.Count > Limits.WindowsPerOrder)
        {
            throw draft.Origin.Findings.TooLarge(draft.Origin.Place, Limits.WindowsPerOrder, "windows for one order");
        }

        List<TimeWindow> windows = new(draft.Windows.Count);
        for (int i = 0; i < draft.Windows.Count; i++)
        {
            WrittenWindow written = draft.Windows[i];
            TimeWindow window = times.WindowWithin(written, workingHours);
            if (window.To < window.From)
            {
                draft.Origin.Error($"windows[{i}]", $"the window ends before it starts: from {times.Format(window.From)} to {times.Format(window.To)}");
            }

            NoteDoubts(draft.Order.Id, written, window);
            windows.Add(window);
        }

        return Merged(windows);
    }

    void NoteDoubts(string id, WrittenWindow written, TimeWindow window)
    {
        if (TimeResolver.RunsOverMidnight(written) && window.To > times.NextMidnight && !times.IsNightWork(workingHours))
        {
            overMidnight.Add(id);
        }

        if ((written.From ?? written.To) is { Kind: TimeKind.Dated } && (window.To < 0 || window.From > Math.Max(times.NextMidnight, workingHours.To)))
        {
            onAnotherDay.Add(id);
        }
    }

    static List<TimeWindow> Merged(List<TimeWindow> windows)
    {
        windows.Sort((a, b) => a.From.CompareTo(b.From));
        for (int i = 1; i < windows.Count; i++)
        {
            if (windows[i].From <= windows[i - 1].To)
            {
                windows[i - 1] = windows[i - 1] with { To = Math.Max(windows[i - 1].To, windows[i].To) };
                windows.RemoveAt(i--);
            }
        }

        return windows;
    }
}
