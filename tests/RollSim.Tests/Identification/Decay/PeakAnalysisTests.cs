using MathNet.Numerics.Distributions;
using RollSim.Identification;
using RollSim.IO.Formats;

namespace RollSim.Tests.Identification;

/// <summary>Tables of peaks, against the closed forms of linear and quadratic decay.</summary>
public class PeakAnalysisTests : InScratch
{
    private const string Unsigned = "peak\n16\n12\n9\n7\n5\n4\n3\n2.5\n";
    private const string Timed = "time,peak\n0,16\n5.25,12\n10.5,9\n15.75,7\n21,5\n26.25,4\n";

    [Theory]
    [InlineData("half", -1, true)]
    [InlineData("half", 1, false)]
    [InlineData("whole", 1, true)]
    [InlineData("whole", 1, false)]
    public void Every_layout_gives_the_ratio_and_period_of_a_linear_decay(string spacing, int sign, bool hasTimes)
    {
        const double ratio = 0.15;
        double step = (spacing == "half" ? 0.5 : 1) * Period / Math.Sqrt(1 - ratio * ratio);
        string Row(int n) => Invariant($"{n * step},{20 * Math.Pow(sign, n) * Math.Exp(-ratio * Omega * n * step)}\n");
        string header = hasTimes ? "time [s],peak [deg]\n" : "no,peak [deg]\n";
        string file = Here.Write("peaks.csv", header + string.Concat(Enumerable.Range(0, 8).Select(Row)));
        string[] ship = hasTimes ? [] : ["--ship", Here.Write("ship.yaml", ShipYaml)];

        Outcome found = Here.Tool(["decay", file, "--peaks", spacing, "-o", Here["found"], .. ship]).Succeeds();

        Assert.Empty(found.Warnings);
        Within(1e-3, Period, found.Number("natural_period_s"));
        string yaml = ShipYaml + "include: found/damping.yaml\ntime: {duration: 9}";
        RollCase again = Scenario.Parse(yaml, Here.Folder).Cases[0].Case;
        Within(1e-3, ratio, Simulator.EquivalentDamping(again, [Deg(10)])[0]);
    }

    [Fact]
    public void The_range_tested_counts_from_rest()
    {
        string Row(int n) => Invariant($"{2 + 12 * Math.Pow(-0.85, n)}\n");
        string file = Here.Write("listed.csv", "peak [deg]\n" + string.Concat(Enumerable.Range(0, 10).Select(Row)));

        AmplitudeRange range = PeakAnalysis.Of(PeakReader.Read(file, PeakSpacing.HalfCycle), period: 10).Range;

        Within(0.01, Deg(12), range.To);
        Within(0.01, Deg(12) * Math.Pow(0.85, 9), range.From);
    }

    [Fact]
    public void The_interval_holds_the_ratio_of_noisy_offset_peaks_19_times_in_20()
    {
        // dφ/dn = −a·φ − b·φ² is Bernoulli's equation.
        const double a = 0.08;
        const double b = 0.008;
        static double Peak(int n) => a / ((a / 18 + b) * Math.Exp(a * n) - b);
        var random = new Random(3);
        bool Covers()
        {
            string Row(int n) => Invariant($"{Math.Pow(-1, n) * Peak(n) + Normal.Sample(random, 0.4, 0.1)}\n");
            string file = Here.Write("peaks.csv", "peak\n" + string.Concat(Enumerable.Range(0, 14).Select(Row)));
            Estimate found = PeakAnalysis.Of(PeakReader.Read(file, PeakSpacing.HalfCycle), period: 10).Ratio(Deg(10));
            double truth = (a + 10 * b) / Math.PI;
            return found.Low <= truth && truth <= found.High;
        }

        Assert.InRange(Enumerable.Range(0, 100).Count(_ => Covers()), 90, 99);
    }

    [Theory]
    [InlineData(Unsigned, "", "--peaks half")]
    [InlineData(Timed, "", "--peaks half")]
    [InlineData(Unsigned, "--peaks half", "--period")]
    [InlineData(Timed, "--peaks whole --period 10.5", "half or whole")]
    [InlineData(Timed, "--peaks whole --ship", "half or whole")]
    [InlineData(Unsigned, "--peaks half --scale 30 --ship", "--period")]
    [InlineData("peak\n16\n-12\n9\n-7\n5\n", "--peaks whole --ship", "peaks.csv:3")]
    [InlineData("peak\n16\n-12\n9\n5\n-4\n3\n", "--peaks half --ship", "peaks.csv:5")]
    [InlineData("peak\n16\n12\n9\n70\n5\n4\n", "--peaks half --ship", "peaks.csv:5")]
    [InlineData("time,peak\n0,16\n5,12\n15,7\n20,5\n25,4\n", "--peaks half", "peaks.csv:4")]
    [InlineData("peak\n16\n12\n9\n", "--peaks half --ship", "Add peaks")]
    [InlineData("peak\n0.3\n0.2\n0.15\n0.1\n0.08\n", "--peaks half --ship", "--angle-unit")]
    [InlineData("peak\nNaN\n12\n9\n7\n5\n4\n", "--peaks half --ship", "peaks.csv:2")]
    [InlineData("peak\n16\n12\n\n7\n5\n4\n", "--peaks half --ship", "peaks.csv:5")]
    public void Doubtful_tables_are_refused(string table, string flags, string words)
    {
        List<string> arguments = ["decay", Here.Write("peaks.csv", table)];
        arguments.AddRange(flags.Split(' ', StringSplitOptions.RemoveEmptyEntries));
        if (arguments[^1] == "--ship")
            arguments.Add(Here.Write("ship.yaml", ShipYaml));

        Here.Tool([.. arguments]).IsRefused(words);
    }

    [Theory]
    [InlineData("16\n12\n7.5\n5\n")]
    [InlineData("Run 3\npeak (deg)\n16\n12\n7,5\n5\n")]
    public void A_lone_column_is_read_whole(string text)
    {
        PeakTable table = PeakReader.Read(Here.Write("peaks.csv", text), PeakSpacing.HalfCycle);

        Assert.Equal([16, 12, 7.5, 5], table.Amplitudes.Select(peak => Math.Round(peak / Deg(1), 9)));
    }

    [Fact]
    public void Dry_friction_and_a_curved_gz_draw_warnings()
    {
        string file = Here.Write("peaks.csv", "peak\n40\n35\n30\n25\n20\n15\n10\n5\n");

        var analysis = PeakAnalysis.Of(PeakReader.Read(file, PeakSpacing.WholeCycle), new() { Ship = SofteningShip });

        Warns(analysis.Warnings, "decay_peaks_term_dropped");
        Warns(analysis.Warnings, "decay_peaks_gz_curved");
    }
}
