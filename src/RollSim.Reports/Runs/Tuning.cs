using RollSim.IO.Scenarios;

namespace RollSim.Reports.Runs;

/// <summary>A sweep of the damping alone, which asks where the ship rolls least and not where it rolls most.</summary>
internal static class Tuning
{
    /// <summary>The case that rolls least; null if the study is no tuning, or every case capsizes.</summary>
    public static int? Best(StudyResult study)
    {
        bool isTuning = study.HasSweep() && study.Scenario.Document.Axes.All(axis => axis.Path[0] == "damping");
        if (!isTuning || study.IsPartial || Ranking.Calmest(study.Results) is not [var best, ..])
            return null;
        return best;
    }
}
