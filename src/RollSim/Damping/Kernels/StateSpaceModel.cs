namespace RollSim.Damping.Kernels;

/// <summary>The two roots of a <see cref="Section"/>; the first is the larger in size.</summary>
internal readonly record struct PolePair(Complex First, Complex Second);

/// <summary>The denominator s² + a₁·s + a₀ of one second-order section; stable when both are positive.</summary>
internal readonly record struct Section(double A0, double A1)
{
    /// <summary>The value at s = iω.</summary>
    public Complex Denominator(double frequency) => new(A0 - frequency * frequency, A1 * frequency);

    public PolePair Poles()
    {
        Complex root = Complex.Sqrt(A1 * A1 / 4 - A0);
        return new(-A1 / 2 - root, -A1 / 2 + root);
    }
}

/// <summary>
/// A kernel as a sum of oscillators driven by the roll rate: x″ + a₁·x′ + a₀·x = φ′, each adding c₀·x + c₁·x′ to the
/// moment.
/// </summary>
/// <param name="target">What it stands for.</param>
/// <param name="sections">The oscillators.</param>
/// <param name="gains">c₀ and c₁ of each in turn.</param>
internal sealed class StateSpaceModel(KernelTarget target, Section[] sections, double[] gains) : KernelModel(target)
{
    /// <summary>Poles closer than this share are moved apart, since a double pole has no simple residues.</summary>
    private const double MinPoleGap = 1e-7;

    public IReadOnlyList<Section> Sections => sections;

    public override LaneShape Shape => new Form(sections.Length);

    public override double[] Coefficients { get; } = [target.Curve.AtInfinity, .. Interleave(sections, gains)];

    public override int Oscillators => sections.Length;

    public override double FastestRate =>
        Math.Max(base.FastestRate, sections.Max(section => section.Poles().First.Magnitude));

    public override string Description => Invariant($"state-space fit of order {2 * sections.Length}");

    public override Complex Transform(double frequency)
    {
        Complex sum = 0;
        for (int i = 0; i < sections.Length; i++)
            sum += new Complex(gains[2 * i], gains[2 * i + 1] * frequency) / sections[i].Denominator(frequency);
        return sum;
    }

    public override double Kernel(double time) =>
        Enumerable.Range(0, sections.Length).Sum(i => ImpulseResponse(i, time));

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block, sections.Length);

    private static IEnumerable<double> Interleave(Section[] sections, double[] gains) =>
        sections.SelectMany((section, i) => new[] { section.A0, section.A1, gains[2 * i], gains[2 * i + 1] });

    private double ImpulseResponse(int section, double time)
    {
        var (first, second) = sections[section].Poles();
        if ((first - second).Magnitude < MinPoleGap * first.Magnitude)
            second = first * (1 + MinPoleGap);

        Complex Residue(Complex pole) =>
            (gains[2 * section] + gains[2 * section + 1] * pole) * Complex.Exp(pole * time);
        return ((Residue(first) - Residue(second)) / (first - second)).Real;
    }

    private sealed record Form(int Sections) : LaneShape;

    private sealed class Lanes<T>(TermBlock<T> block, nint count) : KernelLanes<T>(block)
        where T : unmanaged, ILanes<T>
    {
        private readonly RowPerVector<T> coefficients = block.Coefficients();
        private readonly nint firstOscillator = block.First.Oscillators;

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(Stage<T> stage)
        {
            Buffer<T> positions = stage.Positions.From(firstOscillator).All;
            Buffer<T> velocities = stage.Velocities.From(firstOscillator).All;
            Buffer<T> accelerations = stage.Accelerations.From(firstOscillator).All;
            Buffer<T> rates = stage.Rate;
            Buffer<T> moments = Moment;
            nint vectors = Vectors;
            nint end = count * vectors;
            for (nint v = 0; v < vectors; v++)
            {
                T rate = rates[v];
                T atInfinity = coefficients[v][0];
                T moment = atInfinity * rate;
                Buffer<Oscillator> left = coefficients[v].From(1).As<Oscillator>();
                for (nint i = v; i < end; i += vectors)
                {
                    ref Oscillator own = ref left[0];
                    T position = positions[i];
                    T velocity = velocities[i];
                    accelerations[i] = T.Fnma(own.A1, velocity, T.Fnma(own.A0, position, rate));
                    moment = T.Fma(own.C1, velocity, T.Fma(own.C0, position, moment));
                    left = left.From(1);
                }
                moments[v] = moment;
            }
        }

        private readonly record struct Oscillator(T A0, T A1, T C0, T C1);
    }
}
