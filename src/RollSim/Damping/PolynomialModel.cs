namespace RollSim.Damping;

/// <summary>A <see cref="PolynomialDamping"/> fitted to a case.</summary>
internal sealed class PolynomialModel(PolynomialDamping term, double naturalFrequency) : TermModel
{
    public override LaneShape Shape => new Form();

    public override double[] Coefficients { get; } = [term.Linear, term.Quadratic, term.Cubic];

    /// <summary>A fitted polynomial with a negative coefficient holds only as long as it takes energy away.</summary>
    public override AmplitudeRange KnownAmplitudes
    {
        get
        {
            if (Coefficients.Min() >= 0)
                return AmplitudeRange.Any;
            double[] everyQuarterDegree = Numeric.Linspace(0, Math.PI, 721);
            return new(0, everyQuarterDegree.FirstOrDefault(FeedsEnergyIn, double.PositiveInfinity));
        }
    }

    public override double MaxDampingSlope(double rate) =>
        Math.Abs(term.Linear) + 2 * Math.Abs(term.Quadratic) * rate + 3 * Math.Abs(term.Cubic) * rate * rate;

    /// <summary>Moment over rate is a parabola in |φ′|, so it is negative anywhere only if at its lowest.</summary>
    public override double? NegativeFrom(double staticHeel, double largestAmplitude)
    {
        bool IsNegative(double rate) => term.Linear + (term.Quadratic + term.Cubic * rate) * rate < 0;
        if (IsNegative(0))
            return 0;
        double largestRate = largestAmplitude * naturalFrequency;
        double lowestAt = term.Cubic > 0 ? Math.Clamp(-term.Quadratic / (2 * term.Cubic), 0, largestRate) : largestRate;
        return IsNegative(lowestAt) ? Numeric.Bisect(IsNegative, 0, lowestAt) / naturalFrequency : null;
    }

    public override double? Equivalent(double amplitude, double frequency) =>
        term.EquivalentLinear(amplitude, frequency);

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new PolynomialLanes<T>(block);

    private bool FeedsEnergyIn(double amplitude) => term.EquivalentLinear(amplitude, naturalFrequency) < 0;

    private sealed record Form : LaneShape;
}

/// <summary>The polynomial's moment in lanes.</summary>
internal sealed class PolynomialLanes<T>(TermBlock<T> block) : TermLanes<T>(block.Block)
    where T : unmanaged, ILanes<T>
{
    private readonly Buffer<Coefficients> coefficients = block.Coefficients<Coefficients>();

    [MethodImpl(AggressiveInlining)]
    public static T Of(T linear, T quadratic, T cubic, T rate)
    {
        T speed = T.Abs(rate);
        return T.Fma(T.Fma(cubic, speed, quadratic), speed, linear) * rate;
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(Stage<T> stage) =>
        LaneSource.Fill(new Moments(coefficients, stage.Rate), Moment, Vectors);

    public readonly record struct Coefficients(T Linear, T Quadratic, T Cubic);

    private readonly struct Moments(Buffer<Coefficients> coefficients, Buffer<T> rates) : ILaneSource<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint index)
        {
            ref Coefficients b = ref coefficients[index];
            return Of(b.Linear, b.Quadratic, b.Cubic, rates[index]);
        }
    }
}
