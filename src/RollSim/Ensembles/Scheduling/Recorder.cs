using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>
/// Runs one realization again and keeps its time series. Roll and rate between samples come from a quintic; moments
/// are joined by straight lines.
/// </summary>
internal sealed class Recorder<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>A row this share of the output step from the end of a chunk counts as at the end.</summary>
    private const double TimeTolerance = 1e-7;

    private readonly PreparedCase prepared;
    private readonly TimeSeries series;

    /// <summary>The same waves again for their elevation, in doubles so that it is the same with any solver.</summary>
    private readonly ExcitationLanes<Lanes1> waves;
    private readonly Rows<Lanes1> elevation;

    private Recorder(PreparedCase prepared, int realization, LaneMemory memory)
    {
        this.prepared = prepared;
        series = new(Replay.OtherNames(prepared)) { Realization = realization };
        var block = new LaneBlock<Lanes1>(memory, 1);
        var noise = new SeededNoise([new(prepared.Case.Seed, realization)]);
        waves = new(block, [prepared.Equation.Excitation.ElevationOnly()], noise, prepared.Span);
        elevation = block.NewRows(1);
    }

    public static TimeSeries Record(PreparedCase prepared, int realization)
    {
        using var forRoll = new LaneMemory();
        using var forWaves = new LaneMemory();
        var recorder = new Recorder<T>(prepared, realization, forWaves);
        var runner = new BlockRunner([prepared], forRoll, advanced: _ => { });
        RunRecord record = runner.Run<T>([new RealizationRange(0, realization, 1)], recorder.AddChunk)[0].Records[0];
        if (record.Capsized)
            recorder.series.CapsizeTime = record.CapsizeTime;
        return recorder.series;
    }

    /// <summary>Adds the rows that fall in a chunk. False once the series is full.</summary>
    private bool AddChunk(Samples<T> samples, in RunRecord record)
    {
        bool isLast = record.Capsized || samples.LastIndex == prepared.Steps;
        double end = record.Capsized ? record.CapsizeTime : samples.Time(samples.Steps);

        // The run's very end gets a row of its own, so a regular row there would repeat it.
        double slack = TimeTolerance * prepared.OutputStep;
        double limit = isLast ? end - slack : end + slack;
        while (NextTime() < limit)
        {
            if (series.Times.Count >= TimeSeries.MostRows)
            {
                series.IsCut = true;
                return false;
            }
            AddRow(samples, NextTime());
        }
        if (isLast)
            AddRow(samples, end);
        return true;
    }

    private double NextTime() => series.Times.Count * prepared.OutputStep;

    private void AddRow(Samples<T> samples, double time)
    {
        // A time on a sample is read from the step that ends there, which a capsize never spoils.
        double place = (time - samples.Time(0)) / samples.Step;
        int step = Math.Clamp((int)(place - 1e-9), 0, samples.Steps - 1);
        double share = place - step;
        double Straight(int field)
        {
            double before = samples.Value(step, field, 0);
            return before + share * (samples.Value(step + 1, field, 0) - before);
        }

        Arc arc = samples.Between(step, 0);
        double roll = arc.Roll(share);
        double acceleration = Straight(SampleField.Acceleration);
        waves.Evaluate(time, elevation);
        series.Times.Add(time);
        series.Waves.Add(elevation[0].Lane(0));
        series.Rolls.Add(roll);
        series.Rates.Add(arc.Rate(share));
        series.Accelerations.Add(acceleration);
        int afterTerms = prepared.Equation.Field(prepared.Equation.Terms.Count);
        for (int field = SampleField.Driving; field < afterTerms; field++)
            series.OtherColumns[field - SampleField.Driving].Values.Add(Straight(field));
        if (prepared.Equation.WaveStability is { } stability)
        {
            int crestField = afterTerms - stability.Outputs.Count;
            double sine = stability.Outputs.Count > 1 ? Straight(crestField + 1) : 0;
            series.OtherColumns[afterTerms - SampleField.Driving].Values.Add(stability.Gm(Straight(crestField), sine));
        }
        Thresholds thresholds = prepared.Thresholds;
        foreach (var (number, gauge) in thresholds.Gauges.Index())
        {
            double sway = Straight(gauge.SwayField);
            Lanes1 lateral = LateralLanes<Lanes1>.At(roll, acceleration, sway, gauge.Height, thresholds.Gravity);
            series.OtherColumns[^(thresholds.Gauges.Count - number)].Values.Add(lateral.Value);
        }
    }
}
