using RollSim.IO.Campaigns;

namespace RollSim.Tests.Campaigns;

public class ShardTests : InScratch
{
    private const string Study =
        StormYaml
        + "compare: {a: {}, b: {time: {duration: 200}, ensemble: {realizations: 5}, ship: {gz: {polynomial: null, file: gz.csv}}}}\nsweep: {sea.heading: [60, 90]}\n";

    public ShardTests() => Here.Write("gz.csv", "heel,gz\n0,0\n10,0.35\n20,0.67\n40,1.1\n70,0.2");

    private string Run(string shard, params string[] more) =>
        Here.Run(Study, ["--shard", shard, .. more]).Succeeds().Folder;

    [Fact]
    public void Shards_cover_every_realization_once_and_are_balanced()
    {
        PreparedCase[] cases = [.. Scenario.Parse(Study, Here.Folder).Cases.Select(each => each.Prepared)];
        foreach (int count in new[] { 1, 2, 7, 89, 200 })
        {
            Share[][] work = [.. Enumerable.Range(1, count).Select(index => new Shard(index, count).Work(cases))];
            Assert.Equal(
                cases.SelectMany((each, i) => Enumerable.Range(1, each.Realizations).Select(number => (i, number))),
                work.SelectMany(shares => shares)
                    .SelectMany(share =>
                        Enumerable.Range(share.First, share.Count).Select(number => (share.Case, number))
                    )
            );
            long[] costs = [.. work.Select(shares => shares.Sum(share => share.Count * cases[share.Case].Cost))];
            Assert.InRange(costs.Max() - costs.Min(), 0, 2 * cases.Max(each => each.Cost));
        }
    }

    [Fact]
    public void Merged_in_any_order_they_give_the_single_run_without_the_original_files()
    {
        Outcome whole = Here.Run(Study).Succeeds();
        string[] shards = [Run("3/3"), Run("1/3", "--threads", "1"), Run("2/3")];
        File.Delete(Here["gz.csv"]);
        Outcome merged = Here.Tool(["merge", .. shards]).Succeeds();
        Assert.Equal(whole.Cases, merged.Cases);
        Assert.Equal(whole.Warnings.Order(), merged.Warnings.Order());
        Assert.Equal(whole.Read("realizations.csv"), merged.Read("realizations.csv"));
    }

    [Fact]
    public void Missing_doubled_damaged_and_foreign_shards_are_named()
    {
        string first = Run("1/2"),
            second = Run("2/2"),
            other = Run("2/2", "--set", "ensemble.seed=2");
        Here.Tool("merge", first).IsRefused("Shard 2 of 2 is missing");
        Here.Tool("merge", first, second, first).IsRefused("Shard 1/2 is given twice");
        Here.Tool("merge", first, other).IsRefused(other, "foreign", "scenario or data");
        Here.Tool("merge", first, second, "-o", first).IsRefused("holds a shard");
        File.AppendAllText(Path.Combine(other, "data/gz.csv"), "\n");
        Here.Tool("merge", first, other).IsRefused(other, "damaged", "its data");
        string file = Path.Combine(second, SavedShard.FileName);
        byte[] sound = File.ReadAllBytes(file);
        CsCheck
            .Gen.Int[0, sound.Length - 1]
            .Holds(
                at =>
                {
                    File.WriteAllBytes(
                        file,
                        at % 2 == 0 ? sound[..at] : [.. sound[..at], (byte)(sound[at] ^ 4), .. sound[(at + 1)..]]
                    );
                    Here.Tool("merge", first, second).IsRefused(second, "damaged");
                },
                40
            );
    }

    [Fact]
    public void A_shard_saved_in_format_1_still_merges()
    {
        Outcome merged = Here.Tool("merge", Path.Combine(Repository, "tests/RollSim.Tests/Data/shard-format-1"))
            .Succeeds();
        Outcome fresh = Here.Run(
                File.ReadAllText(Path.Combine(Repository, "tests/RollSim.Tests/Data/shard-format-1/scenario.yaml"))
            )
            .Succeeds();
        Assert.All(
            ["roll_std_deg.value", "roll_std_deg.high", "roll_max_deg", "exposure_h", "work_j", "roll_rate_rms_deg_s"],
            key => Within(1e-6, fresh.Number("cases.0." + key), merged.Number("cases.0." + key))
        );
    }

    [Fact]
    public void A_shard_displaces_neither_another_nor_a_whole_run()
    {
        Here.Run(Study, "--shard", "2/2", "-o", Run("1/2")).IsRefused("holds shard 1/2");
        Here.Run(Study, "--shard", "2/2", "-o", Here.Run(Study).Succeeds().Folder).IsRefused("whole run");
    }

    [Fact]
    public void A_shard_that_makes_no_sense_is_refused()
    {
        Assert.All(["0/3", "4/3", "2", "a/b"], text => Here.Run(Study, "--shard", text).IsRefused("--shard", "i/n"));
        Here.Run(Study, "--shard", "1/2", "--set", "ensemble.until.roll_std=1 %").IsRefused("ensemble.until");
    }
}
