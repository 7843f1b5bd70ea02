using GreenVrp.Model;
using GreenVrp.Testing;
using static GreenVrp.Solver.Tests.Street;

namespace GreenVrp.Solver.Tests;

public class MoveTests
{
    static readonly Problem SixInARow = Of(9, At(1), At(2), At(3), At(4), At(5), At(6));

    [Fact]
    public void TailSwap_Cross_ExchangesTheEndsAndRecordsWhereTheOrdersAre()
    {
        Workspace work = Loaded(SixInARow, [1, 2, 3], [4, 5, 6]);

        new TailSwap(work).Cross(slot: 1, kept: 1, otherSlot: 2, otherKept: 2);

        Assert.Equal("1 6 | 4 5 2 3", Text(work));
        Assert.Equal([1, 2, 2, 2, 2, 1], work.Solution.SlotOf[1..7]);
    }

    [Theory]
    [InlineData(2, "1 2 | 3 4")]
    [InlineData(1, "1 2 3 4")]
    public void TailSwap_Split_NeedsAFreeVehicle(int vehicles, string expected)
    {
        Workspace work = Loaded(SixInARow with { Fleet = [new FleetEntry(0, 0) { Count = vehicles }] }, [1, 2, 3, 4]);

        new TailSwap(work).Split(stop: 2);

        Assert.Equal(expected, Text(work));
    }

    [Fact]
    public void StringRemoval_AlwaysTakesBothEndsOfAShipment()
    {
        // The pickups are sites 3 and 4.
        Workspace work = Loaded(Of(9, At(5) with { Pickup = new(new(1, 0)) }, At(6) with { Pickup = new(new(2, 0)) }), [3, 4, 1, 2]);

        new StringRemoval(work, orderCount: 2).RemoveFirst(slot: 1, stops: 1);

        Assert.Equal("4 2", Text(work));
        Assert.Equal([1], work.Removed);
    }

    [Fact]
    public void StringRemoval_AmongSixRoutes_TakesFromTwoToFourAndTheSeedsOwnFirst()
    {
        Workspace work = Loaded(Of(8, [.. Enumerable.Range(0, 48).Select(index => At(index % 8, index / 8))]), [.. Enumerable.Range(1, 48).Chunk(8)]);
        (StringRemoval strings, HashSet<int> routesRuined) = (new(work, orderCount: 48), []);

        for (int step = 0; step < 200; step++)
        {
            (int seed, int slot) = (1 + (step % 48), 1 + (step % 48 / 8));
            work.Removed.Clear();
            strings.Apply(seed);

            routesRuined.Add(work.Solution.Touched.Length);
            Assert.Equal(slot, work.Solution.Touched[0]);
            Assert.Equal(work.Network.Orders, work.Network.OrdersOn(work.Solution.ToDraft()).Concat(work.Removed).Order());
            work.Solution.Undo();
        }

        Assert.Equal([2, 3, 4], routesRuined.Order());
    }

    [Theory]
    [InlineData(0.01, true, 1)]
    [InlineData(0.01, false, 2)]
    [InlineData(9, true, 2)]
    public void Inserter_InASearch_LooksBeyondTheTouchedRoutesOnlyIfTheyHaveNoGoodPlace(double offTheWay, bool isSearching, int expectedSlot)
    {
        // Order 4 lies right on the way to order 3, and more or less off the way from 1 to 2.
        Workspace work = Loaded(Of(9, At(10 - offTheWay, -5), At(10 - offTheWay, 5), At(20), At(10)), [1, 2], [3]);
        work.Solution.Edit(1);
        work.Solution.Reprice(1);

        Assert.True(new Inserter(work, blinks: isSearching).TryInsert(4, Reach.Nearby));

        Assert.Equal(expectedSlot, work.Solution.SlotOf[4]);
    }

    [Fact]
    public void VehicleChange_Improve_TakesTheCheapestThatFits()
    {
        Problem problem = SixInARow with
        {
            VehicleTypes = [new("large", 9) { FixedCost = 90 }, new("tiny", 1) { FixedCost = 10 }, new("small", 3) { FixedCost = 30 }],
            Fleet = [new FleetEntry(0, 0), new FleetEntry(0, 1), new FleetEntry(0, 2)],
        };
        Workspace work = Loaded(problem, [1, 2, 3]);

        new VehicleChange(work).Improve(1, work.Solution[1].Vehicle.Alternatives);

        Assert.Equal(("small", 36), (work.Solution[1].Vehicle.Type.Id, work.Solution.Totals.Cost));
    }

    [Fact]
    public void Downsize_KeepsDearerVehiclesAndNewRoutesAwayUntilTheFleetIsFreed()
    {
        Problem problem = SixInARow with
        {
            VehicleTypes = [new("large", 9) { FixedCost = 90 }, new("small", 2) { FixedCost = 30 }],
            Fleet = [new FleetEntry(0, 0) { Count = 2 }, new FleetEntry(0, 1) { Count = 2 }],
        };
        Workspace work = Loaded(problem, [1, 2, 3]);

        new Annealer(work, [1, 2, 3]).Downsize(slot: 1, work.Network.Vehicles[1], untilProgress: 0.5);

        Assert.Equal(("small", false, false, false), (work.Solution[1].Vehicle.Type.Id, work.Solution.Totals.IsFeasible, work.Solution.MayOpen(0), work.Solution.MayOpen(1)));
        Assert.Equal([0, 1], work.Solution.FreeVehicles);
        work.Solution.FreeTheFleet();
        Assert.Equal([2, 1], work.Solution.FreeVehicles);
        Assert.True(work.Solution.MayOpen(0));
    }

    [Theory]
    [InlineData(3, "1 3 2")]
    [InlineData(2, "1 2 | 3")]
    public void Inserter_TakesTheCheapestGapOrElseANewRoute(double capacityKg, string expected)
    {
        Workspace work = Loaded(Of(capacityKg, At(10), At(0, 10), At(8, 8)), [1, 2]);

        Assert.True(new Inserter(work).TryInsert(3, Reach.Nearby));

        Assert.Equal(expected, Text(work));
    }

    [Fact]
    public void Inserter_ACollectionThatFitsOnlyOnceTheVanIsEmpty_GoesLast()
    {
        Workspace work = Loaded(Of(2, At(10), At(10, 10), At(5) with { WeightKg = 0, CollectKg = 2 }), [1, 2]);

        new Inserter(work).TryInsert(3, Reach.Nearby);

        Assert.Equal("1 2 3", Text(work));
    }

    [Fact]
    public void Inserter_TheOnlyVanIsFull_AddsATrip()
    {
        Workspace work = Loaded(Of(1, At(10), At(-10) with { ReadyAt = 60, Windows = [new(0, 70)] }) with { Fleet = [new FleetEntry(0, 0) { Count = 1, Reload = new([0]) }] }, [1]);

        new Inserter(work).TryInsert(2, Reach.Nearby);

        Assert.True(work.Solution.Totals.IsFeasible);
        Assert.Equal((1, 40), (work.Solution[1].Reloads, work.Solution.Totals.Cost));
    }

    [Fact]
    public void Polish_TwoTripsThatFitOneLoad_AreJoined()
    {
        Workspace work = Loaded(Of(3, At(10), At(11), At(12)) with { Fleet = [new FleetEntry(0, 0) { Reload = new([0]) }] }, [1, 0, 2]);
        work.Solution.Edit(1).Insert(3, 3);
        work.Solution.Reprice(1);

        new Polish(work).Apply();

        Assert.Equal("1 2 3", Text(work));
    }

    [Fact]
    public void ChargeStops_AFlatBattery_GetsTheChargerOnTheWay()
    {
        Problem problem = Of(1, At(40)) with
        {
            VehicleTypes = [new VehicleType("van", 1) { KwhPer100Km = new(100, 100), BatteryKwh = 50 }],
            Chargers = [new Charger("aside", new(35, 10), 50), new Charger("on the way", new(35, 0), 50)],
        };
        Workspace work = Loaded(problem, [1]);

        work.Charges.Mend(work.Solution[1]);

        Assert.Equal((0, 80), (work.Solution[1].FlatKm, work.Solution[1].Km));
    }

    [Fact]
    public void FleetCutter_OrdersThatFitTwoVans_EndOnTwo()
    {
        Workspace work = Loaded(Of(3, At(1), At(2), At(3), At(-1), At(-2), At(-3)), [1], [2], [3, 4], [5], [6]);
        Workspace strict = new(work.Pricing, work.Network.VehicleCounts(), rates: null, new Rng(1));
        strict.Load(work.Solution.ToDraft(), []);

        var (routes, isDone) = new FleetCutter(strict, work.Network.Orders).Run(new Effort(new Deadline(new Budget(null, 5000))));

        Assert.Equal((2, 6, true), (routes.Length, routes.Sum(route => route.Stops.Length), isDone));
    }

    /// <summary>Ruin draws on every move, so this holds them all to the books that a step must keep.</summary>
    [Fact]
    public void Step_KeptOrUndoneUnderRandomRules_LeavesTotalsEqualToAFreshPricing()
    {
        for (int seed = 0; seed < 60 * PlanPropertyTests.Scale; seed++)
        {
            Network network = new(new SyntheticProblems(seed, SyntheticProblems.RandomRules(seed) & ~Rules.Optional).Build(25));
            Workspace work = Fresh(new Assembler(network).Assemble([], default));
            int[] orders = [.. network.OrdersOn(work.Solution.ToDraft()).Order()];
            (Ruin ruin, Recreate recreate) = (new(work, orders.Length), new(work, orders.Length));
            for (int step = 0; step < 60 && orders.Length > 0; step++)
            {
                ruin.Apply(orders[work.Rng.Next(orders.Length)]);
                Action end = recreate.PlaceAll(1e9) && work.SettlesUnder(1e12) && step % 2 == 0 ? work.Solution.Commit : work.Solution.Undo;
                end();
            }

            DraftRoute[] routes = work.Solution.ToDraft();
            Assert.Equal(orders, network.OrdersOn(routes).Order());
            Assert.Equal(network.VehicleCounts().Less(routes), work.Solution.FreeVehicles);
            Assert.All(orders, order => Assert.NotEqual(0, work.Solution[work.Solution.SlotOf[order]].PositionOf(order)));
            Assert.Equal(routes.Sum(route => route.Cost), work.Solution.Totals.Cost, 1e-6);
            Assert.All(orders.Select(order => work.Solution[work.Solution.SlotOf[order]]).Distinct().Where(route => route.IsFeasible), route =>
                Assert.True(work.Tester.Valid(route.Vehicle, route.Stops, route.Settlement.Departure)?.Cost < route.Cost + 1e-6, $"seed {seed}"));

            Workspace Fresh(DraftRoute[] start)
            {
                Workspace loaded = new(RoutePricing.For(network), network.VehicleCounts(), Penalties.FirstRates(network.CostScale), new Rng(seed));
                loaded.Load(start, []);
                return loaded;
            }
        }
    }
}
