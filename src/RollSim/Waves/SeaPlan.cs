using System.Runtime.InteropServices;

namespace RollSim.Waves;

/// <summary>
/// The recipe for random seas as a moving ship meets them. Variance is gathered in bins of encounter frequency, so
/// folding and overtaking need no special case. In each bin the channels' covariance is factored as L·Lᴴ, so that L
/// times independent random numbers gives their amplitudes. Channel 0 is the elevation and the signals follow, so
/// adding a signal never changes those before it.
/// </summary>
internal sealed class SeaPlan : ISized
{
    /// <summary>Room for bin zero, and for the band of the fastest wave to reach into the next bins.</summary>
    private const int SpareBins = 3;

    /// <summary>Waves with less variance are skipped, before their products underflow.</summary>
    private const double NegligibleVariance = 1e-200;

    /// <summary>A smaller factor adds nothing, and as a float could be subnormal, which is slow.</summary>
    private const double NegligibleFactor = 1e-20;

    /// <summary>A stream that gives the channels less than this share of their variance is only rounding.</summary>
    private const double NegligibleStream = 1e-16;

    /// <summary>A band that passes a bin's edge by less than this share of a bin does so only by rounding.</summary>
    private const double EdgeRounding = 1e-7;

    /// <summary>A channel with less than this share of its variance unexplained depends on those before it.</summary>
    private const double DependentShare = 1e-10;

    public SeaPlan(
        IReadOnlyList<SpectralSea> seas,
        IReadOnlyList<WaveSignal> signals,
        double speed,
        double gravity,
        double? shortSegment = null
    )
    {
        Channels = signals.Count + 1;
        MaxFrequency = seas.Max(sea => FastestEncounter(sea, speed, gravity));
        Grid = SeaGrid.For(MaxFrequency, seas.Max(sea => sea.Spectrum.FinestPeriod), shortSegment);
        Bins = (int)(MaxFrequency / Grid.FrequencyStep) + SpareBins;

        // The covariances are gathered where their factors will be, and are factored in place.
        Factors = new double[2 * Bins * Pairs];
        Span<Complex> covariances = MemoryMarshal.Cast<double, Complex>(Factors.AsSpan());
        foreach (SpectralSea sea in seas)
            AddSea(covariances, sea, signals, speed, gravity);

        ElevationVariance = new double[Bins];
        SignalVariance = new double[Bins];
        Scales = ScalesOfChannels(covariances);
        for (int bin = 0; bin < Bins; bin++)
        {
            Span<Complex> matrix = covariances.Slice(bin * Pairs, Pairs);
            ElevationVariance[bin] = matrix[Pair(0, 0)].Real;
            SignalVariance[bin] = matrix[Pair(1, 1)].Real;
            Factor(matrix);
            ScaleForSynthesis(matrix, bin);
        }
        StreamUsed = new bool[Channels];
        for (int stream = 0; stream < Channels; stream++)
            StreamUsed[stream] = KeepOrClear(covariances, stream);
    }

    public SeaGrid Grid { get; }

    /// <summary>The elevation and the signals.</summary>
    public int Channels { get; }

    /// <summary>How many entries one bin's lower triangle has.</summary>
    public int Pairs => Pair(Channels, 0);

    /// <summary>How many bins of encounter frequency there are, from zero in steps of the grid's.</summary>
    public int Bins { get; }

    /// <summary>The highest encounter frequency.</summary>
    public double MaxFrequency { get; }

    /// <summary>
    /// For each channel, a power of two near its size, or 0 if it has none. Channels share transforms, where a large
    /// one's rounding would drown a small one, so each is made over its scale.
    /// </summary>
    public double[] Scales { get; }

    /// <summary>By bin, the real and imaginary parts of the rows of L, each over its channel's scale.</summary>
    public double[] Factors { get; }

    /// <summary>
    /// Which columns of L are not all zero. A long-crested sea at rest needs just one stream of random numbers.
    /// </summary>
    public bool[] StreamUsed { get; }

    /// <summary>Whether the first signal is ever other than zero.</summary>
    public bool HasFirstSignal => Scales[1] > 0;

    /// <summary>The variance of the elevation in each bin.</summary>
    public double[] ElevationVariance { get; }

    /// <summary>The variance of the first signal in each bin.</summary>
    public double[] SignalVariance { get; }

    public long Bytes => sizeof(double) * (Factors.LongLength + ElevationVariance.Length + SignalVariance.Length);

    /// <summary>The place of an entry in a lower triangle that is stored row by row.</summary>
    public static int Pair(int row, int column) => row * (row + 1) / 2 + column;

    /// <summary>One bin's signals as independent parts, each with an RMS amplitude in every signal.</summary>
    public Complex[][] IndependentParts(int bin, double gain)
    {
        double scale = gain / SignalScale(bin);
        Complex Entry(int channel, int stream)
        {
            int place = 2 * (bin * Pairs + Pair(channel, stream));
            return stream > channel ? 0 : scale * Scales[channel] * new Complex(Factors[place], Factors[place + 1]);
        }

        Complex[] Part(int stream) => [.. Enumerable.Range(1, Channels - 1).Select(channel => Entry(channel, stream))];
        return [.. Enumerable.Range(0, Channels).Where(stream => StreamUsed[stream]).Select(Part)];
    }

    private static double FastestEncounter(SpectralSea sea, double speed, double gravity)
    {
        double cutOff = sea.Spectrum.MaxFrequency;
        return sea.Directions().Max(direction => FastestEncounter(cutOff, direction.Heading, speed, gravity));
    }

    private static double FastestEncounter(double cutOff, double heading, double speed, double gravity)
    {
        // In following seas ω − doppler·ω² rises to a fold and then falls through zero, so either place may be fastest.
        double doppler = speed * Math.Cos(heading) / gravity;
        double fold = doppler > 0 ? Math.Min(cutOff, 0.5 / doppler) : cutOff;
        double atFold = Sea.Encounter(fold, heading, speed, gravity);
        double atCutOff = Sea.Encounter(cutOff, heading, speed, gravity);
        return Math.Max(Math.Abs(atCutOff), atFold);
    }

    /// <summary>Cuts a sea into waves, one for each direction and bin's width of frequency, and adds each.</summary>
    private void AddSea(
        Span<Complex> covariances,
        SpectralSea sea,
        IReadOnlyList<WaveSignal> signals,
        double speed,
        double gravity
    )
    {
        WaveDirection[] directions = sea.Directions();
        double binWidth = Grid.FrequencyStep;
        double cutOff = sea.Spectrum.MaxFrequency;
        EffectiveSlope slope = sea.EffectiveSlope!;
        var transfers = new Complex[Channels];
        transfers[0] = 1;
        for (int band = 1; (band - 0.5) * binWidth < cutOff; band++)
        {
            double low = (band - 0.5) * binWidth;
            double high = Math.Min(low + binWidth, cutOff);
            double middle = (low + high) / 2;
            double variance = sea.Spectrum.Density(middle) * (high - low);
            if (variance < NegligibleVariance)
                continue;

            foreach (var (heading, share) in directions)
            {
                for (int channel = 1; channel < Channels; channel++)
                    transfers[channel] = signals[channel - 1].Transfer(middle, heading, slope, gravity);
                double lowInBins = Sea.Encounter(low, heading, speed, gravity) / binWidth;
                double highInBins = Sea.Encounter(high, heading, speed, gravity) / binWidth;
                double from = Math.Min(lowInBins, highInBins);
                double to = Math.Max(lowInBins, highInBins);
                AddWave(covariances, transfers, variance * share, from, to);
            }
        }
    }

    /// <summary>
    /// Shares a wave's variance among the bins that its band of encounter frequency covers. The band is measured in
    /// bins, and bin n reaches from n − ½ to n + ½.
    /// </summary>
    private void AddWave(Span<Complex> covariances, Complex[] transfers, double variance, double from, double to)
    {
        int first = (int)Math.Floor(from + 0.5 + EdgeRounding);
        int last = Math.Max(first, (int)Math.Floor(to + 0.5 - EdgeRounding));
        if (first == last)
        {
            AddToBin(covariances, transfers, variance, first);
            return;
        }

        for (int bin = first; bin <= last; bin++)
        {
            double overlap = Math.Min(to, bin + 0.5) - Math.Max(from, bin - 0.5);
            AddToBin(covariances, transfers, variance * overlap / (to - from), bin);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void AddToBin(Span<Complex> covariances, Complex[] transfers, double variance, int bin)
    {
        // An overtaken wave has a negative frequency. It is met backwards in time, which mirrors its phases.
        bool isOvertaken = bin < 0;
        int entry = Math.Abs(bin) * Pairs;
        for (int row = 0; row < Channels; row++)
        {
            for (int column = 0; column <= row; column++)
            {
                Complex covariance = transfers[row] * Complex.Conjugate(transfers[column]) * variance;
                covariances[entry] += isOvertaken ? Complex.Conjugate(covariance) : covariance;
                entry++;
            }
        }
    }

    /// <summary>Cholesky's factor in place, allowing channels that depend wholly on earlier ones.</summary>
    private void Factor(Span<Complex> matrix)
    {
        for (int row = 0; row < Channels; row++)
        {
            for (int column = 0; column <= row; column++)
                matrix[Pair(row, column)] = FactorEntry(matrix, row, column);
        }
    }

    /// <summary>One entry of L, from a matrix in which the entries before it are already those of L.</summary>
    [MethodImpl(AggressiveInlining)]
    private static Complex FactorEntry(Span<Complex> matrix, int row, int column)
    {
        Complex covariance = matrix[Pair(row, column)];
        Complex unexplained = covariance;
        for (int k = 0; k < column; k++)
            unexplained -= matrix[Pair(row, k)] * Complex.Conjugate(matrix[Pair(column, k)]);

        if (column == row)
        {
            bool isIndependent = unexplained.Real > DependentShare * covariance.Real;
            return isIndependent ? Math.Sqrt(unexplained.Real) : 0;
        }
        double pivot = matrix[Pair(column, column)].Real;
        return pivot > 0 ? unexplained / pivot : 0;
    }

    /// <summary>
    /// Gives half of each amplitude to each sign of frequency. The elevation is stored as plain values, but the signals
    /// as the coefficients of a quintic spline, whose smoothing of sinc⁶ is undone here.
    /// </summary>
    private void ScaleForSynthesis(Span<Complex> factor, int bin)
    {
        double signalScale = SignalScale(bin);
        for (int row = 0; row < Channels; row++)
        {
            double share = row == 0 ? 0.5 : signalScale;
            double scale = Scales[row] == 0 ? 0 : share / Scales[row];
            foreach (ref Complex entry in factor.Slice(Pair(row, 0), row + 1))
                entry = new(ZeroIfNegligible(entry.Real * scale), ZeroIfNegligible(entry.Imaginary * scale));
        }
    }

    /// <summary>Whether a column of L holds more than rounding. If not, it is cleared and needs no noise.</summary>
    private bool KeepOrClear(Span<Complex> factors, int stream)
    {
        double variance = 0;
        for (int bin = 0; bin < Bins; bin++)
        {
            for (int row = stream; row < Channels; row++)
            {
                Complex entry = factors[bin * Pairs + Pair(row, stream)];
                variance += entry.Real * entry.Real + entry.Imaginary * entry.Imaginary;
            }
        }
        if (variance > NegligibleStream)
            return true;

        for (int bin = 0; bin < Bins; bin++)
        {
            for (int row = stream; row < Channels; row++)
                factors[bin * Pairs + Pair(row, stream)] = 0;
        }
        return false;
    }

    private static double ZeroIfNegligible(double factor) => Math.Abs(factor) < NegligibleFactor ? 0 : factor;

    private double[] ScalesOfChannels(Span<Complex> covariances)
    {
        var scales = new double[Channels];
        for (int channel = 0; channel < Channels; channel++)
        {
            double variance = 0;
            for (int bin = 0; bin < Bins; bin++)
                variance += covariances[bin * Pairs + Pair(channel, channel)].Real;
            scales[channel] = variance > 0 ? Math.ScaleB(1, Math.ILogB(variance) / 2) : 0;
        }
        return scales;
    }

    private double SignalScale(int bin)
    {
        double halfStepPhase = Math.PI * bin / Grid.Size;
        double sinc = bin == 0 ? 1 : Math.Sin(halfStepPhase) / halfStepPhase;
        double sincCubed = sinc * sinc * sinc;
        return 0.5 / (sincCubed * sincCubed);
    }
}
