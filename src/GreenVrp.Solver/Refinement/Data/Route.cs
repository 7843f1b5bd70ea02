using System.Runtime.CompilerServices;

namespace GreenVrp.Solver;

/// <summary>How far a route's time cost and overtime can be trusted. <see cref="RoutePricing.Settle"/> makes them exact.</summary>
enum Accuracy
{
    /// <summary>They come from columns of floats.</summary>
    Spliced,

    /// <summary>They come from a pass that gives only a bound.</summary>
    Hopeful,

    Exact,
}

/// <summary>
/// A route being searched. Position 0 is its start, 1 to Count are its stops, and Count + 1 is its end; gap g lies
/// between positions g and g + 1. Edits keep the legs right; every other figure waits for <see cref="RoutePricing.Price"/>.
/// </summary>
sealed class Route(Network network, int columnCount)
{
    /// <summary>Columns run this far past the end, so that a vector may be read at any gap.</summary>
    const int Padding = 18;

    const int FirstLength = 40, Struck = -1;

    readonly Roads roads = network.Roads;
    int firstStruck = int.MaxValue;

    /// <summary>What the clock's pass found for the route as a whole.</summary>
    public RouteTimes Times;

    public Vehicle Vehicle { get; private set; } = null!;

    public int Count { get; private set; }

    public int[] Sites { get; private set; } = new int[FirstLength];

    /// <summary>By gap.</summary>
    public double[] LegKm { get; private set; } = new double[FirstLength];

    public RouteColumns Columns { get; private set; } = new(columnCount, FirstLength);

    /// <summary>The most that is ever on board.</summary>
    public Load Load { get; set; }

    /// <summary>The kg that it could still take out and bring home with no more overload. There is no end to it where it may reload or change vehicle.</summary>
    public (double OutKg, double HomeKg) Room { get; set; }

    /// <summary>Deliveries and pickups; the other stops are reloads and charges.</summary>
    public int OrderStops { get; set; }

    public int Reloads { get; set; }

    /// <summary>The access classes of its orders, as in <see cref="Vehicle.Refuses"/>.</summary>
    public ulong AccessClasses { get; set; }

    public double Km { get; set; }

    /// <summary>The load times the distance that it rides.</summary>
    public double KgKm { get; set; }

    /// <summary>The part of the cost that does not depend on the clock.</summary>
    public double RoadCost { get; set; }

    public double TimeCost { get; set; }

    public double Cost => RoadCost + TimeCost;

    /// <summary>In average orders.</summary>
    public double Overload { get; set; }

    /// <summary>Minutes of time warp and over the duration limit.</summary>
    public double Overtime { get; set; }

    /// <summary>Km beyond its range or on missing roads.</summary>
    public double Overrange { get; set; }

    /// <summary>The part of <see cref="Overrange"/> that a charge could mend.</summary>
    public double FlatKm { get; set; }

    public Accuracy Accuracy { get; set; }

    /// <summary>What its last settling found. Edits leave it as it is, since it is still a good guess.</summary>
    public Settlement Settlement { get; set; }

    /// <summary>Multiplies its penalties. See <see cref="Penalties"/>.</summary>
    public ByFamily Sternness { get; set; } = ByFamily.One;

    public ByFamily Excess { [MethodImpl(Hot.Inline)] get => new(Overload, Overtime, Overrange); }

    public bool IsFeasible => Overload + Overtime + Overrange == 0;

    public ReadOnlySpan<int> Stops { [MethodImpl(Hot.Inline)] get => Sites.AsSpan(1, Count); }

    /// <summary>Whether it can take one more stop without getting new, empty columns.</summary>
    public bool HasSparePosition => Count + 1 + Padding <= Sites.Length;

    /// <returns>0 when it is not on the route.</returns>
    public int PositionOf(int site) => Stops.IndexOf(site) + 1;

    public bool IsSameAs(Route other) => Vehicle == other.Vehicle && Stops.SequenceEqual(other.Stops);

    public DraftRoute ToDraft() => new(Vehicle.Index, Stops.ToArray(), Cost, Settlement.Departure);

    public void Reset(Vehicle vehicle, ReadOnlySpan<int> stops)
    {
        (Count, Settlement, Sternness) = (0, default, ByFamily.One);
        SetVehicle(vehicle);
        Append(stops);
    }

    public void Reset(DraftRoute draft)
    {
        Reset(network.Vehicles[draft.Vehicle], draft.Stops);
        Settlement = new Settlement(draft.Departure, 0);
    }

    public void CopyFrom(Route other)
    {
        Reserve(other.Count);
        (Vehicle, Count, Settlement, Sternness) = (other.Vehicle, other.Count, other.Settlement, other.Sternness);
        other.Sites.AsSpan(0, Count + 2).CopyTo(Sites);
        other.LegKm.AsSpan(0, Count + 1).CopyTo(LegKm);
    }

    public void SetVehicle(Vehicle vehicle)
    {
        Vehicle = vehicle;
        (Sites[0], Sites[Count + 1]) = (vehicle.StartSite, vehicle.EndSite);
        Measure(0);
        Measure(Count);
    }

    [MethodImpl(Hot.Path)]
    public void Insert(int gap, int site)
    {
        Reserve(Count + 1);
        Splicing.MoveUp(ref Sites.At(0), gap + 1, Count + 1);
        Splicing.MoveUp(ref LegKm.At(0), gap, Count);
        Count++;
        Replace(gap + 1, site);
    }

    [MethodImpl(Hot.Inline)]
    public void Replace(int position, int site)
    {
        Sites[position] = site;
        Measure(position - 1);
        Measure(position);
    }

    public void Append(ReadOnlySpan<int> stops)
    {
        Reserve(Count + stops.Length);
        foreach (int site in stops)
        {
            Sites[++Count] = site;
            Measure(Count - 1);
        }

        Sites[Count + 1] = Vehicle.EndSite;
        Measure(Count);
    }

    public void KeepFirst(int stops)
    {
        Count = stops;
        Append([]);
    }

    public bool IsStruck(int position) => Sites[position] == Struck;

    /// <summary>Marks a stop for removal. Positions stay as they are until <see cref="CloseUp"/>.</summary>
    public void Strike(int position) => (Sites[position], firstStruck) = (Struck, Math.Min(firstStruck, position));

    [MethodImpl(Hot.Path)]
    public void CloseUp()
    {
        if (firstStruck > Count)
        {
            return;
        }

        (int[] sites, double[] legKm, int kept, bool afterStruck) = (Sites, LegKm, firstStruck - 1, false);
        for (int position = firstStruck; position <= Count + 1; position++)
        {
            int site = sites[position];
            if (site != Struck)
            {
                legKm[kept] = afterStruck ? roads.Km(sites[kept], site) : legKm[position - 1];
                sites[++kept] = site;
            }

            afterStruck = site == Struck;
        }

        (Count, firstStruck) = (kept - 1, int.MaxValue);
    }

    public void RemoveAt(int position)
    {
        Strike(position);
        CloseUp();
    }

    public void Reverse()
    {
        Sites.AsSpan(1, Count).Reverse();
        for (int gap = 0; gap <= Count; gap++)
        {
            Measure(gap);
        }
    }

    [MethodImpl(Hot.Inline)]
    void Measure(int gap) => LegKm[gap] = roads.Km(Sites[gap], Sites[gap + 1]);

    void Reserve(int stops)
    {
        if (stops + Padding > Sites.Length)
        {
            Grow(stops + (stops / 2) + Padding);
        }
    }

    void Grow(int length)
    {
        (int[] sites, double[] legKm) = (Sites, LegKm);
        Array.Resize(ref sites, length);
        Array.Resize(ref legKm, length);
        (Sites, LegKm, Columns) = (sites, legKm, new RouteColumns(columnCount, length));
    }
}
