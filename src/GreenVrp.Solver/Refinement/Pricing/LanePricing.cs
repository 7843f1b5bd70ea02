using System.Numerics;
using System.Runtime.CompilerServices;
using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>What the vector scans share: the detour through an order and its price in distance and energy.</summary>
abstract class LanePricing<T>(Network network) : RoutePricing(network)
    where T : struct, ILanes<T>
{
    const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    readonly bool isPlain = network.Matrix is null && network.Problem.Rounding == Rounding.Exact && network.Vehicles.All(vehicle => vehicle.EndSite != network.Nowhere);
    readonly Rounding rounding = network.Problem.Rounding;

    // Legs to and from the order by gap, gathered from the matrix.
    float[] inKm = [], outKm = [], inMinutes = [], outMinutes = [];

    protected bool LoadCosts { get; } = network.Vehicles.Any(vehicle => vehicle.PerKgKm != 0);

    protected bool HasMatrix { get; } = network.Matrix is not null;

    protected bool HasMatrixMinutes { get; } = network.Matrix?.Minutes is not null;

    /// <summary>A bit for each of the lanes from this gap on that is a gap of the route.</summary>
    [MethodImpl(Inline)]
    protected static uint RealGaps(int gap, Route route) => (2u << Math.Min(route.Count - gap, T.Width - 1)) - 1;

    [MethodImpl(Inline)]
    protected static void Offer(T cost, uint lanes, int gap, in Probe probe, Shortlist shortlist)
    {
        for (lanes &= T.LessMask(cost, shortlist.Cutoff); lanes != 0; lanes &= lanes - 1)
        {
            int lane = BitOperations.TrailingZeroCount(lanes);
            shortlist.Offer(cost[lane], probe.Slot, gap + lane, probe.Vehicle);
        }
    }

    /// <summary>Prices distance and energy. The caller has filled in the route's km.</summary>
    [MethodImpl(Inline)]
    protected void PriceRoad(Route route)
    {
        Vehicle vehicle = route.Vehicle;
        route.Cost = vehicle.FixedCost + (vehicle.PerKm * route.Km) + route.TimeCost + (LoadCosts ? vehicle.PerKgKm * Haul(route) : 0);
        route.Overload = Network.Overload(vehicle, route.Load, route.Count);
    }

    /// <summary>Call once before <see cref="Legs"/> on a problem that has a matrix.</summary>
    protected void Gather(in Probe probe)
    {
        (Route route, int order) = (probe.Route, probe.Order);
        if (inKm.Length < route.Sites.Length)
        {
            int length = route.Sites.Length;
            (inKm, outKm, inMinutes, outMinutes) = (new float[length], new float[length], new float[length], new float[length]);
        }

        for (int gap = 0; gap <= route.Count; gap++)
        {
            (int before, int after) = (route.Sites[gap], route.Sites[gap + 1]);
            (inKm[gap], outKm[gap]) = ((float)Network.Km(before, order), (float)Network.Km(order, after));
            if (HasMatrixMinutes)
            {
                inMinutes[gap] = (float)Network.Minutes(before, order, 0, probe.Vehicle);
                outMinutes[gap] = (float)Network.Minutes(order, after, 0, probe.Vehicle);
            }
        }
    }

    /// <summary>The km into the order and out of it, for the gaps from this one on.</summary>
    [MethodImpl(Inline)]
    protected void Legs(Route route, int gap, T x, T y, out T kmIn, out T kmOut)
    {
        RouteColumns columns = route.Columns;
        T dxIn = T.Load(columns.X, gap) - x, dyIn = T.Load(columns.Y, gap) - y;
        T dxOut = T.Load(columns.X, gap + 1) - x, dyOut = T.Load(columns.Y, gap + 1) - y;
        kmIn = T.Sqrt((dxIn * dxIn) + (dyIn * dyIn));
        kmOut = T.Sqrt((dxOut * dxOut) + (dyOut * dyOut));
        if (isPlain)
        {
            return;
        }

        if (HasMatrix)
        {
            kmIn = T.Load(inKm, gap);
            kmOut = T.Load(outKm, gap);
            return;
        }

        kmIn = Round(kmIn);
        kmOut = Round(kmOut);
        if (route.Vehicle.EndSite == Network.Nowhere)
        {
            kmOut = T.WhereLess(T.Indices, route.Count - gap, kmOut);
        }
    }

    [MethodImpl(Inline)]
    protected T MinutesIn(int gap, T km, T minutesPerKm) => HasMatrixMinutes ? T.Load(inMinutes, gap) : km * minutesPerKm;

    [MethodImpl(Inline)]
    protected T MinutesOut(int gap, T km, T minutesPerKm) => HasMatrixMinutes ? T.Load(outMinutes, gap) : km * minutesPerKm;

    /// <summary>The detour, driven with what is on board, and the order's own ride from the depot.</summary>
    [MethodImpl(Inline)]
    protected T RoadCost(in Probe probe, int gap, T kmIn, T kmOut)
    {
        RouteColumns columns = probe.Route.Columns;
        T detour = kmIn + kmOut - T.Load(columns.LegKm, gap);
        T cost = (detour * (float)probe.Vehicle.PerKm) + probe.Surcharge;
        if (LoadCosts)
        {
            T kgKm = (detour * T.Load(columns.KgOnBoard, gap)) + ((T.Load(columns.KmSoFar, gap) + kmIn) * (float)Network.Sites[probe.Order].Load.Kg);
            cost += kgKm * (float)probe.Vehicle.PerKgKm;
        }

        return cost;
    }

    [MethodImpl(Inline)]
    T Round(T km) => rounding switch
    {
        Rounding.Nearest => T.Floor(km + 0.5f),
        Rounding.Dimacs => T.Floor((km * 10) + 1e-3f) * 0.1f,
        _ => km,
    };

    [MethodImpl(Hot.Path)]
    double Haul(Route route)
    {
        RouteColumns columns = route.Columns;
        double km = 0, kgKm = 0, onBoard = route.Load.Kg;
        for (int position = 0; position <= route.Count; position++)
        {
            onBoard -= Network.Sites[route.Sites[position]].Load.Kg;
            columns.KmSoFar[position] = (float)km;
            columns.KgOnBoard[position] = (float)onBoard;
            km += route.LegKm[position];
            kgKm += onBoard * route.LegKm[position];
        }

        return route.KgKm = kgKm;
    }
}
