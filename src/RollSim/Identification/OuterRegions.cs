using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>
/// Bassler's inverse problem (2013, §6.3.3): given the damping inside the first threshold, the linear damping of each region beyond it.
/// Whatever depends on angle alone, such as inertia and restoring, is taken out of the moment first.
/// </summary>
internal sealed class OuterRegions
{
    private readonly PolynomialDamping inner;
    private readonly double[] thresholds;
    private readonly (double Angle, double Rate, double Moment)[] samples;

    public OuterRegions(IEnumerable<ForcedCycle> records, PolynomialDamping inner, double[] thresholds)
    {
        (this.inner, this.thresholds) = (inner, thresholds);
        ForcedCycle[] passing = [.. records.Where(record => record.Amplitude > thresholds[0])];
        if (passing.Length == 0 || passing.Max(record => record.Amplitude) < 1.03 * thresholds[^1])
            throw new ModelException(
                "--threshold",
                Invariant(
                    $"No record goes clearly past {Angle.ToDegrees(thresholds[^1]):0.#}°, so nothing is known beyond it. Add a larger record, or lower the threshold."
                )
            );
        samples = [.. passing.SelectMany(Dissipative)];
        var step = Fit(Transition.Step);
        var smooth = new Func<double, Transition>[]
        {
            Transition.Sigmoid,
            Transition.Gompertz,
            width => Transition.Richards(width, 4),
        }
            .Select(shape =>
            {
                double Misfit(double logWidth) => Fit(shape(Math.Exp(logWidth))).Misfit;
                double coarse = Numeric.Spaced(Math.Log(0.01), Math.Log(0.7), 12).MinBy(Misfit);
                return Fit(
                    shape(
                        Math.Exp(
                            Numeric.Boundary(log => Misfit(log + 1e-3) > Misfit(log), coarse - 0.4, coarse + 0.4, 8)
                        )
                    )
                );
            })
            .OrderBy(fit => fit.Misfit)
            .ToArray();

        // Schwarz's criterion, with twenty independent values to a record: the harmonics that it was read with.
        bool Beats(double better, double worse) =>
            20 * passing.Length * Math.Log(worse / better) > Math.Log(20 * passing.Length);
        IsWidthKnown = Beats(smooth[0].Misfit, step.Misfit);
        IsShapeKnown = IsWidthKnown && Beats(smooth[0].Misfit, smooth[1].Misfit);
        var chosen = IsWidthKnown ? smooth[0] : step;
        Damping = new(
            inner,
            [.. thresholds.Zip(chosen.Linear, (from, linear) => new DampingRegion(from, new PolynomialDamping(linear)))]
        )
        {
            Transition = chosen.Shape,
        };
    }

    public PiecewiseDamping Damping { get; }

    /// <summary>Whether a smooth transition fits clearly better than a step.</summary>
    public bool IsWidthKnown { get; }

    /// <summary>Whether one smooth shape fits clearly better than the others.</summary>
    public bool IsShapeKnown { get; }

    private static IEnumerable<(double, double, double)> Dissipative(ForcedCycle record)
    {
        var at = Array.ConvertAll(record.Samples(), sample =>
            (
                Roll: record.RollAt(sample.Time),
                Rate: record.RollAt(sample.Time, 1),
                Acceleration: record.RollAt(sample.Time, 2),
                sample.Moment
            )
        );

        // In a pure sine, acceleration is a multiple of roll, and as a column of its own would fit only rounding error.
        bool isSine =
            record.Roll.Index().Skip(2).Sum(each => each.Index * each.Index * each.Item.Magnitude)
            < 0.01 * record.Amplitude;
        double[][] basis =
        [
            .. at.Select(each =>
                new[]
                {
                    1,
                    each.Roll,
                    Math.Pow(each.Roll, 3),
                    Math.Pow(each.Roll, 5),
                    isSine ? 0 : each.Acceleration,
                    each.Rate,
                    each.Rate * each.Roll * each.Roll,
                }
            ),
        ];

        // The last two columns only keep the damping from leaking into the others where samples are uneven.
        double[] c = LeastSquares.Solve(basis, [.. at.Select(each => each.Moment)]);
        return at.Zip(basis, (each, row) =>
            (Math.Abs(each.Roll), each.Rate, each.Moment - LeastSquares.Dot(row[..5], c))
        );
    }

    private (Transition Shape, double[] Linear, double Misfit) Fit(Transition shape)
    {
        var rows = new double[samples.Length][];
        var rest = new double[samples.Length];
        foreach (var (i, (angle, rate, moment)) in samples.Index())
        {
            double left = 1;
            rows[i] = new double[thresholds.Length];
            for (int region = thresholds.Length - 1; region >= 0; region--)
            {
                double weight = shape.Weight(angle - thresholds[region]);
                (rows[i][region], left) = (left * weight * rate, left * (1 - weight));
            }
            rest[i] =
                moment - left * PolynomialLanes<Lanes1>.Of(inner.Linear, inner.Quadratic, inner.Cubic, rate).Value;
        }
        double[] linear = LeastSquares.NonNegative(rows, rest);
        return (
            shape,
            linear,
            rows.Zip(rest, (row, value) => Math.Pow(LeastSquares.Dot(row, linear) - value, 2)).Average() + 1e-300
        );
    }
}
