namespace RollSim.IO.Warnings;

/// <summary>Doubts about how failure rates are averaged and judged.</summary>
internal static class RateWarnings
{
    public static Warning NoRateToJudge() =>
        new(
            "rate_limit_unused",
            "limits.rate is not used, because only random forcing has a failure rate. "
                + "Give an irregular sea or gusts, or remove it."
        );

    public static Warning EndHeadingsOverweighted(string key, int sectors)
    {
        double width = 180.0 / sectors;
        double first = width / 2;
        double last = 180 - first;
        return new(
            "end_headings_overweighted",
            $"The average over {key} includes both head and following seas, which gives each twice its due if all "
                + "headings are equally likely. List the middles of equal sectors: "
                + Invariant($"{{from: {first:0.###}, to: {last:0.###}, count: {sectors}}}.")
        )
        {
            Subject = key,
        };
    }

    /// <summary>The headings are in degrees, as they were listed.</summary>
    public static Warning HeadingAveragedTwice(string key, double first, double last) =>
        new(
            "heading_averaged_twice",
            Invariant($"The average over {key} includes {first:0.###}° and {last:0.###}°, ")
                + "which are one heading and give it twice its due. Leave one out."
        )
        {
            Subject = key,
        };
}
