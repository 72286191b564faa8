using RollSim.Numerics;
using RollSim.Solvers;
using RollSim.Statistics;
using RollSim.Waves;

namespace RollSim.Ensembles;

/// <summary>Runs one realization again and keeps its time series. Roll and rate between samples come from a quintic; moments are joined by straight lines.</summary>
internal sealed unsafe class Recorder
{
    private readonly PreparedCase prepared;
    private readonly TimeSeries series;
    private readonly ExcitationLanes<Lanes1> waves;

    private Recorder(PreparedCase prepared, int realization, LaneMemory memory)
    {
        this.prepared = prepared;
        series = new(OtherNames(prepared)) { Realization = realization };
        waves = new(
            new(memory, 1),
            [(prepared.Equation.Excitation.ElevationOnly(), prepared.Case.Seed, realization)],
            prepared.Span
        );
    }

    public static string[] OtherNames(PreparedCase prepared)
    {
        IEnumerable<string> terms = prepared
            .TermNames.Zip(prepared.Equation.Terms)
            .SelectMany(term => term.Second.Outputs.Prepend("moment_n_m").Select(output => $"{term.First}_{output}"));
        string[] lateral = prepared.Watch.Height is null ? [] : ["lateral_acceleration_m_s2"];
        return ["heeling_moment_n_m", .. terms, .. lateral];
    }

    public static TimeSeries Replay(PreparedCase prepared, int realization, CancellationToken cancellation = default)
    {
        using LaneMemory forRoll = new(),
            forWaves = new();
        var recorder = new Recorder(prepared, realization, forWaves);
        RunRecord record = new BlockRunner([prepared], forRoll, _ => cancellation.ThrowIfCancellationRequested())
            .Replay(new(0, realization, 1), recorder.Record)
            .Records[0];
        if (record.Capsized)
            recorder.series.CapsizeTime = record.CapsizeTime;
        return recorder.series;
    }

    private bool Record(Samples<Lanes1> samples, double capsizeTime)
    {
        bool capsized = !double.IsNaN(capsizeTime),
            last = samples.Index + samples.Steps == prepared.Steps;
        double end = capsized ? capsizeTime : samples.Time(samples.Steps),
            slack = 1e-7 * prepared.OutputStep;
        for (
            double time;
            (time = series.Times.Count * prepared.OutputStep) < end - (capsized || last ? slack : -slack);

        )
        {
            if (series.IsCut = series.Times.Count >= TimeSeries.MostRows)
                return false;
            Add(samples, time);
        }
        if (capsized || last)
            Add(samples, end);
        return true;
    }

    private void Add(Samples<Lanes1> samples, double time)
    {
        double place = (time - samples.Time(0)) / samples.Step;
        int k = Math.Clamp((int)(place - 1e-9), 0, samples.Steps - 1);
        double s = place - k;
        double Between(int field) =>
            samples.Value(k, field, 0) + s * (samples.Value(k + 1, field, 0) - samples.Value(k, field, 0));
        Arc arc = samples.Between(k, 0);
        Lanes1 wave;
        waves.Evaluate(time, &wave);
        series.Times.Add(time);
        series.Waves.Add(wave.Value);
        series.Rolls.Add(arc.Roll(s));
        series.Rates.Add(arc.Rate(s));
        series.Accelerations.Add(Between(SampleField.Acceleration));
        for (int field = SampleField.Driving; field < samples.Fields; field++)
            series.OtherColumns[field - SampleField.Driving].Values.Add(Between(field));
        if (prepared.Watch.Height is { } height)
            series
                .OtherColumns[^1]
                .Values.Add(
                    LateralLanes<Lanes1>
                        .At(series.Rolls[^1], series.Accelerations[^1], height, prepared.Watch.Gravity)
                        .Value
                );
    }
}
