using System.Numerics;
using System.Runtime.InteropServices;
using RollSim.Numerics;

namespace RollSim.Waves;

/// <summary>The time grid on which a random sea is made. It depends on the sea and the speed alone.</summary>
internal readonly record struct SeaGrid(double Step, int Size)
{
    public double FrequencyStep => Math.Tau / (Size * Step);
}

/// <summary>
/// The recipe for random seas as a moving ship meets them. Variance is gathered in bins of encounter frequency, so folding and
/// overtaking need no special case. In each bin the channels' covariance is factored as L·Lᴴ; channel 0 is the elevation and
/// the signals follow, so adding a signal never changes those before it.
/// </summary>
internal sealed class SeaPlan
{
    /// <summary>Samples per half period of the fastest wave. The spline's false images are then under 1.6 % of that wave, and 1e-5 at a quarter of its frequency.</summary>
    private const double Oversampling = 1.5;
    private const double PeriodsPerSegment = 250;
    private const int LargestSize = 1 << 18;

    public SeaPlan(IReadOnlyList<SpectralSea> seas, IReadOnlyList<WaveSignal> signals, double speed, double gravity)
    {
        Channels = signals.Count + 1;
        MaxFrequency = seas.Max(sea =>
            sea.Directions()
                .Max(direction => FastestEncounter(sea.Spectrum.MaxFrequency, direction.Heading, speed, gravity))
        );
        double step = Numeric.RoundDown(Math.PI / (Oversampling * MaxFrequency));
        double samples = PeriodsPerSegment * seas.Max(sea => sea.Spectrum.FinestPeriod) / step;
        if (samples > 4.0 * LargestSize)
            throw new ModelException(
                "sea",
                Invariant(
                    $"The ship meets waves of up to {MaxFrequency:0.#} rad/s, too wide a band beside the spectrum's peak to resolve both. Lower sea.max_frequency."
                )
            );
        Grid = new(step, (int)BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(samples, 1024, LargestSize)));
        Bins = (int)(MaxFrequency / Grid.FrequencyStep) + 3;

        Factors = new double[2 * Bins * Pairs];
        Span<Complex> covariance = MemoryMarshal.Cast<double, Complex>(Factors.AsSpan());
        foreach (SpectralSea sea in seas)
            Gather(covariance, sea, signals, speed, gravity);
        ElevationVariance = new double[Bins];
        SignalVariance = new double[Bins];
        StreamUsed = new bool[Channels];
        for (int bin = 0; bin < Bins; bin++)
        {
            ElevationVariance[bin] = covariance[bin * Pairs].Real;
            SignalVariance[bin] = covariance[bin * Pairs + Pair(1, 1)].Real;
            Factor(covariance.Slice(bin * Pairs, Pairs), bin);
        }
    }

    public SeaGrid Grid { get; }

    public int Channels { get; }

    public int Pairs => Pair(Channels, 0);

    public int Bins { get; }

    /// <summary>The highest encounter frequency.</summary>
    public double MaxFrequency { get; }

    /// <summary>By bin, the real and imaginary parts of the rows of L.</summary>
    public double[] Factors { get; }

    /// <summary>Which columns of L are not all zero. A long-crested sea at rest needs just one stream of random numbers.</summary>
    public bool[] StreamUsed { get; }

    public double[] ElevationVariance { get; }

    /// <summary>The variance of the first signal in each bin.</summary>
    public double[] SignalVariance { get; }

    public static int Pair(int row, int column) => row * (row + 1) / 2 + column;

    private static double FastestEncounter(double top, double heading, double speed, double gravity)
    {
        double doppler = speed * Math.Cos(heading) / gravity,
            fold = doppler > 0 ? Math.Min(top, 0.5 / doppler) : top;
        return Math.Max(
            Math.Abs(Sea.Encounter(top, heading, speed, gravity)),
            Sea.Encounter(fold, heading, speed, gravity)
        );
    }

    private void Gather(
        Span<Complex> covariance,
        SpectralSea sea,
        IReadOnlyList<WaveSignal> signals,
        double speed,
        double gravity
    )
    {
        (double Heading, double Share)[] directions = sea.Directions();
        double width = Grid.FrequencyStep,
            top = sea.Spectrum.MaxFrequency;
        EffectiveSlope slope = sea.EffectiveSlope!;
        var transfer = new Complex[Channels];
        transfer[0] = 1;
        for (int i = 1; (i - 0.5) * width < top; i++)
        {
            double low = (i - 0.5) * width,
                high = Math.Min(low + width, top),
                middle = (low + high) / 2;
            double variance = sea.Spectrum.Density(middle) * (high - low);
            if (variance < 1e-200)
                continue;
            foreach (var (heading, share) in directions)
            {
                for (int c = 1; c < Channels; c++)
                    transfer[c] = signals[c - 1].Transfer(middle, heading, slope, gravity);
                double a = Sea.Encounter(low, heading, speed, gravity) / width,
                    b = Sea.Encounter(high, heading, speed, gravity) / width;
                Spread(covariance, transfer, variance * share, Math.Min(a, b), Math.Max(a, b));
            }
        }
    }

    /// <summary>Shares a wave's variance among the bins that its band of encounter frequency covers.</summary>
    private void Spread(Span<Complex> covariance, Complex[] transfer, double variance, double from, double to)
    {
        int first = (int)Math.Floor(from + 0.5 + 1e-7),
            last = Math.Max(first, (int)Math.Floor(to + 0.5 - 1e-7));
        for (int bin = first; bin <= last; bin++)
        {
            double part =
                first == last
                    ? variance
                    : variance * (Math.Min(to, bin + 0.5) - Math.Max(from, bin - 0.5)) / (to - from);
            for (int row = 0, at = Math.Abs(bin) * Pairs; row < Channels; row++)
            {
                for (int column = 0; column <= row; column++)
                {
                    // An overtaken wave is met backwards in time, which mirrors its phases.
                    Complex product = transfer[row] * Complex.Conjugate(transfer[column]) * part;
                    covariance[at++] += bin < 0 ? Complex.Conjugate(product) : product;
                }
            }
        }
    }

    /// <summary>Cholesky's factor in place, allowing channels that depend wholly on earlier ones.</summary>
    private void Factor(Span<Complex> l, int bin)
    {
        for (int row = 0; row < Channels; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                int at = Pair(row, column);
                Complex rest = l[at];
                for (int k = 0; k < column; k++)
                    rest -= l[Pair(row, k)] * Complex.Conjugate(l[Pair(column, k)]);
                if (column == row)
                    l[at] = rest.Real > 1e-10 * l[at].Real ? Math.Sqrt(rest.Real) : 0;
                else
                    l[at] = l[Pair(column, column)].Real is > 0 and var pivot ? rest / pivot : 0;
                StreamUsed[column] |= l[at] != 0;
            }
        }

        // Half goes to each sign of frequency. Signals are stored as spline coefficients; the elevation as plain values.
        double x = Math.PI * bin / Grid.Size,
            sinc = bin == 0 ? 1 : Math.Sin(x) / x,
            cube = sinc * sinc * sinc;
        for (int at = 0; at < l.Length; at++)
            l[at] *= at == 0 ? 0.5 : 0.5 / (cube * cube);
    }
}
