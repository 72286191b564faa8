namespace RollSim.Reports.Runs;

/// <summary>A sweep of the damping alone, which asks where the ship rolls least and not where it rolls most.</summary>
internal static class Tuning
{
    /// <summary>The case that rolls least; null if the study is no tuning, or every case capsizes.</summary>
    public static int? Best(StudyResult study)
    {
        bool isTuning = study.HasSweep() && study.Scenario.Document.Axes.All(axis => axis.Path[0] == "damping");
        return isTuning && !study.IsPartial && Ranking.Calmest(study.Results) is [var best, ..] ? best : null;
    }

    /// <summary>A sentence, if the best case has the lowest or highest value of a swept key; else null.</summary>
    public static string? AtEdge(StudyResult study, int best)
    {
        var point = SweepPoint.OfCase(study.Scenario, best);
        bool IsAtEdge(SweptKey key)
        {
            int place = point.PlaceOn(key.Axis);
            return key.IsNumeric && (place == key.RisingPlaces[0] || place == key.RisingPlaces[^1]);
        }

        string[] names = [.. point.SweptKeys().Where(IsAtEdge).Select(key => key.Name)];
        if (names.Length == 0)
            return null;
        return $"That is at the edge of the range of {Spelling.List(names, "and")}, so the best may lie beyond it.";
    }
}
