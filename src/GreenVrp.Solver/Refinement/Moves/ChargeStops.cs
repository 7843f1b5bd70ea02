using System.Runtime.CompilerServices;
using static System.Single;

namespace GreenVrp.Solver;

/// <summary>Chooses where a route charges, by detour, time and price. Routes are priced before and after each call.</summary>
sealed class ChargeStops(RoutePricing pricing, Battery battery, Penalties penalties)
{
    const int MostAddedAtOnce = 12;

    readonly Network network = pricing.Network;
    readonly Chargers chargers = pricing.Network.Chargers;

    public static ChargeStops? For(RoutePricing pricing, Penalties penalties) =>
        pricing.Network.Uses(Feature.Charging) ? new ChargeStops(pricing, pricing.Rules.Battery!, penalties) : null;

    /// <param name="mostCost">A charge only adds cost and time, so a route that is this dear without its flat battery is left as it is.</param>
    public void MendIfPromising(Route route, double mostCost)
    {
        if (route.FlatKm > 0 && route.Cost + (penalties.Current.Load * route.Overload) < mostCost)
        {
            Mend(route);
        }
    }

    /// <summary>Adds charges while the battery runs flat and each one pays.</summary>
    [MethodImpl(Hot.Path)]
    public void Mend(Route route)
    {
        for (int added = 0; route.FlatKm > 0 && added < MostAddedAtOnce && Cheapest(route) is { } best; added++)
        {
            double before = penalties.Penalised(route);
            route.Insert(best.Gap, best.Site);
            pricing.Price(route);
            if (penalties.Penalised(route) >= before)
            {
                route.RemoveAt(best.Gap + 1);
                pricing.Price(route);
                return;
            }
        }
    }

    /// <summary>Takes each charge out in turn, mends the route, and keeps what is cheaper.</summary>
    /// <param name="spare">Overwritten.</param>
    public void Relocate(Solution solution, int slot, ref Route spare)
    {
        for (int position = 1; position <= solution[slot].Count; position++)
        {
            if (network.IsCharger(solution[slot].Sites[position]))
            {
                double before = penalties.Penalised(solution[slot]);
                spare.CopyFrom(solution[slot]);
                spare.RemoveAt(position);
                pricing.Price(spare);
                Mend(spare);
                if (penalties.Penalised(spare) < before - 1e-6)
                {
                    solution.Exchange(slot, ref spare);
                }
            }
        }
    }

    /// <summary>The best charger and gap in the first stretch that is too long, by estimate.</summary>
    [MethodImpl(Hot.Path)]
    (int Gap, int Site)? Cheapest(Route route)
    {
        const float Slack = 1e-4f;
        (Vehicle vehicle, RouteColumns columns, ScanRates rates) = (route.Vehicle, route.Columns, penalties.ForScan(route));
        Column spare = battery.SpareKwh(route), used = battery.UsedKwh(route);
        (float full, float perKm, float flatRate) = ((float)vehicle.Type.BatteryKwh, (float)vehicle.PerKm, rates.Range * (float)Battery.KmPerKwh(vehicle));
        int gap = 0;
        while (gap <= route.Count && spare[gap] >= 0)
        {
            gap++;
        }

        (float bestCost, (int, int)? best) = (gap <= route.Count ? -spare[gap] * flatRate : 0, null);
        for (int first = gap; gap <= route.Count && used[gap] <= full && (gap == first || !network.IsCharger(route.Sites[gap])); gap++)
        {
            (int from, int to, float leg) = (route.Sites[gap], route.Sites[gap + 1], columns.LegKm[gap]);
            bool endsStretch = gap == route.Count || network.IsCharger(to);
            float usedOnArrival = endsStretch ? full - spare[gap] : used[gap + 1], usedAfter = full - spare[gap] - usedOnArrival;
            float kwhPerKm = leg > 0 ? (usedOnArrival - used[gap]) / leg : (float)vehicle.KwhPerKm;
            float minutesPerKm = leg > 0 && network.Roads.Matrix is not null ? columns.LegMinutes[gap] / leg : (float)vehicle.MinutesPerKm;
            float idleMinutes = MaxNative(columns.Latest[gap + 1] - columns.Leaves[gap] - columns.LegMinutes[gap], 0) + (float)Clocks.SlackMinutes;
            (float[] kmTo, float[] kmFrom) = (chargers.KmToEach(from), chargers.KmFromEach(to));
            for (int charger = 0; charger < kmTo.Length; charger++)
            {
                float detour = kmTo[charger] + kmFrom[charger] - leg, cost = detour * perKm;
                int site = network.FirstCharger + charger;
                if (cost >= bestCost || used[gap] + (kmTo[charger] * kwhPerKm) > full + Slack || site == from || site == to)
                {
                    continue;
                }

                float kwh = (detour * kwhPerKm) - spare[gap], stillFlat = MaxNative((kmFrom[charger] * kwhPerKm) + usedAfter - full - Slack, 0);
                float minutes = (detour * minutesPerKm) + (float)(chargers.SetupMinutes(site) + ((kwh - stillFlat) * chargers.MinutesPerKwh(site, vehicle)));
                cost += (stillFlat * flatRate) + (rates.Time * MaxNative(minutes - idleMinutes, 0)) + (float)((minutes * vehicle.PerMinute) + (kwh * chargers.SurchargePerKwh(site)));
                (bestCost, best) = cost < bestCost ? (cost, (gap, site)) : (bestCost, best);
            }
        }

        return best;
    }
}
