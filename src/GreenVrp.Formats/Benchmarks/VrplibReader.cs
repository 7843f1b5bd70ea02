using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>Gives a VRPLIB file its meaning: several depots, a mixed fleet, windows and an explicit matrix.</summary>
static class VrplibReader
{
    /// <summary>Variants that differ in what the same sections mean, and so would be planned wrongly without a word.</summary>
    static readonly string[] OtherProblems = ["TSP", "ATSP", "OVRP", "SDVRP", "PVRP", "VRPB", "PDPTW", "MTVRP"];

    public static Problem Read(FieldReader fields)
    {
        VrplibFile file = new(fields);
        CheckComplete(file);
        int[] orderNodes = [.. Enumerable.Range(0, (int)file.Number("DIMENSION")!).Except(file.Depots)];
        file.Findings.CheckLimit(file.PlaceOf("DIMENSION"), orderNodes.Length, Limits.Orders, "orders");
        Depot[] depots = [.. file.Depots.Select(node => new Depot($"{node + 1}", file.Locations?[node] ?? default))];
        Problem problem = Fleet(file).ToProblem(depots, [.. orderNodes.Select(node => Order(file, node))]) with
        {
            Name = file.Text("NAME") ?? "",
            Rounding = file.Text("TYPE")?.ToUpperInvariant() == "CVRP" ? Rounding.Nearest : Rounding.Exact,
            Matrix = file.Matrix is null ? null : Matrices.Select(file.Matrix, [.. file.Depots, .. orderNodes]),
        };
        return file.Locations is null ? MatrixSketch.Place(problem) : problem;
    }

    static void CheckComplete(VrplibFile file)
    {
        string? type = file.Text("TYPE")?.ToUpperInvariant(), weights = file.Text("EDGE_WEIGHT_TYPE")?.ToUpperInvariant();
        if (OtherProblems.Contains(type))
        {
            throw file.Findings.Fatal(file.PlaceOf("TYPE"), $"the TYPE {type} is not supported");
        }

        if (weights is not (null or "EUC_2D" or "EXACT_2D" or "EXPLICIT"))
        {
            file.Findings.Error(file.PlaceOf("EDGE_WEIGHT_TYPE"), $"the EDGE_WEIGHT_TYPE {Wording.Quote(weights)} is not supported, only EUC_2D and EXPLICIT");
        }

        Require(file.Has("DIMENSION"), "DIMENSION");
        Require(file.Has("CAPACITY"), "CAPACITY");
        Require(file.Matrix is not null || (weights != "EXPLICIT" && file.Locations is not null), weights == "EXPLICIT" ? "EDGE_WEIGHT_SECTION" : "NODE_COORD_SECTION");
        Require(file.Has("DEMAND"), "DEMAND_SECTION");
        Require(file.Windows is not null || type?.EndsWith("TW", StringComparison.Ordinal) != true, "TIME_WINDOW_SECTION");
        Require(file.Depots.Count > 0, "DEPOT_SECTION with a depot in it");
        file.Findings.ThrowIfErrors();

        void Require(bool isPresent, string name)
        {
            if (!isPresent)
            {
                file.Findings.Error(file.PlaceOf(name), $"the file ends with no {name}");
            }
        }
    }

    static Order Order(VrplibFile file, int node) => new($"{node + 1}", file.Locations?[node] ?? default)
    {
        WeightKg = file.Amount("DEMAND", node) ?? 0,
        ServiceMinutes = file.Amount("SERVICE_TIME", node) ?? 0,
        Windows = file.Windows is null ? [] : [file.Windows[node]],
    };

    static BenchmarkFleet Fleet(VrplibFile file)
    {
        if (file.Depots.Count > 1 && !file.Has("VEHICLES_DEPOT"))
        {
            file.Findings.Warn("The file has several depots but no VEHICLES_DEPOT_SECTION, so every vehicle starts at the first.");
        }

        BenchmarkFleet fleet = new(file.Findings);
        int count = (int?)file.Number("VEHICLES") ?? FleetEntry.Unlimited;
        var (groups, vehiclesEach) = file.ListsVehicles() ? (count, 1) : (1, count);
        for (int vehicle = 0; vehicle < groups; vehicle++)
        {
            double homeId = file.Amount("VEHICLES_DEPOT", vehicle) ?? (file.Depots[0] + 1);
            int depot = file.Depots.FindIndex(node => node + 1 == homeId);
            if (depot < 0)
            {
                throw file.Findings.Fatal(file.PlaceOf("VEHICLES_DEPOT_SECTION"), $"vehicle {vehicle + 1} has the unknown depot {Wording.Number(homeId)}");
            }

            fleet.Add(depot, VehicleType(file, vehicle), vehiclesEach, file.Windows?[file.Depots[depot]] ?? TimeWindow.Always);
        }

        return fleet;
    }

    static VehicleType VehicleType(VrplibFile file, int vehicle) => new("", file.Amount("CAPACITY", vehicle) ?? 0)
    {
        FixedCost = file.Amount("VEHICLES_FIXED_COST", vehicle) ?? 0,
        CostPerKm = file.Amount("VEHICLES_UNIT_DISTANCE_COST", vehicle) ?? 1,
        MaxKm = file.Amount("VEHICLES_MAX_DISTANCE", vehicle) ?? double.PositiveInfinity,

        // DISTANCE bounds a route's length plus its service times, and 0 means no bound.
        MaxDurationMinutes = file.Amount("VEHICLES_MAX_DURATION", vehicle) ?? (file.Number("DISTANCE") is > 0 and double most ? most : double.PositiveInfinity),
    };
}
