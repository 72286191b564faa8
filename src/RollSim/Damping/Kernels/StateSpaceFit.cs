using System.Numerics;
using RollSim.Numerics;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace RollSim.Damping.Kernels;

/// <summary>
/// Fits a rational function to a kernel's transform. Poles come from vector fitting (Gustavsen and Semlyen 1999) and are kept
/// stable; gains come from least squares under the constraint that damping is nowhere negative.
/// </summary>
internal sealed class StateSpaceFit(KernelTarget target)
{
    private const int MostSections = 8;
    private const double ResponseGoal = 0.003,
        CurveGoal = 0.03;

    // The weight is the ship's sensitivity, with a floor that keeps the curve's shape far from resonance.
    private readonly double[] weights =
    [
        .. target.Sensitivity.Select(s => Math.Max(s / ResponseGoal, 0.25 / (CurveGoal * target.Curve.Peak))),
    ];

    /// <summary>The lowest order that meets the goals or, if none does, the lowest that comes close to the best.</summary>
    public static StateSpaceModel Best(KernelTarget target)
    {
        static double Miss(StateSpaceModel model) =>
            Math.Max(model.Errors.Response / ResponseGoal, model.Errors.Curve / CurveGoal);
        var fit = new StateSpaceFit(target);
        List<StateSpaceModel> tried = [];
        for (int count = 1; count <= MostSections; count++)
        {
            if (fit.Passive(fit.Poles(count)) is not { } model || !double.IsFinite(Miss(model)))
                continue;
            if (Miss(model) <= 1)
                return model;
            tried.Add(model);
        }
        return tried.Find(model => Miss(model) <= 1.3 * tried.Min(Miss))
            ?? throw new ModelException(
                "damping",
                "No stable, passive state-space model fits this B(ω). Use method: convolution."
            );
    }

    /// <summary>1/d and s/d of every section at s = iω.</summary>
    private static Complex[] Basis(Section[] sections, double frequency)
    {
        var basis = new Complex[2 * sections.Length];
        for (int i = 0; i < sections.Length; i++)
        {
            basis[2 * i] = 1 / sections[i].Denominator(frequency);
            basis[2 * i + 1] = basis[2 * i] * new Complex(0, frequency);
        }
        return basis;
    }

    private Section[] Poles(int count)
    {
        Section[] sections =
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => target.Curve.BandEdge * (i + 0.5) / (count + 0.5))
                .Select(w => new Section(w * w, 0.3 * w)),
        ];
        for (int round = 0; round < 12; round++)
        {
            // Fit p = σ·H with σ = 1 + Σ gain·basis; the zeros of σ are better poles for H.
            var (rows, values) = Equations(sections, withScaling: true);
            double[] scaling = LeastSquares.Solve(rows, values)[(2 * count)..];
            if (!scaling.All(double.IsFinite))
                break;
            Matrix system = Matrix.Build.Dense(2 * count, 2 * count, (row, column) => row % 2 == 0
                    ? column == row + 1
                        ? 1
                        : 0
                    : -scaling[column]
                        - (
                            column == row - 1 ? sections[row / 2].A0
                            : column == row ? sections[row / 2].A1
                            : 0
                        ));
            sections = Stabilise([.. system.Evd().EigenValues]);
        }
        return sections;
    }

    private Section[] Stabilise(Complex[] poles)
    {
        // Poles too sharp for the frequency grid to see, or too fast for the solver, are pulled in.
        Complex Tame(Complex pole)
        {
            var stable = new Complex(-Math.Max(Math.Abs(pole.Real), target.Top / 240), pole.Imaginary);
            return stable * Math.Min(1, 1.2 * target.Top / stable.Magnitude);
        }
        double[] real = [.. poles.Where(pole => pole.Imaginary == 0).Select(pole => -Tame(pole).Real).Order()];
        return
        [
            .. poles
                .Where(pole => pole.Imaginary > 0)
                .Select(Tame)
                .Select(pole => new Section(Math.Pow(pole.Magnitude, 2), -2 * pole.Real)),
            .. real.Chunk(2).Select(pair => new Section(pair[0] * pair[1], pair[0] + pair[1])),
        ];
    }

    private (List<double[]> Rows, List<double> Values) Equations(Section[] sections, bool withScaling)
    {
        List<double[]> rows = [];
        List<double> values = [];
        int n = 2 * sections.Length;
        for (int i = 0; i < weights.Length; i++)
        {
            Complex[] basis = Basis(sections, target.Frequencies[i]);
            double[] real = new double[withScaling ? 2 * n : n],
                imaginary = new double[real.Length];
            for (int j = 0; j < real.Length; j++)
            {
                Complex entry = weights[i] * (j < n ? basis[j] : -target.Values[i] * basis[j - n]);
                (real[j], imaginary[j]) = (entry.Real, entry.Imaginary);
            }
            rows.AddRange(real, imaginary);
            values.AddRange(weights[i] * target.Values[i].Real, weights[i] * target.Values[i].Imaginary);
        }
        return (rows, values);
    }

    /// <summary>Constrains the damping at each dip below zero, and repeats until a search over six decades finds none.</summary>
    private StateSpaceModel? Passive(Section[] sections)
    {
        var (rows, values) = Equations(sections, withScaling: false);
        double[] grid =
        [
            0,
            .. Numeric
                .Spaced(-3, 3, 600)
                .Select(power => target.Top * Math.Pow(10, power))
                .Concat(Numeric.Spaced(0, 1.5 * target.Top, 1500).Skip(1))
                .Order(),
        ];
        List<double[]> constraints = [];
        double floor = -target.Curve.AtInfinity;
        var model = new StateSpaceModel(target, sections, LeastSquares.Solve(rows, values));
        for (int round = 0; round < 40; round++)
        {
            double[] dips = [.. Dips(w => model.Transform(w).Real - floor, grid)];
            if (dips.Length == 0)
                return model;
            constraints.AddRange(dips.Select(w => Basis(sections, w).Select(value => value.Real).ToArray()));
            model = new(
                target,
                sections,
                LeastSquares.Constrained(rows, values, constraints, [.. constraints.Select(_ => floor)], 1e-6)
            );
        }
        return null;
    }

    private static IEnumerable<double> Dips(Func<double, double> damping, double[] grid)
    {
        double[] values = Array.ConvertAll(grid, w => damping(w));
        if (values[^1] < 0)
            yield return grid[^1];
        for (int i = 0; i + 1 < grid.Length; i++)
        {
            int before = Math.Max(i - 1, 0);
            if (values[i] > values[before] || values[i] > values[i + 1])
                continue;
            double lowest = Numeric.Spaced(grid[before], grid[i + 1], 41).MinBy(damping);
            if (damping(lowest) < 0)
                yield return lowest;
        }
    }
}
