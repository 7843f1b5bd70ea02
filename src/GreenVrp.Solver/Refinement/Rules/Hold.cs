using System.Runtime.CompilerServices;
using static System.Double;

namespace GreenVrp.Solver;

/// <summary>
/// One dimension of a load that rises and falls. A delivery rides on every leg of its trip up to its gap, and a collection
/// on every leg from there on, so the trip's peak before and after each gap prices both in O(1).
/// </summary>
sealed class Hold(Network network, int dimension, ColumnLayout layout)
{
    /// <summary>Covers float rounding, so that the scan does not miss a load that fits exactly.</summary>
    const double Slack = 1 + 1e-6;

    readonly Flow[] flows = [.. network.Details.Select((stop, site) =>
        new Flow(stop.FromDepot[dimension], stop.TakenOn[dimension] - network.Sites[site].Load[dimension], stop.ToDepot[dimension]))];

    readonly double ordersPerUnit = network.Capacity.OrdersPerUnit(dimension);
    readonly int onLeg = layout.Add(), peakBefore = layout.Add(), peakAfter = layout.Add();

    public int Dimension => dimension;

    /// <summary>By gap, for the route that passed last.</summary>
    public double[] OnLeg { get; private set; } = [];

    /// <summary>Adds each trip's overload to the route's.</summary>
    /// <returns>The route's peak.</returns>
    [MethodImpl(Hot.Path)]
    public double Pass(Route route)
    {
        (int[] sites, Flow[] flows, int count) = (route.Sites, this.flows, route.Count);
        double[] loads = OnLeg.Length < sites.Length ? OnLeg = new double[sites.Length] : OnLeg;
        Column on = route.Columns[onLeg], before = route.Columns[peakBefore], after = route.Columns[peakAfter];
        Progress? progress = route.Vehicle.Progress;
        double collected = progress?.Collected[dimension] ?? 0, load = collected + (progress?.Shipped[dimension] ?? 0), highest = 0;
        for (int first = 0, last = 0, firstOrder = network.FirstOrder; first <= count; first = ++last)
        {
            for (; last < count && sites.At(last + 1) >= firstOrder; last++)
            {
                load += flows.At(sites.At(last + 1)).FromDepot;
                collected += flows.At(sites.At(last + 1)).ToDepot;
            }

            double peak = 0;
            for (int gap = first; gap <= last; gap++)
            {
                peak = MaxNative(peak, loads.At(gap) = load);
                (on[gap], before[gap]) = ((float)load, (float)peak);
                load += flows.At(sites.At(gap + 1)).Change;
            }

            double later = 0;
            for (int gap = last; gap >= first; gap--)
            {
                after[gap] = (float)(later = MaxNative(later, loads.At(gap)));
            }

            route.Overload += Network.Excess(peak, route.Vehicle.Capacity[dimension]) * ordersPerUnit;
            (load, collected, highest) = (load - collected, 0, MaxNative(highest, peak));
        }

        return highest;
    }

    [MethodImpl(Hot.Inline)]
    public T Join<T>(in Probe probe, int gap)
        where T : struct, ILanes<T>
    {
        T before = T.Load(probe.Route.Columns[peakBefore], gap), after = T.Load(probe.Route.Columns[peakAfter], gap);
        T peak = T.Max(before + flows.At(probe.Site).FromDepot, after + flows.At(probe.Site).ToDepot);
        return T.Max(peak - T.Max(T.Max(before, after), probe.Vehicle.Capacity[dimension] * Slack), default) * ordersPerUnit;
    }

    /// <summary>The overload that a shipment adds on the legs from one gap to another.</summary>
    public float Carry(in Probe probe, int pickupGap, int gap)
    {
        RouteColumns columns = probe.Route.Columns;
        double weight = network.Sites[probe.Site].Load[dimension], limit = probe.Vehicle.Capacity[dimension] * Slack;
        if (probe.Route.Load[dimension] + weight <= limit)
        {
            return 0;
        }

        float fullest = 0;
        for (int leg = pickupGap; leg <= gap; leg++)
        {
            fullest = float.MaxNative(fullest, columns[onLeg][leg]);
        }

        double peak = MaxNative(columns[peakBefore][gap], columns[peakAfter][gap]);
        return (float)(MaxNative(fullest + weight - MaxNative(peak, limit), 0) * ordersPerUnit);
    }

    /// <param name="Change">What is taken on at the stop, less what is delivered.</param>
    readonly record struct Flow(double FromDepot, double Change, double ToDepot);
}
