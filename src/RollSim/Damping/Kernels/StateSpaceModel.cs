using System.Numerics;
using RollSim.Numerics;

namespace RollSim.Damping.Kernels;

/// <summary>The denominator s² + a₁·s + a₀ of one second-order section; stable when both are positive.</summary>
internal readonly record struct Section(double A0, double A1)
{
    public Complex Denominator(double frequency) => new(A0 - frequency * frequency, A1 * frequency);

    public (Complex First, Complex Second) Poles()
    {
        Complex root = Complex.Sqrt(A1 * A1 / 4 - A0);
        return (-A1 / 2 - root, -A1 / 2 + root);
    }
}

/// <summary>A kernel as a sum of oscillators driven by the roll rate: x″ + a₁·x′ + a₀·x = φ′, each adding c₀·x + c₁·x′ to the moment.</summary>
internal sealed class StateSpaceModel(KernelTarget target, Section[] sections, double[] gains) : KernelModel(target)
{
    public IReadOnlyList<Section> Sections => sections;

    public override object Shape => (typeof(StateSpaceModel), sections.Length);

    public override double[] Coefficients { get; } =
    [target.Curve.AtInfinity, .. sections.SelectMany((s, i) => new[] { s.A0, s.A1, gains[2 * i], gains[2 * i + 1] })];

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
        sections
            .Select(
                (section, i) =>
                {
                    var (p, q) = section.Poles();
                    Complex Residue(Complex pole) =>
                        (gains[2 * i] + gains[2 * i + 1] * pole) * Complex.Exp(pole * time);
                    if ((p - q).Magnitude < 1e-7 * p.Magnitude)
                        q = p * (1 + 1e-7);
                    return ((Residue(p) - Residue(q)) / (p - q)).Real;
                }
            )
            .Sum();

    public override DampingLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block, sections.Length);

    private sealed unsafe class Lanes<T>(TermBlock<T> block, nint count) : KernelLanes<T>(block)
        where T : unmanaged, ILanes<T>
    {
        private readonly T* coefficients = block.Coefficients();
        private readonly nint firstRow = block.FirstOscillator * block.Block.Vectors;

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(in Stage<T> stage)
        {
            T* c = coefficients,
                x = stage.Roll,
                rates = stage.Rate,
                accelerations = stage.Acceleration,
                moments = Moment;
            nint vectors = Vectors,
                first = firstRow,
                end = first + count * vectors;
            for (nint v = 0; v < vectors; v++)
            {
                T rate = rates[v],
                    moment = *c++ * rate;
                for (nint i = first + v; i < end; i += vectors, c += 4)
                {
                    T position = x[i],
                        velocity = rates[i];
                    accelerations[i] = T.Fnma(c[1], velocity, T.Fnma(c[0], position, rate));
                    moment = T.Fma(c[3], velocity, T.Fma(c[2], position, moment));
                }
                moments[v] = moment;
            }
        }
    }
}
