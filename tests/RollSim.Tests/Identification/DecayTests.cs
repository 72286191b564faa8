using CsCheck;
using MathNet.Numerics.Distributions;
using RollSim.Identification;

namespace RollSim.Tests.Identification;

public class DecayTests : InScratch
{
    private static readonly PolynomialDamping Truth = Ratio(0.015, 1.5e8);

    /// <summary>A decay from 20°, spoilt with noise and offset in degrees, and with uneven times.</summary>
    internal static RollRecord Record(
        double perCycle = 60,
        double noise = 0,
        double offset = 0,
        int seed = 1,
        PolynomialDamping damping = null,
        double cycles = 12
    )
    {
        var random = new Random(seed);
        TimeSeries series = Simulator.Replay(
            new(SofteningShip, cycles * Period)
            {
                Damping = [damping ?? Truth],
                InitialRoll = Deg(20),
                OutputStep = 0.05,
            }
        );
        var spline = Numeric.Spline([.. series.Time], [.. series.Roll]);
        double[] times =
        [
            .. Enumerable
                .Range(0, (int)(cycles * perCycle))
                .Select(i => (i + 0.2 * random.NextDouble()) * Period / perCycle),
        ];
        return new(
            "record",
            times,
            [.. times.Select(time => spline.Interpolate(time) + Deg(offset + noise * Normal.Sample(random, 0, 1)))]
        );
    }

    internal static string Csv(RollRecord record, string unit = " [deg]", double factor = 180 / Math.PI) =>
        $"time [s],roll{unit}{(record.Moment is null ? "" : ",moment")}\n"
        + string.Concat(
            record.Time.Select(
                (time, i) =>
                    Invariant(
                        $"{time},{record.Roll[i] * factor}{(record.Moment is null ? "" : ",")}{record.Moment?[i]}\n"
                    )
            )
        );

    private static double True(double degrees, PolynomialDamping damping = null) =>
        (damping ?? Truth).EquivalentLinear(Deg(degrees), Omega) / (2 * Inertia * Omega);

    /// <summary>Handschel's trial.</summary>
    [Theory]
    [InlineData(100, 0, 0, 0.001, 0.02)]
    [InlineData(100, 0.1, 0, 0.015, 0.05)]
    [InlineData(100, 0, 2, 0.001, 0.02)]
    [InlineData(9, 0, 0, 0.001, 0.02)]
    public void Every_method_withstands_noise_offset_and_sparse_samples(
        double perCycle,
        double noise,
        double offset,
        double equation,
        double others
    )
    {
        var analysis = new DecayAnalysis([Record(perCycle, noise, offset)], null);
        Assert.Equal([1, 2], analysis.Best.Powers);
        Within(2e-3, Period, analysis.Best.Ship.NaturalPeriod);
        Near(Deg(offset), analysis.Best.Offset(0), Deg(0.02));
        foreach (double degrees in new[] { 5.0, 10 })
        {
            Within(equation, True(degrees), analysis.Ratio(Deg(degrees)).Value);
            Assert.All(analysis.Methods, method =>
                Within(others, True(degrees), analysis.RatioBy(method.Points, Deg(degrees)))
            );
        }
    }

    [Fact]
    public void Lead_in_push_hold_quantisation_and_a_grab_at_the_end_are_cut()
    {
        RollRecord free = Record(noise: 0.01);
        double[] before = Numeric.Spaced(-70, -0.2, 400);
        double Spoil(double time, double roll) =>
            Deg(0.05) * Math.Round((roll * Math.Exp(-0.25 * Math.Max(0, time - 85)) + 0.01) / Deg(0.05));
        var record = new RollRecord(
            "record",
            [.. before, .. free.Time],
            [
                .. before.Select(time => Spoil(time, Deg(20) * Math.Clamp((time + 40) / 12, 0, 1))),
                .. free.Time.Zip(free.Roll, Spoil),
            ]
        );
        var analysis = new DecayAnalysis([record], null);
        Assert.InRange(analysis.Decays[0].From, 0, 0.3 * Period);
        Assert.InRange(analysis.Decays[0].To, 60, 86);
        Within(0.01, True(8), analysis.Ratio(Deg(8)).Value);
    }

    [Fact]
    public void Any_ordinary_damping_is_recovered_and_never_recommended_negative() =>
        Gen.Select(
                Property.Between(0.004, 0.14),
                Property.Between(0, 3e8),
                Property.Between(0, 1),
                Gen.Int[12, 200],
                Gen.Int
            )
            .Holds(
                input =>
                {
                    PolynomialDamping damping = Ratio(
                        input.Item1,
                        input.Item2,
                        input.Item3 > 0.6 ? 1e9 * input.Item3 : 0
                    );
                    var analysis = new DecayAnalysis([Record(input.Item4, 0.01, 1, input.Item5, damping)], null);
                    double middle = Angle.ToDegrees(analysis.Range.To) / 2;
                    Within(0.04, True(middle, damping), analysis.Ratio(Deg(middle)).Value);
                    Assert.All(Numeric.Spaced(0, analysis.Range.To, 50), amplitude =>
                        Assert.True(analysis.Best.Ratio(amplitude) >= 0)
                    );
                },
                20
            );

    [Fact]
    public void Intervals_cover_and_repeats_pool()
    {
        Estimate[] estimates =
        [
            .. Enumerable
                .Range(1, 30)
                .Select(seed => new DecayAnalysis([Record(30, 0.1, seed: seed, cycles: 8)], null).Ratio(Deg(8))),
        ];
        Assert.InRange(estimates.Count(each => each.Low <= True(8) && True(8) <= each.High), 26, 30);
        Assert.InRange(estimates.Average(each => each.High - each.Low).Value, 0, 0.1 * True(8));
        Estimate pooled = new DecayAnalysis(
            [Record(damping: Ratio(0.013, 1.5e8)), Record(offset: 1), Record(damping: Ratio(0.017, 1.5e8))],
            null
        ).Ratio(Deg(8));
        Within(0.02, True(8), pooled.Value);
        Within(0.1, 4.303 * 0.002 / Math.Sqrt(3), pooled.High - pooled.Value);
    }

    [Fact]
    public void A_model_test_scales_up_and_its_damping_file_simulates_the_ship()
    {
        RollRecord full = Record(noise: 0.02);
        string ship = Here.Write("ship.yaml", ShipYaml.Replace("gm: 2", "gm: 2, beam: 19", StringComparison.Ordinal));
        Outcome found = Here.Tool(
                "decay",
                Here.Write("model.csv", Csv(full with { Time = [.. full.Time.Select(time => time / 6)] })),
                "--scale",
                "36",
                "--ship",
                ship,
                "--at",
                "8",
                "-o",
                Here["found"]
            )
            .Succeeds();
        Within(1e-3, Period, found.Number("natural_period_s"));
        Within(0.02, 1.5e8, found.Number("quadratic_n_m_s2"));
        Within(0.02, 1.5e8 / (Mass * 19 * 19), found.Number("nondimensional.1"));
        Scenario again = Scenario.Parse(
            "include: [ship.yaml, found/damping.yaml]\ninitial: {roll: 20}\ntime: {duration: 60}",
            Here.Folder
        );
        Near(
            Simulator.Replay(again.Cases[0].Case with { Damping = [Truth] }).Roll[^1],
            Simulator.Replay(again.Cases[0].Case).Roll[^1],
            Deg(0.03)
        );
        Mentions(again.Run().Warnings, "Roll goes beyond");
    }

    [Fact]
    public void What_cannot_be_told_is_asked()
    {
        string radians = Here.Write("r.csv", Csv(Record(), "", 1));
        Here.Tool("decay", radians).IsRefused("--angle-unit");
        Within(
            1e-3,
            True(8),
            Here.Tool("decay", radians, "--angle-unit", "rad", "--at", "8")
                .Succeeds()
                .Number("equivalent_damping.0.ratio")
        );
        Here.Tool("decay", Here.Write("flat.csv", Csv(Record(noise: 0.1, cycles: 0.3, perCycle: 900))))
            .IsRefused("flat.csv", "no free decay");
    }

    [Theory]
    [InlineData(5, 2.17, 1.418959)]
    [InlineData(15, 2.5, 1.427076)]
    [InlineData(25, 2.85, 1.437641)]
    [InlineData(30, 3.81, 1.451579)]
    [InlineData(35, 2.17, 1.439137)]
    [InlineData(40, 2.85, 1.45148)]
    [InlineData(45, 3.81, 1.470885)]
    public void Basslers_table_C7_follows_from_his_table_C5(double degrees, double frequency, double printed) =>
        Near(printed, new PolynomialDamping(1.416, 0.0201, 0.000613).EquivalentLinear(Deg(degrees), frequency), 3.5e-4);
}
