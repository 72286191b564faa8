namespace RollSim.Tests.Ensembles;

public class RepeatabilityTests : InScratch
{
    private static readonly GzCurve Table = GzCurve.Table(
        Numeric.Spaced(0, 1.1, 41),
        Numeric.Spaced(0, 1.1, 41).Select(heel => 2 * heel - 2 * heel * heel * heel)
    );

    /// <summary>Rough enough that some realizations capsize, in the warm-up too, while their neighbours go on.</summary>
    private static readonly RollCase Rough = new(Ship.FromPeriod(Mass, Gm, Period, Table), 400)
    {
        Damping =
        [
            new PiecewiseDamping(Ratio(0.03, 4e7), [new(0.4, Ratio(0.02))])
            {
                Transition = Transition.Richards(0.1, 2),
                RelativeToWave = true,
            },
            new KernelDamping(RationalDamping()),
        ],
        Seas = [Beam(Sea.Irregular(Spectrum.Jonswap(11, 11, 3.3, 2), 2), 70), Beam(Sea.Regular(1, 8))],
        Wind = new(20, 1500, 9) { Gusts = true },
        Speed = 3,
        Realizations = 37,
        Limits = new()
        {
            Roll = 0.6,
            Height = 8,
            Acceleration = 7,
        },
    };

    private static string Bits(CaseResult result) =>
        string.Join(
            ' ',
            result.Tally.Batches.SelectMany(batch =>
                batch.Records.Select(
                    (record, i) =>
                        Convert.ToHexString(
                            System.Runtime.InteropServices.MemoryMarshal.AsBytes(new[] { record }.AsSpan())
                        ) + string.Join(',', batch.Energy.Skip(2 * i).Take(2))
                )
            )
        )
        + string.Join(' ', result.PeakExceedance())
        + result.RollStd;

    [Fact]
    public void Width_block_size_threads_and_neighbours_change_no_bit()
    {
        CaseResult reference = Simulator.Run(
            Rough,
            new()
            {
                LaneWidth = 1,
                BlockLanes = 1,
                Threads = 1,
            }
        );
        Assert.InRange(reference.Capsizes, 3, 33);
        var neighbour = Rough with
        {
            Seed = 9,
            Realizations = 5,
            Warmup = reference.Prepared.Span.Warmup,
            Seas = [Beam(Sea.Irregular(Spectrum.Jonswap(5, 12, 2, 1.95), 2), 70), Beam(Sea.Regular(2, 9))],
        };
        Assert.Equal(reference.Prepared.Shape, new PreparedCase(neighbour, new()).Shape);
        foreach (
            var (width, lanes, threads) in new[] { (1, 7, 3), (2, 10, 2), (4, 64, 1), (8, 24, 2), (8, 64, 5) }.Where(
                way => way.Item1 <= BlockRunner.WidestLanes
            )
        )
            Assert.Equal(
                Bits(reference),
                Bits(
                    Simulator.RunAll(
                        [neighbour, Rough, neighbour],
                        new()
                        {
                            LaneWidth = width,
                            BlockLanes = lanes,
                            Threads = threads,
                        }
                    )[1]
                )
            );
    }

    [Fact]
    public void A_replay_is_the_realization_of_the_ensemble()
    {
        string yaml = StormYaml + "limits: {roll: 30}";
        string[] rows = Here.Run(yaml, "--set", "ensemble.realizations=500")
            .Succeeds()
            .Read("realizations.csv")
            .Split('\n');
        Outcome replay = Here.Run(yaml, "--replay", "321").Succeeds();
        Assert.Equal(rows[321], replay.Read("realizations.csv").Split('\n')[1]);
        CaseResult result = Simulator.Run(Rough);
        RealizationResult worst = result.Realizations.First(run => run.CapsizeTime > 0);
        Assert.Equal(worst.CapsizeTime, Simulator.Replay(Rough, worst.Number).Time[^1]);
        Assert.Equal(result.CapsizeTime, Math.Max(0, result.Worst(1)[0].CapsizeTime.Value));
    }

    [Fact]
    public void Switching_off_AVX512_and_AVX2_changes_nothing()
    {
        Here.Write(
            "s.yaml",
            StormYaml.Replace("realizations: 40", "realizations: 150", StringComparison.Ordinal)
                + """
                compare:
                  piecewise: {ship: {gz: {polynomial: null, points: [[0, 0], [15, 0.51], [30, 0.95], [45, 1.25], [60, 1.35]]}}}
                  kernel: {damping: [{type: kernel, points: [[0.3, 1e7], [0.6, 4e7], [1, 5e7], [2, 0]]}]}
                  gusts: {wind: {speed: 20 m/s, area: 900, lever: 8, gusts: davenport}}
                """
        );
        string Cases(string off) =>
            Here.Spawn("dotnet", [Scratch.ToolDll, "run", "s.yaml", "-o", "out" + off], ($"DOTNET_Enable{off}", "0"))
                .Succeeds()
                .Cases;
        Assert.Single(new[] { "Nothing", "AVX512", "AVX2", "HWIntrinsic" }.Select(Cases).Distinct());
    }

    [Fact]
    public void A_precision_goal_is_met_repeatably_or_its_cap_is_named()
    {
        var storm = new RollCase(LinearShip, 600)
        {
            Damping = [Ratio(0.06)],
            Seas = [Storm()],
            Limits = new() { Roll = Deg(25) },
            Until = new(0.01, 0.15),
        };
        CaseResult result = Simulator.Run(storm, new() { Threads = 1 });
        Assert.InRange((result.RollStd?.High - result.RollStd?.Low).Value / (2 * result.RollStd.Value.Value), 0, 0.01);
        Assert.InRange(
            (result.FailureRate?.High - result.FailureRate?.Low).Value / (2 * result.FailureRate.Value.Value),
            0.05,
            0.15
        );
        Assert.Equal(result.RollStd, Simulator.Run(storm, new() { Threads = 3 }).RollStd);
        CaseResult capped = Simulator.Run(storm with { Until = new(1e-4, MaxRealizations: 50) });
        Assert.Equal(50, capped.RealizationCount);
        Mentions(capped.Warnings, "not reached");
    }

    [Fact]
    public void A_capsize_in_every_warm_up_gives_absent_statistics_and_no_NaN()
    {
        Outcome outcome = Here.Run(StormYaml + "limits: {capsize: 1}").Succeeds();
        Assert.Equal(40, outcome.Number("cases.0.capsizes"));
        Assert.Null(outcome.Summary["cases"][0]["roll_std_deg"]);
        Assert.DoesNotContain(
            "NaN",
            outcome.Read("report.html") + outcome.Read("cases.csv") + outcome.Output,
            StringComparison.Ordinal
        );
        Mentions(outcome.Warnings, "warm-up counts as a failure");
    }
}
