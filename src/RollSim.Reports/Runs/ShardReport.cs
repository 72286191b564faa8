using RollSim.IO.Campaigns;
using RollSim.IO.Results;
using RollSim.IO.Scenarios;
using RollSim.Reports.Pages;

namespace RollSim.Reports.Runs;

/// <summary>Says what a shard holds. It gives no statistics, which could be mistaken for the study's.</summary>
internal static class ShardReport
{
    public static Findings Save(Scenario scenario, SavedShard saved, OutputFolder folder)
    {
        int realizations = saved.Batches.Sum(batch => batch.Records.Length),
            cases = saved.Batches.DistinctBy(batch => batch.Case).Count();
        var table = new TextTable(
            ["Shard", "Cases", "Realizations"],
            [
                [saved.Shard.ToString(), Show.Count(cases), Show.Count(realizations)],
            ]
        );
        var findings = new Findings(
            [$"Shard {saved.Shard} is done. When all are, 'rollsim merge' on their folders gives the results."],
            table,
            saved.Warnings
        );
        Fields summary = Fields.Summary("shard", scenario.Name, saved.Warnings, scenario.Reading.Sources);
        summary.Add(
            "shard",
            new Fields
            {
                { "index", saved.Shard.Index },
                { "count", saved.Shard.Count },
                { "realizations", realizations },
            }
        );
        new Page(scenario.Name, "One shard of a roll simulation", findings, []).Save(folder, summary);
        return findings;
    }
}
