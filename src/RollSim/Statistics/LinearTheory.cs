using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>
/// Finds the <see cref="LinearResponse"/>: the roll at which the nonlinear terms take as much energy as the linear
/// damping that gives that roll.
/// </summary>
internal sealed class LinearTheory : IDisposable
{
    private const int PhasesPerCycle = 32;
    private const int MaxRounds = 60;
    private const double Tolerance = 1e-4;
    private const double FirstGuessOfRatio = 0.05;
    private const double FirstGuessOfRoll = 0.1;

    /// <summary>Keeps the probe's amplitude off zero, where its work would be 0/0.</summary>
    private const double MinRoll = 1e-9;

    /// <summary>Gaussian roll has the quadratic damping of a cycle of this many σ (Bassler 2013, eq. 2.16).</summary>
    private static readonly double GaussianPeak = 3 * Math.PI / 8 * Math.Sqrt(8 / Math.PI);

    /// <summary>Amplitudes from 0.25 to 5.25 standard deviations, which hold nearly all of the loss.</summary>
    private static readonly RayleighBand[] Bands =
    [
        .. Enumerable.Range(0, 11).Select(i => new RayleighBand(0.25 + 0.5 * i)),
    ];

    private readonly RollEquation equation;
    private readonly TermModel[] linearTerms;
    private readonly CycleProbe[] nonlinearTerms;
    private readonly List<Line> lines = [];

    /// <summary>Null for a ship that has none.</summary>
    private readonly StabilisedResponse? stabilisers;

    private LinearTheory(RollEquation equation, double staticHeel)
    {
        this.equation = equation;
        linearTerms = [.. equation.Terms.Where(term => term.Impedance(equation.Ship.NaturalFrequency) is not null)];
        IEnumerable<TermModel> others = equation.Terms.Except(linearTerms).Except(equation.Stabilisers);
        nonlinearTerms = [.. others.Select(term => new CycleProbe(term, PhasesPerCycle, staticHeel))];
        stabilisers = equation.Stabilisers.Any() ? new(equation, FirstGuessOfRoll) : null;

        Excitation excitation = equation.Excitation;
        if (excitation.Waves is { } waves)
            AddBins(waves, gain: 1);
        if (excitation is { Gusts: { } gusts, Wind: { } wind })
            AddBins(gusts, gain: 2 * wind.MomentPerSpeedSquared * wind.Speed);
        AddHarmonics(excitation.Harmonics);
    }

    /// <summary>Null without forcing, with several regular waves, or if the iteration does not settle.</summary>
    public static LinearSolution? Solve(RollEquation equation, double staticHeel)
    {
        if (!equation.Excitation.IsRandom && equation.Excitation.SoleFrequency is null)
            return null;
        using var theory = new LinearTheory(equation, staticHeel);
        return theory.Iterate();
    }

    public void Dispose()
    {
        foreach (CycleProbe probe in nonlinearTerms)
            probe.Dispose();
    }

    /// <summary>A harmonic's signal seen at a positive frequency: an overtaken wave has its phase mirrored.</summary>
    private static Complex Forward(Harmonic harmonic, int signal) =>
        harmonic.Frequency < 0 ? Complex.Conjugate(harmonic.Amplitudes[signal]) : harmonic.Amplitudes[signal];

    private LinearSolution? Iterate()
    {
        double natural = equation.Ship.NaturalFrequency;
        double critical = equation.Ship.CriticalDamping;
        double assumed = nonlinearTerms.Length == 0 ? 0 : FirstGuessOfRatio * critical;
        for (int round = 0; round < MaxRounds; round++)
        {
            Deviations motion = Respond(assumed);
            if (!double.IsFinite(motion.Roll))
                return null;

            double frequency = motion.Roll > 0 ? motion.Rate / motion.Roll : natural;
            double roll = Math.Max(motion.Roll, MinRoll);
            double implied = nonlinearTerms.Sum(term => Equivalent(term, roll, frequency));
            double change = stabilisers?.Adjust(equation.Excitation.IsRandom ? GaussianPeak : Math.Sqrt(2)) ?? 0;
            if (Math.Abs(implied - assumed) <= Tolerance * assumed && change <= Tolerance)
                return Solution(motion.Roll, assumed + LinearImpedance(natural).Real);
            if (!(implied >= 0))
                return null;

            // More damping means less roll and so less damping; the geometric mean stops the iteration oscillating.
            assumed = round == 0 ? implied : Math.Sqrt(assumed * implied);
        }
        return null;
    }

    private LinearSolution Solution(double roll, double bareDamping)
    {
        Ship ship = equation.Ship;
        double damping = bareDamping + (stabilisers?.Damping(ship.NaturalFrequency) ?? 0);
        CoupledModes? modes = stabilisers is null ? null : new(ship, ship.Gm, bareDamping, stabilisers.Forms);
        return new(new(roll, damping / ship.CriticalDamping), bareDamping / ship.CriticalDamping, modes);
    }

    /// <summary>A term's equivalent linear damping in motion of this standard deviation.</summary>
    private double Equivalent(CycleProbe term, double roll, double frequency)
    {
        if (!equation.Excitation.IsRandom)
            return term.Equivalent(Math.Sqrt(2) * roll, frequency);
        double weighted = Bands.Sum(band => band.Weight * term.Equivalent(band.Amplitude * roll, frequency));
        return weighted / Bands.Sum(band => band.Weight);
    }

    /// <summary>The motion with this damping added to that of the linear terms.</summary>
    private Deviations Respond(double damping)
    {
        double rollVariance = 0;
        double rateVariance = 0;
        foreach (Line line in lines)
        {
            double loss = line.Frequency * (line.Damping + damping);
            double variance = stabilisers is null
                ? line.Variance / (line.Stiffness * line.Stiffness + loss * loss)
                : stabilisers.RollSquares(line.Frequency, new(line.Stiffness, loss), line.Loads);
            rollVariance += variance;
            rateVariance += variance * line.Frequency * line.Frequency;
        }
        return new(Math.Sqrt(rollVariance), Math.Sqrt(rateVariance));
    }

    private Complex LinearImpedance(double frequency)
    {
        Complex sum = 0;
        foreach (TermModel term in linearTerms)
            sum += term.Impedance(frequency)!.Value;
        return sum;
    }

    private void AddBins(SeaPlan plan, double gain)
    {
        lines.EnsureCapacity(lines.Count + plan.Bins);
        for (int bin = 0; bin < plan.Bins; bin++)
        {
            Complex[][] loads = stabilisers is null ? [] : plan.IndependentParts(bin, gain);
            AddLine(bin * plan.Grid.FrequencyStep, gain * gain * plan.SignalVariance[bin], loads);
        }
    }

    /// <summary>Harmonics of one frequency add as amplitudes, not as variances.</summary>
    private void AddHarmonics(IEnumerable<Harmonic> harmonics)
    {
        IEnumerable<Harmonic> moving = harmonics.Where(harmonic => harmonic.Frequency != 0);
        foreach (var together in moving.GroupBy(harmonic => Math.Abs(harmonic.Frequency)))
        {
            Complex Sum(int signal) => together.Aggregate(Complex.Zero, (sum, each) => sum + Forward(each, signal));
            Complex[] load =
            [
                .. Enumerable.Range(0, equation.Rows.Signals).Select(signal => Sum(signal) / Math.Sqrt(2)),
            ];
            AddLine(together.Key, Math.Pow(Sum(0).Magnitude, 2) / 2, [load]);
        }
    }

    private void AddLine(double frequency, double variance, Complex[][] loads)
    {
        if (variance == 0)
            return;
        Complex impedance = LinearImpedance(frequency);
        double inertial = frequency * (frequency * equation.Ship.Inertia + impedance.Imaginary);
        lines.Add(new(frequency, variance, equation.Ship.Stiffness - inertial, impedance.Real, loads));
    }

    /// <summary>
    /// The moment's variance at one frequency, with the dynamic stiffness and the linear damping there.
    /// Stabilisers need the other signals too, as independent loads in root mean square.
    /// </summary>
    private readonly record struct Line(
        double Frequency,
        double Variance,
        double Stiffness,
        double Damping,
        Complex[][] Loads
    );

    /// <summary>The standard deviations of roll and of its rate.</summary>
    private readonly record struct Deviations(double Roll, double Rate);

    /// <summary>
    /// An amplitude over σ, with the share of a Gaussian process's energy loss that Rayleigh's law gives it.
    /// </summary>
    private sealed record RayleighBand(double Amplitude)
    {
        public double Weight { get; } = 0.25 * Amplitude * Amplitude * Amplitude * Math.Exp(-Amplitude * Amplitude / 2);
    }
}

/// <summary>What linear theory finds, with the dynamics that go with it.</summary>
/// <param name="Response">The roll, and the damping ratio of all the terms.</param>
/// <param name="BareRatio">The damping ratio without the stabilisers.</param>
/// <param name="Modes">The free motion with them; null if there are none.</param>
internal sealed record LinearSolution(LinearResponse Response, double BareRatio, CoupledModes? Modes);
