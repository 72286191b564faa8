using CsCheck;

namespace RollSim.Tests.Damping;

public class DampingTests
{
    private static readonly PiecewiseDamping Regions = new(
        Ratio(0.174),
        [new(Deg(22), Ratio(0.049, 6.15e7)), new(Deg(33), Ratio(0.25))]
    );

    private static readonly Dictionary<string, DampingTerm> Terms = new()
    {
        ["polynomial"] = Ratio(0.05, 6e7, 6e7),
        ["state space"] = new KernelDamping(RationalDamping(1e8)),
        ["convolution"] = new KernelDamping(RationalDamping(1e8)) { Method = KernelMethod.Convolution },
        ["step"] = Regions,
        ["sigmoid"] = Regions with { Transition = Transition.Sigmoid(Deg(14)) },
        ["gompertz"] = Regions with { Transition = Transition.Gompertz(Deg(14)) },
        ["richards"] = Regions with { Transition = Transition.Richards(Deg(14), 3) },
        ["custom"] = new CustomDamping((roll, rate) => 5e7 * (1 + 4 * roll * roll) * rate),
    };

    public static TheoryData<string, bool> EveryTerm =>
        Terms
            .Keys.SelectMany(_ => new[] { false, true }, (name, adaptive) => (name, adaptive))
            .Aggregate(new TheoryData<string, bool>(), (data, row) =>
            {
                data.Add(row.name, row.adaptive);
                return data;
            });

    [Theory]
    [MemberData(nameof(EveryTerm))]
    public void Work_done_equals_energy_lost_plus_energy_gained(string term, bool adaptive)
    {
        var forced = new RollCase(SofteningShip, 120)
        {
            Damping = [Terms[term], Ratio(0.03)],
            Seas = [Beam(Sea.Regular(14, 11.03))],
            Solver = adaptive ? Solver.Adaptive() : Solver.RungeKutta(0.05),
        };
        CaseResult result = Simulator.Run(forced);
        TimeSeries series = Simulator.Replay(forced);
        double gained =
            Inertia * Math.Pow(series.Rate[^1], 2) / 2 + Mass * 9.81 * SofteningShip.Gz.Area(series.Roll[^1]);
        Assert.True(result.RollMax > Deg(24) && result.Energy[0] > 0.3 * result.Work);
        Within(1e-3, result.Work, result.Energy.Sum() + gained);
    }

    [Theory]
    [InlineData("step", -26.39814)]
    [InlineData("sigmoid", -26.41886)]
    [InlineData("gompertz", -26.39721)]
    [InlineData("richards", -26.43798)]
    public void Piecewise_motion_matches_SciPys_DOP853(string shape, double rollAtEnd)
    {
        var forced = new RollCase(SofteningShip, 120)
        {
            Damping = [Terms[shape]],
            Seas = [Beam(Sea.Regular(15, 11.03))],
        };
        Near(rollAtEnd, RollAt(Simulator.Replay(forced with { Solver = Solver.Adaptive(1e-9) }), 120), 2e-4);
        Near(rollAtEnd, RollAt(Simulator.Replay(forced), 120), 0.02);
    }

    [Fact]
    public void Every_transition_is_half_at_the_threshold_and_spans_its_width() =>
        Gen.Select(Property.Between(0.01, 0.5), Property.Between(-2.5, 2))
            .Holds(input =>
            {
                var (width, power) = input;
                foreach (
                    Transition shape in new[]
                    {
                        Transition.Sigmoid(width),
                        Transition.Gompertz(width),
                        Transition.Richards(width, Math.Pow(10, power)),
                    }
                )
                {
                    double Where(double weight) => Numeric.Boundary(angle => shape.Weight(angle) > weight, -5, 5);
                    Near(0.5, shape.Weight(0), 1e-8);
                    Within(1e-6, width, Where(0.9) - Where(0.1));
                }
            });

    [Fact]
    public void Extinction_coefficients_give_the_stated_loss_per_half_cycle()
    {
        TimeSeries series = Simulator.Replay(
            new(LinearShip, 8)
            {
                Damping = [PolynomialDamping.FromExtinction(LinearShip, 0.02, 0.002, 1e-4)],
                InitialRoll = Deg(15),
                OutputStep = 0.002,
            }
        );
        double next = -Angle.ToDegrees(series.Roll.Min()),
            mean = (15 + next) / 2;
        Within(0.005, 0.02 * mean + 0.002 * mean * mean + 1e-4 * mean * mean * mean, 15 - next);
    }

    [Fact]
    public void Nondimensional_coefficients_give_the_same_decay_at_any_Froude_scale()
    {
        double FinalRoll(double scale)
        {
            Ship ship = Ship.FromPeriod(Mass * Math.Pow(scale, 3), Gm * scale, Period * Math.Sqrt(scale)) with
            {
                Particulars = new() { Beam = 19 * scale },
            };
            return Simulator
                .Replay(
                    new(ship, 2 * ship.NaturalPeriod)
                    {
                        Damping = [PolynomialDamping.FromNondimensional(ship, 0.01, 0.02, 0.03)],
                        InitialRoll = 0.5,
                        Solver = Solver.Adaptive(1e-9),
                    }
                )
                .Roll[^1];
        }
        Assert.InRange(FinalRoll(1), 0.05, 0.3);
        Near(FinalRoll(1), FinalRoll(1 / 32.0), 1e-6);
    }

    [Fact]
    public void A_users_own_law_gives_the_same_statistics_as_the_built_in_one()
    {
        var storm = new RollCase(SofteningShip, 300)
        {
            Seas = [Storm()],
            Realizations = 20,
            Warmup = 100,
            Solver = Solver.RungeKutta(0.25),
        };
        CaseResult own = Simulator.Run(
            storm with
            {
                Damping = [new CustomDamping((_, rate) => (3e7 + 6e7 * Math.Abs(rate)) * rate)],
            },
            new() { LaneWidth = BlockRunner.WidestLanes }
        );
        Within(
            1e-10,
            Simulator.Run(storm with { Damping = [new PolynomialDamping(3e7, 6e7)] }).RollStd.Value.Value,
            own.RollStd?.Value
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_law_that_gives_no_number_is_refused_not_reported(bool adaptive) =>
        Assert.Throws<ModelException>(() =>
            Simulator.Run(
                new(LinearShip, 60)
                {
                    Damping = [new CustomDamping((roll, rate) => 1e7 * Math.Sqrt(roll) * rate)],
                    InitialRoll = 0.2,
                    Solver = adaptive ? Solver.Adaptive() : Solver.RungeKutta(),
                }
            )
        );

    [Fact]
    public void Roll_beyond_the_range_of_a_term_is_warned_of()
    {
        var decay = new RollCase(LinearShip, 30) { InitialRoll = Deg(30) };
        Mentions(
            Simulator.Run(decay with { Damping = [Ratio(0.05) with { ValidUpTo = Deg(12) }] }).Warnings,
            "beyond 12°"
        );
        Mentions(Simulator.Run(decay with { Damping = [Ratio(0.02, -5e7)] }).Warnings, "beyond 25.8°");
        Assert.Empty(Simulator.Run(decay with { Damping = [Ratio(0.05) with { ValidUpTo = Deg(31) }] }).Warnings);
    }
}
