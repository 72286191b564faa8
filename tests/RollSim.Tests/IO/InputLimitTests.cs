using System.Text;
using CsCheck;
using RollSim.IO.Tables;

namespace RollSim.Tests.IO;

public class InputLimitTests : InScratch
{
    private const string Sea = "sea: {type: jonswap, significant_height: 4, peak_period: 11}\ntime: {duration: 60}\n";

    [Fact]
    public void Too_many_realizations_are_refused_before_the_cases_are_prepared()
    {
        // Preparing the second case would refuse its duration.
        const string study = "ensemble: {realizations: 10000001}\nsweep: {time.duration: [60, 1e12]}";
        Refused(() => Scenario.Parse(ShipYaml + Sea + study), "more than 20,000,000 realizations");
    }

    [Fact]
    public void Realizations_are_counted_exactly_over_variants_and_axes()
    {
        Scenario Study(int last) =>
            Scenario.Parse(
                ShipYaml
                    + Sea
                    + "compare: {storm: {}, calm: {sea: {type: calm}}}\n"
                    + Invariant($"sweep: {{ensemble.realizations: [4000000, {last}], speed: [0 kn, 1 kn]}}")
            );

        Assert.Equal(20_000_000, Study(5_999_998).Cases.Sum(each => each.Setup.Realizations));
        Refused(() => Study(5_999_999), "more than 20,000,000 realizations");
    }

    [Fact]
    public void A_stray_time_does_not_set_the_duration_of_a_moment()
    {
        Here.Write("m.csv", "time,moment [kN m]\n0,0\n1,100\n2,0\n3,0\n1700000000,0\n");
        const string yaml = ShipYaml + "moment: {file: m.csv}\n";
        Refused(() => Scenario.Parse(yaml, Here.Folder), "m.csv", "1700000000");
        Assert.Equal(60, Scenario.Parse(yaml + "time: {duration: 60}", Here.Folder).Cases[0].Case.Duration);
    }

    [Fact]
    public void Text_read_by_lines_is_the_text_read_whole()
    {
        string[] parts = ["\r", "\n", "\r\n", "\r\r\n", "1,2", "\u00A0", "\u2212", "\U0001F6A2"];
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.UTF32];
        Gen.Int.Holds(
            seed =>
            {
                var random = new Random(seed);
                string text = "\uFEFF" + string.Concat(random.GetItems(parts, 100_000)) + "end\u001A\0\0";
                byte[] bytes = random.GetItems(encodings, 1)[0].GetBytes(text);
                var byLines = new EncodedText(bytes, "file", PlainText.FindUnicodeEncoding(bytes));
                Assert.Equal(InputFile.Decode(bytes, "file").Split('\n'), byLines.Lines());
            },
            count: 12
        );
    }

    [Fact]
    public void A_long_column_keeps_its_order()
    {
        int[] numbers = [.. Enumerable.Range(0, 200_000)];
        var list = new BlockList<int>();
        Array.ForEach(numbers, list.Add);
        Assert.Equal(numbers, list.TakeAll());
    }

    [Fact]
    public void An_indexed_curve_reads_as_the_curve_however_its_points_are_crowded() =>
        Gen.Int.Holds(seed =>
        {
            var random = new Random(seed);
            int points = random.Next(2, 300);
            double[] xs = [.. Enumerable.Range(0, points).Select(_ => Math.Pow(random.NextDouble(), 4)).Order()];
            var curve = new Curve(xs, xs.Select(_ => random.NextDouble()));
            var indexed = new IndexedCurve(curve);
            foreach (double x in xs.Concat(Numeric.Linspace(-0.1, 1.1, 200)))
                Near(curve.At(x), indexed.At(x), 1e-12);
        });

    [Fact]
    public void A_damping_table_gives_the_same_roll_with_points_added_along_its_lines()
    {
        var corners = new Curve([0, Deg(5), Deg(20)], [0.02, 0.08, 0.05]);
        double RollStd(double[] amplitudes)
        {
            var table = new TableDamping([.. amplitudes.Select(each => new DampingSample(each, corners.At(each)))]);
            var storm = new RollCase(LinearShip, 200)
            {
                Damping = [table],
                Seas = [Storm()],
                Realizations = 3,
                Solver = InDoubles,
            };
            return Simulator.Run(storm).RollStd!.Value.Value;
        }

        Within(1e-10, RollStd(corners.Xs), RollStd(Numeric.Linspace(0, Deg(20), 2001)));
    }

    [Fact]
    public void A_memo_drops_bulky_results_but_the_newest()
    {
        var cache = new SetupCache();
        int computed = 0;
        foreach (int key in new[] { 1, 1, 2, 2, 1 })
            cache.Get(key, () => new Bulky(++computed));
        Assert.Equal(3, computed);
    }

    private sealed record Bulky(int Number) : ISized
    {
        public long Bytes => 1L << 30;
    }
}
