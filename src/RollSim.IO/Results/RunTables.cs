using RollSim.IO.Scenarios;
using static RollSim.IO.Results.Fields;

namespace RollSim.IO.Results;

/// <summary>The CSV files of a run, with a row for each case, each realization and each instant.</summary>
internal static class RunTables
{
    private static readonly HashSet<string> EstimateKeys =
    [
        .. Figures.All.Where(figure => figure.IsEstimate).Select(figure => figure.Key),
    ];

    private static readonly string[] RealizationHeader =
    [
        "case",
        "realization",
        "roll_mean_deg",
        "roll_std_deg",
        "roll_max_deg",
        "failure_time_s",
        "capsize_time_s",
    ];

    private static readonly string[] MotionHeader =
    [
        "case",
        "time_s",
        "wave_m",
        "roll_deg",
        "roll_rate_deg_s",
        "roll_acceleration_deg_s2",
    ];

    /// <summary>Writes the fields that the summary has for each case, as far as they fit in cells.</summary>
    public static void WriteCases(Stream stream, StudyResult study, Fields[] summaries)
    {
        var ofPoints = Figures
            .PointsOf(study.Results)
            .SelectMany(Figures.OfPoint, (point, figure) => (point.Key, figure))
            .ToArray();
        var foundOf = study.Found.SelectMany(found => found.Cases, (found, index) => (index, found)).ToDictionary();
        Fields Row(Fields summary, int index)
        {
            CaseResult result = study.Results[index];
            Fields row = CaseRow(study.Scenario.Cases[index], summary);
            foreach (var (cause, count) in CaseFields.FailuresBy(result.FailuresBy))
                row.Add($"failures_by.{cause}", count);
            foreach (var (point, figure) in ofPoints)
            {
                string key = $"points.{point}.{figure.Key}";
                if (figure.IsEstimate)
                    AddWithBounds(row, key, figure.Of(result) as Estimate?);
                else
                    row.Add(key, figure.Of(result));
            }
            if (foundOf.TryGetValue(index, out FoundLimit? found))
                AddFound(row, found, study.Scenario.Sought!);
            return row;
        }

        IEnumerable<string> header = Row(summaries[0], 0).Select(cell => cell.Key);
        CsvFile.Write(stream, header, summaries.Select(Row).Select(row => row.Select(cell => cell.Value)));
    }

    public static void WriteRealizations(Stream stream, StudyResult study) =>
        CsvFile.Write(stream, RealizationHeader, RealizationRows(study));

    /// <summary>Writes the cases one after another. A column that only some have is blank in the others.</summary>
    public static void WriteTimeSeries(Stream stream, IReadOnlyList<ScenarioCase> cases, Func<int, TimeSeries> seriesOf)
    {
        string[] others = [.. cases.SelectMany(each => each.Setup.SeriesNames).Distinct()];
        var rows = cases.SelectMany((each, index) => SeriesRows(each.Name, seriesOf(index), others));
        CsvFile.Write(stream, [.. MotionHeader, .. others], rows);
    }

    private static Fields CaseRow(ScenarioCase each, Fields summary)
    {
        Fields row = new() { { "case", each.Name }, { "variant", each.Variant } };
        foreach (Parameter parameter in each.Parameters)
            row.Add(parameter.Key + parameter.Dimension?.Suffix, CaseFields.ValueOf(parameter));

        foreach (var (key, value) in summary)
        {
            bool isInRowAlready = key is "name" or "variant";
            bool fitsInCell = value is not (Fields or Array);
            if (EstimateKeys.Contains(key))
                AddWithBounds(row, key, value as Estimate?);
            else if (fitsInCell && !isInRowAlready)
                row.Add(key, value);
        }
        return row;
    }

    private static void AddFound(Fields row, FoundLimit found, SoughtKey sought)
    {
        row.Add(sought.Name + sought.Dimension.Suffix, sought.Bare(found.Search.Final.Value));
        row.Add("outcome", Fields.NameOf(found.Outcome));
        AddWithBounds(row, "boundary", found.Boundary);
        row.Add("boundary_governed_by", found.GovernedBy);
        row.Add("met_again_at", found.MetAgainAt);
    }

    private static void AddWithBounds(Fields row, string key, Estimate? estimate)
    {
        row.Add(key, estimate?.Value);
        row.Add("low_" + key, estimate?.Low);
        row.Add("high_" + key, estimate?.High);
    }

    private static IEnumerable<object?[]> RealizationRows(StudyResult study)
    {
        foreach (var (each, result) in study.Scenario.Cases.Zip(study.Results))
        {
            foreach (var run in result.Realizations)
            {
                yield return
                [
                    each.Name,
                    run.Number,
                    Degrees(run.RollMean),
                    Degrees(run.RollStd),
                    Degrees(run.RollMax),
                    run.FailureTime,
                    run.CapsizeTime,
                ];
            }
        }
    }

    private static IEnumerable<object?[]> SeriesRows(string caseName, TimeSeries series, string[] otherNames)
    {
        IReadOnlyList<double>?[] others = [.. otherNames.Select(series.Others.GetValueOrDefault)];
        for (int i = 0; i < series.Time.Count; i++)
        {
            yield return
            [
                caseName,
                series.Time[i],
                series.Wave[i],
                Angle.ToDegrees(series.Roll[i]),
                Angle.ToDegrees(series.Rate[i]),
                Angle.ToDegrees(series.Acceleration[i]),
                .. others.Select(column => column?[i]),
            ];
        }
    }
}
