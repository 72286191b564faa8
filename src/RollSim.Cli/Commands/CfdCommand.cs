using RollSim.Reports.Cfd;

namespace RollSim.Cli;

/// <summary><c>rollsim cfd</c>: the viscous damping of a ship's sections, by OpenFOAM.</summary>
internal sealed class CfdCommand : ScenarioCommand
{
    private const int MaxValues = 20;

    private static readonly double[] UsualDegrees = [5, 10, 20];

    private readonly Option<string> at;
    private readonly Option<string> period;
    private readonly Option<string> threads;
    private readonly Option<bool> dryRun;

    public CfdCommand()
        : base(
            "cfd",
            "Find viscous damping by CFD of a few sections, with OpenFOAM",
            "rollsim cfd scenario.yaml --at 5,10,20"
        )
    {
        at = Text("--at", "5,10,20", "The roll amplitudes, in degrees [default: 5,10,20]");
        period = Text("--period", "TIMES", "The periods of roll, apart by commas [default: the natural period]");
        threads = Text("--threads", "N", "How many cases to run at once [default: one per core]");
        dryRun = Flag("--dry-run", "Only write the cases, and name those that are still to be run");
    }

    protected override int Execute()
    {
        double[] amplitudes = Angles(at, least: 0.5, most: 45, MaxValues)
            ?? [.. UsualDegrees.Select(Numerics.Angle.FromDegrees)];
        double[]? periods = Times(period, least: 0.1, most: 200, MaxValues);
        var options = new RunOptions { Threads = Counting(threads, RunCommand.MaxThreads) };
        Scenario scenario = Load(options, needsDuration: false);

        using var study = new CfdStudy(scenario, Folder(scenario.Name), amplitudes, periods);
        Warn(study.Warnings);
        IReadOnlyList<string> unfinished = study.Unfinished;
        if (!Parsed.GetValue(dryRun))
            return Run(study, options, unfinished.Count);

        foreach (string folder in unfinished)
            Terminal.Output.WriteLine(folder);
        Terminal.Notice(
            unfinished.Count == 0
                ? "Every case is finished. Give this command without --dry-run for the results."
                : "Run pimpleFoam in each folder listed, bring them back, and give this command without --dry-run."
        );
        return Application.Done;
    }

    private int Run(CfdStudy study, RunOptions options, int cases)
    {
        if (cases > 0)
            Terminal.Notice(
                Invariant($"Cases to run: {cases}. Each takes about half a minute, or a few with narrow keels.")
            );
        using var interruption = new Interruption();
        using var progress = new ProgressLine(Terminal, TimeProvider.System);
        try
        {
            var report = study.Run(options with { Progress = progress, Cancellation = interruption.Token });
            progress.Dispose();
            Show(report, answerFirst: true);
            return Application.Done;
        }
        catch (OperationCanceledException) when (interruption.Token.IsCancellationRequested)
        {
            Terminal.Error("The run was stopped. Finished cases are kept, and the same command carries on.");
            return Application.Failed;
        }
    }
}
