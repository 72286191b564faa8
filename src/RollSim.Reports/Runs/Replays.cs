using System.Collections.Concurrent;
using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.Reports.Ships;

namespace RollSim.Reports.Runs;

/// <summary>
/// Replays realizations for the plots and for timeseries.csv, from any thread. Those of the cases shown in detail are
/// wanted more than once, and are kept; to keep those of a whole sweep would take too much memory.
/// </summary>
internal sealed class Replays(StudyResult study, ShownCase[] shown)
{
    private readonly ConcurrentDictionary<(int Case, int Realization), Lazy<TimeSeries>> kept = new();

    /// <summary>A case's first realization or, if the study ran only one on request, that one.</summary>
    public TimeSeries Typical(int caseIndex) => Of(caseIndex, study.Replayed ?? 1);

    public TimeSeries Of(int caseIndex, int realization)
    {
        TimeSeries Replay() => study.Scenario.Cases[caseIndex].Setup.Replay(realization);
        if (!shown.Any(each => each.Index == caseIndex))
            return Replay();
        return kept.GetOrAdd((caseIndex, realization), new Lazy<TimeSeries>(Replay)).Value;
    }
}
