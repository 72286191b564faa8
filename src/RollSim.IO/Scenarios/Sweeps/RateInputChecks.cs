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
        foreach (TurningAxis axis in TurningAxis.AllOf(scenario).Where(each => each.IsAveraged))
        {
            if (OfAveraged(axis) is { } warning)
                yield return warning.About(axis.Key);
        }
    }

    /// <summary>Only a list that seems meant for all headings is doubted, since a route may have just a few.</summary>
    private static Warning? OfAveraged(TurningAxis axis)
    {
        if (axis.SpansBeam && axis.OnlySideOfTwo() is { } side)
            return OneSideAveragedWarning(axis.Key, side);

        double[] values = axis.Values;
        var (first, last) = (values.Min(), values.Max());
        return (last - first) switch
        {
            _ when values.Length < 3 => null,
            360 => HeadingAveragedTwiceWarning(axis.Key, first, last),
            180 when axis.HasBothEnds => EndHeadingsOverweightedWarning(axis.Key, first, sectors: values.Length - 1),
            _ => null,
        };
    }

    private static Warning OneSideAveragedWarning(string key, string side) =>
        new Warning(
            "one_side_averaged",
            $"The average over {key} has weather from {side} only, but port and starboard are not alike here, "
                + "so the rate may be far too low. List it all round, such as {from: 15, to: 345, step: 30}."
        );

    /// <summary>A heading at the end of a list stands for only half a sector, yet gets a whole one's weight.</summary>
    private static Warning EndHeadingsOverweightedWarning(string key, double start, int sectors)
    {
        double first = start + 90.0 / sectors;
        double last = start + 180 - 90.0 / sectors;
        return new Warning(
            "end_headings_overweighted",
            $"The average over {key} includes both head and following seas, which gives each twice its due if all "
                + "headings are equally likely. List the middles of equal sectors: "
                + Invariant($"{{from: {first:0.###}, to: {last:0.###}, count: {sectors}}}.")
        );
    }

    /// <summary>The headings are in degrees, as they were listed.</summary>
    private static Warning HeadingAveragedTwiceWarning(string key, double first, double last) =>
        new Warning(
            "heading_averaged_twice",
            Invariant($"The average over {key} includes {first:0.###}° and {last:0.###}°, ")
                + "which are one heading and give it twice its due. Leave one out."
        );
}
