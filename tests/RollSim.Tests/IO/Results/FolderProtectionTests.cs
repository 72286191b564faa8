using CsCheck;
using RollSim.Cli;
using RollSim.IO.Results;

namespace RollSim.Tests.IO;

/// <summary>No slip, failed save or second process costs an input or an earlier result.</summary>
public class FolderProtectionTests : InScratch
{
    private static readonly (string, string) NoSystemLock = ("DOTNET_SYSTEM_IO_DISABLEFILELOCKING", "1");

    private string Out => Here["out"];

    [Fact]
    public void A_run_survives_a_check_and_a_replay_into_its_folder()
    {
        Here.Run(StormYaml, "-o", Out).Succeeds();
        string[] before = Contents();

        Here.Tool("check", Here["out/scenario.yaml"], "-o", Out).IsRefused("whole run", "-o");
        Here.Run(StormYaml, "--replay", "1", "-o", Out).IsRefused("whole run", "-o");
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void A_shard_survives_a_check_and_another_count_is_warned_of()
    {
        Here.Run(StormYaml, "--shard", "1/2", "-o", Out).Succeeds();
        Here.Check(StormYaml, "-o", Out).IsRefused("a shard");

        Assert.DoesNotContain("split into", Here.Run(StormYaml, "--shard", "2/2").Succeeds().Errors);
        Assert.Contains("split into 2", Here.Run(StormYaml, "--shard", "1/3").Succeeds().Errors);
    }

    [Fact]
    public void A_saved_scenario_runs_again_in_its_folder_but_is_not_changed_there()
    {
        Here.Run(DecayYaml, "-o", Out).Succeeds();
        string saved = Here["out/scenario.yaml"];
        Here.Tool("run", saved, "-o", Out).Succeeds();
        Here.Tool("run", saved, "--set", "name=other", "-o", Out).IsRefused("is an input", "-o");
    }

    [Fact]
    public void An_earlier_result_that_was_read_is_neither_removed_nor_changed()
    {
        Save("first", "a.csv");
        using IDisposable protection = ResultFolder.ProtectInputs();
        InputFile.ReadText(Here["out/../out/a.csv"]);

        Assert.Throws<InputException>(() => Save("second", "a.csv"));
        Save("second", "b.csv");
        Assert.Equal("first", File.ReadAllText(Here["out/a.csv"]));
    }

    [Fact]
    public void A_save_that_fails_part_way_leaves_the_earlier_results_whole()
    {
        Save("first", "a.csv", "stale.csv");
        Here.Write("out/plots", "a file where a folder is needed");
        string[] before = Contents();

        var error = Assert.Throws<IOException>(() => Save("second", "a.csv", "b.csv", "plots/roll.svg"));
        Assert.Contains("as they were", error.Message);
        Assert.Equal(before, Contents());
        Save("third", "a.csv");
    }

    [Fact]
    public void Results_that_a_killed_save_left_aside_are_put_back()
    {
        Save("first", "a.csv", "b.csv");
        string[] before = Contents();
        Directory.CreateDirectory(Here["out/.rollsim/old"]);
        File.Move(Here["out/summary.json"], Here["out/.rollsim/old/summary.json"]);
        File.Move(Here["out/a.csv"], Here["out/.rollsim/old/a.csv"]);

        new OutputFolder(Out, "run").Dispose();
        Assert.Equal(before, Contents());
    }

    [Fact]
    public void Names_that_differ_never_share_a_default_folder_and_each_keeps_its_own()
    {
        Dictionary<string, string> folders = [];
        Gen<string> names = Gen.String[Gen.Char["aA+- ."], 0, 3].Select(middle => $"Heading{middle}30");
        names.Holds(name =>
        {
            string folder = ResultFolder.DefaultIn(Here.Folder, name, "run");
            Here.Write($"{folder}/summary.json", $$"""{"command": "run", "name": "{{name}}"}""");
            folders.TryAdd(name, folder);
            Assert.Equal(folders[name], folder);
        });
        Assert.Distinct(folders.Values);
        Assert.Contains(Here["heading-30"], folders.Values);
    }

    [Fact]
    public void Shards_hold_the_default_folder_for_their_name()
    {
        Here.Run(StormYaml, "--set", "name=a +1", "--shard", "1/2", "-o", Here["a-1/shards/1-of-2"]).Succeeds();
        Assert.Equal(Here["a-1"], ResultFolder.DefaultIn(Here.Folder, "a +1", "merge"));
        Assert.NotEqual(Here["a-1"], ResultFolder.DefaultIn(Here.Folder, "a -1", "run"));
    }

    [Fact]
    public void The_lock_holds_without_the_systems_and_does_not_outlive_its_holder()
    {
        string[] check = [Scratch.ToolDll, "check", Here.Write("s.yaml", DecayYaml), "-o", Out];
        using (new OutputFolder(Out, "run"))
            Here.Spawn("dotnet", check, NoSystemLock).IsRefused("Another rollsim");

        Here.Write("out/.rollsim/holder", $"{Environment.MachineName}\n{Environment.ProcessId}\n2001-01-01T00:00:00Z");
        Here.Spawn("dotnet", check, NoSystemLock).Succeeds();
    }

    [Fact]
    public void A_holder_on_another_machine_counts_until_it_falls_silent()
    {
        string note = Here.Write("out/.rollsim/holder", "another-node\n1\n2001-01-01T00:00:00Z");
        Assert.Throws<InputException>(() => Save("first"));
        File.SetLastWriteTimeUtc(note, DateTime.UtcNow.AddHours(-1));
        Save("first");
    }

    [Fact]
    public void A_table_that_is_open_for_writing_is_read_and_hashed()
    {
        string path = Here.Write("gz.csv", "0,0");
        using var excel = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        Assert.Equal("0,0", InputFile.ReadText(path));
        Assert.Equal(HashedFile.HashOfText("0,0"), HashedFile.HashOf(path));
    }

    [Fact]
    public void Full_standard_streams_cost_no_results()
    {
        string[] run = ["run", Here.Write("s.yaml", DecayYaml), "-o", Out];
        using var full = new FullWriter();
        using var errors = new StringWriter();

        Assert.Equal(Application.Failed, Application.Run(run, new(full, errors, isInteractive: false)));
        Assert.Contains("files are saved", errors.ToString());
        Assert.Equal("run", SavedSummary.In(Out).Command);
        Assert.Equal(Application.BadInput, Application.Run(["run", Here["absent"]], new(full, full, false)));
    }

    private void Save(string text, params string[] names)
    {
        using var folder = new OutputFolder(Out, "run");
        foreach (string name in names.Append(OutputFolder.Summary))
            folder.Write(name, text);
        folder.Commit();
    }

    private string[] Contents() =>
        [.. Directory.GetFiles(Out).Order().Select(path => $"{path} {HashedFile.HashOf(path)}")];

    private sealed class FullWriter : StringWriter
    {
        public override void Write(char value) => throw new IOException("No space left on device");

        public override void Write(string value) => Write(' ');
    }
}
