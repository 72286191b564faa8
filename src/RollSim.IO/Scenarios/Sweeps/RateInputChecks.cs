namespace RollSim.IO.Scenarios;

/// <summary>Finds, before a run, where rates would be weighted or judged otherwise than was meant.</summary>
internal static class RateInputChecks
{
    public static IEnumerable<Warning> Of(Scenario scenario)
    {
        ScenarioCase[] judged = [.. scenario.Cases.Where(each => each.Case.Limits.Rate is not null)];
        if (judged.Length > 0 && !judged.Any(each => each.Setup.IsRandom))
            yield return new Warning(
                "rate_limit_unused",
                "limits.rate is not used, because only random forcing has a failure rate. "
                    + "Give an irregular sea or gusts, or remove it."
            );
        foreach (int axis in scenario.Document.AveragedAxes)
        {
            if (OfOneSide(scenario, axis) is { } oneSided)
                yield return oneSided;
            else if (OfAveraged(scenario, axis) is { } warning)
                yield return warning;
        }
    }

    /// <summary>Headings up to 180° stand for all only if the ship is the same to port as to starboard.</summary>
    private static Warning? OfOneSide(Scenario scenario, int axis)
    {
        string key = scenario.Document.Axes[axis].Name;
        double? HeadingOf(ScenarioCase each) => each.Parameters[axis].Number;
        bool Holds(ScenarioCase each) =>
            Symmetry.HoldsWhenMirrored(each.Case, Angle.FromDegrees(HeadingOf(each)!.Value));

        bool isOneSide =
            key.EndsWith(".heading", StringComparison.Ordinal)
            && scenario.Cases.All(each => HeadingOf(each) is >= 0 and <= 180);
        if (!isOneSide || scenario.Cases.All(each => HeadingOf(each) is 0 or 180 || Holds(each)))
            return null;
        return new Warning(
            "one_side_averaged",
            $"The average over {key} has weather from starboard only, but port and starboard are not alike here, "
                + "so the rate may be far too low. List headings all round, such as {from: 15, to: 345, step: 30}."
        ).About(key);
    }

    /// <summary>A heading at the end of a list stands for only half a sector, yet gets a whole one's weight.</summary>
    private static Warning? OfAveraged(Scenario scenario, int axis)
    {
        ScenarioDocument document = scenario.Document;
        string key = document.Axes[axis].Name;
        int count = document.Axes[axis].Values.Count;
        if (!key.EndsWith(".heading", StringComparison.Ordinal) || count < 3)
            return null;

        double? HeadingAt(int place) => scenario.Cases[place * document.Stride(axis)].Parameters[axis].Number;
        double?[] headings = [.. Enumerable.Range(0, count).Select(HeadingAt)];
        if (headings.Min() is not { } first || headings.Max() is not { } last)
            return null;
        if (last - first == 360)
            return HeadingAveragedTwiceWarning(key, first, last);
        bool isOneSide = last - first == 180 && first % 180 == 0;
        return isOneSide ? EndHeadingsOverweightedWarning(key, sectors: count - 1) : null;
    }

    private static Warning EndHeadingsOverweightedWarning(string key, int sectors)
    {
        double width = 180.0 / sectors;
        double first = width / 2;
        double last = 180 - first;
        return new Warning(
            "end_headings_overweighted",
            $"The average over {key} includes both head and following seas, which gives each twice its due if all "
                + "headings are equally likely. List the middles of equal sectors: "
                + Invariant($"{{from: {first:0.###}, to: {last:0.###}, count: {sectors}}}.")
        ).About(key);
    }

    /// <summary>The headings are in degrees, as they were listed.</summary>
    private static Warning HeadingAveragedTwiceWarning(string key, double first, double last) =>
        new Warning(
            "heading_averaged_twice",
            Invariant($"The average over {key} includes {first:0.###}° and {last:0.###}°, ")
                + "which are one heading and give it twice its due. Leave one out."
        ).About(key);
}
