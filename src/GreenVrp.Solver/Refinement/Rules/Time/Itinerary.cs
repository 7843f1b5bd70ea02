using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>One position of a route as the clock sees it.</summary>
struct Call
{
    public int Site;

    /// <summary>Before the stop, the stop itself, and the clear-road drive that follows it.</summary>
    public double Setup, Stay, Drive;

    /// <summary>Hard bounds on the start of the stay.</summary>
    public double Opens, Closes;

    /// <summary>The earliest and the latest start, once the clock has passed.</summary>
    public double Start, Latest;
}

/// <summary>Lays out one route at a time as calls, from its start to its end, for the rules of the clock to work on.</summary>
sealed class Itinerary(Network network, Distance distance)
{
    /// <summary>By position.</summary>
    public Call[] Calls { get; private set; } = [];

    public Route? Laid { get; private set; }

    [MethodImpl(Hot.Inline)]
    public void Lay(Route route)
    {
        Laid = route;
        (Site[] all, int[] sites, double[] drives, Vehicle vehicle, int count) = (network.Sites, route.Sites, distance.Drives(route, out double pace), route.Vehicle, route.Count);
        Call[] calls = Calls.Length < sites.Length ? Calls = new Call[sites.Length] : Calls;
        for (int position = 0; position <= count; position++)
        {
            ref readonly Site site = ref all.At(sites.At(position));
            ref Call call = ref calls.At(position);
            call.Site = sites.At(position);
            call.Setup = 0;
            call.Stay = site.ServiceMinutes;
            call.Opens = site.Opens;
            call.Closes = site.Closes;
            call.Drive = drives.At(position) * pace;
        }

        // The start of a vehicle that is under way is a stop that it has served already.
        (calls[0].Site, calls[0].Stay, calls[0].Opens, calls[0].Closes) = (network.Nowhere, 0, vehicle.EarliestStart, vehicle.LatestStart);
        calls[count + 1] = new Call { Site = network.Nowhere, Opens = double.NegativeInfinity, Closes = vehicle.LatestEnd };
    }
}
