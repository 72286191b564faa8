using MathNet.Numerics.Distributions;
using RollSim.Identification;

namespace RollSim.Tests.Identification;

public class ForcedTests : InScratch
{
    private const double Added = 8e7;

    private static RollRecord Excited(
        double frequency,
        double moment,
        double perCycle = 60,
        double noise = 0,
        double offset = 0
    )
    {
        var random = new Random(1);
        TimeSeries series = Simulator.Replay(
            new(LinearShip, 50 * Period)
            {
                Damping = [Ratio(0.06)],
                Moment = new(0, moment, frequency),
                OutputStep = Math.Tau / frequency / perCycle,
            }
        );
        return new(
            "excited",
            [.. series.Time],
            [.. series.Roll.Select(roll => roll + Deg(offset + noise * Normal.Sample(random, 0, 1)))],
            [.. series.Time.Select(time => moment * Math.Sin(frequency * time))]
        );
    }

    /// <summary>The water's moment on a hull rolled in a sine.</summary>
    private string Prescribed(double frequency, double degrees, Func<double, double, double> damping)
    {
        double[] times = Numeric.Spaced(0, 5.3 * Math.Tau / frequency, 700),
            roll = [.. times.Select(time => Deg(degrees) * Math.Sin(frequency * time))];
        double[] moment =
        [
            .. times.Select(
                (time, i) =>
                    Added * frequency * frequency * roll[i]
                    - Mass * 9.81 * SofteningShip.Gz.Lever(roll[i])
                    - damping(roll[i], Deg(degrees) * frequency * Math.Cos(frequency * time))
            ),
        ];
        return Here.Write(Invariant($"{frequency}-{degrees}.csv"), DecayTests.Csv(new("", times, roll, moment)));
    }

    /// <summary>Handschel's trial, with the start-up left in.</summary>
    [Theory]
    [InlineData(60, 0, 0, 0.003)]
    [InlineData(60, 0.2, 0, 0.04)]
    [InlineData(60, 0, 2, 0.003)]
    [InlineData(9, 0, 0, 0.005)]
    public void Every_method_withstands_noise_offset_and_sparse_samples(
        double perCycle,
        double noise,
        double offset,
        double tolerance
    )
    {
        var cycle = new ForcedCycle(Excited(0.56, 5e6, perCycle, noise, offset), MomentKind.Driving);
        Within(1e-4, 0.56, cycle.Frequency);
        Assert.All(new[] { cycle.Damping, cycle.OtherMethods().Phase, cycle.OtherMethods().Area }, damping =>
            Within(tolerance, Ratio(0.06).Linear, damping)
        );
        Within(2e-3, Inertia, cycle.Inertia(LinearShip));
    }

    [Fact]
    public void Pairs_of_frequencies_give_GZ_and_a_peak_gives_damping()
    {
        double MomentFor(double w) =>
            0.2 * Stiffness * Math.Sqrt(Math.Pow(1 - w * w / (Omega * Omega), 2) + Math.Pow(0.12 * w / Omega, 2));
        var (amplitude, moment) = Assert.Single(
            ForcedAnalysis.Restoring(
                new[] { 0.45, 0.72 }.Select(w => new ForcedCycle(Excited(w, MomentFor(w)), MomentKind.Driving))
            )
        );
        Within(2e-3, Gm * amplitude, moment / (Mass * 9.81));
        Within(
            3e-3,
            Ratio(0.06).Linear,
            Assert
                .Single(
                    ForcedAnalysis.Blume(
                        new[] { 0.52, 0.58, 0.63, 0.7 }.Select(w => new ForcedCycle(
                            Excited(w, 3e6),
                            MomentKind.Driving
                        ))
                    )
                )
                .Damping
        );
    }

    [Fact]
    public void A_response_curve_gives_the_ratio_that_made_it()
    {
        string curve =
            "frequency,rao\n"
            + string.Concat(
                Numeric
                    .Spaced(0.7, 1.3, 32)
                    .Select(x =>
                        Invariant(
                            $"{x * Omega},{(new System.Numerics.Complex(1 - 0.2 * x * x, 0.1 * x) / new System.Numerics.Complex(1 - x * x, 0.1 * x)).Magnitude}\n"
                        )
                    )
            );
        string ship = Here.Write("ship.yaml", "ship: {displacement: 1000 t, gm: 1, gyradius: 5, added_inertia: 0.25}");
        Within(
            0.015,
            0.05,
            Here.Tool("forced", Here.Write("rao.csv", curve), "--response", "--ship", ship)
                .Succeeds()
                .Number("response.ratio")
        );
        string byPeriod =
            "period [s],rao\n"
            + string.Concat(
                Numeric
                    .Spaced(0.7, 1.3, 32)
                    .Select(x => Invariant($"{Period / x},{0.7 / double.Hypot(1 - x * x, 0.1 * x)}\n"))
            );
        Within(
            0.015,
            0.05,
            Here.Tool("forced", Here.Write("rao.csv", byPeriod), "--response", "--effective-slope", "0.7")
                .Succeeds()
                .Number("response.ratio")
        );
    }

    [Fact]
    public void Prescribed_roll_gives_added_inertia_and_damping_by_frequency_as_a_table_and_a_kernel()
    {
        string[] files =
        [
            .. from w in new[] { 0.4, 0.8 }
            from degrees in new[] { 5, 15, 25 }
            select Prescribed(w, degrees, (_, rate) => (5e7 * w + 1e8 * Math.Abs(rate)) * rate),
        ];
        string ship = Here.Write("ship.yaml", ShipYaml);
        Here.Tool(["forced", .. files]).IsRefused("--moment fluid");
        Mentions(
            Here.Tool("forced", files[0], "--ship", ship, "--moment", "dynamic").Succeeds().Warnings,
            "added inertia is negative"
        );
        Mentions(
            Here.Tool("forced", files[0], "--ship", ship, "--moment", "fluid", "--unit", "moment=kNm")
                .Succeeds()
                .Warnings,
            "above critical"
        );
        Outcome found = Here.Tool(["forced", .. files, "--ship", ship, "--moment", "fluid", "-o", Here["found"]])
            .Succeeds();
        Within(1e-3, Added, found.Number("records.2.added_inertia_kg_m2"));
        Assert.Equal(10, found.Summary["records"][0]["harmonics"].AsArray().Count);
        Within(2e-3, 4e7, found.Number("by_frequency.1.linear_n_m_s"));
        Within(2e-3, 1e8, found.Number("by_frequency.0.quadratic_n_m_s2"));
        foreach (string file in new[] { "damping.yaml", "damping-kernel.yaml" })
        {
            RollCase again = Scenario
                .Parse($"include: [ship.yaml, found/{file}]\ntime: {{duration: 9}}", Here.Folder)
                .Cases[0]
                .Case;
            Within(
                0.01,
                new PolynomialDamping(5e7 * Omega, 1e8).EquivalentLinear(Deg(10), Omega),
                Simulator.EquivalentDamping(again, [Deg(10)])[0] * again.Ship.CriticalDamping
            );
        }
    }

    [Theory]
    [InlineData("step", 0)]
    [InlineData("gompertz", 8)]
    public void The_inverse_problem_finds_Basslers_outer_damping_and_the_transition(string shape, double width)
    {
        Transition transition = width == 0 ? Transition.Step : Transition.Gompertz(Deg(width));
        string[] files =
        [
            .. new[] { 10, 35, 45 }.Select(degrees =>
                Prescribed(Omega, degrees, (roll, rate) =>
                    Ratio(0.174 - 0.125 * transition.Weight(Math.Abs(roll) - Deg(30))).Linear * rate
                )
            ),
        ];
        Outcome found = Here.Tool(["forced", .. files, "--moment", "fluid", "--threshold", "30", "-o", Here["found"]])
            .Succeeds();
        Within(0.02, Ratio(0.049).Linear, found.Number("regions.0.linear_n_m_s"));
        Assert.Equal(shape, (string)found.Summary["transition"]["shape"]);
        Near(width, found.Number("transition.width_deg"), 0.2);
        Assert.IsType<PiecewiseDamping>(
            Scenario
                .Parse(ShipYaml + "include: found/damping.yaml\ntime: {duration: 9}", Here.Folder)
                .Cases[0]
                .Case.Damping[0]
        );
    }
}
