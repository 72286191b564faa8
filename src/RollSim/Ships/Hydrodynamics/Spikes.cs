namespace RollSim.Ships;

/// <summary>
/// Finds the false values that a panel code gives at its irregular frequencies. A coarsely sampled hump stands off its
/// neighbours too, so a point is called false only on further evidence, and is otherwise at most doubtful.
/// </summary>
internal sealed class Spikes
{
    /// <summary>With fewer points than this, a spike cannot be told from the curve's own peak.</summary>
    private const int MinPoints = 12;

    /// <summary>A spike stands off its neighbours by more than this share of the curve's smoothed peak.</summary>
    private const double MinHeight = 0.06;

    /// <summary>Removal stops at one point in this many; a curve with more is rough, not spiked.</summary>
    private const int PointsPerSpike = 5;

    /// <summary>An irregular frequency spoils up to this many points in a row.</summary>
    private const int WidestRun = 3;

    /// <summary>A run is judged by this many neighbours on each side.</summary>
    private const int Reach = 2;

    /// <summary>No real feature of a hull's damping fits within this share of its own frequency.</summary>
    private const double NarrowestFeature = 0.21;

    // How many times more sharply than its surroundings a run must bend: to be odd, and to be false on that alone.
    private const double OddSharpness = 5;
    private const double FalseSharpness = 10;

    /// <summary>Trim, a keel or a skeg may reach below the stated draft, by up to this factor.</summary>
    private const double DeepestOverDraft = 1.25;

    private readonly List<Point> points;
    private readonly double lowestIrregular;
    private readonly double minHeight;

    /// <param name="damping">B(ω).</param>
    /// <param name="inertia">A(ω) at the same frequencies.</param>
    /// <param name="lowestIrregular">No point below this frequency is called false.</param>
    public Spikes(Curve damping, Curve inertia, double lowestIrregular)
    {
        points = [.. damping.Xs.Select((frequency, i) => new Point(frequency, damping.Ys[i], inertia.Ys[i]))];
        this.lowestIrregular = lowestIrregular;
        if (points.Count < MinPoints)
            return;
        minHeight = MinHeight * SmoothedPeak(damping.Ys);
        if (minHeight <= 0)
            return;

        int maxSpikes = points.Count / PointsPerSpike;
        bool foundMore = true;
        while (foundMore && False.Count < maxSpikes)
            foundMore = RemoveFalseRuns();

        foreach (Run run in RunsStandingOff(width: 1))
        {
            // The foot of a spike turns too, but stands off only because the spike does.
            if ((IsJagged(run) && !HasHigherNeighbour(run)) || Sharpness(run, Damping) > OddSharpness)
                Doubtful.Add(points[run.First].Frequency);
        }
    }

    /// <summary>The frequencies whose values are false.</summary>
    public SortedSet<double> False { get; } = [];

    /// <summary>The frequencies whose values may be false, or may be a feature that the points barely show.</summary>
    public SortedSet<double> Doubtful { get; } = [];

    /// <summary>
    /// Irregular frequencies are those of water sloshing inside the hull. In a box of draft T they have
    /// ω² = gk·coth kT, which exceeds g/T at any k, and those of a hull that fits in the box are higher.
    /// </summary>
    public static double LowestIrregular(double draft, double gravity) =>
        Math.Sqrt(gravity / (DeepestOverDraft * draft));

    private static double Damping(Point point) => point.Damping;

    private static double Inertia(Point point) => point.Inertia;

    /// <summary>The greatest running median, which no spike can raise.</summary>
    private static double SmoothedPeak(double[] values)
    {
        const int window = 2 * Reach + 1;
        double MedianFrom(int first) => values[first..(first + window)].Order().ElementAt(Reach);
        return Enumerable.Range(0, values.Length - window + 1).Max(MedianFrom);
    }

    /// <summary>The greatest second divided difference along some points.</summary>
    private static double SharpestBend(List<Point> stretch, Func<Point, double> value)
    {
        double Slope(int i) =>
            (value(stretch[i + 1]) - value(stretch[i])) / (stretch[i + 1].Frequency - stretch[i].Frequency);

        double sharpest = 0;
        for (int i = 0; i + 2 < stretch.Count; i++)
        {
            double span = stretch[i + 2].Frequency - stretch[i].Frequency;
            sharpest = Math.Max(sharpest, Math.Abs(Slope(i + 1) - Slope(i)) / span);
        }
        return sharpest;
    }

    /// <summary>Removes the false runs of the narrowest width that has any. Gives whether there were any.</summary>
    private bool RemoveFalseRuns()
    {
        for (int width = 1; width <= WidestRun; width++)
        {
            List<Run> runs = [.. RunsStandingOff(width).Where(IsFalse).OrderByDescending(Height)];
            if (runs.Count == 0)
                continue;

            // A spike makes its neighbours look wrong too, so they wait to be judged again without it.
            SortedSet<int> taken = [];
            foreach (Run run in runs)
            {
                if (taken.GetViewBetween(run.First - Reach, run.Last + Reach).Count == 0)
                    taken.UnionWith(run.Indices);
            }
            False.UnionWith(taken.Select(i => points[i].Frequency));
            points.RemoveAll(point => False.Contains(point.Frequency));
            return true;
        }
        return false;
    }

    private IEnumerable<Run> RunsStandingOff(int width)
    {
        for (int first = Reach; first + width <= points.Count; first++)
        {
            var run = new Run(first, first + width - 1);
            if (Height(run) > minHeight)
                yield return run;
        }
    }

    private bool IsFalse(Run run)
    {
        if (points[run.First].Frequency < lowestIrregular)
            return false;
        if (IsClearlyNegative(run))
            return true;
        if (!IsFinelySampled(run))
            return false;

        double sharpness = Sharpness(run, Damping);
        bool inertiaJumpsToo = sharpness > OddSharpness && Sharpness(run, Inertia) > OddSharpness;
        return sharpness > FalseSharpness || inertiaJumpsToo || (IsJagged(run) && IsBesideSpike(run));
    }

    /// <summary>Radiation damping cannot be negative. Only a slightly negative value can be a true zero.</summary>
    private bool IsClearlyNegative(Run run)
    {
        List<Point> around = Surroundings(run);
        double floor = -Math.Max(minHeight, MinHeight * around.Max(Damping));
        return run.Indices.All(i => points[i].Damping < floor);
    }

    /// <summary>Whether the points round a run are so close that any real feature would show in them too.</summary>
    private bool IsFinelySampled(Run run)
    {
        double Span(int reach) =>
            points[Math.Min(run.Last + reach, points.Count - 1)].Frequency - points[run.First - reach].Frequency;

        double narrowest = NarrowestFeature * points[run.First].Frequency;
        bool endsCurve = run.Last == points.Count - 1;
        double allowed = endsCurve ? narrowest / 2 : narrowest;
        return Span(1) <= allowed && Span(Reach) <= Reach * allowed;
    }

    /// <summary>Whether the curve turns at a single point and again at one beside it.</summary>
    private bool IsJagged(Run run) =>
        run.First == run.Last && Turns(run.First) && (Turns(run.First - 1) || Turns(run.First + 1));

    /// <summary>Whether a neighbour of a single point deviates further from the curve than it does.</summary>
    private bool HasHigherNeighbour(Run run)
    {
        bool StandsFurther(int i) => i >= Reach && i < points.Count && Height(new(i, i)) > Height(run);
        return StandsFurther(run.First - 1) || StandsFurther(run.First + 1);
    }

    private bool Turns(int i)
    {
        if (i + 1 >= points.Count)
            return false;
        return (points[i].Damping - points[i - 1].Damping) * (points[i + 1].Damping - points[i].Damping) < 0;
    }

    private bool IsBesideSpike(Run run)
    {
        double frequency = points[run.First].Frequency;
        double reach = NarrowestFeature * frequency;
        return False.GetViewBetween(frequency - reach, frequency + reach).Count > 0;
    }

    /// <summary>How far a run stands off the line between its neighbours; at the end, off the last two.</summary>
    private double Height(Run run)
    {
        Point before = points[run.First - 1];
        Point other = run.Last + 1 < points.Count ? points[run.Last + 1] : points[run.First - 2];
        double slope = (other.Damping - before.Damping) / (other.Frequency - before.Frequency);
        double OnLine(Point point) => before.Damping + slope * (point.Frequency - before.Frequency);
        return run.Indices.Max(i => Math.Abs(points[i].Damping - OnLine(points[i])));
    }

    /// <summary>How many times more sharply the curve bends with a run than without it.</summary>
    private double Sharpness(Run run, Func<Point, double> value)
    {
        List<Point> without = Surroundings(run);
        List<Point> with = [.. without.Concat(run.Indices.Select(i => points[i])).OrderBy(point => point.Frequency)];
        double bend = SharpestBend(with, value);
        return bend == 0 ? 0 : bend / SharpestBend(without, value);
    }

    /// <summary>The neighbours of a run, with more from before it where the curve ends.</summary>
    private List<Point> Surroundings(Run run)
    {
        int after = Math.Min(Reach, points.Count - 1 - run.Last);
        int before = Math.Min(2 * Reach - after, run.First);
        return [.. points.GetRange(run.First - before, before), .. points.GetRange(run.Last + 1, after)];
    }

    /// <summary>The coefficients at one frequency.</summary>
    private readonly record struct Point(double Frequency, double Damping, double Inertia);

    /// <summary>Neighbouring points, by index, that are judged together.</summary>
    private readonly record struct Run(int First, int Last)
    {
        public IEnumerable<int> Indices => Enumerable.Range(First, Last - First + 1);
    }
}
