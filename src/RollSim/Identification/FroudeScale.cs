namespace RollSim.Identification;

/// <summary>The factor by which each quantity grows with length under Froude's law, in the same water.</summary>
internal readonly record struct FroudeScale(double Length)
{
    public double Time => Math.Sqrt(Length);

    public double Speed => Length / Time;

    public double Mass => Length * Length * Length;

    public double Moment => Mass * Length;

    public double Inertia => Mass * Length * Length;

    public double Damping => Moment * Time;

    public PolynomialDamping Enlarge(PolynomialDamping damping) =>
        new(damping.Linear * Damping, damping.Quadratic * Damping * Time, damping.Cubic * Damping * Time * Time);
}
