using System.Globalization;
using GreenVrp.Model;
using static GreenVrp.Formats.Tests.Inputs;

namespace GreenVrp.Formats.Tests;

public class ProblemReaderTests
{
    [Fact]
    public void Samples_City_IsEmbeddedAndEachOrderFitsSomeVehicle()
    {
        Problem problem = ProblemReader.Read(Samples.City).Problem;

        Assert.Equal(Sample("city.json").Bytes.ToArray(), Samples.City.Bytes.ToArray());
        Assert.Empty(problem.Warnings);
        Assert.Equal(Enumerable.Repeat(UnservedReason.FleetFull, 100), PlanEvaluator.Evaluate(problem, []).Unassigned.Select(order => order.Reason));
    }

    [Fact]
    public void Samples_SheetAndCsv_HoldTheSameOrdersInAnyCulture()
    {
        Problem csv = ProblemReader.Read(Sample("orders.csv"), Sample("fleet.json")).Problem;
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = ",", NumberGroupSeparator = "." }, DateTimeFormat = { TimeSeparator = "." } };
        try
        {
            Assert.Equivalent(csv.Orders, ProblemReader.Read(Sample("orders.xlsx"), Sample("fleet.json")).Problem.Orders, strict: true);
            Assert.Equal((40, "001", "address"), (csv.Orders.Count, csv.Orders[0].Id, csv.CarriedColumns[0]));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void ReadMany_TablesAndJson_JoinsOrdersAndLinesUpCarriedColumns()
    {
        InputFile[] files =
        [
            Text("id,lat,lon,street\na,51.3,12.3,High\n"),
            Text("id,lat,lon,phone,street\nb,51.3,12.3,555,Low\n"),
            Text("""{"orders": [{"id": "c", "lat": 51.3, "lon": 12.3}], "options": {"seed": 4}}"""),
        ];

        var (problem, options) = ProblemReader.ReadMany(files, Fleet("'date': '2027-01-01', 'options': {'seed': 2, 'threads': 3}"), new() { Date = new(2027, 5, 5) });

        Assert.Equal(["street", "phone"], problem.CarriedColumns);
        Assert.Equal(["a:High,", "b:Low,555", "c:,"], problem.Orders.Select(order => $"{order.Id}:{string.Join(',', order.Carried)}"));
        Assert.Equal((new DateOnly(2027, 5, 5), 4, 3), (problem.Date.Value, options.Seed.Value, options.Threads.Value));
    }

    [Fact]
    public void ReadMany_IdInTwoFiles_NamesBoth() => Assert.Equal(
        "two.csv: line 2: duplicate order id \"a\", first used at line 2 of \"one.csv\"",
        Assert.Single(ErrorsOf(() => ProblemReader.ReadMany([Text("id,lat,lon\na,51,12\n", "one.csv"), Text("id,lat,lon\na,51,12\n", "two.csv")], Fleet()))).ToString());

    [Fact]
    public void Read_FilesInTheWrongRoles_SaysSo()
    {
        AssertRefused(() => ProblemReader.Read(Sample("orders.csv")), "", "no fleet");
        AssertRefused(() => ProblemReader.Read(Sample("fleet.json")), "$.orders", "fleet file");
        AssertRefused(() => ProblemReader.ReadFleet(Samples.City), "", "not a fleet file");
        AssertRefused(() => ProblemReader.ReadMany([Samples.City], Fleet()), "", "not an order file");
        AssertWarned(ProblemReader.Read(Samples.City, Fleet()).Problem, "was not used");
    }

    [Fact]
    public void Options_FromTheCaller_ComeFirstAndReplaceTheWholeBudget()
    {
        RequestedOptions caller = RequestedOptions.Parse([new("ITERATIONS", "50"), new("algorithm", "Paper"), new("seed", ""), new("code", "other")], "query");

        Assert.Equal(
            new SearchOptions { Iterations = 50, Algorithm = Algorithm.Paper, Seed = 7, Threads = 2 },
            ProblemReader.Read(Text(ProblemWith("'options': {'timeLimit': 5, 'seed': 7}")), options: caller).Options.ToSearchOptions(2));
    }

    [Theory]
    [InlineData("timeLimit", "NaN")]
    [InlineData("timeLimit", "14401")]
    [InlineData("iterations", "-1")]
    [InlineData("threads", "0")]
    [InlineData("algorithm", "1")]
    [InlineData("date", "tomorrow")]
    public void Options_BadValue_IsRefusedByKey(string key, string value) => AssertRefused(() => RequestedOptions.Parse([new(key, value)], "query"), key, value);

    [Fact]
    public void Errors_WithControlCharactersInTheInput_HaveNone() =>
        Assert.DoesNotContain(Assert.Single(ErrorsOf(() => ReadTable("id,lat,lon\n\u001b[2J,\u001b[31m,12\n"))).ToString(), char.IsControl);
}
