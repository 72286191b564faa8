namespace RollSim.Identification;

/// <summary>A series fitted to a signal, and the root mean square of the rest over its first harmonic.</summary>
internal sealed record HarmonicFit(FourierSeries Series, double Misfit);

/// <summary>A stretch of a record's time, over which Fourier series are fitted by least squares.</summary>
internal sealed class HarmonicWindow(RollRecord record, double from, double to)
{
    // A single sinusoid is fitted many times over in a search, so it gets fewer samples than the final series.
    private const int MaxSamplesForSinusoid = 1500;
    private const int MaxSamplesForSeries = 20_000;

    /// <summary>The golden ratio less 1, whose multiples never fall in step with a cycle.</summary>
    private const double GoldenStep = 0.6180339887498949;

    /// <summary>The share of a guessed frequency by which a search may leave it.</summary>
    private const double WidestSearch = 0.3;

    /// <summary>The finite-difference step for the slope of the misfit, as a fraction of the search range.</summary>
    private const double DifferenceStep = 1e-4;

    private const int SearchHalvings = 20;

    public double From => from;

    public double To => to;

    /// <summary>The indices of the samples in the window, thinned if there are too many.</summary>
    public int[] Rows(int most)
    {
        int first = FirstRowFrom(from);
        int count = FirstRowFrom(to) - first;
        if (count <= most)
            return [.. Enumerable.Range(first, count)];
        IEnumerable<double> shares = Enumerable.Range(0, most).Select(i => (i * GoldenStep) % 1);
        return [.. shares.Select(share => first + (int)(share * count)).Order()];
    }

    public HarmonicFit Fit(SampledSignal signal, double frequency, int harmonics = 1)
    {
        int[] rows = RowsToFit(harmonics);
        if (rows.Length < 2 * harmonics + 2)
            throw record.Unusable(
                "has too few samples in a cycle, or a gap in its steady part. At least five to a cycle are needed."
            );
        double[][] basis = Array.ConvertAll(rows, row => Basis(row, frequency, harmonics));
        double[] values = Array.ConvertAll(rows, i => signal.Values[i]);
        double[] weights = LeastSquares.Solve(basis, values);

        var coefficients = new Complex[harmonics + 1];
        coefficients[0] = weights[0];
        for (int n = 1; n <= harmonics; n++)
            coefficients[n] = new(weights[2 * n - 1], -weights[2 * n]);
        var series = new FourierSeries(coefficients, frequency, signal.Start);

        double meanSquare = basis
            .Zip(values, (row, value) => Math.Pow(LeastSquares.Dot(row, weights) - value, 2))
            .Average();
        return new(series, Math.Sqrt(meanSquare) / series.FirstHarmonic.Magnitude);
    }

    /// <summary>How far each cycle's departure from a fitted series pulls its first harmonic. They sum to 0.</summary>
    public Complex[] ShiftsByCycle(SampledSignal signal, FourierSeries series, int cycles)
    {
        int harmonics = series.Coefficients.Length - 1;
        int[] rows = RowsToFit(harmonics);
        double[][] basis = Array.ConvertAll(rows, row => Basis(row, series.Frequency, harmonics));
        double[][] covariance = LeastSquares.Covariance(basis);
        var shifts = new Complex[cycles];
        foreach (var (row, terms) in rows.Zip(basis))
        {
            double time = signal.Times[row];
            int cycle = Math.Min((int)(cycles * (time - from) / (to - from)), cycles - 1);
            var influence = new Complex(
                LeastSquares.Dot(covariance[1], terms),
                -LeastSquares.Dot(covariance[2], terms)
            );
            shifts[cycle] += influence * (signal.Values[row] - series.At(time));
        }
        return shifts;
    }

    /// <summary>The frequency near a guess whose sinusoid fits best.</summary>
    /// <param name="signal">The signal.</param>
    /// <param name="guess">The frequency to search around.</param>
    /// <param name="slip">How many half cycles the answer may gain or lose on the guess over the window.</param>
    public double BestFrequency(SampledSignal signal, double guess, double slip)
    {
        double reach = Math.Min(slip * Math.PI / (to - from), WidestSearch * guess);
        bool MisfitRises(double frequency) =>
            Fit(signal, frequency + DifferenceStep * reach).Misfit
            > Fit(signal, frequency - DifferenceStep * reach).Misfit;
        return Numeric.Bisect(MisfitRises, guess - reach, guess + reach, SearchHalvings);
    }

    /// <summary>1, and then the cosine and sine of each harmonic, at the time of one sample.</summary>
    private double[] Basis(int row, double frequency, int harmonics)
    {
        double time = record.Time[row] - record.Time[0];
        var terms = new double[2 * harmonics + 1];
        terms[0] = 1;
        for (int n = 1; n <= harmonics; n++)
        {
            var (sine, cosine) = Math.SinCos(n * frequency * time);
            terms[2 * n - 1] = cosine;
            terms[2 * n] = sine;
        }
        return terms;
    }

    private int[] RowsToFit(int harmonics) => Rows(harmonics == 1 ? MaxSamplesForSinusoid : MaxSamplesForSeries);

    private int FirstRowFrom(double time)
    {
        int found = Array.BinarySearch(record.RollSignal.Times, time);
        return found >= 0 ? found : ~found;
    }
}
