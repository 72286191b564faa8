using RollSim.Damping;
using RollSim.Ensembles;
using RollSim.Numerics;
using RollSim.Ships;
using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>Damping from one or more decays of the same ship, by every method, with one polynomial recommended.</summary>
internal sealed class DecayAnalysis
{
    private static readonly int[][] Forms =
    [
        [1],
        [1, 2],
        [1, 3],
        [1, 2, 3],
    ];
    private readonly DecayEquation[] repeats = [];

    /// <param name="records">The records.</param>
    /// <param name="gz">The shape of the restoring curve for the energy methods; null for the one fitted.</param>
    public DecayAnalysis(IReadOnlyList<RollRecord> records, GzCurve? gz)
    {
        Decays = Scheduler.Map(records.Count, new(), i => new FreeDecay(records[i]));
        double[] periods = [.. Decays.Select(decay => Math.Tau / decay.Frequency((decay.Peaks.Count - 3) / 2))];
        if (periods.Max() > 1.15 * periods.Min())
            throw records[Array.IndexOf(periods, periods.Max())]
                .Unusable(
                    Invariant(
                        $"has a period of {periods.Max():G3} s, and another {periods.Min():G3} s, so they are not repeats of one test. Analyse them apart."
                    )
                );
        Range = (
            Decays.Min(decay => decay.Amplitude(decay.Peaks.Count - 2)),
            Decays.Max(decay => Math.Abs(decay.Peaks[0].Value - decay.Offset))
        );
        var guide = new DecayEquation(Decays, Forms[1]);
        Fits = Array.FindAll(
            Scheduler.Map(Forms.Length, new(), i => i == 1 ? guide : new(Decays, Forms[i], guide)),
            fit => fit.Succeeded
        );
        (Best, Reason) = Recommend();
        if (Decays.Length > 1)
            repeats = Array.FindAll(
                Scheduler.Map(Decays.Length, new(), i => new DecayEquation([Decays[i]], Best.Powers)),
                fit => fit.Succeeded
            );

        double frequency = Best.Ship.NaturalFrequency;
        GzCurve shape =
            gz is { Equilibrium: 0 } && Math.Min(gz.MaxHeel, -gz.MinHeel) > 1.1 * Range.To ? gz : Best.Ship.Gz;
        double Energy(double angle) =>
            frequency * frequency * (shape.Area(angle) + shape.Area(-angle)) / (2 * shape.Gm);
        (double Mean, double Loss)[] losses = [.. Decays.SelectMany(DecayMethods.Extinction)];
        int terms =
            losses.Length >= 8 ? 3
            : losses.Length >= 3 ? 2
            : 1;
        Extinction =
        [
            .. LeastSquares.Solve(
                [
                    .. losses.Select(each =>
                        new[] { each.Mean, Math.Pow(each.Mean, 2), Math.Pow(each.Mean, 3) }[..terms]
                    ),
                ],
                [.. losses.Select(each => each.Loss)]
            ),
            .. new double[3 - terms],
        ];
        Methods =
        [
            ("log decrement", [.. Decays.SelectMany(DecayMethods.LogDecrement(frequency))]),
            ("Froude energy", [.. Decays.SelectMany(DecayMethods.Froude(frequency, Energy))]),
            (
                "Roberts energy",
                [
                    .. Decays.SelectMany(
                        DecayMethods.Roberts(frequency, Energy, decay => Best.Offset(Array.IndexOf(Decays, decay)))
                    ),
                ]
            ),
            (
                "extinction curve",
                [
                    .. losses.Select(each => new DampingPoint(
                        Angle.FromDegrees(each.Mean),
                        each.Loss / (Math.PI * each.Mean)
                    )),
                ]
            ),
        ];
    }

    public FreeDecay[] Decays { get; }

    public DecayEquation[] Fits { get; }

    public DecayEquation Best { get; }

    public string Reason { get; }

    /// <summary>The amplitudes for which the result holds.</summary>
    public (double From, double To) Range { get; }

    public (string Name, DampingPoint[] Points)[] Methods { get; }

    /// <summary>a, b and c fitted to the extinction curve itself.</summary>
    public double[] Extinction { get; }

    /// <summary>The recommended damping as extinction coefficients, which hold for any inertia and at any Froude scale.</summary>
    public double[] RecommendedExtinction
    {
        get
        {
            PolynomialDamping fitted = Best.Damping,
                unit = PolynomialDamping.FromExtinction(Best.Ship, 1, 1, 1);
            return [fitted.Linear / unit.Linear, fitted.Quadratic / unit.Quadratic, fitted.Cubic / unit.Cubic];
        }
    }

    public static string Name(DecayEquation fit) =>
        string.Join(
            " + ",
            fit.Powers.Select(power =>
                power switch
                {
                    1 => "linear",
                    2 => "quadratic",
                    _ => "cubic",
                }
            )
        );

    /// <summary>The recommended ratio. With repeats, the interval is at least that of their scatter.</summary>
    public Estimate Ratio(double amplitude)
    {
        Estimate own = Best.Interval(amplitude);
        if (repeats.Length < 2)
            return own;
        double mean = repeats.Average(fit => fit.Ratio(amplitude));
        double half = Math.Max(
            own.High!.Value - own.Value,
            Intervals.StudentFactor(repeats.Length - 1)
                * Intervals.StandardError([.. repeats.Select(fit => (fit.Ratio(amplitude) - mean) / repeats.Length)])
        );
        return new(own.Value, own.Value - half, own.Value + half);
    }

    /// <summary>A method's ratio, from the recommended form fitted to its points; large swings, being surer, count for more.</summary>
    public double RatioBy(DampingPoint[] points, double amplitude)
    {
        double[] Powers(double at) => [.. Best.Powers.Take(points.Length).Select(power => Math.Pow(at, power - 1))];
        return points.Length == 0
            ? double.NaN
            : LeastSquares.Dot(
                Powers(amplitude),
                LeastSquares.Solve(
                    [
                        .. points.Select(point =>
                            Array.ConvertAll(Powers(point.Amplitude), term => term * point.Amplitude)
                        ),
                    ],
                    [.. points.Select(point => point.Ratio * point.Amplitude)]
                )
            );
    }

    /// <summary>Whether damping stays positive from rest to the largest amplitude.</summary>
    public bool IsAdmissible(DecayEquation fit) =>
        Numeric.Spaced(0, Range.To, 41).All(amplitude => fit.Ratio(amplitude) >= 0);

    public IEnumerable<Warning> Warnings()
    {
        if (Best.Rms > 0.03 * Range.To)
            yield return Invariant(
                $"The fitted equation misses the record by {Angle.ToDegrees(Best.Rms):G2}° (root mean square). Look at the residual: waves, coupling or a hand on the model may be in it."
            );
        if (Decays.Sum(decay => decay.Peaks.Count) < 8)
            yield return "Fewer than four free cycles were found, so how damping changes with amplitude is poorly known.";
        foreach (FreeDecay decay in Decays.Where(decay => decay.Smooth.SamplesPerCycle < 8))
            yield return $"{Path.GetFileName(decay.Record.Name)} has fewer than eight samples to a cycle, so only the fit of the equation can be trusted.";
        if (Range.To > Angle.FromDegrees(25))
            yield return "The record passes 25°, where a keel may leave the water. A polynomial smooths over that.";
    }

    /// <summary>By Schwarz's criterion, counting two independent values to a swing; a further term must also move the curve by 1 %.</summary>
    private (DecayEquation, string) Recommend()
    {
        DecayEquation[] sound = Array.FindAll(Fits, IsAdmissible);
        if (sound.Length == 0)
            throw Decays[0]
                .Record.Unusable(
                    "could not be fitted by any positive damping. Choose a cleaner part with --from and --to."
                );
        double values = 2 * Decays.Sum(decay => decay.Peaks.Count);
        DecayEquation closest = sound.MinBy(fit =>
            values * Math.Log(fit.Rms * fit.Rms + 1e-30) + fit.Powers.Length * Math.Log(values)
        )!;
        DecayEquation best = sound
            .Where(fit =>
                Numeric
                    .Spaced(Range.From, Range.To, 9)
                    .All(amplitude =>
                        Math.Abs(fit.Ratio(amplitude) - closest.Ratio(amplitude)) <= 0.01 * closest.Ratio(amplitude)
                    )
            )
            .MinBy(fit => (fit.Powers.Length, fit.Rms))!;
        DecayEquation? simpler = sound.Where(fit => fit.Powers.Length < best.Powers.Length).MinBy(fit => fit.Rms);
        string[] reasons =
        [
            .. simpler is null
                ? []
                : new[] { Invariant($"{Name(simpler)} leaves {simpler.Rms / best.Rms:0.0} times its residual") },
            .. sound.Any(fit => fit.Powers.Length > best.Powers.Length)
                ? ["a further term gains nothing that the record can show"]
                : Array.Empty<string>(),
            .. Fits.Except(sound).Select(fit => $"{Name(fit)} turns negative"),
        ];
        return (best, string.Join("; ", reasons.DefaultIfEmpty("it is the only form that could be fitted")));
    }
}
