using System.IO.Compression;
using System.Xml.Linq;
using GreenVrp.Model;
using static GreenVrp.Formats.Tests.WrittenPlan;

namespace GreenVrp.Formats.Tests;

public class XlsxOutputTests
{
    [Fact]
    public void Write_WorkedCase_KeepsIdsAsTextAndFiguresAsNumbers()
    {
        WrittenPlan written = new(Line, new Tour(0, [0, 1]));

        var stop = written.Sheet("Stops")[0];
        var summary = written.Sheet("Summary").ToLookup(row => row["figure"], row => row["value"]);

        Assert.Equal(["007", 9.6, "09:00", Line.Orders[0].Carried[0]], [stop["order"], stop["co2eKg"], stop["start"], stop["address"]]);
        Assert.Equal([170.0, 38.4], [.. summary["Total cost"], .. summary["CO2e, well to wheel (kg)"]]);
        Assert.Equal(120.0, Assert.Single(written.Sheet("Routes"))["km"]);
        Assert.Equal("too-heavy", Assert.Single(written.Sheet("Unserved"))["unservedReason"]);
    }

    [Theory]
    [InlineData("=1+1", "=1+1")]
    [InlineData(" <f>1</f> & 😀 ", " <f>1</f> & 😀 ")]
    [InlineData("_x0041_", "_x0041_")]
    [InlineData("a\u0001b\uFFFFc", "a\uFFFDb\uFFFDc")]
    public void Write_AwkwardText_IsWellFormedAndNoFormula(string text, string read)
    {
        Problem problem = Line with { Name = text, CarriedColumns = [text], Orders = [new Order(text, new(1, 0)) { Carried = [text] }] };
        WrittenPlan written = new(problem, new Tour(0, [0]));

        using ZipArchive workbook = new(new MemoryStream(written.Bytes("plan.xlsx")));
        var stop = Assert.Single(written.Sheet("Stops"));

        Assert.DoesNotContain(workbook.Entries.SelectMany(part => XDocument.Load(part.Open()).Descendants()), element => element.Name.LocalName == "f");
        Assert.Equal([read, read], [stop["order"], stop[read]]);
    }
}
