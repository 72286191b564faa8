namespace RollSim.Tests.Damping;

public class BilgeKeelTests : InScratch
{
    private const double Span = 1.25,
        Length = 50,
        Radius = 9.5,
        Plate = 0.5 * 1025 * Span * Length,
        Critical = 2 * Inertia * Omega;
    private const string Shapes = "transition: {shape: richards, width: 6, nu: 2}",
        Lag = "reentry: {shape: gompertz, width: 10, lag: 5}";
    private const string Regions =
        "type: piecewise, regions: [{ratio: 0.174}, {from: 22, ratio: 0.049, quadratic: 6.15e7}, {from: 33, ratio: 0.25}]";

    private static readonly Ship Keeled = SofteningShip with
    {
        Particulars = new()
        {
            Beam = 19,
            BilgeKeels = new()
            {
                Span = Span,
                Length = Length,
                Radius = Radius,
                EmergesAt = Deg(30),
            },
        },
    };

    private static double RatioAt(double degrees, double speed, params DampingTerm[] terms) =>
        Simulator.EquivalentDamping(new RollCase(Keeled, 1) { Damping = terms, Speed = speed }, [Deg(degrees)])[0];

    private static double Submerged(double degrees, double drag) =>
        8 / (3 * Math.PI) * Omega * Deg(degrees) * 2 * Plate * drag * Math.Pow(Radius, 3) / Critical;

    [Theory]
    [InlineData($"[{{{Regions}, {Shapes}, {Lag}}}]", -24.04932)]
    [InlineData($"[{{{Regions}, {Shapes}, angle: relative}}]", -25.18635)]
    [InlineData(
        $"[{{type: constant, ratio: 0.03}}, {{type: bilge_keels, span: 1.25, length: 50, radius: 9.5, emerges_at: 28, drag: 3.5, added_mass: 2.5, {Shapes}, {Lag}}}]",
        -28.63923
    )]
    public void Motion_matches_SciPys_DOP853(string damping, double rollAtEnd)
    {
        RollCase forced = Scenario
            .Parse(
                ShipYaml
                    + $"damping: {damping}\ntime: {{duration: 120}}\nsea: {{type: regular, height: 13, period: 11.03, effective_slope: 0.8}}"
            )
            .Cases[0]
            .Case;
        Near(rollAtEnd, RollAt(Simulator.Replay(forced with { Solver = Solver.Adaptive(1e-9) }), 120), 3e-4);
        Near(rollAtEnd, RollAt(Simulator.Replay(forced), 120), 0.05);
    }

    [Fact]
    public void Emergence_takes_half_the_drag_from_the_part_of_the_cycle_beyond_the_threshold()
    {
        var keels = new BilgeKeelDamping { Drag = 3 };
        Within(1e-6, Submerged(25, 3), RatioAt(25, 0, keels));
        double s = 30.0 / 50,
            inside = 1.5 * (s - s * s * s / 3);
        Within(1e-3, Submerged(50, 3) * (1 + inside) / 2, RatioAt(50, 0, keels));
        Assert.True(
            RatioAt(50, 0, keels with { Reentry = Transition.Step, ReentryLag = Deg(10), AddedMass = 0 })
                < 0.97 * RatioAt(50, 0, keels)
        );
    }

    [Fact]
    public void The_force_loop_is_symmetric_until_the_keel_comes_out()
    {
        using var probe = new CycleProbe(
            new PreparedCase(new(Keeled, 1) { Damping = [new BilgeKeelDamping { Drag = 3, AddedMass = 2 }] }, new())
                .Equation
                .Terms[0],
            360
        );
        Assert.Equal(
            probe.Loop(Deg(25), Omega, 1).Max(point => point.Value),
            -probe.Loop(Deg(25), Omega, 1).Min(point => point.Value),
            3
        );
        var port = probe.Loop(Deg(45), Omega, 1);
        var starboard = probe.Loop(Deg(45), Omega, 2);
        Assert.All(port.Where(point => point.Roll > Deg(30)), point => Assert.Equal(0, point.Value));
        Within(
            1e-3,
            1025 * Math.PI / 4 * Span * Span * Length * 2 * Radius * Omega * Omega * Deg(45),
            (port[269].Value + port[270].Value) / 2
        );
        Assert.All(Enumerable.Range(0, 360), i => Near(-port[i].Value, starboard[(i + 180) % 360].Value, 1e-3));
    }

    [Fact]
    public void Ikedas_drag_follows_the_Keulegan_Carpenter_number() =>
        Assert.All(new[] { 2.0, 10, 25 }, degrees =>
            Within(
                1e-6,
                Submerged(degrees, 22.5 / (Math.PI * Radius * Deg(degrees) / Span) + 2.4),
                RatioAt(degrees, 0, new BilgeKeelDamping())
            )
        );

    [Fact]
    public void Lift_is_a_slender_wings_and_segments_add_up_to_the_whole()
    {
        var whole = new BilgeKeelDamping { Drag = 0 };
        Within(1e-9, Math.PI * 1025 * Span * Span * 8 * Radius * Radius / Critical, RatioAt(10, 8, whole));
        Assert.Equal(0, RatioAt(10, 8, whole with { Lift = false }));
        BilgeKeelDamping Part(double length) => new() { Keels = new() { Length = length } };
        Within(1e-9, RatioAt(40, 8, new BilgeKeelDamping()), RatioAt(40, 8, Part(20), Part(30)));
    }

    [Fact]
    public void Wave_making_falls_with_the_keels_depth_and_grows_as_it_nears_the_surface()
    {
        var keels = new BilgeKeelDamping { Drag = 0, WaveMaking = 0.002 };
        Within(
            1e-5,
            0.002
                * Mass
                * 19
                * 19
                / Math.Sqrt(19 / 19.62)
                * Math.Exp(-Omega * Omega / 9.81 * Radius * Math.Sin(Deg(30)))
                / Critical,
            RatioAt(0.1, 0, keels)
        );
        Assert.True(RatioAt(29, 0, keels) > RatioAt(5, 0, keels));
    }

    [Fact]
    public void A_keel_on_a_ship_held_still_feels_the_orbital_velocity_of_linear_theory()
    {
        const double w = 0.7,
            k = w * w / 9.81,
            amplitude = 1.5;
        Ship held = Ship.FromInertia(Mass, Gm, 1e20) with { Particulars = Keeled.Particulars };
        TimeSeries series = Simulator.Replay(
            new(held, 9)
            {
                Damping = [new BilgeKeelDamping { Drag = 2, OrbitalVelocity = true }],
                Seas = [Beam(Sea.Regular(2 * amplitude, Math.Tau / w))],
            }
        );
        double y = Radius * Math.Cos(Deg(30)),
            depth = Radius / 2;
        foreach (var (time, force) in series.Time.Zip(series.Others["bilge_keels_port_force_n"]))
        {
            double phase = w * time - k * y,
                flow = amplitude * w * Math.Exp(-k * depth) * (Math.Cos(phase) * depth - Math.Sin(phase) * y) / Radius;
            Near(-Plate * 2 * flow * Math.Abs(flow), force, 1e-3);
        }
    }

    [Theory]
    [InlineData(
        "{type: bilge_keels, span: 1.25, length: 50, radius: 9.5, emerges_at: 25, orbital_velocity: true, angle: relative, wave_making: 0.001, transition: {shape: sigmoid, width: 5}, reentry: {lag: 5}}"
    )]
    [InlineData("{type: table, points: [[0, 0.05], [20, 0.15], [60, 0.1]]}")]
    public void Work_done_equals_energy_lost_plus_energy_gained(string term)
    {
        RollCase forced = Scenario
            .Parse(
                ShipYaml.Replace("gm: 2", "gm: 2, beam: 19", StringComparison.Ordinal)
                    + $"damping: {term}\ntime: {{duration: 90}}\nsea: {{type: regular, height: 11, period: 11, effective_slope: 0.8}}"
            )
            .Cases[0]
            .Case;
        foreach (Solver solver in new[] { Solver.RungeKutta(0.02), Solver.Adaptive() })
        {
            CaseResult result = Simulator.Run(forced with { Solver = solver });
            TimeSeries series = Simulator.Replay(forced with { Solver = solver });
            Within(
                2e-3,
                result.Work,
                result.Energy[0]
                    + Inertia * Math.Pow(series.Rate[^1], 2) / 2
                    + Mass * 9.81 * SofteningShip.Gz.Area(series.Roll[^1])
            );
        }
    }

    [Fact]
    public void The_ONR_sections_keel_emerges_near_Basslers_30_degrees()
    {
        Outcome check = Here.Check(
                "ship: {displacement: 7800 t, gm: 4.2, roll_period: 8.1, beam: 18.8, draft: 5.5, kg: 5.5, midship_coefficient: 0.84, bilge_keels: {span: 1.25, length: 80}}\ndamping: bilge_keels"
            )
            .Succeeds();
        Near(30, check.Number("ship.keel_emerges_deg"), 3);
        Mentions(check.Warnings, "taken to emerge at");
        Assert.Equal(10, check.Number("cases.0.equivalent_damping.9.amplitude_deg"));
    }

    [Fact]
    public void The_rule_of_thumb_takes_away_half_the_keels_share()
    {
        RollCase rule = Scenario
            .Parse(ShipYaml + "time: {duration: 1}\ndamping: {type: piecewise, ratio: 0.2, keel_share: 60 %, from: 30}")
            .Cases[0]
            .Case;
        double edge = Math.Asin(30.0 / 60),
            inside = (2 * edge + Math.Sin(2 * edge)) / Math.PI;
        Assert.Equal(
            [0.2, 0.2 * inside + 0.14 * (1 - inside)],
            Simulator.EquivalentDamping(rule, [Deg(20), Deg(60)]),
            (a, b) => Math.Abs(a - b) < 1e-4
        );
    }

    [Fact]
    public void A_table_is_read_by_amplitude_speed_and_frequency_alone_or_as_a_region()
    {
        double Law(double amplitude, double knots, double w) => 2 + 0.1 * amplitude + 0.2 * knots + 3 * w;
        Here.Write(
            "t.csv",
            "speed [kn],frequency,amplitude,ratio [%]\n"
                + string.Join(
                    '\n',
                    from knots in new[] { 0, 20 }
                    from w in new[] { 0.4, 0.9 }
                    from amplitude in new[] { 30, 5, 15 }
                    select Invariant($"{knots},{w},{amplitude},{Law(amplitude, knots, w)}")
                )
        );
        Here.Write("d.csv", Invariant($"amplitude [deg],damping [kN m s]\n0,{Critical * 1e-4}\n30,{Critical * 1e-4}"));
        Scenario Read(string damping, string more = "") =>
            Scenario.Parse(ShipYaml + $"time: {{duration: 20}}\nspeed: 5 kn\ndamping: {damping}\n{more}", Here.Folder);
        double At20(Scenario scenario) => Simulator.EquivalentDamping(scenario.Cases[0].Case, [Deg(20)])[0];
        Near(Law(20, 5, Omega) / 100, At20(Read("{type: table, file: t.csv}")), 1e-9);
        Near(
            Law(20, 5, 0.8) / 100,
            Simulator.EquivalentDamping(
                Read("{type: table, file: t.csv}", "moment: {amplitude: 1, frequency: 0.8}").Cases[0].Case,
                [Deg(20)]
            )[0],
            1e-9
        );
        Near(0.1, At20(Read("{type: piecewise, regions: [{table: {file: d.csv}}, {from: 25, ratio: 0}]}")), 1e-9);
        Mentions(Read("{type: table, file: t.csv}", "initial: {roll: 35}").Run().Warnings, "beyond 30°");
        Mentions(
            Read("{type: table, file: t.csv}", "moment: {amplitude: 1, frequency: 2}").Run().Warnings,
            "frequency, 2 rad/s, is outside"
        );
    }
}
