using RollSim.Damping;
using RollSim.Ensembles;
using RollSim.Numerics;
using RollSim.Ships;
using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Identification;

/// <summary>
/// The roll equation fitted to decays by simulating them. They share the frequency, a cubic and a quintic restoring term, and the
/// damping; each has its own start and offset. Parameters are scaled by a rough frequency and the largest amplitude.
/// </summary>
internal sealed class DecayEquation
{
    private const int Restoring = 3;
    private readonly IReadOnlyList<FreeDecay> decays;
    private readonly double size,
        rough;
    private readonly NonlinearFit? fit;
    private readonly Dictionary<(int, ValueList<double>), double[]?> recent = [];

    /// <param name="decays">The records.</param>
    /// <param name="powers">The powers of rate in the damping.</param>
    /// <param name="guide">An earlier fit to the same records, to start from.</param>
    public DecayEquation(IReadOnlyList<FreeDecay> decays, int[] powers, DecayEquation? guide = null)
    {
        (this.decays, Powers) = (decays, powers);
        size = decays.Max(decay => decay.Amplitude(0));
        rough = decays.Average(decay => decay.Frequency((decay.Peaks.Count - 3) / 2));
        DampingPoint[] points = [.. decays.SelectMany(DecayMethods.LogDecrement(rough))];
        double[] damping = LeastSquares.NonNegative(
            [.. points.Select(point => Gains(point.Amplitude, rough))],
            [.. points.Select(point => point.Ratio)]
        );
        double[] start = guide?.fit is { } earlier
            ?
            [
                .. earlier.Parameters[..Restoring],
                .. damping,
                .. earlier.Parameters[(Restoring + guide.Powers.Length)..],
            ]
            :
            [
                .. RoughRestoring(),
                .. damping,
                .. decays
                    .SelectMany(decay =>
                        new[]
                        {
                            decay.Smooth.At(decay.From) - decay.Offset,
                            decay.Smooth.Rate(decay.From) / rough,
                            decay.Offset,
                        }
                    )
                    .Select(value => value / size),
            ];
        fit = NonlinearFit.Minimise(Residuals, start);
        recent.Clear();
    }

    public int[] Powers { get; }

    public bool Succeeded => fit is not null;

    public double Rms => fit!.Rms * size;

    /// <summary>A ship of unit inertia, weight and gravity with the fitted frequency and restoring.</summary>
    public Ship Ship => field ??= ShipOf(fit!.Parameters);

    /// <summary>Per unit inertia.</summary>
    public PolynomialDamping Damping => DampingOf(fit!.Parameters);

    public double Offset(int record) => Own(fit!.Parameters, record)[2] * size;

    public double Ratio(double amplitude) =>
        Damping.EquivalentLinear(amplitude, Ship.NaturalFrequency) / Ship.CriticalDamping;

    public double[] Simulate(int record, double[] times) => Simulate(fit!.Parameters, record, times)!;

    /// <summary>The interval from the residuals: the wider of the classical one and one that lets each cycle's errors move together.</summary>
    public Estimate Interval(double amplitude)
    {
        double[] gains =
        [
            .. new double[Restoring],
            .. Gains(amplitude, Ship.NaturalFrequency),
            .. new double[3 * decays.Count],
        ];
        double[] response = Array.ConvertAll(Covariance, row => LeastSquares.Dot(row, gains)),
            pull = Array.ConvertAll(fit!.Jacobian, row => LeastSquares.Dot(row, response));
        int cycles = Math.Max(decays.Sum(decay => decay.Peaks.Count) / 2, 2);
        double perCycle = (double)pull.Length / cycles,
            independent = Math.Min(pull.Length, 10.0 * cycles);
        double classical =
            Math.Sqrt(LeastSquares.Dot(pull, pull) * pull.Length / Math.Max(independent - gains.Length, 1)) * fit.Rms;
        double clustered = Intervals.StandardError([
            .. pull.Zip(fit.Residuals, (a, b) => a * b).Chunk((int)Math.Ceiling(perCycle)).Select(cycle => cycle.Sum()),
        ]);
        double half = Math.Max(2 * classical, Intervals.StudentFactor(cycles - 1) * clustered);
        return new(Ratio(amplitude), Ratio(amplitude) - half, Ratio(amplitude) + half);
    }

    private double[][] Covariance => field ??= LeastSquares.Covariance(fit!.Jacobian);

    private PolynomialDamping Unit(int power) =>
        new(power == 1 ? 2 * rough : 0, power == 2 ? 2 / size : 0, power == 3 ? 2 / (size * size * rough) : 0);

    /// <summary>The damping ratio that a unit of each parameter gives.</summary>
    private double[] Gains(double amplitude, double frequency) =>
        [.. Powers.Select(power => Unit(power).EquivalentLinear(amplitude, frequency) / (2 * frequency))];

    private PolynomialDamping DampingOf(double[] p)
    {
        double Sum(Func<PolynomialDamping, double> part) =>
            Powers.Select((power, i) => p[Restoring + i] * part(Unit(power))).Sum();
        return new(Sum(unit => unit.Linear), Sum(unit => unit.Quadratic), Sum(unit => unit.Cubic));
    }

    private Ship ShipOf(double[] p) =>
        Ship.FromInertia(
            1,
            p[0] * rough * rough,
            1,
            GzCurve.Polynomial([.. p[..Restoring].Select((value, i) => value * rough * rough / Math.Pow(size, 2 * i))]),
            gravity: 1
        );

    private double[] Own(double[] p, int record) => p[(Restoring + Powers.Length + 3 * record)..][..3];

    /// <summary>From the backbone curve: a cubic term raises ω² by ¾ of itself at unit amplitude, and a quintic one by ⅝.</summary>
    private double[] RoughRestoring()
    {
        var cycles = decays
            .SelectMany(decay =>
                Enumerable
                    .Range(0, decay.Peaks.Count - 2)
                    .Select(i =>
                        (
                            X: (decay.Amplitude(i) + decay.Amplitude(i + 1)) / (2 * size),
                            Y: Math.Pow(decay.Frequency(i) / rough, 2)
                        )
                    )
            )
            .ToArray();
        int terms =
            cycles.Length >= 16 ? 3
            : cycles.Length >= 5 ? 2
            : 1;
        double[] found = LeastSquares.Solve(
            [
                .. cycles.Select(cycle =>
                    new[] { cycle.X, 0.75 * Math.Pow(cycle.X, 3), 0.625 * Math.Pow(cycle.X, 5) }[..terms]
                ),
            ],
            [.. cycles.Select(cycle => cycle.X * cycle.Y)]
        );
        return [.. found, .. new double[Restoring - terms]];
    }

    private double[]? Residuals(double[] p)
    {
        List<double> all = [];
        if (recent.Count > 100 * decays.Count)
            recent.Clear();
        foreach (var (i, decay) in decays.Index())
        {
            // Changing one record's start leaves the others' simulations as they were.
            (int, ValueList<double>) key = (i, new([.. p[..(Restoring + Powers.Length)], .. Own(p, i)]));
            if (!recent.TryGetValue(key, out double[]? rolls))
                recent[key] = rolls = Simulate(p, i, decay.Times);
            if (rolls is null)
                return null;
            all.AddRange(rolls.Zip(decay.Rolls, (model, measured) => (model - measured) / size));
        }
        return [.. all];
    }

    private double[]? Simulate(double[] p, int record, double[] times)
    {
        FreeDecay decay = decays[record];
        double[] own = Own(p, record);
        double step = (decay.To - decay.From) / (24 * decay.Peaks.Count);
        try
        {
            TimeSeries series = Simulator.Replay(
                new(ShipOf(p), decay.To - decay.From)
                {
                    Damping = [DampingOf(p)],
                    InitialRoll = own[0] * size,
                    InitialRate = own[1] * size * rough,
                    Solver = Solver.RungeKutta(step),
                    OutputStep = step,
                    Limits = new()
                    {
                        Capsize = Math.Min(1.5 * size + 0.3 * Math.Abs(decay.Peaks[0].Value - decay.Offset), Math.PI),
                    },
                }
            );
            return series.CapsizeTime is not null ? null : Array.ConvertAll(times, time =>
                {
                    int k = Math.Clamp((int)((time - decay.From) / step), 0, series.Time.Count - 2);
                    return own[2] * size
                        + LaneMath
                            .Hermite<Lanes1>(
                                series.Roll[k],
                                series.Rate[k] * step,
                                series.Roll[k + 1],
                                series.Rate[k + 1] * step,
                                (time - decay.From) / step - k
                            )
                            .Value;
                });
        }
        catch (ModelException)
        {
            return null;
        }
    }
}
