using GreenVrp.Model;

namespace GreenVrp.Formats;

/// <summary>The files that every run writes.</summary>
static class PlanOutputs
{
    const string JsonType = "application/json";
    const string CsvType = "text/csv; charset=utf-8";
    const string XlsxType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /// <param name="plan">The evaluator's plan for this problem.</param>
    public static IReadOnlyList<OutputFile> For(Problem problem, Plan plan, OutputOptions? options = null)
    {
        PlanView view = new(problem, plan, options);
        List<OutputFile> files =
        [
            new("plan.json", JsonType, stream => PlanJson.Write(plan, stream)),
            new("report.html", "text/html; charset=utf-8", stream => HtmlReport.Write(view, stream)),
            new("stops.csv", CsvType, stream => CsvOutput.Write(StopsTable.All(view), stream)),
            new("routes.csv", CsvType, stream => CsvOutput.Write(RoutesTable.Of(view), stream)),
            new("plan.xlsx", XlsxType, stream => XlsxOutput.Write(
                [SummaryTable.Of(view), RoutesTable.Of(view), StopsTable.Served(view), StopsTable.Unserved(view)], stream)) { IsSlow = true },
        ];
        if (problem.Coordinates == Coordinates.Geographic)
        {
            files.Add(new("routes.geojson", "application/geo+json", stream => GeoJsonOutput.Write(view, stream)));
        }

        if (plan.GreenerPlans is { } greener)
        {
            files.Add(new(TradeoffJson.FileName, JsonType, stream => TradeoffJson.Write(TradeoffOption.AllOf(plan), stream)));
            files.AddRange(greener.Select((other, index) => new OutputFile(TradeoffJson.PlanFileName(index + 1), JsonType, stream => PlanJson.Write(other, stream))));
        }

        return files;
    }
}
