using System.Runtime.CompilerServices;
using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>The legs of a route, and what the vehicle and its km cost.</summary>
sealed class Distance(Network network) : IRule
{
    const int InKm = 0, OutKm = 1, InMinutes = 2, OutMinutes = 3;

    readonly Site[] all = network.Sites;
    readonly Roads roads = network.Roads;
    readonly Rounding rounding = network.Problem.Rounding;
    readonly bool hasMatrix = network.Roads.Matrix is not null, hasMatrixMinutes = network.Roads.Matrix?.Minutes is not null;
    readonly bool paysForSpeed = network.Uses(Feature.SpeedFuel);

    /// <summary>By gap, the matrix's legs to and from the site being scanned.</summary>
    RouteColumns gathered;
    int gatheredLength;
    double[] minutes = [];

    public Feature Covers => Feature.SpeedFuel;

    /// <summary>Whether every leg is a straight line on the flat map.</summary>
    public bool IsStraight { get; } = network.Roads.Matrix is null && network.Problem.Rounding == Rounding.Exact && network.Vehicles.All(vehicle => vehicle.EndSite != network.Nowhere);

    [MethodImpl(Hot.Inline)]
    public void Pass(Route route)
    {
        (Site[] places, int[] sites, double[] legs, RouteColumns columns) = (all, route.Sites, route.LegKm, route.Columns);
        Column x = columns.X, y = columns.Y, legKm = columns.LegKm;
        (x[0], y[0]) = (places.At(sites.At(0)).X, places.At(sites.At(0)).Y);
        double km = 0, kg = 0;
        for (int gap = 0, count = route.Count; gap <= count; gap++)
        {
            ref readonly Site next = ref places.At(sites.At(gap + 1));
            x[gap + 1] = next.X;
            y[gap + 1] = next.Y;
            legKm[gap] = (float)legs.At(gap);
            km += legs.At(gap);
            kg += next.Load.Kg;
        }

        (route.Km, route.Load) = (km, new Load(kg, 0, 0));
        route.RoadCost = route.Vehicle.FixedCost + (route.Vehicle.PerKm * km) + (paysForSpeed ? SpeedSurcharge(route) : 0);
    }

    /// <summary>The pass of a route that has gained a stop in this gap, in place of a leg of so many km.</summary>
    [MethodImpl(Hot.Inline)]
    public void Splice(Route route, int gap, double oldLegKm)
    {
        ref readonly Site site = ref all.At(route.Sites.At(gap + 1));
        (double kmIn, double kmOut, RouteColumns columns) = (route.LegKm.At(gap), route.LegKm.At(gap + 1), route.Columns);
        Column x = columns.X.Next, y = columns.Y.Next, legKm = columns.LegKm;
        for (int from = Splicing.LastVector(gap, route.Count - 1, EightLanes.Width); from >= gap; from -= EightLanes.Width)
        {
            EightLanes.Store(EightLanes.Load(x, from), x.Next, from);
            EightLanes.Store(EightLanes.Load(y, from), y.Next, from);
            EightLanes.Store(EightLanes.Load(legKm, from), legKm.Next, from);
        }

        x[gap] = site.X;
        y[gap] = site.Y;
        legKm[gap] = (float)kmIn;
        legKm.Next[gap] = (float)kmOut;
        (route.Km, route.Load) = (route.Km + (kmIn + kmOut - oldLegKm), new Load(route.Load.Kg + site.Load.Kg, 0, 0));
        route.RoadCost = route.Vehicle.FixedCost + (route.Vehicle.PerKm * route.Km);
    }

    /// <summary>The minutes of one leg on a clear road.</summary>
    [MethodImpl(Hot.Inline)]
    public double Drive(Route route, int gap) => hasMatrixMinutes ? roads.Minutes(route.Sites[gap], route.Sites[gap + 1], route.LegKm[gap], route.Vehicle)
        : route.LegKm.At(gap) * route.Vehicle.MinutesPerKm;

    /// <summary>By gap, what gives the minutes of driving on a clear road when it is multiplied by the pace. Mostly that is just the km.</summary>
    [MethodImpl(Hot.Inline)]
    public double[] Drives(Route route, out double pace)
    {
        pace = hasMatrixMinutes ? 1 : route.Vehicle.MinutesPerKm;
        return hasMatrixMinutes ? LookUpMinutes(route) : route.LegKm;
    }

    /// <summary>Call before asking for the legs of these gaps.</summary>
    [MethodImpl(Hot.Inline)]
    public void Aim(Route route, int site, Vehicle vehicle, int firstGap, int gaps)
    {
        if (hasMatrix)
        {
            Gather(route, site, vehicle, firstGap, Math.Min(firstGap + gaps - 1, route.Count));
        }
    }

    /// <summary>The km into the probe's site and out of it, for the gaps from this one on.</summary>
    [MethodImpl(Hot.Inline)]
    public void Legs<T>(in Probe probe, int gap, out T kmIn, out T kmOut)
        where T : struct, ILanes<T>
    {
        RouteColumns columns = probe.Route.Columns;
        T x = all.At(probe.Site).X, y = all.At(probe.Site).Y;
        kmIn = Straight(columns.X, columns.Y, gap, x, y);
        kmOut = Straight(columns.X.Next, columns.Y.Next, gap, x, y);
        if (!IsStraight)
        {
            Correct(probe.Route, probe.Vehicle, gap, ref kmIn, ref kmOut);
        }
    }

    /// <summary>The km as the crow flies between a place and the positions from this one on.</summary>
    [MethodImpl(Hot.Inline)]
    public static T Straight<T>(Column xs, Column ys, int position, T x, T y)
        where T : struct, ILanes<T>
    {
        T dx = x - T.Load(xs, position), dy = y - T.Load(ys, position);
        return T.Sqrt((dx * dx) + (dy * dy));
    }

    /// <summary>Turns straight legs into those of a problem with a matrix, rounded km or open routes.</summary>
    [MethodImpl(Hot.Inline)]
    public void Correct<T>(Route route, Vehicle vehicle, int gap, ref T kmIn, ref T kmOut)
        where T : struct, ILanes<T>
    {
        kmIn = hasMatrix ? T.Load(gathered[InKm], gap) : Round(kmIn);
        kmOut = hasMatrix ? T.Load(gathered[OutKm], gap) : Round(kmOut);
        if (vehicle.EndSite == network.Nowhere)
        {
            kmOut = T.IfLess(T.Indices, route.Count - gap, kmOut, default);
        }
    }

    [MethodImpl(Hot.Inline)]
    public T MinutesIn<T>(Vehicle vehicle, int gap, T km)
        where T : struct, ILanes<T> => hasMatrixMinutes ? T.Load(gathered[InMinutes], gap) : km * vehicle.MinutesPerKm;

    [MethodImpl(Hot.Inline)]
    public T MinutesOut<T>(Vehicle vehicle, int gap, T km)
        where T : struct, ILanes<T> => hasMatrixMinutes ? T.Load(gathered[OutMinutes], gap) : km * vehicle.MinutesPerKm;

    [MethodImpl(Hot.Inline)]
    T Round<T>(T km)
        where T : struct, ILanes<T> => rounding switch
        {
            Rounding.Nearest => T.Floor(km + 0.5),
            Rounding.Dimacs => T.Floor((km * 10) + 1e-3) * 0.1,
            _ => km,
        };

    [MethodImpl(Hot.Path)]
    void Gather(Route route, int site, Vehicle vehicle, int firstGap, int lastGap)
    {
        if (gatheredLength < route.Sites.Length)
        {
            gathered = new RouteColumns(4, gatheredLength = route.Sites.Length);
        }

        for (int gap = firstGap; gap <= lastGap; gap++)
        {
            (int before, int after) = (route.Sites[gap], route.Sites[gap + 1]);
            (gathered[InKm][gap], gathered[OutKm][gap]) = ((float)roads.Km(before, site), (float)roads.Km(site, after));
            if (hasMatrixMinutes)
            {
                (gathered[InMinutes][gap], gathered[OutMinutes][gap]) = ((float)roads.Minutes(before, site, 0, vehicle), (float)roads.Minutes(site, after, 0, vehicle));
            }
        }
    }

    [MethodImpl(Hot.Path)]
    double[] LookUpMinutes(Route route)
    {
        minutes = minutes.Length < route.Sites.Length ? new double[route.Sites.Length] : minutes;
        for (int gap = 0; gap <= route.Count; gap++)
        {
            minutes[gap] = roads.Minutes(route.Sites[gap], route.Sites[gap + 1], route.LegKm[gap], route.Vehicle);
        }

        return minutes;
    }

    /// <summary>On a clear road. What traffic adds depends on the timing.</summary>
    double SpeedSurcharge(Route route)
    {
        double cost = 0;
        for (int gap = 0; gap <= route.Count; gap++)
        {
            cost += route.Vehicle.SpeedSurcharge(route.LegKm[gap], roads.Minutes(route.Sites[gap], route.Sites[gap + 1], route.LegKm[gap], route.Vehicle));
        }

        return cost;
    }
}
