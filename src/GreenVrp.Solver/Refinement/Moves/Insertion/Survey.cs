using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>A vector's worth of a route's gaps, from this one on, none of which costs less than the bound.</summary>
readonly record struct Lead(float Bound, int Slot, int Gap);

/// <summary>
/// A first look at every gap of some routes, which bounds its cost by the detour, the weight and the windows alone.
/// Pricing the best lead then mostly lowers the cut-off so far that no other is worth it.
/// </summary>
abstract class Survey
{
    /// <param name="cutoff">Routes on which the order's weight alone would cost more are passed over.</param>
    /// <returns>The best lead first, and the others in no order. They hold until the next look.</returns>
    public abstract ReadOnlySpan<Lead> Look(int order, ReadOnlySpan<int> slots, float cutoff);
}

/// <summary>No branch here depends on a bound. The processor would guess it wrong, and learn so only once the square roots are done.</summary>
sealed class Survey<T, TClock>(RoutePricing pricing, Solution solution, Penalties penalties) : Survey
    where T : struct, ILanes<T>
    where TClock : struct, IClock
{
    readonly Network network = pricing.Network;
    readonly Distance distance = pricing.Rules.Distance;

    /// <summary>Set-ups, loading and traffic can make a route quicker than its columns suggest.</summary>
    readonly bool windowsBound = pricing.Rules is { Setups: null, Loading: null, HasTraffic: false };

    Lead[] leads = [];

    [MethodImpl(Hot.Path)]
    public override ReadOnlySpan<Lead> Look(int order, ReadOnlySpan<int> slots, float cutoff)
    {
        ref readonly Site site = ref network.Sites.At(order);
        (Weight weight, double perMinute) = (new(network, penalties, order), windowsBound ? penalties.Current.Time : 0);
        (T x, T y, T opens, T closes, T stay) = (site.X, site.Y, site.Opens, site.Closes + Clocks.SlackMinutes, site.ServiceMinutes - Clocks.SlackMinutes);
        (int count, long best, bool isStraight) = (0, long.MaxValue, distance.IsStraight);
        foreach (int slot in slots)
        {
            Route route = solution[slot];
            double overload = weight.LeastPenalty(route);
            if (overload > float.MaxNative(cutoff, 0) || route.Count == 0)
            {
                continue;
            }

            int gaps = route.Count + 1;
            if (count + gaps > leads.Length)
            {
                Array.Resize(ref leads, 2 * (count + gaps));
            }

            distance.Aim(route, order, route.Vehicle, 0, gaps);
            (T perKm, T pace, T surcharge, T gapsLeft) = (route.Vehicle.PerKm, route.Vehicle.MinutesPerKm, overload, (float)gaps);

            // A route that is late already may get no later.
            T warpRate = Hot.IfLess(0, route.Overtime, 0, perMinute * route.Sternness.Time);
            RouteColumns columns = route.Columns;
            Column xs = columns.X, ys = columns.Y, legKm = columns.LegKm, leaves = columns.Leaves, latestNext = columns.Latest.Next;
            for (int gap = 0; gap < gaps; gap += T.Width, gapsLeft -= (float)T.Width)
            {
                T kmIn = Distance.Straight(xs, ys, gap, x, y), kmOut = Distance.Straight(xs.Next, ys.Next, gap, x, y), minutesIn = kmIn * pace, minutesOut = kmOut * pace;
                if (!isStraight)
                {
                    distance.Correct(route, route.Vehicle, gap, ref kmIn, ref kmOut);
                    (minutesIn, minutesOut) = (distance.MinutesIn(route.Vehicle, gap, kmIn), distance.MinutesOut(route.Vehicle, gap, kmOut));
                }

                T cost = ((kmIn + kmOut - T.Load(legKm, gap)) * perKm) + surcharge;
                if (TClock.Runs)
                {
                    T start = T.Max(minutesIn + T.Load(leaves, gap), opens), startBy = T.Min(T.Load(latestNext, gap) - stay - minutesOut, closes);
                    cost += T.Max(start - startBy, default) * warpRate;
                }

                float bound = T.Least(T.IfLess(T.Indices, gapsLeft, cost, float.PositiveInfinity))[0];
                leads.At(count) = new Lead(bound, slot, gap);
                best = Lesser(best, Ranked(bound, count++));
            }
        }

        if (count > 0)
        {
            (leads.At(0), leads.At((int)best)) = (leads.At((int)best), leads.At(0));
        }

        return leads.AsSpan(0, count);
    }

    /// <summary>The bits of a float that is not negative sort as it does, and a negative one sorts below them all.</summary>
    static long Ranked(float bound, int lead) => ((long)BitConverter.SingleToInt32Bits(bound) << 32) | (uint)lead;

    /// <summary>The JIT would compile <see cref="Math.Min(long, long)"/> to a branch, inside a loop.</summary>
    [MethodImpl(Hot.Inline)]
    static long Lesser(long a, long b) => b ^ ((a ^ b) & -(long)Unsafe.BitCast<bool, byte>(a < b));
}
