using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace RollSim.Damping.Kernels;

/// <summary>
/// Finds stable poles for a kernel's transform H by vector fitting (Gustavsen and Semlyen 1999). Each round fits both
/// σ·H and a scaling function σ with the present poles; the zeros of σ are then better poles for H.
/// </summary>
internal sealed class VectorFitting(KernelTarget target, double[] weights)
{
    /// <summary>The poles of a smooth curve settle in a few rounds.</summary>
    private const int Rounds = 12;

    /// <summary>The first poles are lightly damped, as the method advises.</summary>
    private const double FirstDampingRatio = 0.15;

    /// <summary>A pole decaying slower than the top frequency over this falls between the target's samples.</summary>
    private const double TopOverSlowestDecay = 240;

    /// <summary>A pole faster than this multiple of the top frequency would only shorten the solver's step.</summary>
    private const double FastestOverTop = 1.2;

    /// <summary>The denominators of this many second-order sections.</summary>
    public Section[] Sections(int count)
    {
        Section[] sections = SpreadOverBand(count);
        for (int round = 0; round < Rounds; round++)
        {
            var equations = GainEquations.WithScaling(target, weights, sections);
            double[] gainsThenScalings = LeastSquares.Solve(equations.Rows, equations.Values);
            double[] scalings = gainsThenScalings[(2 * count)..];
            if (!scalings.All(double.IsFinite))
                break;
            sections = PairUp(ZerosOfScaling(sections, scalings));
        }
        return sections;
    }

    /// <summary>The zeros of σ are the eigenvalues of A − b·cᵀ, for its state-space form (their appendix B).</summary>
    private static Complex[] ZerosOfScaling(Section[] sections, double[] scalings)
    {
        Matrix system = Matrix.Build.Dense(scalings.Length, scalings.Length);
        for (int i = 0; i < sections.Length; i++)
        {
            int position = 2 * i;
            int velocity = position + 1;
            system[position, velocity] = 1;
            for (int column = 0; column < scalings.Length; column++)
                system[velocity, column] = -scalings[column];
            system[velocity, position] -= sections[i].A0;
            system[velocity, velocity] -= sections[i].A1;
        }
        return [.. system.Evd().EigenValues];
    }

    private Section[] SpreadOverBand(int count)
    {
        double FrequencyOf(int section) => target.Curve.BandEdge * (section + 0.5) / (count + 0.5);
        static Section ResonantAt(double frequency) => new(frequency * frequency, 2 * FirstDampingRatio * frequency);
        return [.. Enumerable.Range(0, count).Select(FrequencyOf).Select(ResonantAt)];
    }

    /// <summary>A stable section for each conjugate pair of poles, and for each two neighbouring real ones.</summary>
    private Section[] PairUp(Complex[] poles)
    {
        List<Section> sections = [];
        foreach (Complex pole in poles.Where(pole => pole.Imaginary > 0).Select(Clamped))
            sections.Add(new(Math.Pow(pole.Magnitude, 2), -2 * pole.Real));

        IEnumerable<double> decayRates = poles.Where(pole => pole.Imaginary == 0).Select(pole => -Clamped(pole).Real);
        foreach (double[] pair in decayRates.Order().Chunk(2))
            sections.Add(new(pair[0] * pair[1], pair[0] + pair[1]));
        return [.. sections];
    }

    /// <summary>The pole made stable, and pulled in if it is too sharp or too fast.</summary>
    private Complex Clamped(Complex pole)
    {
        double decayRate = Math.Max(Math.Abs(pole.Real), target.Top / TopOverSlowestDecay);
        var stable = new Complex(-decayRate, pole.Imaginary);
        double slowing = Math.Min(1, FastestOverTop * target.Top / stable.Magnitude);
        return stable * slowing;
    }
}
