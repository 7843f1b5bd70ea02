using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>Makes one valid plan out of routes from anywhere: it mends those that break a rule, and places the orders left over.</summary>
sealed class Assembler(Network network)
{
    /// <summary>Up to this many gaps in all, a last try prices every one exactly.</summary>
    const long MostGapsPriced = 200_000;

    /// <param name="tours">Locked ones must be valid, and are kept as they are.</param>
    public Draft Assemble(IReadOnlyList<Tour> tours, CancellationToken cancellation)
    {
        Tour[] locked = [.. tours.Where(tour => tour.Locked)];
        Workspace fixedPart = NewWorkspace(network.Vehicles.Select(vehicle => vehicle.Count));
        fixedPart.Load(locked);
        Workspace work = NewWorkspace(fixedPart.Solution.FreeVehicles);
        bool[] placed = new bool[network.OrderCount];
        foreach (int order in locked.SelectMany(tour => tour.Orders))
        {
            placed[order] = true;
        }

        foreach (Tour tour in tours.Where(tour => !tour.Locked && work.Solution.FreeVehicles[tour.FleetEntry] > 0))
        {
            AddMended(work, tour with { Orders = [.. tour.Orders.Distinct().Where(order => !placed[order])] }, placed);
        }

        PlaceAll(work, [.. Enumerable.Range(0, network.OrderCount).Where(order => !placed[order]).Select(order => order + network.FirstOrder)], cancellation);
        return Draft.Join([new Draft(locked, fixedPart.Solution.Totals.Cost), work.Solution.ToDraft()]);
    }

    /// <summary>Orders by priority and then far ones first, while there is most freedom. It repeats until none can be added.</summary>
    void PlaceAll(Workspace work, List<int> waiting, CancellationToken cancellation)
    {
        Inserter inserter = new(work);
        waiting = [.. waiting.OrderBy(order => network.Sites[order].Rank).ThenByDescending(order => work.SoloTripsOf(order).FirstOrDefault().Cost)];
        Reach reach = Reach.Nearby;
        for (int before = int.MaxValue; waiting.Count > 0 && (waiting.Count < before || reach == Reach.Nearby);)
        {
            reach = before == int.MaxValue ? reach : (long)waiting.Count * network.OrderCount <= MostGapsPriced ? Reach.EveryGap : Reach.AllRoutes;
            before = waiting.Count;
            waiting.RemoveAll(order =>
            {
                cancellation.ThrowIfCancellationRequested();
                bool inserted = inserter.TryInsert(order, reach);
                work.Solution.Commit();
                return inserted;
            });
        }
    }

    /// <summary>Adds the route whole if it is valid, and otherwise each order that still fits behind those before it.</summary>
    void AddMended(Workspace work, Tour tour, bool[] placed)
    {
        Vehicle vehicle = network.Vehicles[tour.FleetEntry];
        List<int> sites = [.. tour.Orders.Select(order => order + network.FirstOrder).Where(order => work.MayServe(vehicle, [order]))];
        if (!IsValid([.. sites]))
        {
            List<int> kept = [];
            foreach (int order in sites.Where(order => IsValid([.. kept, order])))
            {
                kept.Add(order);
            }

            sites = kept;
        }

        if (sites.Count > 0)
        {
            work.Solution.Open(vehicle, [.. sites]);
            work.Solution.Commit();
            sites.ForEach(order => placed[order - network.FirstOrder] = true);
        }

        bool IsValid(ReadOnlySpan<int> orders)
        {
            work.Scratch.Reset(vehicle, orders);
            work.Pricing.Price(work.Scratch);
            return work.Scratch.IsFeasible;
        }
    }

    Workspace NewWorkspace(IEnumerable<int> vehicles) => new(network, vehicles, rates: null, new Rng(0));
}
