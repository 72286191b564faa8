using MathNet.Numerics.Distributions;
using RollSim.Identification;

namespace RollSim.Tests.Identification;

/// <summary>Regions by frequency and kernels by amplitude, from records written in closed form.</summary>
public class RegionFitTests : InScratch
{
    // At the natural frequency. Both are in proportion to the frequency.
    private const double Inner = 1e8;
    private const double Outer = 3e7;

    private static readonly ForcedOptions Options = new() { Moment = MomentKind.Dynamic, Thresholds = [Deg(30)] };

    private static RollRecord[] Pair(Rig rig) => [rig.Record(15), rig.Record(40)];

    private static bool Covers(Estimate found, double truth) => found.Low <= truth && truth <= found.High;

    private Outcome Forced(IEnumerable<RollRecord> records, params string[] flags)
    {
        IEnumerable<string> files = records.Select(record => Here.Write(record.Name, DecayAnalysisTests.Csv(record)));
        string[] ship = ["--ship", Here.Write("ship.yaml", ShipYaml)];
        return Here.Tool(["forced", .. files, .. ship, "--moment", "dynamic", "-o", Here["found"], .. flags])
            .Succeeds();
    }

    private Scenario Including(string file) =>
        Scenario.Parse(ShipYaml + $"include: found/{file}\ntime: {{duration: 9}}", Here.Folder);

    [Fact]
    public void Each_frequency_is_fitted_apart_and_the_file_holds_the_natural_one_with_its_reentry()
    {
        RollRecord[] records = [.. Pair(new() { Tuning = 0.5, Lag = 8 }), .. Pair(new() { Tuning = 1.25, Lag = 8 })];

        Outcome found = Forced(records, "--threshold", "30");

        Within(0.01, Inner / 2, found.Number("regions_by_frequency.0.inner.linear_n_m_s"));
        Within(0.01, 1.25 * Outer, found.Number("regions_by_frequency.1.regions.0.linear_n_m_s"));
        Within(0.01, Outer, found.Number("regions.0.linear_n_m_s"));
        Assert.DoesNotContain("warning", found.Severities.SelectMany(kind => kind));
        var saved = (PiecewiseDamping)Including("damping.yaml").Cases[0].Case.Damping[0];
        Within(0.01, Inner, ((PolynomialDamping)saved.Inner).Linear);
        Near(Deg(8), saved.ReentryLag, Deg(0.6));
        Near(Deg(15), saved.ValidFrom.Value, Deg(0.1));
        Assert.Matches(@"^The damping is (30\.|29\.9)\S* (± \S+ )?MN·m·s while the heel is beyond 30.0°", found.Output);
    }

    [Theory]
    [InlineData(0, 0, 15, 40)]
    [InlineData(6, 0, 15, 40)]
    [InlineData(0, 5, 15, 40)]
    [InlineData(6, 10, 15, 40)]
    [InlineData(6, 10, 15, 31, 40)]
    public void A_lag_is_found_through_noise_only_where_there_is_one(double width, double lag, params int[] amplitudes)
    {
        var rig = new Rig
        {
            Width = width,
            Lag = lag,
            Noise = new(1),
        };

        var analysis = ForcedAnalysis.Of(amplitudes.Select(amplitude => rig.Record(amplitude)), Options);

        RegionsAtFrequency fit = analysis.Outer.ByFrequency[0];
        Assert.Equal(lag > 0, fit.ReentryLag is not null);
        Near(Deg(lag), fit.ReentryLag ?? 0, Deg(1));
        Within(0.15, Outer, fit.Outer[0].Value);
        Assert.DoesNotContain(analysis.Warnings, warning => warning.Severity == Severity.Warning);
    }

    [Theory]
    [InlineData(26)]
    [InlineData(34)]
    public void A_wrong_threshold_draws_a_warning_and_is_not_taken_for_a_lag(double given)
    {
        var analysis = ForcedAnalysis.Of(Pair(new()), Options with { Thresholds = [Deg(given)] });

        Warns(analysis.Warnings, "forced_regions_miss_moment");
        Assert.Null(analysis.Outer.Damping.Reentry);
    }

    [Fact]
    public void Small_records_at_the_natural_frequency_give_the_inner_damping_though_none_there_passes_the_threshold()
    {
        // The rig's damping goes as its frequency, so only these records have the inner damping of the ship.
        RollRecord[] records = [.. Pair(new() { Tuning = 1.5 }), new Rig().Record(8), new Rig().Record(15)];

        PiecewiseDamping saved = ForcedAnalysis.Of(records, Options with { Ship = SofteningShip }).Outer.Damping;

        Within(0.01, Inner, ((PolynomialDamping)saved.Inner).Linear);
        Near(Deg(8), saved.ValidFrom.Value, Deg(0.1));
    }

    [Theory]
    [InlineData]
    [InlineData(30)]
    public void One_amplitude_at_the_natural_frequency_takes_the_quadratic_part_of_the_others(params int[] thresholds)
    {
        const double quadratic = 4e8;
        var fast = new Rig(Tuning: 1.3, Quadratic: quadratic);
        RollRecord[] records =
        [
            (fast with { Tuning = 1 }).Record(10),
            fast.Record(8),
            fast.Record(20),
            .. thresholds.Select(_ => fast.Record(40)),
        ];

        var analysis = ForcedAnalysis.Of(
            records,
            Options with
            {
                Ship = SofteningShip,
                Thresholds = [.. thresholds.Select(each => Deg(each))],
            }
        );

        var saved = (PolynomialDamping)analysis.Outer?.Damping.Inner ?? analysis.Saved.Polynomial;
        Within(0.01, Inner, saved.Linear);
        Within(0.01, quadratic, saved.Quadratic);
        Warns(analysis.Warnings, "forced_quadratic_borrowed");
    }

    [Fact]
    public void Whatever_gaps_a_matrix_has_the_damping_saved_is_right_where_it_is_valid_or_is_warned_of()
    {
        const double quadratic = 4e8;
        var truth = new PolynomialDamping(Inner, quadratic);
        double[] tunings = [0.7, 1, 1.3];
        RollRecord[] full =
        [
            .. tunings.SelectMany(
                _ => new[] { 5, 10, 20, 40 },
                (tuning, amplitude) => new Rig(tuning, Quadratic: quadratic).Record(amplitude)
            ),
        ];
        var random = new Random(1);
        int trusted = 0;
        for (int trial = 0; trial < 40; trial++)
        {
            bool hasThreshold = trial % 2 == 0;

            // The first and last records stay, so that something is known on each side of any threshold.
            bool IsKept(int place) => place is 0 or 11 || random.Next(2) == 0;
            RollRecord[] kept = [.. full.Where((_, place) => IsKept(place) && (hasThreshold || place % 4 < 3))];
            ForcedOptions options = Options with { Ship = SofteningShip, Thresholds = hasThreshold ? [Deg(30)] : [] };
            var analysis = ForcedAnalysis.Of(kept, options);
            bool IsDoubt(Warning each) =>
                each is { Severity: Severity.Warning } or { Kind: "forced_amplitude_with_frequency" };
            if (analysis.Warnings.Any(IsDoubt) || (!hasThreshold && analysis.Saved.IsTable))
                continue;

            DampingTerm term = analysis.Outer?.Damping ?? (DampingTerm)analysis.Saved.Polynomial;
            var saved = (PolynomialDamping)(analysis.Outer?.Damping.Inner ?? term);
            foreach (double amplitude in new[] { term.ValidFrom.Value, Math.Min(term.ValidUpTo.Value, Deg(30)) })
                Within(0.1, truth.EquivalentLinear(amplitude, Omega), saved.EquivalentLinear(amplitude, Omega));
            trusted++;
        }
        Assert.InRange(trusted, 12, 40);
    }

    [Fact]
    public void A_lone_record_far_from_resonance_neither_spoils_what_is_saved_nor_widens_its_range()
    {
        var fast = new Rig(Tuning: 1.5);
        Outcome found = Forced([new Rig().Record(8), new Rig().Record(15), fast.Record(25)]);

        var saved = (PolynomialDamping)Including("damping.yaml").Cases[0].Case.Damping[0];
        Within(0.01, Inner, saved.Linear);
        Near(Deg(15), saved.ValidUpTo.Value, Deg(0.1));
        Near(Deg(15), Including("damping-kernel.yaml").Cases[0].Case.Damping[0].ValidUpTo.Value, Deg(0.1));
        Assert.Contains(found.Severities, kind => kind.Key == "forced_frequency_left_out");
    }

    [Fact]
    public void A_test_away_from_the_natural_frequency_is_warned_of_and_so_is_a_run_with_its_file()
    {
        var fast = new Rig(Tuning: 1.5);
        Outcome found = Forced([fast.Record(8), fast.Record(15)]);

        Assert.Contains(found.Severities, kind => kind.Key == "forced_at_other_frequency");
        Warns(Including("damping.yaml").Cases[0].Setup.Warnings, "damping_for_other_period");
    }

    [Theory]
    [InlineData(29, 0, false)]
    [InlineData(12, 0, true)]
    [InlineData(29, 8, true)]
    public void Given_inner_damping_keeps_its_limits(double validTo, double speed, bool isBeyond)
    {
        var given = new PolynomialDamping(Inner)
        {
            ValidFrom = Deg(5),
            ValidUpTo = Deg(validTo),
            ValidSpeed = 0,
        };
        ForcedOptions options = Options with { Ship = SofteningShip, ShipDamping = [given], Speed = speed };

        var analysis = ForcedAnalysis.Of([new Rig().Record(40)], options);

        Assert.Equal(isBeyond, analysis.Warnings.Any(each => each.Kind == "forced_ship_damping_beyond_range"));
        Assert.Equal(Deg(5), analysis.Outer.Damping.ValidFrom);
    }

    [Fact]
    public void A_run_is_warned_of_regions_passed_from_a_list_and_of_a_table_with_no_common_amplitude()
    {
        const string listed = """
            damping: [{type: piecewise, valid_to: 26 deg, regions: [{ratio: 0.1}, {from: 25 deg, ratio: 0.05}]}]
            moment: {mean: 40 MN m}
            initial: {roll: 32}
            time: {duration: 60}
            """;
        Here.Write("apart.csv", "frequency,amplitude,ratio\n0.4,4,0.1\n0.4,8,0.1\n0.8,15,0.1\n0.8,30,0.1");
        const string apart = "damping: [{type: table, file: apart.csv}]\ninitial: {roll: 6}\ntime: {duration: 60}";

        Mentions(Here.Run(ShipYaml + "\n" + listed).Warnings, "Roll goes beyond 26");
        Mentions(Here.Run(ShipYaml + "\n" + apart).Warnings, "No amplitude is known");

        // A ship that all but meets the first frequency needs nothing of the second.
        Here.Write(
            "apart.csv",
            Invariant($"frequency,amplitude,ratio\n{Omega - 1e-4},4,0.1\n{Omega - 1e-4},8,0.1\n0.8,15,0.1\n0.8,30,0.1")
        );
        Assert.Empty(Here.Run(ShipYaml + "\n" + apart).Warnings);
    }

    [Fact]
    public void Damping_from_another_frequency_is_named()
    {
        RollRecord[] slow = Pair(new() { Tuning = 0.5 });
        var natural = new Rig();

        var outside = ForcedAnalysis.Of([.. slow, natural.Record(15)], Options with { Ship = SofteningShip });
        var noShip = ForcedAnalysis.Of([.. slow, natural.Record(40)], Options);

        Within(1e-3, Omega / 2, outside.Outer.Frequency);
        Warns(outside.Warnings, "forced_regions_at_other_frequency");
        Warns(outside.Warnings, "forced_frequency_left_out");
        Warns(noShip.Warnings, "forced_regions_at_other_frequency");
        Warns(noShip.Warnings, "forced_inner_from_other_frequency");
    }

    [Fact]
    public void The_intervals_hold_the_inner_and_outer_damping_19_times_in_20()
    {
        var rig = new Rig { Noise = new(2), Samples = 110 };
        RegionsAtFrequency[] fits =
        [
            .. Enumerable.Range(0, 30).Select(_ => ForcedAnalysis.Of(Pair(rig), Options).Outer.ByFrequency[0]),
        ];

        Assert.InRange(fits.Count(fit => Covers(fit.InnerLinear, Inner)), 26, 30);
        Assert.InRange(fits.Count(fit => Covers(fit.Outer[0], Outer)), 26, 30);
        Assert.InRange(fits.Average(fit => fit.Outer[0].High.Value / Outer), 1, 1.2);
    }

    [Fact]
    public void Each_amplitude_has_a_kernel_to_compare_and_the_mean_one_is_narrowed()
    {
        Rig[] rigs = [new() { Tuning = 0.5 }, new() { Tuning = 1.5 }];

        Outcome found = Forced(rigs.SelectMany(rig => new[] { rig.Record(5), rig.Record(25), rig.Record(60) }));

        // The share of a sine's work that is done inside the angle A·sin α is (2α + sin 2α)/π.
        double at60 = double.Lerp(Outer, Inner, (Math.PI / 3 + Math.Sin(Math.PI / 3)) / Math.PI);
        double[] truths = [Inner, Inner, Inner, Inner, at60, at60];
        RollCase[] variants = [.. Including("compare-kernels.yaml").Cases.Select(each => each.Case)];
        Assert.Equal(truths.Length, variants.Length);
        foreach (var (truth, variant) in truths.Zip(variants))
            Within(0.02, truth, Simulator.EquivalentDamping(variant, [Deg(10)])[0] * variant.Ship.CriticalDamping);

        DampingTerm small = Including("damping-kernel-5deg.yaml").Cases[0].Case.Damping[0];
        Assert.InRange(small.ValidUpTo.Value, Deg(25), Deg(40));
        Assert.InRange(Including("damping-kernel.yaml").Cases[0].Case.Damping[0].ValidUpTo.Value, 0, Deg(40));
        Assert.True(found.Severities.Contains("forced_mean_kernel_misses"));
    }

    /// <summary>A hull rolled in a sine, with a threshold at 30°. Angles are in degrees, and noise is 1 %.</summary>
    private sealed record Rig(
        double Tuning = 1,
        double Width = 0,
        double Lag = 0,
        Random Noise = null,
        int Samples = 311,
        double Quadratic = 0
    )
    {
        public RollRecord Record(double amplitude)
        {
            double frequency = Tuning * Omega;
            double Weight(double past) => Width == 0 ? (past > 0 ? 1 : 0) : 1 / (1 + Math.Pow(81, -past / Width));
            double RollAt(double time) => Deg(amplitude) * Math.Sin(frequency * time);
            double MomentAt(double time)
            {
                double rate = Deg(amplitude) * frequency * Math.Cos(frequency * time);
                double past = amplitude * Math.Abs(Math.Sin(frequency * time)) - 30;
                bool isReturning = RollAt(time) * rate < 0;
                double weight = isReturning ? Math.Min(Weight(past + Lag), Weight(amplitude - 30)) : Weight(past);
                double damping = double.Lerp(Tuning * Inner + Quadratic * Math.Abs(rate), Tuning * Outer, weight);
                return 0.2 * Inertia * frequency * frequency * RollAt(time) - damping * rate;
            }
            double[] times = Numeric.Linspace(0, 6.3 * Math.Tau / frequency, Samples);
            double[] Measured(Func<double, double> signal)
            {
                double size = 0.01 * times.Max(signal);
                return Array.ConvertAll(times, time =>
                    signal(time) + (Noise is null ? 0 : Normal.Sample(Noise, 0, size))
                );
            }
            return new(Invariant($"{amplitude}-{Tuning}.csv"), times, Measured(RollAt), Measured(MomentAt));
        }
    }
}
