using System.Globalization;
using System.Xml.Linq;
using RollSim.IO.Results;

namespace RollSim.Tests.IO;

/// <summary>What a run may write, replace and call its folder.</summary>
public class OutputFolderTests : InScratch
{
    [Fact]
    public void Names_stay_text_in_pages_plots_tables_and_paths()
    {
        Here.Write("s.yaml", DecayYaml + "name: ../../<script>x</script>\ncompare: {'=1+1': {}, '<img src=x>&': {}}");
        Here.Spawn("dotnet", [Scratch.ToolDll, "run", "s.yaml"]).Succeeds();
        var run = new Outcome(0, "", "", Here["outputs/script-x-script"]);

        Assert.DoesNotMatch("<script|<img", run.Read("report.html"));
        foreach (string plot in Directory.GetFiles(Path.Combine(run.Folder, "plots")))
            Assert.DoesNotContain(XDocument.Load(plot).Descendants(), node => node.Name.LocalName == "img");

        // A leading apostrophe keeps a spreadsheet from taking the name for a formula.
        string[] tables = ["cases.csv", "realizations.csv", "timeseries.csv"];
        foreach (string table in tables)
        {
            string firstRow = run.Read(table).Split('\n')[1];
            Assert.Matches("^\"?'=1\\+1", firstRow);
        }
    }

    [Theory]
    [InlineData("DTMB 5415: storm_2", "dtmb-5415-storm_2")]
    [InlineData("../..", "results")]
    [InlineData("NUL", "nul-results")]
    [InlineData("com1", "com1-results")]
    [InlineData("coma", "coma")]
    public void A_name_becomes_one_that_any_system_takes_for_a_folder(string name, string expected) =>
        Assert.Equal(expected, ResultFolder.SafeName(name));

    [Fact]
    public void By_default_a_run_replaces_a_check_but_a_check_does_not_replace_a_run()
    {
        Here.Write("ship.yaml", DecayYaml);
        string[] commands = ["check", "run", "check"];
        foreach (string command in commands)
            Here.Spawn("dotnet", [Scratch.ToolDll, command, "ship.yaml"]).Succeeds();

        Assert.Equal("run", SavedSummary.In(Here["outputs/ship"]).Command);
        Assert.Equal("check", SavedSummary.In(Here["outputs/ship-check"]).Command);
    }

    [Fact]
    public void Only_its_own_unchanged_files_are_replaced_and_a_failure_leaves_earlier_results()
    {
        string[] into = ["-o", Here["run"]];
        Here.Write("run/plots/mine.svg", "mine");
        Here.Run(DecayYaml, into).Succeeds();
        Outcome results = Here.Run(DecayYaml, into).Succeeds();
        string summary = results.Read("summary.json");
        Here.Write("run/cases.csv", "my notes");

        Here.Run(StormYaml, into).IsRefused("cases.csv", "will not be replaced");
        Assert.Equal("mine", results.Read("plots/mine.svg"));
        Assert.Equal("my notes", results.Read("cases.csv"));
        Assert.Equal(summary, results.Read("summary.json"));
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_refused()
    {
        Here.Write("file", "not a folder");
        Here.Run(DecayYaml, "-o", Here["file/below"]).IsRefused("cannot be written");
    }

    [Fact]
    public void Results_do_not_depend_on_the_locale()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        odd.NumberFormat.NumberDecimalSeparator = ",";
        odd.NumberFormat.NumberGroupSeparator = ".";
        odd.NumberFormat.NegativeSign = "\u2212";

        Outcome usual = Here.Run(StormYaml).Succeeds();
        Outcome abroad = RunIn(odd, StormYaml);
        string[] files = ["cases.csv", "timeseries.csv", "scenario.yaml", "report.html"];
        Assert.All(files, file => Assert.Equal(usual.Read(file), abroad.Read(file)));
    }

    private Outcome RunIn(CultureInfo culture, string yaml)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = culture;
        try
        {
            return Here.Run(yaml).Succeeds();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
