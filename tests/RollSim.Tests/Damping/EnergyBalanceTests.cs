namespace RollSim.Tests.Damping;

/// <summary>
/// With every term, the work done on the ship equals the energy that it loses plus the energy that it gains.
/// </summary>
public class EnergyBalanceTests
{
    private static readonly Ship Keeled = SofteningShip with
    {
        Particulars = new()
        {
            Beam = 19,
            BilgeKeels = new()
            {
                Span = 1.25,
                Length = 50,
                Radius = 9.5,
                EmergesAt = Deg(20),
            },
        },
    };

    private static readonly Dictionary<string, DampingTerm> Terms = new()
    {
        ["polynomial"] = Ratio(0.05, 6e7, 6e7),
        ["state space"] = new KernelDamping(RationalDamping(1e8)),
        ["convolution"] = new KernelDamping(RationalDamping(1e8)) { Method = KernelMethod.Convolution },
        ["step"] = DampingTests.ThreeRegions("step"),
        ["sigmoid"] = DampingTests.ThreeRegions("sigmoid"),
        ["gompertz"] = DampingTests.ThreeRegions("gompertz"),
        ["richards"] = DampingTests.ThreeRegions("richards"),
        ["custom"] = new CustomDamping((roll, rate) => 5e7 * (1 + 4 * roll * roll) * rate),
        ["table"] = new TableDamping([new(0, 0.05), new(Deg(20), 0.15), new(Deg(60), 0.1)]),
        ["tank"] = new UTank(14, 3, 2, 0.85, 2.2, 1) { Ratio = 0.4, Quadratic = 1e4 },
        ["fins"] = new Fins(9, 11, 3.2, 6, 0.3)
        {
            MaxAngle = Deg(20),
            MaxRate = Deg(14),
            Stall = Deg(22),
        },
        ["keels"] = new BilgeKeelDamping
        {
            OrbitalVelocity = true,
            RelativeToWave = true,
            WaveMaking = 0.001,
            Transition = Transition.Sigmoid(Deg(5)),
            Reentry = Transition.Step,
            ReentryLag = Deg(5),
        },
    };

    public static TheoryData<string> Names => [.. Terms.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Runge_Kutta_balances(string term) => Balances(Terms[term], Solver.RungeKutta(0.02));

    [Theory]
    [MemberData(nameof(Names))]
    public void The_adaptive_solver_balances(string term) => Balances(Terms[term], Solver.Adaptive());

    private static void Balances(DampingTerm term, Solver solver)
    {
        var forced = new RollCase(Keeled, 120)
        {
            Damping = [term, Ratio(0.03)],
            Seas = [Beam(Sea.Regular(14, 11.03))],
            Solver = solver,
            Speed = term is Fins ? 12 : 0,
        };
        CaseResult result = Simulator.Run(forced);
        Assert.True(result.RollMax > Deg(24), "The roll must pass the thresholds.");
        Assert.True(result.Energy[0] > 0.3 * result.Work, "The term must matter.");

        TimeSeries series = Simulator.Replay(forced);
        double kinetic = Inertia * Math.Pow(series.Rate[^1], 2) / 2;
        double potential = Keeled.Weight * Keeled.Gz.Area(series.Roll[^1]);
        Within(1e-3, result.Work, result.Energy.Sum() + kinetic + potential);
    }
}
