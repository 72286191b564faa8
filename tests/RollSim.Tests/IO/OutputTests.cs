namespace RollSim.Tests.IO;

public class OutputTests : InScratch
{
    [Fact]
    public void Names_stay_text_in_pages_plots_tables_and_paths()
    {
        Here.Write("s.yaml", DecayYaml + "name: ../../<script>x</script>\ncompare: {'=1+1': {}, '<img src=x>&': {}}");
        Here.Spawn("dotnet", [Scratch.ToolDll, "run", "s.yaml"]).Succeeds();
        var run = new Outcome(0, "", "", Here["outputs/script-x-script"]);
        Assert.DoesNotMatch("<script|<img", run.Read("report.html"));
        Assert.All(Directory.GetFiles(Path.Combine(run.Folder, "plots")), plot =>
            Assert.DoesNotContain(System.Xml.Linq.XDocument.Load(plot).Descendants(), node =>
                node.Name.LocalName == "img"
            )
        );
        Assert.All(["cases.csv", "realizations.csv", "timeseries.csv"], table =>
            Assert.Matches("^\"?'=1\\+1", run.Read(table).Split('\n')[1])
        );
    }

    [Fact]
    public void Only_its_own_unchanged_files_are_replaced_and_a_failure_leaves_earlier_results()
    {
        string[] into = ["-o", Here["run"]];
        Here.Write("run/plots/mine.svg", "mine");
        Outcome first = Here.Run(DecayYaml, into).Succeeds();
        string before = Here.Run(DecayYaml, into).Succeeds().Read("summary.json");
        Here.Write("run/cases.csv", "my notes");
        Here.Run(StormYaml, into).IsRefused("cases.csv", "will not be replaced");
        Assert.Equal(
            ["mine", "my notes", before],
            [first.Read("plots/mine.svg"), first.Read("cases.csv"), first.Read("summary.json")]
        );
        Here.Run(DecayYaml, "-o", Here["run/cases.csv/below"]).IsRefused("cannot be written");
    }

    [Fact]
    public void Results_do_not_depend_on_the_locale()
    {
        Outcome usual = Here.Run(StormYaml).Succeeds();
        var odd = (System.Globalization.CultureInfo)System.Globalization.CultureInfo.InvariantCulture.Clone();
        (
            odd.NumberFormat.NumberDecimalSeparator,
            odd.NumberFormat.NumberGroupSeparator,
            odd.NumberFormat.NegativeSign
        ) = (",", ".", "\u2212");
        var before = System.Globalization.CultureInfo.CurrentCulture;
        System.Globalization.CultureInfo.CurrentCulture = odd;
        try
        {
            Outcome abroad = Here.Run(StormYaml).Succeeds();
            Assert.All(["cases.csv", "timeseries.csv", "scenario.yaml", "report.html"], file =>
                Assert.Equal(usual.Read(file), abroad.Read(file))
            );
        }
        finally
        {
            System.Globalization.CultureInfo.CurrentCulture = before;
        }
    }
}
