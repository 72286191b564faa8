using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Damping;

/// <summary>The moment B₁·φ′ + B₂·φ′|φ′| + B₃·φ′³.</summary>
/// <param name="Linear">B₁, N·m·s.</param>
/// <param name="Quadratic">B₂, N·m·s².</param>
/// <param name="Cubic">B₃, N·m·s³.</param>
public sealed record PolynomialDamping(double Linear, double Quadratic = 0, double Cubic = 0) : DampingTerm
{
    internal override string Kind => "polynomial";

    /// <summary>With the linear part as a fraction of critical damping.</summary>
    public static PolynomialDamping FromRatio(Ship ship, double ratio, double quadratic = 0, double cubic = 0) =>
        new(ratio * ship.CriticalDamping, quadratic, cubic);

    /// <summary>From the extinction curve Δφ = a·φ + b·φ² + c·φ³, the loss per half cycle with φ in degrees.</summary>
    public static PolynomialDamping FromExtinction(Ship ship, double a, double b = 0, double c = 0)
    {
        double degree = Angle.ToDegrees(1),
            inertia = ship.Inertia,
            frequency = ship.NaturalFrequency;
        return new(
            2 * a * inertia * frequency / Math.PI,
            0.75 * b * degree * inertia,
            8 / (3 * Math.PI) * c * degree * degree * inertia / frequency
        );
    }

    /// <summary>From the ITTC form B̂ᵢ = Bᵢ/(ρ∇B²)·√(B/2g)^(2 − i). The ship needs its beam.</summary>
    public static PolynomialDamping FromNondimensional(Ship ship, double linear, double quadratic = 0, double cubic = 0)
    {
        Particulars.Require("Non-dimensional damping", ("beam", ship.Particulars.Beam));
        double beam = ship.Particulars.Beam!.Value,
            inertia = ship.Displacement * beam * beam,
            time = Math.Sqrt(beam / (2 * ship.Gravity));
        return new(linear * inertia / time, quadratic * inertia, cubic * inertia * time);
    }

    /// <summary>The linear coefficient that takes the same energy from a harmonic cycle of this amplitude, rad, and frequency, rad/s.</summary>
    public double EquivalentLinear(double amplitude, double frequency)
    {
        double rate = amplitude * frequency;
        return Linear + 8 / (3 * Math.PI) * rate * Quadratic + 0.75 * rate * rate * Cubic;
    }

    internal override DampingModel Prepare(DampingContext context) =>
        double.IsFinite(Linear + Quadratic + Cubic)
            ? new PolynomialModel(this, context.Ship.NaturalFrequency)
            : throw new ModelException("damping", "A damping coefficient is not a finite number.");
}

internal sealed class PolynomialModel(PolynomialDamping term, double naturalFrequency) : DampingModel
{
    public override object Shape => typeof(PolynomialModel);

    public override double[] Coefficients { get; } = [term.Linear, term.Quadratic, term.Cubic];

    /// <summary>A fitted polynomial with a negative coefficient holds only as long as it takes energy away.</summary>
    public override (double From, double To) KnownAmplitudes =>
        Coefficients.Min() >= 0
            ? base.KnownAmplitudes
            : (
                0,
                Numeric
                    .Spaced(0, Math.PI, 721)
                    .FirstOrDefault(
                        amplitude => term.EquivalentLinear(amplitude, naturalFrequency) < 0,
                        double.PositiveInfinity
                    )
            );

    public override double Stiffness(double rate) =>
        Math.Abs(term.Linear) + 2 * Math.Abs(term.Quadratic) * rate + 3 * Math.Abs(term.Cubic) * rate * rate;

    public override double? Equivalent(double amplitude, double frequency) =>
        term.EquivalentLinear(amplitude, frequency);

    public override DampingLanes<T> CreateLanes<T>(TermBlock<T> block) => new PolynomialLanes<T>(block);
}

internal sealed unsafe class PolynomialLanes<T>(TermBlock<T> block) : DampingLanes<T>(block.Block)
    where T : unmanaged, ILanes<T>
{
    private readonly T* coefficients = block.Coefficients();

    [MethodImpl(AggressiveInlining)]
    public static T Of(T linear, T quadratic, T cubic, T rate)
    {
        T speed = T.Abs(rate);
        return T.Fma(T.Fma(cubic, speed, quadratic), speed, linear) * rate;
    }

    [MethodImpl(AggressiveInlining)]
    public Source At(in Stage<T> stage) => new(coefficients, stage.Rate);

    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(in Stage<T> stage) => LaneSource.Fill(At(stage), Moment, Vectors);

    public readonly struct Source(T* coefficients, T* rates) : ILaneSource<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint index)
        {
            T* b = coefficients + 3 * index;
            return Of(b[0], b[1], b[2], rates[index]);
        }
    }
}
