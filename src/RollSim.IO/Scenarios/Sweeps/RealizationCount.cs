using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>
/// Counts a study's realizations from as few cases as will tell, so that too many are refused before the rest are
/// prepared. A sample is a case at the start of every axis that has no say in the count. Safe across threads.
/// </summary>
internal sealed class RealizationCount
{
    private readonly long casesPerSample;
    private long total;

    public RealizationCount(ScenarioDocument document)
    {
        List<int> samples = [.. Enumerable.Range(0, document.Variants.Count)];
        for (int place = document.Axes.Count - 1; place >= 0; place--)
        {
            SweepAxis axis = document.Axes[place];
            if (axis == document.Scatter?.Axis || !MayChangeCount(axis))
                continue;
            int stride = document.Stride(place);
            int[] faster = [.. samples];
            for (int step = 1; step < axis.Values.Count; step++)
                samples.AddRange(faster.Select(index => index + step * stride));
        }
        Samples = samples;
        casesPerSample = document.CaseCount / samples.Count;
    }

    /// <summary>The places of the cases to count.</summary>
    public IReadOnlyList<int> Samples { get; }

    public bool IsTooMany => Interlocked.Read(ref total) > PreparedCase.MaxRealizations;

    /// <summary>Counts a sample, and the cases that it stands for.</summary>
    public void Add(ScenarioCase sample) => Interlocked.Add(ref total, casesPerSample * sample.Setup.Realizations);

    /// <summary>A case that is not random has one realization, so the kinds of sea and wind count too.</summary>
    private static bool MayChangeCount(SweepAxis axis) =>
        axis.Path switch
        {
            ["ensemble", "seed"] => false,
            ["ensemble" or "wind", ..] => true,
            ["sea"] => true,
            ["sea", .., var last] => Merge.SetsKind(axis.Path) || char.IsAsciiDigit(last[0]),
            _ => false,
        };
}
