namespace GreenVrp.Model;

/// <summary>
/// Times one route: its departure, the window used at each stop and the place of the break. Cost is piecewise
/// linear in the departure, so trying every departure at which something just touches a bound finds the best.
/// </summary>
sealed class Scheduler(Prices prices, FleetEntry entry, VehicleType type, IReadOnlyList<Visit> visits, double homeMinutes)
{
    public const double Tolerance = 1e-6;

    static readonly TimeWindow[] AnyTime = [TimeWindow.Always];

    bool Waits => prices.EarlyPerHour is null;

    public static double Over(double value, double limit) => value > limit + Tolerance ? value - limit : 0;

    /// <summary>The timing that breaks the rules least, then is cheapest, then shortest, then earliest.</summary>
    public Schedule Best() =>
        BestOf(Departures(evenTooLate: false)) is { ExcessMinutes: 0 } valid ? valid : BestOf(Departures(evenTooLate: true));

    Schedule BestOf(IEnumerable<double> departures)
    {
        Schedule? best = null;
        foreach (double departure in departures)
        {
            foreach (Schedule end in Drive(departure, best?.ExcessMinutes ?? double.PositiveInfinity))
            {
                best = best is null || IsBetter(end, best) ? end : best;
            }
        }

        return best!;
    }

    /// <param name="evenTooLate">Include those that must miss a window or the shift's end; they may break an invalid route's rules least.</param>
    IEnumerable<double> Departures(bool evenTooLate)
    {
        if (entry.DepartAt is { } departAt)
        {
            return [departAt];
        }

        // Departures at which a vehicle that never stands still meets a bound exactly.
        List<double> touching = [];
        double elapsed = 0, latest = double.PositiveInfinity;
        foreach (Visit visit in visits.Append(new Visit(homeMinutes, 0, 0, [])))
        {
            if (entry.Break is { } rest)
            {
                touching.AddRange([rest.To - elapsed, rest.From - elapsed - visit.DriveMinutes, rest.To - elapsed - visit.DriveMinutes]);
            }

            elapsed += visit.DriveMinutes + visit.SetupMinutes;
            foreach (TimeWindow window in visit.Windows)
            {
                touching.AddRange([window.From - elapsed, window.To - elapsed, window.To + prices.AllowedLateMinutes() - elapsed]);
            }

            latest = visit.Windows is [.., var last] ? Math.Min(latest, last.To + prices.AllowedLateMinutes() - elapsed) : latest;
            elapsed += visit.ServiceMinutes;
        }

        touching.Add(entry.Shift.To - elapsed);
        latest = Math.Min(latest, entry.Shift.To - elapsed) + Tolerance;

        // A break moves each of those bounds; so does a duration limit, counted back from an end that waiting fixed.
        double breakMinutes = entry.Break?.Minutes ?? 0, spare = type.MaxDurationMinutes - elapsed;
        double[] shifts = [0, -breakMinutes, -spare, breakMinutes - spare];
        return touching.SelectMany(departure => shifts.Select(shift => departure + shift))
            .Where(departure => double.IsFinite(departure) && departure > entry.Shift.From && (departure <= latest || evenTooLate))
            .Append(entry.Shift.From).Distinct().Order();
    }

    /// <summary>Every timing from this departure that no other beats on both time and cost.</summary>
    /// <param name="mostExcessMinutes">Timings that break the rules by more are of no interest.</param>
    IEnumerable<Schedule> Drive(double departure, double mostExcessMinutes)
    {
        List<Schedule> schedules = [new Schedule(departure) { ExcessMinutes = Over(entry.Shift.From, departure) }];
        for (int stop = 0; stop < visits.Count && schedules.Count > 0; stop++)
        {
            Visit visit = visits[stop];
            IReadOnlyList<TimeWindow> windows = visit.Windows.Count > 0 ? visit.Windows : AnyTime;
            List<Schedule> next = [];
            foreach (Schedule schedule in schedules)
            {
                foreach (Schedule arrived in Arrivals(schedule, visit.DriveMinutes, stop))
                {
                    for (int window = 0; window < windows.Count; window++)
                    {
                        if (Serve(arrived, visit, windows[window], window) is var served && served.ExcessMinutes <= mostExcessMinutes)
                        {
                            KeepIfUseful(next, served);
                        }
                    }
                }
            }

            schedules = next;
        }

        return schedules.SelectMany(schedule => Arrivals(schedule, homeMinutes, visits.Count))
            .Select(end => end with
            {
                ExcessMinutes = end.ExcessMinutes + Over(end.Now, entry.Shift.To) + Over(end.Now - departure, type.MaxDurationMinutes),
            });
    }

    /// <summary>The leg driven straight through and, while the break is still to come, with the break in it.</summary>
    IEnumerable<Schedule> Arrivals(Schedule last, double driveMinutes, int stopsServed)
    {
        double arrival = last.Now + driveMinutes;
        Schedule straight = last with { Previous = last, Arrival = arrival, Now = arrival };
        if (last.Break is not null || entry.Break is not { } rest)
        {
            yield return straight;
            yield break;
        }

        // Driving on past the break's window, unless the route left too late to need one, only makes the break later still.
        if (Over(arrival, rest.To) == 0 || Over(rest.To, last.Departure) == 0)
        {
            yield return straight;
        }

        if (Waits || Over(rest.From, arrival) == 0)
        {
            double start = Math.Max(last.Now, rest.From);
            yield return straight with
            {
                Arrival = start < arrival ? arrival + rest.Minutes : arrival,
                Now = Math.Max(arrival, rest.From) + rest.Minutes,
                Break = new PlannedBreak(stopsServed, start, start + rest.Minutes),
                ExcessMinutes = last.ExcessMinutes + Over(start, rest.To),
            };
        }
    }

    Schedule Serve(Schedule arrived, Visit visit, TimeWindow window, int windowIndex)
    {
        double ready = arrived.Now + visit.SetupMinutes;
        double start = Waits ? Math.Max(ready, window.From) : ready;
        double early = Over(window.From, start), late = Over(start, window.To);
        return arrived with
        {
            Window = windowIndex,
            Start = start,
            Now = start + visit.ServiceMinutes,
            Earliness = early,
            Lateness = late,
            WindowCost = arrived.WindowCost + (((early * (prices.EarlyPerHour ?? 0)) + (late * (prices.LatePerHour ?? 0))) / 60),
            ExcessMinutes = arrived.ExcessMinutes + Over(late, prices.AllowedLateMinutes()),
        };
    }

    void KeepIfUseful(List<Schedule> kept, Schedule candidate)
    {
        for (int index = kept.Count - 1; index >= 0; index--)
        {
            if (Dominates(kept[index], candidate))
            {
                return;
            }

            if (Dominates(candidate, kept[index]))
            {
                kept.RemoveAt(index);
            }
        }

        kept.Add(candidate);
    }

    /// <summary>Being sooner is an advantage only to a vehicle that may wait.</summary>
    bool Dominates(Schedule a, Schedule b) =>
        (a.Break is null) == (b.Break is null)
        && (Waits ? a.Now <= b.Now : Math.Abs(a.Now - b.Now) < 1e-9)
        && (a.ExcessMinutes < b.ExcessMinutes || (a.ExcessMinutes == b.ExcessMinutes && a.WindowCost <= b.WindowCost));

    bool IsBetter(Schedule a, Schedule b)
    {
        double longer = a.Now - a.Departure - (b.Now - b.Departure);
        double dearer = a.WindowCost - b.WindowCost + (longer * type.CostPerHour / 60);
        foreach (double difference in (ReadOnlySpan<double>)[a.ExcessMinutes - b.ExcessMinutes, dearer, longer])
        {
            if (Math.Abs(difference) > 1e-8)
            {
                return difference < 0;
            }
        }

        return a.Break is null && b.Break is not null;
    }
}
