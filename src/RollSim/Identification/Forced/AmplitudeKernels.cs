namespace RollSim.Identification;

/// <summary>The equivalent linear damping against frequency at one forced amplitude (Bassler 2013, §6.2.2).</summary>
/// <param name="Amplitude">The mean of the records' amplitudes, rad.</param>
/// <param name="Damping">N·m·s against rad/s, at full scale.</param>
/// <param name="Valid">The amplitudes about that one at which the records stay within 10 % of it.</param>
public sealed record AmplitudeKernel(double Amplitude, Curve Damping, AmplitudeRange Valid)
{
    /// <summary>The damping at one frequency; null outside those tested, to within the setting of the rig.</summary>
    internal double? ConstantAt(double frequency)
    {
        double tested = Math.Clamp(frequency, Damping.X[0], Damping.X[^1]);
        return Math.Abs(tested / frequency - 1) < FrequencyGroup.SameFrequency ? Damping.At(tested) : null;
    }
}

/// <summary>Finds the kernels of a test at several frequencies, and the amplitudes at which each holds.</summary>
internal sealed class AmplitudeKernels
{
    /// <summary>Amplitudes within this share are taken as one setting of the rig.</summary>
    private const double SameAmplitude = 0.05;

    /// <summary>A kernel holds where it misses no record's damping by a greater share.</summary>
    private const double Tolerance = 0.1;

    /// <summary>The records at each amplitude, from the smallest.</summary>
    private readonly ForcedCycle[][] levels;

    private readonly Dictionary<ForcedCycle, FrequencyGroup> groupOf = [];

    private readonly Bracket<FrequencyGroup>? atNatural;

    public AmplitudeKernels(IReadOnlyList<FrequencyGroup> groups, Bracket<FrequencyGroup>? atNatural)
    {
        this.atNatural = atNatural;
        foreach (FrequencyGroup group in groups)
        foreach (ForcedCycle cycle in group.Cycles)
            groupOf[cycle] = group;
        levels = [.. groupOf.Keys.Alike(cycle => cycle.Amplitude, SameAmplitude)];
        ByAmplitude = [.. Enumerable.Range(0, levels.Length).Select(KernelAt).OfType<AmplitudeKernel>()];

        double quadratic = FrequencyGroup.MeanQuadratic(groups);
        double MeanKernel(ForcedCycle cycle)
        {
            var polynomial = new PolynomialDamping(Math.Max(0, groupOf[cycle].LinearBeside(quadratic)), quadratic);
            return polynomial.EquivalentLinear(cycle.Amplitude, cycle.Frequency);
        }
        double[] misses = Array.ConvertAll(levels, level => level.Max(cycle => cycle.MissOf(MeanKernel(cycle))));
        int best = Enumerable.Range(0, levels.Length).Where(Counts).MinBy(level => misses[level]);
        RangeOfMean = RangeAbout(best, misses);
        if (groups.Count > 1 && misses.Max() > Tolerance)
            Warnings = [MeanMissesWarning(misses.Max(), holdsSomewhere: misses.Min() <= Tolerance)];
    }

    public IReadOnlyList<AmplitudeKernel> ByAmplitude { get; }

    /// <summary>Where the one kernel of all amplitudes holds, with the mean quadratic part beside it.</summary>
    public AmplitudeRange RangeOfMean { get; }

    public IReadOnlyList<Warning> Warnings { get; } = [];

    /// <summary>An amplitude confirms nothing unless it was tested about the natural frequency.</summary>
    private bool Counts(int level) =>
        atNatural is not { } near
        || levels[level].Any(cycle => groupOf[cycle] == near.Below || groupOf[cycle] == near.Above);

    /// <summary>Null if that amplitude was tested at only one frequency.</summary>
    private AmplitudeKernel? KernelAt(int level)
    {
        Dictionary<double, double> damping = levels[level]
            .GroupBy(cycle => groupOf[cycle].Frequency)
            .ToDictionary(repeats => repeats.Key, repeats => Math.Max(0, repeats.Average(cycle => cycle.Damping)));
        if (damping.Count < 2)
            return null;

        // An amplitude that shares no frequency with this one cannot confirm it.
        double MissAt(ForcedCycle[] others) =>
            others
                .Where(cycle => damping.ContainsKey(groupOf[cycle].Frequency))
                .Select(cycle => cycle.MissOf(damping[groupOf[cycle].Frequency]))
                .DefaultIfEmpty(double.PositiveInfinity)
                .Max();
        double[] frequencies = [.. damping.Keys.Order()];
        var curve = new Curve(frequencies, frequencies.Select(frequency => damping[frequency]));
        double amplitude = levels[level].Average(cycle => cycle.Amplitude);
        return new(amplitude, curve, RangeAbout(level, Array.ConvertAll(levels, MissAt)));
    }

    /// <summary>Spreads both ways from a tested amplitude, until the interpolated miss reaches the tolerance.</summary>
    private AmplitudeRange RangeAbout(int level, double[] misses)
    {
        double Limit(int direction)
        {
            double Edge(int i) => direction < 0 ? levels[i].Amplitudes().From : levels[i].Amplitudes().To;
            int last = level;
            for (int next = last + direction; next >= 0 && next < levels.Length; next += direction)
            {
                if (misses[last] >= Tolerance || !Counts(next))
                    break;
                double shareToTolerance = (Tolerance - misses[last]) / (misses[next] - misses[last]);
                if (misses[next] > Tolerance)
                    return double.Lerp(Edge(last), Edge(next), shareToTolerance);
                last = next;
            }
            return Edge(last);
        }
        return new(Limit(-1), Limit(1));
    }

    private Warning MeanMissesWarning(double miss, bool holdsSomewhere)
    {
        double from = Angle.ToDegrees(RangeOfMean.From);
        double to = Angle.ToDegrees(RangeOfMean.To);
        string validity = holdsSomewhere
            ? $"so it is marked valid only from {Plain(from)}° to {Plain(to)}°"
            : "and holds at no tested amplitude";
        return new Warning(
            "forced_mean_kernel_misses",
            Invariant($"The mean kernel misses a record's damping by {100 * miss:0} %, {validity}. ")
                + "Prefer a kernel from records of one amplitude.",
            ("miss", miss)
        ).AsNoteIf(holdsSomewhere);
    }
}
