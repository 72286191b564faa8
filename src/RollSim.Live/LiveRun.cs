using RollSim.Assessment;
using RollSim.Numerics;
using RollSim.Reports.Runs;

namespace RollSim.Live;

/// <summary>Works through one request, the quickest news first. page/types.js describes the messages.</summary>
internal sealed class LiveRun(LiveRequest request, CancellationToken stop)
{
    // The first numbers come from this many realizations, and each later stage runs so many times more.
    private const int FirstStage = 32;
    private const int Growth = 8;

    // The polar is a first look: few realizations, and none longer than this, s.
    private const int PolarRealizations = 16;
    private const double PolarDuration = 1800;
    private const int PolarSpeeds = 5;
    private const int PolarHeadingStep = 30;

    private readonly Scenario scenario = request.Scenario;
    private readonly RunOptions options = new() { Cancellation = stop };

    private CaseSetup First => scenario.Cases[0].Setup;

    public IEnumerable<object> Messages()
    {
        yield return new
        {
            Type = "setup",
            scenario.Name,
            request.Opened.Version,
            request.Command,
            Notes = Notes(),
            Keys = Slider.AllOf(request.Opened),
        };

        foreach (var (number, stage) in Stages().Index())
        {
            StudyResult study = stage.Run(options);
            var overview = new RunOverview(study);
            bool isFinal = stage == scenario;
            yield return Result(study, overview, isFinal);
            if (number > 0 && !isFinal)
                continue;

            yield return Motion.Of(study);
            yield return new
            {
                Type = "plots",
                Gz = overview.GzPlot(),
                Damping = overview.DampingPlot(),
            };
        }

        foreach (object ring in Polar())
            yield return ring;
        yield return new { Type = "done" };
    }

    private static object Result(StudyResult study, RunOverview overview, bool isFinal) =>
        new
        {
            Type = "result",
            IsFinal = isFinal,
            Realizations = study.Results.Max(result => result.RealizationCount),
            overview.Answer,
            overview.Table,
            overview.TableNote,
            Warnings = study.WarningDetails.Where(each => each.Severity == Severity.Warning).Select(each => each.Text),
        };

    private static object Cell(CaseResult result)
    {
        double? roll = result.Setup.IsRandom ? result.RollStd?.Value : result.SteadyAmplitude ?? result.RollMax;
        return new
        {
            Roll = roll is { } known ? Angle.ToDegrees(known) : (double?)null,
            Fails = Risk.Of(result).HasFailures || Criteria.Of(result).Verdict == Verdict.NotAcceptable,
            InDoubt = Risk.Of(result).LeavesOutDanger,
        };
    }

    private IEnumerable<string> Notes()
    {
        if (request.Opened.Cut.Count > 0)
            yield return "The file has a sweep, a scatter table or a search. This page shows one case from its middle.";
        if (request.IsReduced)
            yield return Invariant(
                $"This page runs only {First.Realizations:N0} realizations; rollsim run takes any number."
            );
    }

    /// <summary>The first realizations, then more of them, and last the scenario itself.</summary>
    private IEnumerable<Scenario> Stages()
    {
        bool hasGoal = First.Case.Method == RateMethod.Rare || First.Case.Until is not null;
        if (First.IsRandom && (hasGoal || First.Realizations > 2 * FirstStage))
            yield return Counting(Math.Min(FirstStage, First.Realizations));
        for (int count = Growth * FirstStage; 2 * count < First.Realizations; count *= Growth)
            yield return Counting(count);
        yield return scenario;
    }

    private Scenario Counting(int realizations, params IEnumerable<string> more) =>
        scenario.With([
            Invariant($"ensemble.realizations={realizations}"),
            "ensemble.method=count",
            "ensemble.until=null",
            .. more,
        ]);

    /// <summary>A message for each speed, with a cell for each variant at each heading or course.</summary>
    private IEnumerable<object> Polar()
    {
        NumericKey? speed = request.Opened.Keys.FirstOrDefault(key => key.Path == "speed");
        NumericKey? turn = request.Opened.Keys.FirstOrDefault(key =>
            key is { Path: "course", IsGiven: true } or { Path: "sea.heading" or "sea.0.heading" }
        );
        if (speed is null || turn is not { Unit: "deg" or "°" } || First.Case.Seas.Count == 0)
            yield break;

        int variants = scenario.Cases.Count;
        double top = Slider.For(speed, request.Opened).Max;
        double[] speeds = [.. Enumerable.Range(0, PolarSpeeds).Select(ring => Math.Round(top * ring / PolarSpeeds, 3))];
        string headings = Invariant(
            $"sweep.{turn.Path}={{from: 0, to: {360 - PolarHeadingStep}, step: {PolarHeadingStep}}}"
        );
        string duration = Invariant($"time.duration={Math.Min(First.Case.Duration, PolarDuration)}");
        foreach (double each in speeds)
        {
            stop.ThrowIfCancellationRequested();
            yield return new
            {
                Type = "polar",
                TurnKey = turn.Path,
                Speeds = speeds,
                Speed = each,
                speed.Unit,
                Measure = First.IsRandom
                    ? Invariant($"Standard deviation of roll, from {PolarRealizations} short realizations")
                    : "Amplitude of roll",
                Cells = Ring(speed.Setting(each), headings, duration).Select(Cell).Chunk(variants),
            };
        }
    }

    /// <summary>None unless the scenario holds at this speed and every heading, which its data may not.</summary>
    private IReadOnlyList<CaseResult> Ring(params string[] changes)
    {
        try
        {
            return Counting(PolarRealizations, changes).Run(options).Results;
        }
        catch (Exception error) when (error is IO.Text.InputException or ModelException)
        {
            return [];
        }
    }
}
