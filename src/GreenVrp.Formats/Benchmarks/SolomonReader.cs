using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>Solomon's files: a name, the number and capacity of the vehicles, then a table whose first row is the depot.</summary>
static class SolomonReader
{
    public static Problem Read(FieldReader fields)
    {
        string name = ReadName(fields);
        SkipHeadings(fields, "the number and capacity of the vehicles");
        int count = (int)fields.Number("number of vehicles", Bounds.Count);
        VehicleType type = new("", fields.Number("capacity", Bounds.Amount));
        fields.EndLine();

        NodeIds ids = new(fields);
        SkipHeadings(fields, "the depot");
        Order depot = Node(fields, ids);
        List<Order> orders = [];
        while (fields.NextLine())
        {
            orders.Add(Node(fields, ids));
            fields.Findings.CheckLimit("", orders.Count, Limits.Orders, "orders");
        }

        BenchmarkFleet fleet = new(fields.Findings);
        fleet.Add(0, type, count, depot.Windows[0]);
        return fleet.ToProblem([new Depot(depot.Id, depot.Location)], orders) with { Name = name };
    }

    /// <summary>The name is the line above VEHICLE, and may itself start with a digit.</summary>
    static string ReadName(FieldReader fields)
    {
        string name = "";
        while (fields.NextLine() && fields.RestOfLine() is var line && !line.StartsWith("VEHICLE", StringComparison.OrdinalIgnoreCase))
        {
            name = line;
        }

        return name;
    }

    static void SkipHeadings(FieldReader fields, string expected)
    {
        do
        {
            fields.RequireLine(expected);
        }
        while (!fields.IsAtNumber);
    }

    static Order Node(FieldReader fields, NodeIds ids)
    {
        Order node = new(ids.Next(), fields.Location())
        {
            WeightKg = fields.Number("demand", Bounds.Amount),
            Windows = [fields.Window()],
            ServiceMinutes = fields.Number("service time", Bounds.Amount),
        };
        fields.EndLine();
        return node;
    }
}
