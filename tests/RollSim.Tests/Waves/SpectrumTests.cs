namespace RollSim.Tests.Waves;

/// <summary>Spectra have their published forms.</summary>
public class SpectrumTests
{
    private const double Height = 3;
    private const double PeakPeriod = 10;
    private const double PeakFrequency = Math.Tau / PeakPeriod;

    [Fact]
    public void Bretschneider_has_its_published_form()
    {
        const double w = 0.8;
        double tail = 5.0 / 16 * Height * Height * Math.Pow(PeakFrequency, 4) / Math.Pow(w, 5);
        double published = tail * Math.Exp(-1.25 * Math.Pow(PeakFrequency / w, 4));
        Within(1e-4, published, Spectrum.Bretschneider(Height, PeakPeriod, maxFrequency: 40).Density(w));
    }

    [Fact]
    public void Ochi_Hubble_has_its_published_form()
    {
        const double w = 0.7;
        const double shape = 3;
        const double gammaFunctionOfShape = 2;
        const double decay = (4 * shape + 1) / 4;
        double scale = Math.Pow(decay * Math.Pow(PeakFrequency, 4), shape) / (4 * gammaFunctionOfShape);
        double tail = scale * Height * Height / Math.Pow(w, 4 * shape + 1);
        double published = tail * Math.Exp(-decay * Math.Pow(PeakFrequency / w, 4));
        Within(1e-4, published, Spectrum.OchiHubble([(Height, PeakPeriod, shape)]).Density(w));
    }

    [Fact]
    public void Periods_have_their_published_ratios()
    {
        Near(1.4077, Spectrum.PeakFromZeroCrossingPeriod(1, gamma: 1), 2e-4);
        Near(1.2957, Spectrum.PeakFromMeanPeriod(1, gamma: 1), 2e-4);
        Near(1.286, Spectrum.PeakFromZeroCrossingPeriod(1, gamma: 3.3), 1e-3);
    }
}
