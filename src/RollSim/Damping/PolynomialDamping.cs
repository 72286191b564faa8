namespace RollSim.Damping;

/// <summary>The moment B₁·φ′ + B₂·φ′|φ′| + B₃·φ′³ (Bassler 2013, eq. A.43).</summary>
/// <param name="Linear">B₁, N·m·s.</param>
/// <param name="Quadratic">B₂, N·m·s².</param>
/// <param name="Cubic">B₃, N·m·s³.</param>
public sealed record PolynomialDamping(double Linear, double Quadratic = 0, double Cubic = 0) : DampingTerm
{
    /// <summary>In a harmonic cycle, φ′|φ′| dissipates as much as φ′ times the peak rate times this factor.</summary>
    private const double QuadraticShare = 8 / (3 * Math.PI);

    /// <summary>Likewise φ′³, with the square of the greatest rate.</summary>
    private const double CubicShare = 0.75;

    internal override string Kind => "polynomial";

    /// <summary>With the linear part as a fraction of critical damping.</summary>
    public static PolynomialDamping FromRatio(Ship ship, double ratio, double quadratic = 0, double cubic = 0) =>
        new(ratio * ship.CriticalDamping, quadratic, cubic);

    /// <summary>From the loss per half cycle Δφ = a·φ + b·φ² + c·φ³, in degrees (Saad 2014, eq. 13).</summary>
    public static PolynomialDamping FromExtinction(Ship ship, double a, double b = 0, double c = 0)
    {
        double degreesPerRadian = Angle.ToDegrees(1);
        double inertia = ship.Inertia;
        double frequency = ship.NaturalFrequency;
        return new(
            Linear: 2 * a * inertia * frequency / Math.PI,
            Quadratic: 0.75 * b * degreesPerRadian * inertia,
            Cubic: 8 / (3 * Math.PI) * c * degreesPerRadian * degreesPerRadian * inertia / frequency
        );
    }

    /// <summary>From the ITTC form B̂ᵢ = Bᵢ/(ρ∇B²)·√(B/2g)^(2 − i). The ship needs its beam.</summary>
    public static PolynomialDamping FromNondimensional(Ship ship, double linear, double quadratic = 0, double cubic = 0)
    {
        Particulars.Require("Non-dimensional damping", ("beam", ship.Particulars.Beam));
        double beam = ship.Particulars.Beam!.Value;
        double inertiaScale = ship.Displacement * beam * beam;
        double timeScale = Math.Sqrt(beam / (2 * ship.Gravity));
        return new(linear * inertiaScale / timeScale, quadratic * inertiaScale, cubic * inertiaScale * timeScale);
    }

    /// <summary>
    /// The linear coefficient that takes the same energy from a harmonic cycle of this amplitude, rad, and frequency,
    /// rad/s (Bassler 2013, eq. A.49).
    /// </summary>
    public double EquivalentLinear(double amplitude, double frequency)
    {
        double rate = amplitude * frequency;
        return Linear + QuadraticShare * rate * Quadratic + CubicShare * rate * rate * Cubic;
    }

    internal override TermModel Prepare(DampingContext context)
    {
        if (!double.IsFinite(Linear + Quadratic + Cubic))
            throw new ModelException("damping", "A damping coefficient is not a finite number.");
        return new PolynomialModel(this, context.Ship.NaturalFrequency);
    }
}
