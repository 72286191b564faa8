using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.Numerics;
using RollSim.Statistics;
using static RollSim.IO.Results.Fields;

namespace RollSim.IO.Results;

/// <summary>The data files of a run.</summary>
internal static class RunFiles
{
    private const double Hour = 3600;
    private static readonly string[] EstimateKeys =
    [
        "roll_std_deg",
        "roll_significant_deg",
        "roll_most_probable_max_deg",
        "roll_max_95_deg",
        "failure_rate_per_h",
        "failure_probability",
        "roll_std_change_deg",
        "failure_rate_change_per_h",
    ];

    public static string[] Names { get; } =
    ["cases.csv", "realizations.csv", "timeseries.csv", ResolvedScenario.FileName];

    /// <summary>Writes everything but the report and the summary, which is returned.</summary>
    public static Fields Write(
        OutputFolder folder,
        StudyResult study,
        ResolvedScenario resolved,
        Func<int, TimeSeries>? series
    )
    {
        Fields[] cases = Scheduler.Map(study.Results.Count, new(), i => Case(study, i));
        WriteScenario(folder, resolved);
        folder.Write("cases.csv", stream => WriteCases(stream, study, cases));
        folder.Write("realizations.csv", stream => WriteRealizations(stream, study));
        if (series is not null)
            folder.Write("timeseries.csv", stream => WriteSeries(stream, study, series));
        Fields summary = Summary("run", study.Scenario.Name, study.WarningDetails, study.Scenario.Reading.Sources);
        summary.AddRange(
            new Fields
            {
                { "partial", study.IsPartial },
                { "replay", study.Replayed },
                { "elapsed_s", study.Elapsed?.TotalSeconds },
                { "cases", cases },
            }
        );
        if (study.LongTerm.Count > 0)
            summary.Add("long_term", study.LongTerm.Select(LongTerm));
        return summary;
    }

    public static void WriteScenario(OutputFolder folder, ResolvedScenario resolved)
    {
        folder.Write(ResolvedScenario.FileName, resolved.Text);
        foreach (var (source, name) in resolved.Files)
            folder.Copy(name, source);
    }

    public static Fields Identity(ScenarioCase each) =>
        new()
        {
            { "name", each.Name },
            { "variant", each.Variant },
            { "parameters", Parameters(each.Parameters) },
        };

    public static Fields Settings(PreparedCase prepared) =>
        new()
        {
            { "seed", prepared.Case.Seed },
            { "warmup_s", prepared.Span.Warmup },
            { "step_s", prepared.Case.Solver.Tolerance is null ? prepared.Span.Duration / prepared.Steps : null },
            { "capsize_limit_deg", Degrees(prepared.Watch.Capsize.Upper) },
            { "wave_height_requested_m", prepared.Equation.Excitation.RequestedHeight(prepared.Span) },
            { "linear_roll_std_deg", Degrees(prepared.Linear?.RollStd) },
            { "linear_damping_ratio", prepared.Linear?.DampingRatio },
        };

    private static Fields Parameters(IEnumerable<Parameter> parameters) =>
        [.. parameters.Select(parameter => (parameter.Key, parameter.Number ?? (object?)parameter.Text))];

    private static Fields LongTerm(LongTermRate each) =>
        new()
        {
            { "variant", each.Variant },
            { "parameters", Parameters(each.Parameters) },
            { "failure_rate_per_h", each.FailureRate?.Map(rate => rate * Hour) },
            {
                "sea_states",
                each.SeaStates.Select(state => new Fields
                {
                    { "significant_height_m", state.Height },
                    { "period_s", state.Period },
                    { "probability", state.Probability },
                    { "failure_rate_per_h", state.Result.FailureRate?.Map(rate => rate * Hour) },
                    { "share", each.ShareOf(state) },
                })
            },
        };

    private static Fields Case(StudyResult study, int index)
    {
        CaseResult result = study.Results[index];
        double taken = result.Energy.Sum();
        Fields fields = Identity(study.Scenario.Cases[index]);
        fields.AddRange(
            new Fields
            {
                { "realizations", result.RealizationCount },
                { "duration_s", result.Case.Duration },
                { "natural_period_s", result.Case.Ship.NaturalPeriod },
                { "roll_mean_deg", Degrees(result.RollMean) },
                { "roll_std_deg", Degrees(result.RollStd) },
                { "roll_significant_deg", Degrees(result.RollStd?.Map(std => 2 * std)) },
                { "roll_max_deg", Degrees(result.RollMax) },
                { "roll_most_probable_max_deg", Degrees(result.MostProbableMax) },
                { "roll_max_95_deg", Degrees(result.ExtremeMax) },
                { "steady_amplitude_deg", Degrees(result.SteadyAmplitude) },
                { "zero_crossing_period_s", result.ZeroCrossingPeriod },
                { "roll_rate_rms_deg_s", Degrees(result.RateRms) },
                { "roll_rate_max_deg_s", Degrees(result.RateMax) },
                { "roll_acceleration_rms_deg_s2", Degrees(result.AccelerationRms) },
                { "roll_acceleration_max_deg_s2", Degrees(result.AccelerationMax) },
                { "lateral_acceleration_rms_m_s2", result.LateralAccelerationRms },
                { "lateral_acceleration_max_m_s2", result.LateralAccelerationMax },
                { "keel_out_share", result.KeelOutShare },
                { "deck_under_share", result.DeckUnderShare },
                { "wave_height_m", result.WaveHeight },
                { "failures", result.Failures },
                { "exposure_h", result.Exposure / Hour },
                { "failure_rate_per_h", result.FailureRate?.Map(rate => rate * Hour) },
                { "failure_probability", result.FailureProbability },
                { "failure_probability_within_h", (result.Case.Limits.Exposure ?? result.Case.Duration) / Hour },
                { "capsizes", result.Capsizes },
                { "capsize_time_s", result.CapsizeTime },
                { "roll_std_change_deg", Degrees(study.StdChange(index)) },
                { "failure_rate_change_per_h", study.RateChange(index)?.Map(rate => rate * Hour) },
                { "worst_realizations", result.Worst(5).Select(each => each.Number).ToArray() },
                { "work_j", result.Work },
                {
                    "damping",
                    result
                        .Prepared.TermNames.Zip(result.Energy, (name, energy) => new Fields
                            {
                                { "term", name },
                                { "energy_j", energy },
                                { "share", energy / taken },
                            })
                        .ToArray()
                },
            }
        );
        fields.AddRange(Settings(result.Prepared));
        if (CheckFiles.Kernels(result.Prepared) is { Length: > 0 } kernels)
            fields.Add("kernels", kernels);
        return fields;
    }

    private static void WriteCases(Stream stream, StudyResult study, Fields[] cases)
    {
        static IEnumerable<(string Key, object? Value)> Flat(Fields fields) =>
            fields
                .Where(field => field.Value is not (Fields or Array))
                .SelectMany(field =>
                    EstimateKeys.Contains(field.Key) && field.Value as Estimate? is var estimate
                        ?
                        [
                            (field.Key, estimate?.Value),
                            ("low_" + field.Key, estimate?.Low),
                            ("high_" + field.Key, estimate?.High),
                        ]
                        : new[] { field }
                )
                .Skip(2);
        IReadOnlyList<ScenarioCase> all = study.Scenario.Cases;
        CsvFile.Write(
            stream,
            [
                "case",
                "variant",
                .. all[0].Parameters.Select(parameter => parameter.Key + parameter.Dimension?.Suffix),
                .. Flat(cases[0]).Select(field => field.Key),
            ],
            all.Zip(cases, IEnumerable<object?> (each, fields) =>
                [
                    each.Name,
                    each.Variant,
                    .. each.Parameters.Select(parameter => parameter.Number ?? (object)parameter.Text),
                    .. Flat(fields).Select(field => field.Value),
                ]
            )
        );
    }

    private static void WriteRealizations(Stream stream, StudyResult study) =>
        CsvFile.Write(
            stream,
            [
                "case",
                "realization",
                "roll_mean_deg",
                "roll_std_deg",
                "roll_max_deg",
                "failure_time_s",
                "capsize_time_s",
            ],
            study
                .Scenario.Cases.Zip(study.Results)
                .SelectMany(each =>
                    each.Second.Realizations.Select(run =>
                        new object?[]
                        {
                            each.First.Name,
                            run.Number,
                            Degrees(run.RollMean),
                            Degrees(run.RollStd),
                            Degrees(run.RollMax),
                            run.FailureTime,
                            run.CapsizeTime,
                        }
                    )
                )
        );

    private static void WriteSeries(Stream stream, StudyResult study, Func<int, TimeSeries> seriesOfCase)
    {
        string[] others = [.. study.Scenario.Cases.SelectMany(each => Recorder.OtherNames(each.Prepared)).Distinct()];
        IEnumerable<object?[]> Rows(ScenarioCase each, int index)
        {
            TimeSeries series = seriesOfCase(index);
            IReadOnlyList<double>?[] columns = [.. others.Select(series.Others.GetValueOrDefault)];
            for (int i = 0; i < series.Time.Count; i++)
            {
                yield return
                [
                    each.Name,
                    series.Time[i],
                    series.Wave[i],
                    Angle.ToDegrees(series.Roll[i]),
                    Angle.ToDegrees(series.Rate[i]),
                    Angle.ToDegrees(series.Acceleration[i]),
                    .. columns.Select(column => column?[i]),
                ];
            }
        }
        CsvFile.Write(
            stream,
            ["case", "time_s", "wave_m", "roll_deg", "roll_rate_deg_s", "roll_acceleration_deg_s2", .. others],
            study.Scenario.Cases.SelectMany(Rows)
        );
    }
}
