using System.Runtime.CompilerServices;
using GreenVrp.Model;

namespace GreenVrp.Solver;

/// <summary>
/// The problem, flattened for the search and shared by all its threads. Sites are the depots, the orders and
/// <see cref="Nowhere"/>. It builds no matrix, so its size is linear in the orders.
/// </summary>
sealed class Network
{
    const int AlternativesPerVehicle = 24;

    /// <summary>Tighter than the evaluator's, so that what the search accepts always passes there.</summary>
    public const double Tolerance = 1e-7;

    readonly Travel travel;
    readonly Load ordersPerUnit;
    readonly bool onlyWeightBinds;

    public Network(Problem problem)
    {
        Problem = problem;
        travel = new Travel(problem);
        (FirstOrder, Nowhere, Matrix) = (problem.Depots.Count, problem.Depots.Count + problem.Orders.Count, problem.Matrix);
        Sites = new Site[Nowhere + 1];
        foreach (var (site, (x, y)) in FlatMap.Of(problem).Index())
        {
            Sites[site] = new Site { X = x, Y = y, Opens = double.NegativeInfinity, Closes = double.PositiveInfinity };
        }

        List<Order> accessClasses = DescribeOrders();
        Vehicles = [.. Enumerable.Range(0, problem.Fleet.Count).Select(entry => new Vehicle(problem, entry, Nowhere, accessClasses))];
        foreach (Vehicle vehicle in Vehicles)
        {
            vehicle.Alternatives = [.. Vehicles.Where(other => other != vehicle && other.Count > 0)
                .OrderBy(other => Km(vehicle.StartSite, other.StartSite)).Take(AlternativesPerVehicle)];
            vehicle.Siblings = Array.FindAll(vehicle.Alternatives, vehicle.IsSiblingOf);
        }

        HasSiblings = Vehicles.Any(vehicle => vehicle.Siblings.Length > 0);
        Load total = Sites.Aggregate(default(Load), (sum, site) => sum + site.Load);
        ordersPerUnit = new Load(PerUnit(total.Kg), PerUnit(total.M3), PerUnit(total.Items));
        onlyWeightBinds = Vehicles.All(vehicle => vehicle is { Capacity: { M3: double.PositiveInfinity, Items: double.PositiveInfinity }, MaxStops: int.MaxValue });
        Neighbours = new Neighbours(this);
        SoloTrips = new SoloTrips(this);
        Pricing = RoutePricing.KindFor(this);
        CostScale = MeasureCostScale();

        double PerUnit(double sum) => sum > 0 ? OrderCount / sum : 1;
    }

    public Problem Problem { get; }

    public TravelMatrix? Matrix { get; }

    public Site[] Sites { get; }

    public Vehicle[] Vehicles { get; }

    public Neighbours Neighbours { get; }

    public SoloTrips SoloTrips { get; }

    public PricingKind Pricing { get; }

    /// <summary>Cleared to measure or test the scalar twins of the vector scans.</summary>
    public bool AllowsVectors { get; init; } = true;

    /// <summary>The mean cost of reaching an order's third-nearest other place. Temperatures and penalties are multiples of it.</summary>
    public double CostScale { get; }

    public int FirstOrder { get; }

    /// <summary>The end of a route that does not return: 0 km from everywhere.</summary>
    public int Nowhere { get; }

    public int OrderCount => Nowhere - FirstOrder;

    public int RankCount { get; private set; }

    public bool HasSiblings { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Km(int from, int to) => to == Nowhere ? 0 : travel.Km(from, to);

    /// <summary>The driving time of a leg whose length is already known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Minutes(int from, int to, double km, Vehicle vehicle) => Matrix is { Minutes: { } minutes } && to != Nowhere
        ? minutes[(from * Nowhere) + to] * vehicle.MinutesPerMatrixMinute
        : km * vehicle.MinutesPerKm;

    /// <summary>How far a load is over a vehicle's limits, counted in average orders.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Overload(Vehicle vehicle, in Load load, int stops)
    {
        double overload = Excess(load.Kg, vehicle.Capacity.Kg) * ordersPerUnit.Kg;
        return onlyWeightBinds ? overload
            : overload + (Excess(load.M3, vehicle.Capacity.M3) * ordersPerUnit.M3)
                + (Excess(load.Items, vehicle.Capacity.Items) * ordersPerUnit.Items) + Excess(stops, vehicle.MaxStops);
    }

    /// <summary>The route's overload on this vehicle once it has taken the order too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double OverloadWith(Vehicle vehicle, Route route, in Site order) => onlyWeightBinds
        ? Excess(route.Load.Kg + order.Load.Kg, vehicle.Capacity.Kg) * ordersPerUnit.Kg
        : Overload(vehicle, route.Load + order.Load, route.Count + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Excess(double value, double limit) => double.MaxNative(value - limit - Tolerance, 0);

    /// <summary>From a sample of the orders, less the remotest fiftieth, so that a mistyped place cannot skew it.</summary>
    double MeasureCostScale()
    {
        const int SampleSize = 400;
        double perKm = Vehicles.Select(vehicle => vehicle.PerKm + (vehicle.PerMinute * vehicle.MinutesPerKm)).DefaultIfEmpty().Average();
        double[] sample = [.. Enumerable.Range(FirstOrder, OrderCount).Where(order => order % (1 + (OrderCount / SampleSize)) == 0)
            .SelectMany(order => Neighbours.Of(order).Select(other => Km(order, other)).Where(km => km > 0 && double.IsFinite(km)).Take(3).TakeLast(1)).Order()];
        double scale = perKm * sample.SkipLast(sample.Length / 50).DefaultIfEmpty().Average();
        return scale > 0 ? scale : 1;
    }

    /// <returns>One order of each access class.</returns>
    List<Order> DescribeOrders()
    {
        List<Order> examples = [];
        Dictionary<string, int> classes = [];
        int[] priorities = [.. Problem.Orders.Select(order => order.Priority).Distinct().Order()];
        RankCount = priorities.Length;
        foreach (var (index, order) in Problem.Orders.Index())
        {
            string needs = order.Skills.Count + order.AllowedDepots.Count == 0 ? ""
                : $"{string.Join(',', order.AllowedDepots)}:{string.Concat(order.Skills.Select(skill => $"{skill.Length}:{skill}"))}";
            if (classes.TryAdd(needs, classes.Count))
            {
                examples.Add(order);
            }

            ref Site site = ref Sites[FirstOrder + index];
            site.Load = new Load(order.WeightKg, order.VolumeM3, order.Items);
            site.ServiceMinutes = order.ServiceMinutes;
            (site.Opens, site.Closes) = order.Windows.Count > 0 ? (order.Windows[0].From, order.Windows[^1].To) : (0, double.PositiveInfinity);
            site.AccessClass = classes[needs];
            site.Rank = priorities.Length - 1 - Array.BinarySearch(priorities, order.Priority);
        }

        return examples;
    }
}
