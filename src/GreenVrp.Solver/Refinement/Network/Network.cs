using System.Runtime.CompilerServices;
using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>
/// The problem, flattened for the search and shared by all its threads. Sites are numbered as in <see cref="SiteIndex"/>,
/// with <see cref="Nowhere"/> last, and an order goes by the site of its delivery. It builds no matrix, so its size is linear in the orders.
/// </summary>
sealed class Network
{
    /// <summary>Tighter than the evaluator's, so that what the search accepts always passes there.</summary>
    public const double Tolerance = 1e-7;

    const int AlternativesPerVehicle = 24;

    public Network(Problem problem)
    {
        Travel travel = new(problem);
        (Problem, Index, Roads, Commitments) = (problem, travel.Sites, new Roads(travel, problem.Matrix), new Commitments(problem));
        (FirstOrder, FirstPickup, FirstCharger, Nowhere) = (problem.Depots.Count, Index.FirstPickup, Index.FirstCharger, Index.Count);
        SiteTable table = new(problem, Index, Commitments);
        (Sites, Details, Accesses, RankCount) = (table.Sites, table.Details, table.Accesses, table.RankCount);
        Orders = [.. Enumerable.Range(0, problem.Orders.Count).Where(order => problem.Orders[order].Unplaced is null && !Commitments.IsSettled(order)).Select(problem.SiteOfOrder)];
        HasOptionalOrders = Orders.Any(IsOptional);

        Vehicles = DescribeVehicles();
        HasSiblings = Vehicles.Any(vehicle => vehicle.Siblings.Length > 0);
        Features = Solver.Features.UsedBy(this);
        Capacity = new Capacity(this);
        Neighbours = new Neighbours(this);
        Chargers = new Chargers(this);
        SoloTrips = new SoloTrips(this);
        Escorts = new Escorts(this);
        CostScale = MeasureCostScale();
        Keeping keeping = new(this);
        Array.ForEach(Orders, order => Details[order].SkipCost += keeping.SkipSurcharge(order));
    }

    public Problem Problem { get; }

    public SiteIndex Index { get; }

    public Roads Roads { get; }

    public Commitments Commitments { get; }

    public Site[] Sites { get; }

    public SiteDetails[] Details { get; }

    public IReadOnlyList<Access> Accesses { get; }

    /// <summary>The orders that are the search's to place.</summary>
    public int[] Orders { get; }

    public Vehicle[] Vehicles { get; }

    public Feature Features { get; }

    public Capacity Capacity { get; }

    public Neighbours Neighbours { get; }

    public Chargers Chargers { get; }

    public SoloTrips SoloTrips { get; }

    public Escorts Escorts { get; }

    /// <summary>Cleared to measure or test the scalar twins of the vector scans.</summary>
    public bool AllowsVectors { get; init; } = true;

    /// <summary>The mean cost of reaching an order's third-nearest other place. Temperatures and penalties are multiples of it.</summary>
    public double CostScale { get; }

    public int FirstOrder { get; }

    public int FirstPickup { get; }

    public int FirstCharger { get; }

    /// <summary>The end of a route that does not return: 0 km from everywhere.</summary>
    public int Nowhere { get; }

    public int RankCount { get; }

    public bool HasSiblings { get; }

    public bool HasOptionalOrders { get; }

    /// <summary>Whether time matters at all.</summary>
    public bool HasClock => Uses(Feature.Windows | Feature.Hours);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Excess(double value, double limit) => double.MaxNative(value - limit - Tolerance, 0);

    /// <summary>Whether the problem uses any of these.</summary>
    public bool Uses(Feature features) => (Features & features) != 0;

    /// <summary>Among a route's stops, a depot is a reload.</summary>
    public bool IsReload(int site) => site < FirstOrder;

    [MethodImpl(Hot.Inline)]
    public bool IsOrder(int site) => site >= FirstOrder && site < FirstPickup;

    /// <summary>A delivery or a pickup.</summary>
    [MethodImpl(Hot.Inline)]
    public bool IsOrderStop(int site) => site >= FirstOrder && site < FirstCharger;

    public bool IsCharger(int site) => site >= FirstCharger && site < Nowhere;

    public bool IsOptional(int order) => double.IsFinite(Details[order].SkipCost);

    /// <summary>The order that a delivery or pickup belongs to.</summary>
    public int OrderAt(int site) => site < FirstPickup ? site : Details[site].Partner;

    /// <summary>Its pickup, if that is still to come, and its delivery.</summary>
    public int[] StopsOf(int order) => Details[order].Partner is var pickup and not SiteDetails.None ? [pickup, order] : [order];

    public int[] VehicleCounts() => [.. Vehicles.Select(vehicle => vehicle.Count)];

    public bool MayServe(Vehicle vehicle, int site) => !IsOrderStop(site) || vehicle.Serves[Sites[site].AccessClass];

    Vehicle[] DescribeVehicles()
    {
        Vehicle[] vehicles =
        [
            .. Commitments.FreeVehicles.Select((count, entry) => new Vehicle(Problem, entry, Nowhere, null) { Index = entry, Count = count }),
            .. Commitments.Named.Select((tour, number) =>
                new Vehicle(Problem, tour.FleetEntry, Nowhere, Progress.Of(tour, Problem, Index)) { Index = Problem.Fleet.Count + number, Count = 1, Earlier = tour }),
        ];
        foreach (Vehicle vehicle in vehicles)
        {
            vehicle.Admit(Accesses);
            vehicle.Alternatives = [.. vehicles.Where(other => other != vehicle && other.Count > 0 && other.Progress is null && vehicle.Progress is null)
                .OrderBy(other => Roads.Km(vehicle.StartSite, other.StartSite)).Take(AlternativesPerVehicle)];
            vehicle.Siblings = Array.FindAll(vehicle.Alternatives, vehicle.IsSiblingOf);
            if (vehicle.Progress is not null)
            {
                vehicle.FixedCost = -(vehicle.PerKm * Roads.Km(vehicle.StartSite, vehicle.EndSite)) - (vehicle.PerMinute * Roads.Minutes(vehicle.StartSite, vehicle.EndSite, vehicle));
            }
        }

        return vehicles;
    }

    /// <summary>From a sample of the orders, less the remotest fiftieth, so that a mistyped place cannot skew it.</summary>
    double MeasureCostScale()
    {
        const int SampleSize = 400;
        double perKm = Vehicles.Select(vehicle => vehicle.PerKm + (vehicle.PerMinute * vehicle.MinutesPerKm)).DefaultIfEmpty().Average();
        double[] sample = [.. Orders.Where(order => order % (1 + (Orders.Length / SampleSize)) == 0)
            .SelectMany(order => Neighbours.Of(order).Select(other => Roads.Km(order, other)).Where(km => km > 0 && km < Roads.NoRoadKm).Take(3).TakeLast(1)).Order()];
        double scale = perKm * sample.SkipLast(sample.Length / 50).DefaultIfEmpty().Average();
        return scale > 0 ? scale : 1;
    }
}
