using System.Numerics;
using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Identification;

/// <summary>What a record's moment is.</summary>
internal enum MomentKind
{
    /// <summary>Applied to the body, by weights or a mechanism.</summary>
    Driving,

    /// <summary>The water's on the body about G, hydrostatics included, as CFD gives it.</summary>
    Fluid,

    /// <summary>The water's, with the hydrostatic part already taken out.</summary>
    Dynamic,
}

/// <summary>The steady cycles of a forced record, as Fourier series (Handschel et al. 2015 §3.2; Bassler 2013 §4.6; Song et al. 2019 §2).</summary>
internal sealed class ForcedCycle
{
    private const int MostHarmonics = 10,
        MostCycles = 60;
    private readonly MomentKind kind;
    private readonly double[] moment;

    public ForcedCycle(RollRecord record, MomentKind kind)
    {
        (Record, this.kind) = (record, kind);

        // From here on the moment is the one that keeps the motion going, whichever was measured.
        moment = kind == MomentKind.Driving ? record.Moment! : Array.ConvertAll(record.Moment!, value => -value);
        double rough = record.MainFrequency(record.Roll)
            ?? throw record.Unusable("shows no regular roll. Check its columns; at least two cycles are needed.");
        if (record.MainFrequency(moment) is not { } ofMoment)
            throw record.Unusable("shows no regular moment. Check its columns.");

        // The cleaner of the two is the one that was imposed; a start-up may hide the frequency in the other.
        var (imposed, guess, _) = new[] { (Values: record.Roll, Guess: rough), (Values: moment, Guess: ofMoment) }
            .Select(each =>
                Refine(each.Values, each.Guess, record.Time[0] + record.Span / 3, record.Time[^1], 1) is var found
                    ? (each.Values, found.Frequency, found.Misfit)
                    : default
            )
            .MinBy(each => each.Misfit);
        (From, To, IsSteady) = SteadyPart(guess);
        Frequency = Refine(imposed, guess, From, To, 0.3).Frequency;
        int harmonics = (int)
            Math.Clamp(
                (record.Between(From, To).Time.Length * Math.Tau / (Frequency * (To - From)) - 1.5) / 2,
                1,
                MostHarmonics
            );
        (Roll, Moment) = (
            Fit(record.Roll, Frequency, From, To, harmonics).Series,
            Fit(moment, Frequency, From, To, harmonics).Series
        );
        if (Damping < 0 && -Stiffness.Imaginary > 1e-4 * Stiffness.Magnitude)
            throw record.Unusable(
                $"gives negative damping, so its moment probably has the other sign. Try --moment {(kind == MomentKind.Driving ? "fluid" : "driving")}, or check that roll and moment turn the same way."
            );
    }

    public RollRecord Record { get; }

    public double From { get; }

    public double To { get; }

    /// <summary>Whether at least two cycles agree.</summary>
    public bool IsSteady { get; }

    public double Frequency { get; }

    /// <summary>The mean and then each harmonic: the signal is Re Σ cₙ·e^(inω(t − t₀)).</summary>
    public Complex[] Roll { get; }

    public Complex[] Moment { get; }

    public double Amplitude => Roll[1].Magnitude;

    /// <summary>Moment over roll at the first harmonic: C − ω²·I + iω·B.</summary>
    public Complex Stiffness => Moment[1] / Roll[1];

    /// <summary>By the Fourier method, which is the least troubled by noise and sparse samples.</summary>
    public double Damping => Stiffness.Imaginary / Frequency;

    public double RollAt(double time, int derivative = 0) => Sum(Roll, time, derivative);

    /// <summary>The moment's series, with the sign that it has in the file.</summary>
    public double RecordedMomentAt(double time) => (kind == MomentKind.Driving ? 1 : -1) * Sum(Moment, time, 0);

    /// <summary>The steady samples, at most about a thousand.</summary>
    public (double Time, double Moment)[] Samples() =>
        Rows(From, To, 1000).Select(i => (Record.Time[i], moment[i])).ToArray();

    /// <summary>The damping from the phase between zero crossings, and from the area of the Lissajous loop.</summary>
    public (double Phase, double Area) OtherMethods()
    {
        SmoothSignal roll = new(Record, Record.Roll, Frequency),
            drive = new(Record, moment, Frequency);
        int cycles = (int)Math.Round((To - From) * Frequency / Math.Tau);
        double[] times = Numeric.Spaced(From, To, 200 * cycles + 1)[1..];
        double Swing(SmoothSignal signal) =>
            times.Chunk(200).Average(cycle => (cycle.Max(signal.At) - cycle.Min(signal.At)) / 2);
        Complex Crossings(SmoothSignal signal, double mean) =>
            times
                .Zip(times.Skip(1))
                .Where(pair => signal.At(pair.First) < mean != signal.At(pair.Second) < mean)
                .Aggregate(Complex.Zero, (sum, pair) =>
                {
                    bool rising = signal.At(pair.First) < mean;
                    return sum
                        + Complex.FromPolarCoordinates(
                            rising ? 1 : -1,
                            Frequency
                                * Numeric.Boundary(
                                    time => signal.At(time) < mean != rising,
                                    pair.First,
                                    pair.Second,
                                    16
                                )
                        );
                });
        double lag = (Crossings(roll, Roll[0].Real) * Complex.Conjugate(Crossings(drive, Moment[0].Real))).Phase;
        return (
            Swing(drive) * Math.Sin(lag) / (Frequency * Swing(roll)),
            2
                * times.Average(time => (drive.At(time) - Moment[0].Real) * roll.Rate(time))
                / Math.Pow(Frequency * Swing(roll), 2)
        );
    }

    /// <summary>The inertia that the moment drives: all of it for a driving moment, the added inertia for the water's. Null if the restoring is needed and unknown.</summary>
    public double? Inertia(Ship? ship)
    {
        if (kind == MomentKind.Dynamic)
            return -Stiffness.Real / (Frequency * Frequency);
        if (ship is null || Math.Min(ship.Gz.MaxHeel, -ship.Gz.MinHeel) < Amplitude)
            return null;
        double restoring =
            ship.Weight
            * 2
            / Amplitude
            * Enumerable
                .Range(0, 64)
                .Select(i => Math.Sin(Math.Tau * (i + 0.5) / 64))
                .Average(sin => ship.Gz.Lever(Amplitude * sin) * sin);
        return (restoring - Stiffness.Real) / (Frequency * Frequency);
    }

    private double Sum(Complex[] series, double time, int derivative) =>
        series
            .Index()
            .Sum(each =>
                (
                    each.Item
                    * (derivative == 0 ? 1 : Complex.Pow(new(0, each.Index * Frequency), derivative))
                    * Complex.FromPolarCoordinates(1, each.Index * Frequency * (time - Record.Time[0]))
                ).Real
            );

    private int[] Rows(double from, double to, int most)
    {
        int Place(double time) => Array.BinarySearch(Record.Time, time) is var found && found >= 0 ? found : ~found;
        int first = Place(from),
            count = Place(to) - first;

        // Golden-ratio spacing, so that thinning cannot fall in step with the cycle.
        return count <= most
            ? [.. Enumerable.Range(first, count)]
            : [.. Enumerable.Range(0, most).Select(i => first + (int)(i * 0.6180339887498949 % 1 * count)).Order()];
    }

    private (Complex[] Series, double Misfit) Fit(
        double[] values,
        double frequency,
        double from,
        double to,
        int harmonics
    )
    {
        int[] rows = Rows(from, to, harmonics == 1 ? 1500 : 20_000);
        if (rows.Length < 2 * harmonics + 2)
            throw Record.Unusable(
                "has too few samples in a cycle, or a gap in its steady part. At least five to a cycle are needed."
            );
        double[][] basis = Array.ConvertAll(rows, i =>
        {
            var row = new double[2 * harmonics + 1];
            row[0] = 1;
            for (int n = 1; n <= harmonics; n++)
                (row[2 * n], row[2 * n - 1]) = Math.SinCos(n * frequency * (Record.Time[i] - Record.Time[0]));
            return row;
        });
        double[] y = Array.ConvertAll(rows, i => values[i]),
            c = LeastSquares.Solve(basis, y);
        Complex[] series = [c[0], .. Enumerable.Range(1, harmonics).Select(n => new Complex(c[2 * n - 1], -c[2 * n]))];
        return (
            series,
            Math.Sqrt(basis.Zip(y, (row, value) => Math.Pow(LeastSquares.Dot(row, c) - value, 2)).Average())
                / series[1].Magnitude
        );
    }

    /// <summary>The frequency whose sinusoid fits best, within a share of one cycle's slip over the window.</summary>
    private (double Frequency, double Misfit) Refine(double[] values, double guess, double from, double to, double slip)
    {
        double Misfit(double frequency) => Fit(values, frequency, from, to, 1).Misfit;
        double reach = Math.Min(slip * Math.PI / (to - from), 0.3 * guess),
            best = Numeric.Boundary(
                w => Misfit(w + 1e-4 * reach) > Misfit(w - 1e-4 * reach),
                guess - reach,
                guess + reach,
                20
            );
        return (best, Misfit(best));
    }

    /// <summary>The longest run of whole cycles, counted from the end, over which roll and moment keep their size and their phase to each other.</summary>
    private (double From, double To, bool Steady) SteadyPart(double frequency)
    {
        double period = Math.Tau / frequency,
            end = Record.Time[^1];
        int count = Math.Min((int)(Record.Span / period + 0.02), 2000);
        if (count < 2)
            throw Record.Unusable("holds fewer than two cycles. Record more.");
        var cycles = Enumerable
            .Range(0, count)
            .Select(k =>
            {
                var (from, to) = (end - (k + 1) * period, end - k * period);
                var (roll, drive) = (
                    Fit(Record.Roll, frequency, from, to, 1).Series[1],
                    Fit(moment, frequency, from, to, 1).Series[1]
                );
                return (Size: roll.Magnitude, Drive: drive.Magnitude, Gain: roll / drive);
            })
            .ToArray();
        double Gap(int a, int b) =>
            Math.Max(Math.Abs(cycles[a].Size / cycles[b].Size - 1), (cycles[a].Gain / cycles[b].Gain - 1).Magnitude);
        double tolerance =
                0.004
                + Math.Min(
                    0.1,
                    3.5 * Enumerable.Range(1, count - 1).Select(k => Gap(k, k - 1)).Order().ElementAt((count - 1) / 4)
                ),
            strongest = cycles.Max(cycle => cycle.Drive);
        int Length(int last) =>
            Enumerable
                .Range(last, Math.Min(count - last, MostCycles))
                .TakeWhile(k => Gap(k, last) <= tolerance)
                .Count();
        int best = Enumerable
                .Range(0, count)
                .Where(k => cycles[k].Drive > 0.3 * strongest)
                .DefaultIfEmpty()
                .MaxBy(Length),
            length = Math.Max(Length(best), 1);

        // The earliest of them is the one most likely to hold the tail of the start-up.
        return (
            Math.Max(Record.Time[0], end - (best + length - (length > 3 ? length / 4 : 0)) * period),
            end - best * period,
            length >= 2 && tolerance < 0.1
        );
    }
}
