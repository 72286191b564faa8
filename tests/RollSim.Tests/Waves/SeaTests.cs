using static RollSim.Tests.Waves.LinearTheory;

namespace RollSim.Tests.Waves;

/// <summary>Waves and wind heel a linear ship as theory says.</summary>
public class SeaTests
{
    private const double WindSpeed = 26;
    private const double WindageArea = 1500;
    private const double WindLever = 9;

    /// <summary>½·ρ·drag·area·lever over the stiffness, with the default air density and drag.</summary>
    private const double HeelPerSpeedSquared = 0.5 * 1.222 * 1.22 * WindageArea * WindLever / Stiffness;

    [Theory]
    [InlineData(90, 0, 0.6)]
    [InlineData(135, 8, 0.5)]
    [InlineData(30, 14, 1.2)]
    public void Regular_waves_give_the_linear_response(double heading, double speed, double frequency)
    {
        Sea unitAmplitude = Beam(Sea.Regular(2, Math.Tau / frequency), heading);
        CaseResult result = Simulator.Run(LinearCase with { Realizations = 1, Speed = speed, Seas = [unitAmplitude] });
        Within(1e-3, RollPerAmplitude(frequency, heading, speed), result.SteadyAmplitude);
    }

    [Fact]
    public void In_long_waves_from_starboard_the_deck_follows_the_surface()
    {
        const double period = 200;
        Sea swell = Beam(Sea.Regular(2, period));
        RollCase quarterPeriod = LinearCase with { Duration = period / 4, Warmup = 2 * period, Seas = [swell] };
        TimeSeries series = Simulator.Replay(quarterPeriod);

        // A quarter period after the crest, the crest lies to port, so the port side is lifted.
        double wavenumber = Math.Pow(Math.Tau / period, 2) / Gravity;
        Near(1, series.Wave[0], 1e-9);
        Within(0.01, Slope * wavenumber, series.Roll[^1]);
    }

    [Theory]
    [InlineData(90, 0)]
    [InlineData(140, 7)]
    [InlineData(55, 6)]
    [InlineData(40, 5.2)]
    [InlineData(25, 13)]
    public void Irregular_seas_give_the_spectral_integral_also_where_encounter_frequency_folds_or_passes_zero(
        double heading,
        double speed
    )
    {
        var spectrum = Spectrum.Jonswap(4, 9, gamma: 3.3, maxFrequency: 2.5);
        Sea sea = Beam(Sea.Irregular(spectrum), heading);
        CaseResult result = Simulator.Run(LinearCase with { Speed = speed, Seas = [sea] });
        HasRollVariance(RollVariance(spectrum, heading, speed), result);
        Within(0.02, 4, result.WaveHeight);
    }

    [Fact]
    public void Seas_add_and_spread()
    {
        const double speed = 4;
        var swell = Spectrum.OchiHubble([(3, 14, 4), (1, 8, 1.5)]);
        var windSea = Spectrum.Table(new([0.4, 0.7, 1.6], [0, 0.8, 0]));
        Sea[] seas = [Beam(Sea.Irregular(swell), 70), Beam(Sea.Irregular(windSea, spreading: 4), 120)];
        CaseResult result = Simulator.Run(LinearCase with { Speed = speed, Seas = seas });

        static double SharePerDegree(double offset) => 8 / (3 * 180.0) * Math.Pow(Math.Cos(Deg(offset)), 4);
        double VariancePerDegree(double offset) => SharePerDegree(offset) * RollVariance(windSea, 120 + offset, speed);
        double fromWindSea = Integrate(VariancePerDegree, -90, 90, 60);
        HasRollVariance(RollVariance(swell, 70, speed) + fromWindSea, result);

        const double swellHeightSquared = 3 * 3 + 1 * 1;
        const double windSeaVariance = (1.6 - 0.4) * 0.8 / 2;
        Within(0.01, Math.Sqrt(swellHeightSquared + 16 * windSeaVariance), result.WaveHeight);
    }

    [Theory]
    [InlineData(1e-3, 1)]
    [InlineData(0.3, 0.91794)]
    [InlineData(0.5, 0.78500)]
    [InlineData(0.8, 0.52801)]
    [InlineData(1.2, 0.25228)]
    public void Froude_Krylov_slope_matches_reference_values_for_a_rectangle(double frequency, double expected)
    {
        var particulars = new Particulars
        {
            Length = 100,
            Beam = 20,
            Draft = 5,
            Kg = 7,
        };
        Ship box = Ship.FromPeriod(1.025e7, 13.0 / 6, 10) with { Particulars = particulars };
        Near(expected, EffectiveSlope.FroudeKrylov(box).At(frequency), 5e-6);
    }

    [Fact]
    public void Without_dimensions_the_slope_is_assumed_with_a_warning()
    {
        CaseResult result = Simulator.Run(new(LinearShip, 60) { Seas = [Sea.Regular(1, 9)] });
        Warns(result.WarningDetails, "effective_slope_assumed");
    }

    [Fact]
    public void A_steady_wind_heels_the_ship_by_its_drag()
    {
        var wind = new Wind(WindSpeed, WindageArea, WindLever);
        CaseResult result = Simulator.Run(LinearCase with { Wind = wind, Warmup = 400, Realizations = 1 });
        Within(1e-4, HeelPerSpeedSquared * WindSpeed * WindSpeed, result.RollMean);
    }

    [Fact]
    public void Gusts_follow_Davenport()
    {
        var wind = new Wind(WindSpeed, WindageArea, WindLever) { Gusts = true };
        CaseResult result = Simulator.Run(LinearCase with { Wind = wind });

        double meanSquareSpeed = WindSpeed * WindSpeed + Integrate(DavenportDensity, 0, 4);
        Within(0.003, HeelPerSpeedSquared * meanSquareSpeed, result.RollMean);

        const double heelPerGust = 2 * WindSpeed * HeelPerSpeedSquared;
        static double RollDensity(double w) => DavenportDensity(w) * Math.Pow(heelPerGust * Magnification(w), 2);
        Within(0.015, Math.Sqrt(Integrate(RollDensity, 0, 4)), result.RollStd?.Value);
    }

    private static double DavenportDensity(double w)
    {
        double x = 600 * w / (Math.PI * WindSpeed);
        return 4 * 0.003 * WindSpeed * WindSpeed / w * x * x / Math.Pow(1 + x * x, 4.0 / 3);
    }

    /// <summary>The simulation agrees within the width of its interval, and the linear estimate closely.</summary>
    private static void HasRollVariance(double variance, CaseResult result)
    {
        Estimate simulated = result.RollStd.Value;
        double intervalWidth = simulated.High.Value - simulated.Low.Value;
        Near(Math.Sqrt(variance), simulated.Value, intervalWidth);
        Within(1e-3, Math.Sqrt(variance), result.Linear.RollStd);
    }
}
