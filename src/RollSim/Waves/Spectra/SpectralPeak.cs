namespace RollSim.Waves;

/// <summary>
/// One peak of a spectrum: Ochi and Hubble's (1976) form with JONSWAP's enhancement (Hasselmann et al. 1973). With
/// both parameters at 1 it is Bretschneider's.
/// </summary>
/// <param name="Height">Significant height, m.</param>
/// <param name="Period">Peak period, s.</param>
/// <param name="Shape">Ochi and Hubble's λ.</param>
/// <param name="Gamma">JONSWAP's γ.</param>
internal readonly record struct SpectralPeak(double Height, double Period, double Shape, double Gamma)
{
    // JONSWAP's σ: the width of the enhancement below and above the peak, as shares of its frequency.
    private const double WidthBelow = 0.07;
    private const double WidthAbove = 0.09;

    /// <summary>Further from the peak than this, in widths squared, the enhancement is lost in rounding.</summary>
    private const double EnhancementReach = 70;

    // Multiples of the peak frequency below which the form underflows, and below which it adds nothing to an integral.
    private const double ZeroBelow = 0.1;
    private const double NegligibleBelow = 0.2;

    /// <summary>Above this multiple of the peak frequency, the JONSWAP form is the pure power e^1.25·x⁻⁵.</summary>
    private const double PowerLawAbove = 40;

    /// <summary>Enough to put about ten in each width of the enhancement, or more.</summary>
    private const int SimpsonIntervals = 1200;

    private static readonly SetupCache Integrals = new();

    /// <summary>The unscaled density at x times the peak frequency; 1 at the peak before enhancement.</summary>
    public static double Form(double x, double shape, double gamma)
    {
        if (x < ZeroBelow)
            return 0;

        // The logarithm of x^−(4λ+1)·exp(−(4λ+1)/4·x⁻⁴), less its value at the peak.
        double logFall = (4 * shape + 1) * (Math.Log(x) + (1 / (x * x * x * x) - 1) / 4);
        return Math.Exp(LogEnhancement(x, gamma) - logFall);
    }

    /// <summary>A spectral moment of the uncut JONSWAP form.</summary>
    public static double Moment(int order, double gamma)
    {
        double tail = Math.Exp(1.25) * Math.Pow(PowerLawAbove, order - 4) / (4 - order);
        return Integral(order, shape: 1, gamma, PowerLawAbove) + tail;
    }

    /// <summary>The factor by which the form, cut at a frequency, has this peak's variance.</summary>
    public double Scale(double maxFrequency)
    {
        double variance = Height * Height / 16;
        double area = Integral(order: 0, Shape, Gamma, to: maxFrequency * Period / Math.Tau);
        return variance * Period / Math.Tau / area;
    }

    /// <summary>The logarithm of γ^exp(−(x − 1)²/2σ²).</summary>
    private static double LogEnhancement(double x, double gamma)
    {
        double width = x <= 1 ? WidthBelow : WidthAbove;
        double offset = (x - 1) / width;
        if (gamma == 1 || offset * offset > EnhancementReach)
            return 0;
        return Math.Log(gamma) * Math.Exp(-offset * offset / 2);
    }

    /// <summary>The integral of x^order times the form, up to a multiple of the peak frequency.</summary>
    private static double Integral(int order, double shape, double gamma, double to) =>
        Integrals.Get((order, shape, gamma, to), () => IntegrateOverLogarithm(order, shape, gamma, to));

    /// <summary>Simpson's rule in ln x, which spends its points on the peak and not the tail.</summary>
    private static double IntegrateOverLogarithm(int order, double shape, double gamma, double to)
    {
        double start = Math.Log(NegligibleBelow);
        double step = (Math.Log(to) - start) / SimpsonIntervals;
        double sum = 0;
        for (int i = 0; i <= SimpsonIntervals; i++)
        {
            double logX = start + i * step;
            sum += SimpsonWeight(i) * Math.Exp((order + 1) * logX) * Form(Math.Exp(logX), shape, gamma);
        }
        return sum * step / 3;
    }

    private static double SimpsonWeight(int point)
    {
        if (point is 0 or SimpsonIntervals)
            return 1;
        return int.IsOddInteger(point) ? 4 : 2;
    }
}
