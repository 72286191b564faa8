using MathNet.Numerics.Interpolation;
using MathNet.Numerics.Statistics;

namespace RollSim.Waves;

/// <summary>Finds, by index, the samples of a record that a failing sensor or logger wrote.</summary>
internal static class FalseSamples
{
    /// <summary>A jump is abrupt if it is this many times the change just beyond it.</summary>
    private const double AbruptJump = 3;

    /// <summary>This share of a record's different values, at either extreme, may be wild.</summary>
    private const double MaxWild = 0.05;

    /// <summary>An outlier misses its neighbours' cubic by this many times as much as any sample near it.</summary>
    private const double OutlierMisfit = 5;

    /// <summary>Its neighbours then miss by two thirds as much, whereas both sides of a step miss alike.</summary>
    private const double NeighbourMisfit = 0.8;

    // The samples that count as near an outlier, beyond those whose cubic it spoils.
    private const int NearestUnspoilt = 3;
    private const int FurthestNear = 10;

    /// <summary>A feature under this share of the standard deviation is too small to tell a fault by.</summary>
    private const double Noticeable = 0.5;

    // A level stretch is frozen if it outlasts any crest: so many samples, and such a share of the period.
    private const int MinFrozen = 5;
    private const double ShortestFrozen = 0.25;

    /// <summary>Waves higher than this many steps of the sensor's resolution have no long, level crests.</summary>
    private const double ResolvedHeight = 20;

    /// <summary>Whether a value's figures are three or more nines, as in 999, −9999 and 99.99.</summary>
    public static bool IsAllNines(double value)
    {
        string figures = Invariant($"{Math.Abs(value):0.########e0}").Split('e')[0];
        return figures.Length >= "9.99".Length && figures.All(figure => figure is '9' or '.');
    }

    /// <summary>A logger's marks for no reading, which the record jumps to and from.</summary>
    public static IEnumerable<int> Marks(double[] values)
    {
        Stretch[] nines = [.. LevelStretches(values).Where(stretch => IsAllNines(values[stretch.First]))];
        HashSet<double> suspects = [.. nines.Select(stretch => values[stretch.First])];
        double least = Noticeable * values.Where(value => !suspects.Contains(value)).PopulationStandardDeviation();
        return nines
            .Where(stretch => IsAbrupt(values, stretch) && GreaterJump(values, stretch) > least)
            .SelectMany(stretch => stretch.Indices);
    }

    /// <summary>Zeros written in place of readings, which the record jumps to or from.</summary>
    public static IEnumerable<int> ZeroFills(double[] values)
    {
        double least = LivelyChange(values);
        bool Leaps(int edge, int outwards) =>
            Math.Abs(values[edge + outwards]) > least && Jumps(values, edge, outwards);

        return LevelStretches(values)
            .Where(stretch => stretch.First > 0 && stretch.Last < values.Length - 1)
            .Where(stretch => stretch.Count > 1 && values[stretch.First] == 0)
            .Where(stretch => Leaps(stretch.First, -1) || Leaps(stretch.Last, 1))
            .SelectMany(stretch => stretch.Indices);
    }

    /// <summary>Outliers that the record jumps to, lying beyond the other samples by more than their range.</summary>
    public static IEnumerable<int> Wild(double[] values)
    {
        double[] levels = [.. values.Distinct().Order()];
        int margin = Math.Max(1, (int)(MaxWild * levels.Length));
        int low = margin;
        int high = levels.Length - 1 - margin;
        if (high - low < MinFrozen)
            return [];
        while (true)
        {
            double range = levels[high] - levels[low];
            if (high + 1 < levels.Length && levels[high + 1] - levels[high] <= range)
                high++;
            else if (low > 0 && levels[low] - levels[low - 1] <= range)
                low--;
            else
                break;
        }

        bool IsBeyond(int i) => values[i] < levels[low] || values[i] > levels[high];
        return Stretches(values.Length, i => IsBeyond(i) == IsBeyond(i - 1))
            .Where(stretch => IsBeyond(stretch.First) && IsAbrupt(values, stretch))
            .SelectMany(stretch => stretch.Indices);
    }

    /// <summary>Single samples that stand far off a record which is smooth around them.</summary>
    public static IEnumerable<int> Outliers(Curve record)
    {
        int count = record.Xs.Length;
        if (count <= 2 * FurthestNear)
            yield break;
        double[] misfits = [.. Enumerable.Range(0, count).Select(i => IsAmidEvenSteps(i) ? OffCubic(record, i) : 0)];
        double least = Noticeable * record.Ys.PopulationStandardDeviation();
        for (int i = 1; i < count - 1; i++)
        {
            bool standsAlone = Math.Max(misfits[i - 1], misfits[i + 1]) < NeighbourMisfit * misfits[i];
            if (misfits[i] > least && standsAlone && misfits[i] > OutlierMisfit * WorstNear(misfits, i))
                yield return i;
        }

        // Beside a gap any sample misses the cubic.
        bool IsAmidEvenSteps(int i) =>
            i >= 2 && i + 2 < count && AreEven(RecordGaps.Steps(record.Xs[(i - 2)..(i + 3)]));
    }

    /// <summary>The stretches where a sea stands still for longer than a crest, next to lively waves.</summary>
    public static IEnumerable<Stretch> Frozen(Curve sea, double period)
    {
        double[] times = sea.Xs;
        double[] values = sea.Ys;
        double lively = LivelyChange(values);

        bool IsLively(int from, int direction)
        {
            bool IsNear(int i) => i >= 0 && i < times.Length && Math.Abs(times[i] - times[from]) <= period;
            for (int i = from; IsNear(i); i += direction)
            {
                if (Math.Abs(values[i] - values[from]) > lively)
                    return true;
            }
            return false;
        }

        foreach (Stretch stretch in LevelStretches(values))
        {
            if (stretch.Count < MinFrozen || times[stretch.Last] - times[stretch.First] < ShortestFrozen * period)
                continue;
            bool livelyBefore = stretch.First == 0 || IsLively(stretch.First, -1);
            bool livelyAfter = stretch.Last == times.Length - 1 || IsLively(stretch.Last, 1);
            if (livelyBefore && livelyAfter && stretch.Count < times.Length)
                yield return stretch;
        }
    }

    /// <summary>How far a sample lies from the cubic through the two on each side of it.</summary>
    public static double OffCubic(Curve record, int i)
    {
        double[] times = [record.Xs[i - 2], record.Xs[i - 1], record.Xs[i + 1], record.Xs[i + 2]];
        double[] values = [record.Ys[i - 2], record.Ys[i - 1], record.Ys[i + 1], record.Ys[i + 2]];
        return Math.Abs(record.Ys[i] - new NevillePolynomialInterpolation(times, values).Interpolate(record.Xs[i]));
    }

    private static bool AreEven(double[] steps) => steps.Max() < RecordGaps.StepsInGap * steps.Min();

    private static double WorstNear(double[] misfits, int centre)
    {
        double worst = 0;
        for (int distance = NearestUnspoilt; distance <= FurthestNear; distance++)
        {
            worst = Math.Max(worst, misfits.ElementAtOrDefault(centre - distance));
            worst = Math.Max(worst, misfits.ElementAtOrDefault(centre + distance));
        }
        return worst;
    }

    /// <summary>A change that is large beside both the waves and the sensor's resolution.</summary>
    private static double LivelyChange(double[] values)
    {
        double resolution = RecordGaps
            .Steps(values)
            .Select(Math.Abs)
            .Where(change => change > 0)
            .DefaultIfEmpty()
            .Min();
        return Math.Max(ResolvedHeight * resolution, Noticeable * values.PopulationStandardDeviation());
    }

    private static double GreaterJump(double[] values, Stretch stretch)
    {
        double into = values[stretch.First] - values[Math.Max(stretch.First - 1, 0)];
        double outOf = values[stretch.Last] - values[Math.Min(stretch.Last + 1, values.Length - 1)];
        return Math.Max(Math.Abs(into), Math.Abs(outOf));
    }

    private static bool IsAbrupt(double[] values, Stretch stretch) =>
        Jumps(values, stretch.First, -1) && Jumps(values, stretch.Last, 1);

    /// <summary>Whether the record jumps at one edge of a stretch, or ends there.</summary>
    private static bool Jumps(double[] values, int edge, int outwards)
    {
        int beyond = edge + 2 * outwards;
        if (beyond < 0 || beyond >= values.Length)
            return true;

        // Where good samples and marks alternate, the one beyond is a mark too and tells nothing.
        if (values[beyond] == values[edge] && IsAllNines(values[edge]))
            return true;
        double neighbour = values[edge + outwards];
        return Math.Abs(values[edge] - neighbour) > AbruptJump * Math.Abs(neighbour - values[beyond]);
    }

    private static IEnumerable<Stretch> LevelStretches(double[] values) =>
        Stretches(values.Length, i => values[i] == values[i - 1]);

    private static IEnumerable<Stretch> Stretches(int count, Func<int, bool> joinsPrevious)
    {
        int first = 0;
        for (int i = 1; i <= count; i++)
        {
            if (i < count && joinsPrevious(i))
                continue;
            yield return new(first, i - 1);
            first = i;
        }
    }

    /// <summary>Neighbouring samples, by index.</summary>
    internal readonly record struct Stretch(int First, int Last)
    {
        public int Count => Last - First + 1;

        public IEnumerable<int> Indices => Enumerable.Range(First, Count);
    }
}
