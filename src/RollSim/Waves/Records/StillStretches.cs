using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace RollSim.Waves;

/// <summary>Finds where an oscillating record stops and later resumes, as when a lost part was filled in.</summary>
internal static class StillStretches
{
    /// <summary>Fewer samples lie near a straight line by chance.</summary>
    private const int MinSamplesInBlock = 6;

    /// <summary>The typical motion is this quantile, so that most of a record may be lost.</summary>
    private const double TypicalQuantile = 0.9;

    // No lull in a sea stays under this share of the typical motion for so many periods.
    private const double StillShare = 0.05;
    private const int MinStillBlocks = 3;

    // An oscillation keeps this share of the typical motion for most of the periods nearby; a step or pulse does not.
    private const double LivelyShare = 0.15;
    private const int NearBlocks = 5;
    private const int MinLivelyBlocks = 3;

    /// <summary>The stretches in order, each to within a period.</summary>
    public static IEnumerable<Gap> In(Curve record, double period)
    {
        if (!double.IsFinite(period) || period <= 0)
            yield break;
        List<Block> blocks = Blocks(record, period);
        double typical = blocks.Select(block => block.Motion).Quantile(TypicalQuantile);
        bool Oscillates(IEnumerable<Block> near) =>
            near.Count(block => block.Motion > LivelyShare * typical) >= MinLivelyBlocks;

        int first = 0;
        for (int next = 0; next < blocks.Count; next++)
        {
            if (blocks[next].Motion < StillShare * typical)
                continue;
            IEnumerable<Block> before = blocks.Take(first).TakeLast(NearBlocks);
            IEnumerable<Block> after = blocks.Skip(next).Take(NearBlocks);
            if (next - first >= MinStillBlocks && Oscillates(before) && Oscillates(after))
                yield return new(blocks[first].From, blocks[next].From);
            first = next + 1;
        }
    }

    private static List<Block> Blocks(Curve record, double period)
    {
        double[] times = record.Xs;
        List<Block> blocks = [];
        int first = 0;
        for (int end = 1; end < times.Length; end++)
        {
            if (end - first < MinSamplesInBlock || times[end] - times[first] < period)
                continue;
            blocks.Add(new(times[first], OffStraightLine(times[first..end], record.Ys[first..end])));
            first = end;
        }
        return blocks;
    }

    private static double OffStraightLine(double[] times, double[] values)
    {
        double[] elapsed = Array.ConvertAll(times, time => time - times[0]);
        Func<double, double> line = Fit.LineFunc(elapsed, values);
        return elapsed.Zip(values, (time, value) => value - line(time)).RootMeanSquare();
    }

    /// <summary>About a period of the record: its start, and its root mean square about a straight line.</summary>
    private readonly record struct Block(double From, double Motion);
}
