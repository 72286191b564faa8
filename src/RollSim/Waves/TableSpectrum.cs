using RollSim.Numerics;

namespace RollSim.Waves;

/// <summary>A spectrum that is straight between given points and zero outside them.</summary>
internal sealed record TableSpectrum : Spectrum
{
    /// <summary>A JONSWAP peak's frequency is about this many times its width.</summary>
    private const double JonswapSharpness = 3;

    public TableSpectrum(Curve points)
    {
        Points = points;
        bool hasNegatives = points.Xs[0] < 0 || points.Ys.Min() < 0;
        if (hasNegatives || points.Ys[PeakIndex] == 0)
            throw new ModelException(
                "sea",
                "A spectrum cannot have a negative frequency or density, and needs some density above zero frequency. "
                    + "Check the table."
            );
    }

    public Curve Points { get; }

    public override double MaxFrequency
    {
        get
        {
            int lastWithWaves = Array.FindLastIndex(Points.Ys, density => density > 0);
            return Points.Xs[Math.Min(lastWithWaves + 1, Points.Xs.Length - 1)];
        }
    }

    public override double SignificantHeight
    {
        get
        {
            double variance = 0;
            for (int i = 1; i < Points.Xs.Length; i++)
                variance += (Points.Xs[i] - Points.Xs[i - 1]) * (Points.Ys[i] + Points.Ys[i - 1]) / 2;
            return 4 * Math.Sqrt(variance);
        }
    }

    public override double PeakPeriod => Math.Tau / Points.Xs[PeakIndex];

    internal override double FinestPeriod
    {
        get
        {
            // Variance over peak density is the peak's width. This is the period of a JONSWAP peak that is as narrow.
            double variance = Math.Pow(SignificantHeight / 4, 2);
            double equallyNarrow = Math.Tau * Points.Ys.Max() / (JonswapSharpness * variance);
            return Math.Max(PeakPeriod, equallyNarrow);
        }
    }

    /// <summary>The point of greatest density, leaving out zero frequency, which has no period.</summary>
    private int PeakIndex =>
        Enumerable.Range(0, Points.Xs.Length).Where(i => Points.Xs[i] > 0).MaxBy(i => Points.Ys[i]);

    public override double Density(double frequency)
    {
        if (frequency < Points.Xs[0] || frequency > Points.Xs[^1])
            return 0;
        return Points.At(frequency);
    }
}
