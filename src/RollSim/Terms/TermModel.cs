namespace RollSim.Terms;

/// <summary>Where a moment jumps or kinks: |θ| reaching an angle or, with no angle, θ·φ′ changing sign.</summary>
/// <param name="Angle">The threshold.</param>
/// <param name="Relative">Whether θ is roll less the term's first signal, the wave slope.</param>
internal readonly record struct Switch(double? Angle, bool Relative);

/// <summary>
/// One moment on the ship, fitted to one case: what the solvers and the analysis need to know of it. It may depend on
/// roll and rate, on signals of the waves, and on states of its own.
/// </summary>
internal abstract class TermModel
{
    /// <summary>Equal for models that can share a block of lanes.</summary>
    public abstract LaneShape Shape { get; }

    /// <summary>The numbers that may differ from lane to lane.</summary>
    public virtual double[] Coefficients => [];

    /// <summary>
    /// Every number that the lanes use and <see cref="Shape"/> does not fix. Cases with equal fingerprints are reported
    /// as giving the same results, so a term whose lanes read more than its coefficients must add those numbers.
    /// </summary>
    public virtual IEnumerable<double[]> Fingerprint => [Coefficients];

    /// <summary>How many second-order states the term adds to the equation.</summary>
    public virtual int Oscillators => 0;

    /// <summary>How many first-order states the term adds to the equation.</summary>
    public virtual int Lags => 0;

    /// <summary>A constant added to the inertia so that the natural period is unchanged.</summary>
    public virtual double InertiaShift => 0;

    /// <summary>The most inertia that the term can take away.</summary>
    public virtual double MaxInertiaLost => 0;

    /// <summary>A typical increase in GM from the term, which raises the roll frequency.</summary>
    public virtual double AddedGm => 0;

    /// <summary>What the term needs to know of the waves.</summary>
    public virtual IReadOnlyList<WaveSignal> Signals => [];

    /// <summary>Where the adaptive solver must stop.</summary>
    public virtual IEnumerable<Switch> Switches => [];

    /// <summary>The narrowest change of moment with angle; 0 for a jump.</summary>
    public virtual double FinestAngle => double.PositiveInfinity;

    /// <summary>The highest frequency that the term's own dynamics need resolved.</summary>
    public virtual double FastestRate => 0;

    /// <summary>Whether the term knows its history only at the ends of steps, so that they must be short.</summary>
    public virtual bool NeedsShortSteps => false;

    /// <summary>Whether its moment would be spoilt in floats, as by large parts that cancel.</summary>
    public virtual bool NeedsDoubles => false;

    /// <summary>The amplitudes between which the term's own data lie.</summary>
    public virtual AmplitudeRange KnownAmplitudes => AmplitudeRange.Any;

    /// <summary>The heel at which the term lets a bilge keel leave the water; null if it has no such angle.</summary>
    public virtual double? KeelEmergesAt => null;

    /// <summary>The frequency at which the term's data hold, if they name one; its damping is shown there.</summary>
    public double? HoldsAt { get; init; }

    /// <summary>Whether the damping stays high at the end of a large swing, where the ship moves slowly.</summary>
    public virtual bool GrowsWithEnvelope => false;

    /// <summary>Names, with units, of what the term reports beside its moment.</summary>
    public virtual IReadOnlyList<string> Outputs => [];

    /// <summary>A bound on ∂D/∂φ′ at rates up to <paramref name="rate"/>, for choosing a stable step.</summary>
    public abstract double MaxDampingSlope(double rate);

    /// <summary>
    /// The least amplitude about a heel, up to the largest, at which the term feeds energy in during part of a swing;
    /// null if there is none.
    /// </summary>
    public virtual double? NegativeFrom(double staticHeel, double largestAmplitude) => null;

    /// <summary>For a linear term, moment over rate at a frequency; null for any other.</summary>
    public virtual Complex? Impedance(double frequency) => null;

    /// <summary>The equivalent linear damping in a harmonic cycle, if the term has a closed form for it.</summary>
    public virtual double? Equivalent(double amplitude, double frequency) => Impedance(frequency)?.Real;

    /// <summary>The term in a block whose lanes' models all have this one's <see cref="Shape"/>.</summary>
    public abstract TermLanes<T> CreateLanes<T>(TermBlock<T> block)
        where T : unmanaged, ILanes<T>;
}
