namespace RollSim.Tests.Damping;

/// <summary>The memory of the swing, the order of thresholds, and what is said of them.</summary>
public class ThresholdDampingTests : InScratch
{
    private static readonly PiecewiseDamping Plain = new(Ratio(0.174), [new(Deg(30), Ratio(0.049))]);
    private static readonly PiecewiseDamping Late = Plain with { Reentry = Transition.Step, ReentryLag = Deg(8) };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_keel_that_never_left_the_water_does_not_come_back_late(bool isAdaptive)
    {
        var resonant = new RollCase(LinearShip, 300)
        {
            Damping = [Late],
            Moment = new(Amplitude: 2 * 0.174 * Stiffness * Deg(28), Frequency: Omega),
            Solver = isAdaptive ? Solver.Adaptive(1e-8) : Solver.RungeKutta(),
        };
        Within(1e-3, Deg(28), Simulator.Run(resonant).SteadyAmplitude);
    }

    [Theory]
    [InlineData(28)]
    [InlineData(40)]
    public void A_cycles_damping_is_that_of_the_arcs_which_the_keel_spends_out(double degrees)
    {
        // The share of a linear term's work in a quarter cycle that is done beyond an angle.
        double Beyond(double angle) =>
            angle >= degrees
                ? 0
                : (Math.Acos(angle / degrees) - angle / degrees * Math.Sqrt(1 - Math.Pow(angle / degrees, 2)))
                    / (Math.PI / 2);
        double share = degrees < 30 ? 0 : (Beyond(30) + Beyond(22)) / 2;

        // A larger cycle first, which must leave no trace.
        IReadOnlyList<double> ratios = Simulator.EquivalentDamping(
            new(LinearShip, 10) { Damping = [Late] },
            [Deg(60), Deg(degrees)]
        );
        Within(2e-3, 0.174 - share * (0.174 - 0.049), ratios[1]);
    }

    [Theory]
    [InlineData(RateMethod.Count, 25)]
    [InlineData(RateMethod.Rare, 29)]
    public void Short_of_the_threshold_a_late_reentry_changes_no_failure(RateMethod method, double limit)
    {
        var storm = new RollCase(LinearShip, 600)
        {
            Seas = [Storm(method == RateMethod.Rare ? 5.5 : 8)],
            Realizations = 64,
            Warmup = 0,
            Method = method,
            Until = method == RateMethod.Rare ? new(FailureRate: 0.5) : null,
            Limits = new() { Roll = Deg(limit) },
            Solver = Solver.RungeKutta(0.1),
        };
        CaseResult plain = Simulator.Run(storm with { Damping = [Plain] });
        CaseResult late = Simulator.Run(storm with { Damping = [Late] });
        Assert.Equal(method, late.FailureRateMethod);
        Assert.True(plain.FailureRate?.Value > 0);
        Within(1e-6, plain.FailureRate.Value.Value, late.FailureRate?.Value);
    }

    [Fact]
    public void The_memory_gives_the_same_bits_at_any_width()
    {
        var storm = new RollCase(SofteningShip, 300)
        {
            Damping = [Late with { Transition = Transition.Gompertz(Deg(6)), RelativeToWave = true }],
            Seas = [Storm(14)],
            Realizations = 21,
        };
        CaseResult wide = Simulator.Run(storm);
        Assert.True(wide.RollMax > Deg(35));
        Assert.Equal(wide.Realizations, Simulator.Run(storm, new() { LaneWidth = 2, BlockLanes = 8 }).Realizations);
    }

    [Fact]
    public void Where_two_thresholds_are_passed_the_later_region_holds()
    {
        static RollCase With(params DampingRegion[] regions) =>
            new(LinearShip, 10) { Damping = [Plain with { Regions = regions }] };
        RollCase crossed = With(new(Deg(30), Ratio(0.049)), new(Deg(25), Ratio(0.3)));
        RollCase laterAlone = With(new DampingRegion(Deg(25), Ratio(0.3)));
        Within(
            1e-12,
            Simulator.EquivalentDamping(laterAlone, [Deg(45)])[0],
            Simulator.EquivalentDamping(crossed, [Deg(45)])[0]
        );
        Assert.Equal(Severity.Warning, Warns(CaseSetup.Of(crossed).Warnings, "region_overridden").Severity);
    }

    [Fact]
    public void A_sweep_may_take_one_threshold_past_another()
    {
        const string regions =
            "damping=[{type: piecewise, regions: [{ratio: 0.1}, {from: 10, ratio: 0.05}, {from: 12, ratio: 0.2}]}]";
        Outcome run = Here.Run(DecayYaml + "\nsweep: {damping.0.regions.2.from: [8, 10, 12]}", "--set", regions)
            .Succeeds();
        Assert.Equal(["note"], run.Severities["region_overridden"]);
    }

    [Theory]
    [InlineData(60, true)]
    [InlineData(12, false)]
    public void A_transition_that_reaches_upright_is_warned_of(double width, bool warns)
    {
        IReadOnlyList<Warning> warnings = CaseSetup
            .Of(new(LinearShip, 10) { Damping = [Plain with { Transition = Transition.Sigmoid(Deg(width)) }] })
            .Warnings;
        Assert.Equal(warns, warnings.Any(warning => warning.Kind == "transition_reaches_upright"));

        // Half a width inside the threshold the weight is 0.1, and a little more over a small cycle.
        if (warns)
            Within(0.15, 0.1 * (0.049 / 0.174 - 1), Warns(warnings, "transition_reaches_upright").Numbers["change"]);
    }

    [Theory]
    [InlineData("sea.significant_height=2", "With 'piecewise', the roll never reaches the threshold of 25°")]
    [InlineData("sea.significant_height=4.3", "% of the swings pass the threshold of 25°")]
    [InlineData("sea.significant_height=8", "")]
    public void The_answer_says_when_variants_differ_only_where_the_ship_hardly_goes(string sea, string words)
    {
        const string variants =
            "\ncompare: {constant: {damping: [{type: polynomial, ratio: 0.06, quadratic: 6e7}]}, piecewise: {}}";
        string answer = Here.Run(StormYaml + variants, "--set", sea).Succeeds().Output.ReplaceLineEndings(" ");
        if (words == "")
            Assert.DoesNotContain("threshold", answer);
        else
            Assert.Contains(words, answer);
    }

    [Fact]
    public void Ikedas_added_mass_is_that_of_a_plate_on_a_wall()
    {
        // With one keel out at a steady heel, small roll has the inertia less ρ·(π/2)·span²·length·Cm·radius².
        var keels = new BilgeKeels
        {
            Span = 1,
            Length = 60,
            Radius = 10,
            EmergesAt = Deg(5),
        };
        var heeled = new RollCase(LinearShip, 200)
        {
            Damping = [new BilgeKeelDamping { Keels = keels, Drag = 0 }],
            Moment = new(Stiffness * Deg(15)),
            InitialRoll = Deg(15.01),
            Solver = Solver.Adaptive(1e-10),
        };
        double lost = 1025 * Math.PI / 2 * 60 * 1.27 * 100;
        TimeSeries series = Simulator.Replay(heeled);
        Within(1e-3, -Stiffness * Deg(0.01) / (Inertia - lost), series.Acceleration[0]);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(60)]
    public void A_table_for_the_forcing_frequency_is_read_at_the_true_amplitude(int points)
    {
        const double tuning = 1.25;
        double amplitude = Deg(12);
        static double RatioAt(double angle) => 0.05 + 0.86 * angle;
        DampingSample[] samples =
        [
            .. Numeric
                .Linspace(0, 1, points)
                .Select(angle => new DampingSample(angle, RatioAt(angle), Frequency: tuning * Omega)),
        ];
        double moment = Stiffness * amplitude * double.Hypot(1 - tuning * tuning, 2 * RatioAt(amplitude) * tuning);
        var forced = new RollCase(LinearShip, 300)
        {
            Damping = [new TableDamping(samples)],
            Moment = new(Amplitude: moment, Frequency: tuning * Omega),
        };
        Within(1e-3, amplitude, Simulator.Run(forced).SteadyAmplitude);
    }

    [Fact]
    public void A_stabiliser_is_refused_as_a_region()
    {
        foreach (DampingTerm stabiliser in new DampingTerm[] { FinTests.Free, UTankTests.Tank })
        {
            var piecewise = new PiecewiseDamping(Ratio(0.1), [new(Deg(10), stabiliser)]);
            var given = new RollCase(LinearShip, 100) { Damping = [piecewise], Speed = 8 };
            Assert.Contains("terms of their own", Assert.Throws<ModelException>(() => CaseSetup.Of(given)).Message);
        }
    }
}
