using System.Numerics;
using RollSim.Numerics;
using RollSim.Waves;

namespace RollSim.Damping;

/// <summary>A place where a moment jumps or kinks: |θ| reaching an angle or, with no angle, θ·φ′ changing sign.</summary>
/// <param name="Angle">The threshold.</param>
/// <param name="Relative">Whether θ is roll less the term's first signal, the wave slope.</param>
internal readonly record struct Switch(double? Angle, bool Relative);

/// <summary>A damping term fitted to one case: what the solvers and the analysis need to know of it.</summary>
internal abstract class DampingModel
{
    /// <summary>Equal for models that can share a block of lanes.</summary>
    public abstract object Shape { get; }

    /// <summary>The numbers that may differ from lane to lane.</summary>
    public virtual double[] Coefficients => [];

    /// <summary>How many second-order states the term adds to the equation.</summary>
    public virtual int Oscillators => 0;

    /// <summary>A constant added to the inertia so that the natural period stays put.</summary>
    public virtual double InertiaShift => 0;

    /// <summary>The most inertia that the term can take away.</summary>
    public virtual double MostInertiaLost => 0;

    public virtual IReadOnlyList<WaveSignal> Signals => [];

    public virtual IEnumerable<Switch> Switches => [];

    /// <summary>The narrowest change of moment with angle; 0 for a jump.</summary>
    public virtual double FinestAngle => double.PositiveInfinity;

    /// <summary>The highest frequency that the term's own dynamics need resolved.</summary>
    public virtual double FastestRate => 0;

    /// <summary>The amplitudes between which the term's own data lie.</summary>
    public virtual (double From, double To) KnownAmplitudes => (0, double.PositiveInfinity);

    /// <summary>Names, with units, of what the term reports beside its moment.</summary>
    public virtual IReadOnlyList<string> Outputs => [];

    /// <summary>A bound on ∂D/∂φ′ at rates up to <paramref name="rate"/>, for choosing a stable step.</summary>
    public abstract double Stiffness(double rate);

    /// <summary>For a linear term, moment over rate at a frequency; null for any other.</summary>
    public virtual Complex? Impedance(double frequency) => null;

    /// <summary>The equivalent linear damping in a harmonic cycle, if the term has a closed form for it.</summary>
    public virtual double? Equivalent(double amplitude, double frequency) => Impedance(frequency)?.Real;

    public abstract DampingLanes<T> CreateLanes<T>(TermBlock<T> block)
        where T : unmanaged, ILanes<T>;
}
