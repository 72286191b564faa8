using RollSim.Cli;

namespace RollSim.Tests.Cli;

/// <summary>Warnings that are known before a run are printed before it, and once.</summary>
public class EarlyWarningTests : InScratch
{
    private const string NoGz = "warning: No GZ curve";

    private const string Yaml = """
        ship: {displacement: 8000 t, gm: 2, roll_period: 10}
        damping: [{type: polynomial, ratio: 0.05}]
        sea: {type: jonswap, significant_height: 2, peak_period: 11}
        time: {duration: 20}
        ensemble: {realizations: 1}

        """;

    [Fact]
    public void A_run_prints_each_warning_once_and_keeps_them_all()
    {
        Outcome run = Here.Run(Yaml, "--quiet").Succeeds();
        string[] printed = run.Errors.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries);
        Mentions([run.Errors], NoGz, "too short");
        Assert.Equal(run.Warnings.Select(text => $"warning: {text}").Order(), printed.Order());
    }

    [Fact]
    public void A_run_warns_before_it_has_results()
    {
        using var errors = new Witness(Here["out/summary.json"]);
        string[] arguments = ["run", Here.Write("s.yaml", Yaml), "-o", Here["out"]];
        Assert.Equal(0, Application.Run(arguments, new(TextWriter.Null, errors, isInteractive: false)));
        Mentions(errors.Earlier, NoGz);
    }

    [Fact]
    public void A_shard_warns_once() =>
        Assert.Single(Here.Run(Yaml, "--shard", "1/2").Succeeds().Errors.Split(NoGz).Skip(1));

    [Fact]
    public void Submit_warns_and_keeps_its_scripts_clean()
    {
        Outcome dryRun = Here.Tool("submit", Here.Write("s.yaml", Yaml), "--shards", "2", "--dry-run").Succeeds();
        Mentions([dryRun.Errors], NoGz);
        Assert.DoesNotContain(NoGz, dryRun.Output, StringComparison.Ordinal);
    }

    /// <summary>Keeps the lines that are written before a file exists.</summary>
    private sealed class Witness(string path) : StringWriter
    {
        public List<string> Earlier { get; } = [];

        public override void WriteLine(string value)
        {
            if (!File.Exists(path))
                Earlier.Add(value);
        }
    }
}
