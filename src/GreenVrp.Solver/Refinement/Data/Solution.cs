using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GreenVrp.Solver;

/// <summary>
/// The routes that one search works on, in numbered slots. A step edits copies of the routes that it touches, so
/// undoing it only puts the originals back, and no figure is ever summed over all routes.
/// </summary>
sealed class Solution
{
    /// <summary>The slot of an order that is on no route of this search. No route ever has it.</summary>
    public const int NoRoute = 0;

    readonly Network network;
    readonly RoutePricing pricing;
    readonly List<int> touched = [], admitted = [];
    readonly bool[] skipped;

    /// <summary>The optional orders that this step has skipped or taken up again, in that sequence.</summary>
    readonly List<int> toggled = [];
    readonly Stack<int> emptySlots = [];
    Slot[] slots = new Slot[16];
    int[] aside = [];
    Totals totals, committed;

    /// <param name="vehicles">How many of each kind it may use.</param>
    public Solution(RoutePricing pricing, IEnumerable<int> vehicles)
    {
        (network, this.pricing) = (pricing.Network, pricing);
        skipped = new bool[network.HasOptionalOrders ? network.Sites.Length : 0];
        FreeVehicles = [.. vehicles];
        SlotOf = new int[network.Sites.Length];
    }

    /// <summary>By site.</summary>
    public int[] SlotOf { get; }

    /// <summary>By kind of vehicle.</summary>
    public int[] FreeVehicles { get; }

    /// <summary>One more than the highest slot. Some below it may be empty.</summary>
    public int SlotCount { get; private set; } = 1;

    public ref readonly Totals Totals => ref totals;

    /// <summary>The slots edited in this step.</summary>
    public ReadOnlySpan<int> Touched => CollectionsMarshal.AsSpan(touched);

    public Route this[int slot] { [MethodImpl(Hot.Inline)] get => slots[slot].Route; }

    /// <summary>Those that are not empty.</summary>
    public IEnumerable<Route> Routes => Enumerable.Range(1, SlotCount - 1).Select(slot => this[slot]).Where(route => route.Count > 0);

    /// <summary>No route is opened beyond this many.</summary>
    public int MostRoutes { get; set; } = int.MaxValue;

    public bool MayOpen(int vehicle) => FreeVehicles[vehicle] > 0 && Totals.Routes < MostRoutes;

    /// <summary>No free vehicle of these kinds may be taken until <see cref="FreeTheFleet"/>.</summary>
    public void SetAside(IEnumerable<Vehicle> kinds)
    {
        aside = new int[FreeVehicles.Length];
        foreach (Vehicle kind in kinds)
        {
            (aside[kind.Index], FreeVehicles[kind.Index]) = (FreeVehicles[kind.Index], 0);
        }
    }

    /// <summary>Gives back the vehicles that were set aside, and lifts the limit on routes.</summary>
    public void FreeTheFleet()
    {
        for (int kind = 0; kind < aside.Length; kind++)
        {
            FreeVehicles[kind] += aside[kind];
        }

        (aside, MostRoutes) = ([], int.MaxValue);
    }

    /// <summary>Whether this step has made the slot's route other than it was.</summary>
    public bool HasChanged(int slot) => !slots[slot].Route.IsSameAs(slots[slot].Spare);

    public bool IsSkipped(int order) => skipped.Length > 0 && skipped[order];

    /// <summary>Leaves an optional order out at its price, or takes that back.</summary>
    public void SetSkipped(int order, bool isSkipped)
    {
        skipped[order] = isSkipped;
        toggled.Add(order);
        totals = totals.Skipping((isSkipped ? 1 : -1) * network.Details[order].SkipCost);
    }

    /// <summary>Notes that an order from no route takes part in this step, so that an undo takes it off again.</summary>
    public void Admit(int order) => admitted.Add(order);

    /// <summary>The slot's route, ready to be changed. Call <see cref="Reprice"/> afterwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Route Edit(int slot)
    {
        ref Slot entry = ref slots[slot];
        if (!entry.IsTouched)
        {
            entry.Spare.CopyFrom(entry.Route);
            (entry.Route, entry.Spare) = (entry.Spare, entry.Route);
            (entry.IsTouched, entry.CommittedShare, entry.CommittedVehicle) = (true, entry.Share, entry.Vehicle);
            touched.Add(slot);
        }

        return entry.Route;
    }

    /// <summary>Starts a route. The caller has checked that the vehicle is free.</summary>
    public int Open(Vehicle vehicle, ReadOnlySpan<int> stops, double? departure = null)
    {
        int slot = emptySlots.TryPop(out int empty) ? empty : AddSlot(vehicle);
        Edit(slot).Reset(vehicle, stops);
        this[slot].Settlement = new Settlement(departure, 0);
        Claim(slot);
        Reprice(slot);
        return slot;
    }

    /// <summary>Records that the route's orders are on it.</summary>
    public void Claim(int slot)
    {
        foreach (int site in this[slot].Stops)
        {
            SlotOf[site] = slot;
        }
    }

    /// <summary>Prices an edited route, and takes or frees its vehicle. An empty route costs nothing and holds none.</summary>
    [MethodImpl(Hot.Path)]
    public void Reprice(int slot)
    {
        ref Slot entry = ref slots[slot];
        if (entry.Route.Count > 0)
        {
            pricing.Price(entry.Route);
        }

        Account(ref entry);
    }

    /// <summary>Puts an order into a gap of a priced route, and prices that again.</summary>
    [MethodImpl(Hot.Path)]
    public void Insert(int slot, int gap, int order)
    {
        ref Slot entry = ref slots[slot];
        if (entry.IsTouched)
        {
            pricing.Insert(entry.Route, gap, order);
        }
        else
        {
            // The copy that a first edit makes has no columns to splice.
            Edit(slot).Insert(gap, order);
            pricing.Price(entry.Route);
        }

        SlotOf[order] = slot;
        Account(ref entry);
    }

    /// <summary>Trades the slot's route for one that is already priced. The caller records where its new orders are.</summary>
    public void Exchange(int slot, ref Route priced)
    {
        Route old = Edit(slot);
        (slots[slot].Route, priced) = (priced, old);
        Account(ref slots[slot]);
    }

    /// <summary>Makes the figures of a touched route exact. One that came out as it was gets its old figures back.</summary>
    public void Settle(int slot)
    {
        ref Slot entry = ref slots[slot];
        if (entry.Route.Accuracy == Accuracy.Exact || entry.Route.Count == 0)
        {
            return;
        }

        if (HasChanged(slot))
        {
            pricing.Settle(entry.Route);
        }
        else
        {
            (entry.Route.TimeCost, entry.Route.Overtime, entry.Route.Settlement) = (entry.Spare.TimeCost, entry.Spare.Overtime, entry.Spare.Settlement);
            entry.Route.Accuracy = Accuracy.Exact;
        }

        Account(ref entry);
    }

    /// <summary>Keeps the step, and settles whatever it has left unsettled.</summary>
    public void Commit()
    {
        foreach (int slot in Touched)
        {
            Settle(slot);
        }

        committed = Totals;
        EndStep();
    }

    /// <summary>Puts back the routes as last committed.</summary>
    public void Undo()
    {
        foreach (int order in admitted)
        {
            SlotOf[order] = NoRoute;
            if (network.Details[order].Partner is var pickup and not SiteDetails.None)
            {
                SlotOf[pickup] = NoRoute;
            }
        }

        foreach (int order in toggled)
        {
            skipped[order] = !skipped[order];
        }

        foreach (int slot in Touched)
        {
            ref Slot entry = ref slots[slot];
            (entry.Route, entry.Spare, entry.Share) = (entry.Spare, entry.Route, entry.CommittedShare);
            Hold(ref entry, entry.CommittedVehicle);
            Claim(slot);
        }

        totals = committed;
        EndStep();
    }

    /// <summary>Sets each route's <see cref="Route.Sternness"/>, between steps.</summary>
    public void Reweigh(Func<Route, ByFamily> sternnessOf)
    {
        for (int slot = 1; slot < SlotCount; slot++)
        {
            this[slot].Sternness = sternnessOf(this[slot]);
            slots[slot].Share = Totals.Of(this[slot]);
        }

        totals = committed = SumOfRoutes().Skipping(totals.Skipped);
    }

    /// <summary>Clears the rounding error that running totals gather.</summary>
    public void Resum()
    {
        Totals sum = SumOfRoutes();
        for (int order = 0; order < skipped.Length; order++)
        {
            sum = skipped[order] ? sum.Skipping(network.Details[order].SkipCost) : sum;
        }

        totals = committed = sum;
    }

    public DraftRoute[] ToDraft() => [.. Routes.Select(route => route.ToDraft())];

    Totals SumOfRoutes()
    {
        Totals sum = default;
        for (int slot = 1; slot < SlotCount; slot++)
        {
            sum += slots[slot].Share;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    void Account(ref Slot entry)
    {
        Route route = entry.Route;
        Totals share = Totals.Of(route);
        totals += share - entry.Share;
        entry.Share = share;
        Hold(ref entry, route.Count > 0 ? route.Vehicle.Index : Slot.NoVehicle);
    }

    void Hold(ref Slot entry, int vehicle)
    {
        if (entry.Vehicle == vehicle)
        {
            return;
        }

        if (entry.Vehicle != Slot.NoVehicle)
        {
            FreeVehicles[entry.Vehicle]++;
        }

        if (vehicle != Slot.NoVehicle)
        {
            FreeVehicles[vehicle]--;
        }

        entry.Vehicle = vehicle;
    }

    void EndStep()
    {
        foreach (int slot in Touched)
        {
            slots[slot].IsTouched = false;
            if (slots[slot].Route.Count == 0)
            {
                emptySlots.Push(slot);
            }
        }

        touched.Clear();
        admitted.Clear();
        toggled.Clear();
    }

    int AddSlot(Vehicle vehicle)
    {
        if (SlotCount == slots.Length)
        {
            Array.Resize(ref slots, 2 * SlotCount);
        }

        slots[SlotCount] = new Slot { Route = pricing.NewRoute(), Spare = pricing.NewRoute(), Vehicle = Slot.NoVehicle };
        slots[SlotCount].Route.Reset(vehicle, []);
        return SlotCount++;
    }

    struct Slot
    {
        public const int NoVehicle = -1;

        /// <summary>While the slot is touched, the spare is the route as last committed.</summary>
        public Route Route, Spare;

        public bool IsTouched;
        public int Vehicle, CommittedVehicle;
        public Totals Share, CommittedShare;
    }
}
