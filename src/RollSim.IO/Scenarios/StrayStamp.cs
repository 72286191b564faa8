using RollSim.IO.Schema;
using RollSim.Numerics;

namespace RollSim.IO.Scenarios;

/// <summary>Keeps one wrong time in a moment's table, where a long step is no gap, from setting the duration.</summary>
internal static class StrayStamp
{
    private const double SecondsPerDay = 86_400;

    /// <summary>Nobody means to simulate a week between two rows.</summary>
    private const double LongestStep = 7 * SecondsPerDay;

    public static void Refuse(Entry moment, Curve record)
    {
        double[] times = record.Xs;
        if (times[^1] - times[0] <= LongestStep)
            return;
        for (int row = 1; row < times.Length; row++)
        {
            double step = times[row] - times[row - 1];
            if (step <= LongestStep)
                continue;
            string file = Path.GetFileName(moment["file"].Text);
            double days = step / SecondsPerDay;
            throw moment["file"]
                .Error(
                    Invariant($"The time in {file} jumps from {times[row - 1]:0.###} to {times[row]:0.###} s, ")
                        + Invariant($"which would add {days:N0} days to the run. ")
                        + "Correct or remove the stray row, or give time.duration."
                );
        }
    }
}
