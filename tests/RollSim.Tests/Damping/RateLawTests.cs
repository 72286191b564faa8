using CsCheck;

namespace RollSim.Tests.Damping;

/// <summary>Tables that are made a function of the roll rate.</summary>
public class RateLawTests
{
    private static readonly double[] Amplitudes =
    [
        .. new[] { 0, 1, 2, 5, 10, 15, 20, 30, 45, 60 }.Select(degrees => Deg(degrees)),
    ];

    [Fact]
    public void A_polynomials_own_table_gives_back_its_motion() =>
        Gen.Select(Property.Between(0.005, 0.1), Property.Between(0, 3e8)).Holds(MovesAlike, 20);

    [Fact]
    public void Any_power_of_the_amplitude_keeps_its_equivalent_damping() =>
        Property.Between(0.4, 2).Holds(KeepsItsEquivalent, 20);

    [Fact]
    public void A_table_that_falls_too_fast_for_any_such_function_is_named_and_never_feeds_energy_in()
    {
        var cliff = new TableDamping([new(0, 0.2), new(Deg(20), 0.2), new(Deg(21), 0), new(Deg(40), 0)])
        {
            FollowsRate = true,
        };
        var decay = new RollCase(LinearShip, 30) { Damping = [cliff], InitialRoll = Deg(40) };
        Warns(CaseSetup.Of(decay).Warnings, "rate_law_misses_table");
        TimeSeries series = Simulator.Replay(decay);
        Assert.All(series.Others["table_moment_n_m"].Zip(series.Rate), at => Assert.True(at.First * at.Second > -1));
    }

    [Fact]
    public void By_rate_a_table_capsizes_as_often_as_its_polynomial_and_by_envelope_less_often_with_a_warning()
    {
        PolynomialDamping polynomial = Ratio(0.02, 1.2e8);
        var tender = Ship.FromPeriod(Mass, Gm, Period, GzCurve.Polynomial(2, -3));
        var storm = new RollCase(tender, 600)
        {
            Damping = [polynomial],
            Seas = [Storm(10)],
            Realizations = 1500,
        };
        TableDamping table = TableOf(polynomial);

        CaseResult truth = Simulator.Run(storm);
        CaseResult byRate = Simulator.Run(storm with { Damping = [table] });
        CaseResult byEnvelope = Simulator.Run(storm with { Damping = [table with { FollowsRate = false }] });
        Assert.InRange(truth.Capsizes, 100, 1450);
        Within(0.02, truth.CapsizeRate.Value.Value, byRate.CapsizeRate?.Value);
        Assert.InRange(byEnvelope.CapsizeRate.Value.Value / truth.CapsizeRate.Value.Value, 0, 0.9);
        Warns(byEnvelope.WarningDetails, "envelope_damping_near_capsize");
        Assert.DoesNotContain(byRate.WarningDetails, warning => warning.Kind == "envelope_damping_near_capsize");
    }

    [Fact]
    public void Predicted_damping_depends_on_the_rate_alone()
    {
        var particulars = new Particulars
        {
            Length = 120,
            Beam = 20,
            Draft = 5,
            Kg = 6,
            MidshipCoefficient = 0.98,
        };
        Ship ship = Ship.FromPeriod(7995e3, 1, 10.5) with { Particulars = particulars };
        var kicked = new RollCase(ship, 1)
        {
            Damping = [new RollSim.Prediction.PredictedDamping(RollSim.Prediction.PredictionMethod.IkedaSimple)],
            InitialRate = 0.1,
        };
        double MomentAt(double roll) =>
            Simulator.Replay(kicked with { InitialRoll = roll }).Others["predicted_moment_n_m"][0];
        Assert.True(MomentAt(0) > 0);
        Assert.Equal(MomentAt(0), MomentAt(0.5));
    }

    private static TableDamping TableOf(PolynomialDamping polynomial) =>
        TableOf(amplitude => polynomial.EquivalentLinear(amplitude, Omega) / LinearShip.CriticalDamping);

    private static TableDamping TableOf(Func<double, double> ratio) =>
        new([.. Amplitudes.Select(amplitude => new DampingSample(amplitude, ratio(amplitude)))]) { FollowsRate = true };

    private static void MovesAlike((double Ratio, double Quadratic) input)
    {
        PolynomialDamping polynomial = Ratio(input.Ratio, input.Quadratic);
        var decay = new RollCase(SofteningShip, 40)
        {
            Damping = [polynomial],
            InitialRoll = Deg(50),
            Solver = Solver.RungeKutta(0.1),
        };
        TimeSeries wanted = Simulator.Replay(decay);
        TimeSeries found = Simulator.Replay(decay with { Damping = [TableOf(polynomial)] });
        Assert.All(wanted.Roll.Zip(found.Roll), pair => Near(pair.First, pair.Second, 1e-7));
    }

    private static void KeepsItsEquivalent(double power)
    {
        double RatioAt(double amplitude) => 0.03 + 0.15 * Math.Pow(amplitude, power);
        var rest = new RollCase(LinearShip, 1) { Damping = [TableOf(RatioAt)] };
        foreach (var (amplitude, ratio) in Amplitudes.Zip(Simulator.EquivalentDamping(rest, Amplitudes)))
            Within(0.015, RatioAt(amplitude), ratio);
    }
}
