using MathNet.Numerics.Interpolation;

namespace RollSim.Waves;

/// <summary>Tells samples of a smooth moment from the corners of steps and ramps, which a spline overshoots.</summary>
internal static class MomentShape
{
    /// <summary>Few people type more rows than this.</summary>
    private const int MaxTypedRows = 50;

    /// <summary>A logger keeps at least this share of its steps close to the one before.</summary>
    private const double SteadyShare = 0.7;

    /// <summary>A measured moment stands still over less than this share of its steps.</summary>
    private const double MaxLevelShare = 0.1;

    /// <summary>A spline swings wide where a step is this many times the next.</summary>
    private const double MaxUnevenness = 5;

    /// <summary>
    /// A cubic through its neighbours misses a sample by under this share of what a straight line does, if there are
    /// five or more to the period. At a corner it misses by more than the line.
    /// </summary>
    private const double SmoothMisfit = 0.5;

    /// <summary>Whether the rows come at a logger's steady rate, so that a long step is a dropout.</summary>
    public static bool IsLogged(Curve moment)
    {
        double[] ratios = StepRatios(moment);
        int steady = ratios.Count(ratio => ratio < RecordGaps.StepsInGap);
        return moment.Xs.Length > MaxTypedRows && steady >= SteadyShare * ratios.Length;
    }

    /// <summary>Whether a step only holds a value, as before or after a pulse, and is no dropout.</summary>
    public static bool IsHeld(Curve moment, int before)
    {
        double[] values = moment.Ys;
        bool IsLevelOrEnd(int i) => i < 0 || i + 1 >= values.Length || values[i] == values[i + 1];
        return IsLevelOrEnd(before) && (IsLevelOrEnd(before - 1) || IsLevelOrEnd(before + 1));
    }

    /// <summary>Whether a spline may join the rows.</summary>
    public static bool IsSmooth(Curve moment)
    {
        if (StepRatios(moment).Any(ratio => ratio > MaxUnevenness))
            return false;
        if (IsLogged(moment) && LevelSteps(moment) < MaxLevelShare * moment.Xs.Length)
            return true;

        double[] times = moment.Xs;
        double[] values = moment.Ys;
        double offCubics = 0;
        double offLines = 0;
        for (int i = 2; i + 2 < times.Length; i++)
        {
            double share = (times[i] - times[i - 1]) / (times[i + 1] - times[i - 1]);
            offLines += Math.Abs(values[i - 1] + share * (values[i + 1] - values[i - 1]) - values[i]);
            offCubics += FalseSamples.OffCubic(moment, i);
        }
        return offCubics < SmoothMisfit * offLines && !HasPlateau(moment);
    }

    /// <summary>Whether rows that are not smooth could still be too few samples of an oscillation.</summary>
    public static bool MayOscillate(Curve moment)
    {
        double[] changes = RecordGaps.Steps(moment.Ys);
        int turns = changes.Zip(changes.Skip(1)).Count(pair => pair.First * pair.Second < 0);
        return turns > 2 && changes.Length < MaxUnevenness * turns && LevelSteps(moment) < turns;
    }

    /// <summary>Straight lines between the rows.</summary>
    public static CubicSpline Straight(Curve moment)
    {
        double[] slopes = [.. RecordGaps.Steps(moment.Ys).Zip(RecordGaps.Steps(moment.Xs), (rise, run) => rise / run)];
        var none = new double[slopes.Length];
        return new(moment.Xs, moment.Ys[..^1], slopes, none, none);
    }

    /// <summary>Whether a typed table holds one value over three rows, as no smooth curve does.</summary>
    private static bool HasPlateau(Curve moment)
    {
        double[] values = moment.Ys;
        bool IsLevelAround(int i) => values[i - 1] == values[i] && values[i] == values[i + 1];
        return values.Length <= MaxTypedRows && Enumerable.Range(1, values.Length - 2).Any(IsLevelAround);
    }

    private static int LevelSteps(Curve moment) => RecordGaps.Steps(moment.Ys).Count(change => change == 0);

    /// <summary>For each pair of neighbouring steps in time, the longer over the shorter.</summary>
    private static double[] StepRatios(Curve moment)
    {
        double[] steps = RecordGaps.Steps(moment.Xs);
        return [.. steps.Zip(steps.Skip(1), (a, b) => Math.Max(a, b) / Math.Min(a, b))];
    }
}
