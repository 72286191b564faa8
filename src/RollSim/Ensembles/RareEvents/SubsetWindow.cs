using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>A short stretch of a case's sea, a warm-up and then a window, in which a first failure is sought.</summary>
internal sealed class SubsetWindow
{
    /// <summary>The warm-up in decay times: enough to forget the initial state and any earlier failure.</summary>
    private const double WarmupMemories = 3;

    /// <summary>The warm-up in wave-group durations, which are long in a narrow-band or overtaken sea.</summary>
    private const double WarmupGroups = 2;

    /// <summary>Decay times for each factor of e. With none, rates near the onset are up to 45 % too low.</summary>
    private const double MemoriesPerEFolding = 2;

    /// <summary>Standard deviations of the directly forced roll from which a burst can start.</summary>
    private const double DirectPeak = 2;

    /// <summary>About the growth that a burst needs in waves a degree off the bow.</summary>
    private const double MaxGrowth = 200;

    // In warm-up lengths. The window outlasts a wave group, and the whole sample lies within one segment of sea.
    private const double Window = 1.6;
    private const double Segment = 5.6;

    /// <summary>With more bins of frequency, a population's random numbers would take too much memory.</summary>
    private const int MaxBins = 12_000;

    private SubsetWindow(PreparedCase prepared, double warmup)
    {
        Case = prepared;
        RollEquation whole = prepared.Equation;
        Excitation excitation = whole.Excitation.InSegmentsOf(Segment * warmup);
        Equation = new(whole.Ship, whole.Terms, excitation, whole.Rest, whole.FeltSways);

        // Round to whole chunks, so that the window begins on a chunk boundary.
        Step = prepared.Case.Solver.IsAdaptive ? prepared.StepLimits.Default : prepared.LongestStep;
        double chunk = Samples<Lanes1>.MaxSteps * Step;
        WarmupChunks = Math.Max(1, (int)(warmup / chunk));
        WindowChunks = Math.Max(1, (int)(Window * warmup / chunk));
        Span = new(WarmupChunks * chunk, WindowChunks * chunk, Ramp: 0);
    }

    public PreparedCase Case { get; }

    public RollEquation Equation { get; }

    /// <summary>
    /// At rest. The chains would find the seas that amplify any other start, and those are far too common.
    /// </summary>
    public LaneProblem Start => new(Equation, Case.Thresholds.Centre, InitialRate: 0);

    public double Step { get; }

    public int WarmupChunks { get; }

    public int WindowChunks { get; }

    public RunSpan Span { get; }

    /// <summary>The sea time that one run takes.</summary>
    public double Length => Span.Warmup + Span.Duration;

    /// <summary>Why short stretches of this case are not statistically alike, as the method needs; else null.</summary>
    public static string? Obstacle(PreparedCase prepared)
    {
        Excitation excitation = prepared.Equation.Excitation;
        if (excitation.Harmonics.Count > 0 || excitation.Recordings.Count > 0)
            return "part of the forcing is regular or recorded";
        if (prepared.Equation.Rest.AreTwo)
            return "the ship can loll to either side";
        if (prepared.StabilityVaries && StabilityChecks.HasNoDirectForcing(prepared))
            return "only its start disturbs the ship";
        double bins = excitation.BandEdge * Segment * WarmupOf(prepared) / Math.PI;
        return bins > MaxBins ? "the ship's memory or the wave groups are too long" : null;
    }

    public static SubsetWindow Of(PreparedCase prepared) => new(prepared, WarmupOf(prepared));

    private static double WarmupOf(PreparedCase prepared) =>
        Math.Max(
            WarmupMemories * prepared.Memory + BurstMemories(prepared) * prepared.DecayTime,
            WarmupGroups * GroupTime(prepared)
        );

    /// <summary>
    /// The decay times that a burst of parametric roll needs to grow from the directly forced roll to the limit. The
    /// logarithm of its amplitude is a random walk (Roberts 1982), which climbs about as fast as it would otherwise
    /// sink.
    /// </summary>
    private static double BurstMemories(PreparedCase prepared)
    {
        if (!prepared.StabilityVaries)
            return 0;

        Thresholds limits = prepared.Thresholds;
        double room = Math.Min(limits.Failure.Upper - limits.Centre, limits.Centre - limits.Failure.Lower);
        double growth = Math.Clamp(room / (DirectPeak * prepared.WithCalmGz?.RollStd ?? 0), 1, MaxGrowth);
        return MemoriesPerEFolding * Math.Log(growth);
    }

    /// <summary>2π over the width of the linear response's spectrum; 0 if the waves give no moment.</summary>
    private static double GroupTime(PreparedCase prepared)
    {
        if (prepared.Equation.Excitation.Waves is not { HasFirstSignal: true } plan)
            return 0;
        double ratio = prepared.WithCalmGz?.DampingRatio ?? 0;
        double sum = 0;
        double sumOfSquares = 0;
        for (int bin = 0; bin < plan.Bins; bin++)
        {
            double tuning = bin * plan.Grid.FrequencyStep / prepared.Case.Ship.NaturalFrequency;
            double variance =
                plan.SignalVariance[bin] / (Math.Pow(1 - tuning * tuning, 2) + Math.Pow(2 * ratio * tuning, 2));
            sum += variance;
            sumOfSquares += variance * variance;
        }
        double time = Math.Tau / plan.Grid.FrequencyStep * sumOfSquares / (sum * sum);
        return double.IsFinite(time) ? time : 0;
    }
}
