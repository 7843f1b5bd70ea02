using GreenVrp.Model;
using static GreenVrp.Formats.Tests.Inputs;
using static GreenVrp.Formats.Tests.TestWorkbook;

namespace GreenVrp.Formats.Tests;

public class WorkbookTests
{
    static readonly string Header = Row("id", "lat", "lon", "weightKg", "from", "to");

    [Fact]
    public void Read_FormattedCells_GivesWhatTheUserSees()
    {
        Problem problem = ReadTable(Of(
            Row("Tuesday's orders"),
            Header,
            Row(Number("7", "000"), Number("51.3"), "12,3", Number("100", "0.0 \"lb\""), Number("0.33333333333333331", "hh:mm"), Number("1.0625", "[h]:mm")),
            Row(Number("123456789012"), Number("51.3"), Number("12.3"), Number("1.125"), Number("46462.354166666664", "yyyy-mm-dd hh:mm"), Number("1", "hh:mm"))));

        Assert.Equal(
            [("007", 12.3, 45.359237, new TimeWindow(480, 1530)), ("123456789012", 12.3, 1.125, new TimeWindow(510, 1440))],
            problem.Orders.Select(order => (order.Id, order.Location.X, Math.Round(order.WeightKg, 9), order.Windows[0])));
        Assert.Equal(new DateOnly(2027, 3, 16), problem.Date);
    }

    [Theory]
    [InlineData("<c t=\"e\"><f>NA()</f><v>#N/A</v></c>", "#N/A")]
    [InlineData("<c r=\"E2\"><f>A1+1</f><v></v></c>", "no saved result")]
    [InlineData("<c r=\"E2\" t=\"n\"><f>A1+1</f></c>", "no saved result")]
    public void Read_CellWithNoValue_IsAnErrorNotABlank(string cell, string cause) =>
        AssertRefused(() => ReadTable(Of(Header, Row("1", "51", "12", "5", cell))), "sheet \"Sheet1\", row 2, column \"from\"", cause);

    [Fact]
    public void Read_CalculatedFormulas_GiveTheirResults()
    {
        Order order = ReadTable(Of(Header, Row("1", "51", "12", "<c><f>2+3</f><v>5</v></c>", "<c t=\"str\"><f>\"\"</f><v></v></c>"))).Orders[0];

        Assert.Equal((5, 0), (order.WeightKg, order.Windows.Count));
    }

    [Fact]
    public void Read_CellMergedDownwards_CountsForEachRow()
    {
        string sheet = Sheet(Header + Row("1", "51", "12", "5", "09:00") + Row("2", "51", "12", "5") + Row("3", "51", "12", "5"), "<mergeCells><mergeCell ref=\"E2:E3\"/></mergeCells>");

        Assert.Equal([1, 1, 0], ReadTable(Zip(Parts(("Orders", sheet)))).Orders.Select(order => order.Windows.Count));
    }

    [Fact]
    public void Read_HiddenRow_IsPlannedWithAWarning() =>
        AssertWarned(ReadTable(Of(Header, Row("1", "51", "12", "5").Replace("<row>", "<row hidden=\"1\">", StringComparison.Ordinal))), "hidden or filtered rows (1)");

    [Fact]
    public void Read_SeveralSheets_TakesTheOnlyOrderSheetOrAsks()
    {
        string notes = Sheet(Row("Read me")), monday = Sheet(Header + Row("mon", "51", "12", "1")), tuesday = Sheet(Header + Row("tue", "51", "12", "1"));

        Assert.Equal("mon", ReadTable(Zip(Parts(("Notes", notes), ("Monday", monday)))).Orders[0].Id);
        Assert.Equal("tue", ReadTable(Zip(Parts(("Monday", monday), ("Orders", tuesday)))).Orders[0].Id);
        AssertRefused(() => ReadTable(Zip(Parts(("Monday", monday), ("Tuesday", tuesday)))), "", "\"Monday\", \"Tuesday\"");
    }

    [Fact]
    public void Read_NotAWholeWorkbook_IsRefused()
    {
        AssertRefused(() => ReadTable(new InputFile("cut.xlsx", Sample("orders.xlsx").Bytes[..2000])), "", "cut short");
        AssertRefused(() => ReadTable(Zip(new Dictionary<string, string> { ["orders.csv"] = "id,lat,lon" })), "", "unpack it");
    }
}
