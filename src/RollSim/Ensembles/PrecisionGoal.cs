using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Decides how far an ensemble must grow. It looks only at the first realizations by number, so a resumed run decides the same.</summary>
internal static class PrecisionGoal
{
    public static int NextSize(PreparedCase prepared, Tally tally, int size)
    {
        if (prepared.Case.Until is not { } goal || !prepared.IsRandom || size >= goal.MaxRealizations)
            return size;
        double miss = Miss(goal, tally, size);
        return miss <= 1
            ? size
            : (int)Math.Min(goal.MaxRealizations, Math.Ceiling(size * Math.Clamp(1.1 * miss * miss, 1.25, 8)));
    }

    /// <summary>The widest interval over its goal, from the first <paramref name="size"/> realizations.</summary>
    public static double Miss(Precision goal, Tally tally, int size)
    {
        static double HalfWidth(Estimate estimate) =>
            estimate.High == 0 ? 0
            : estimate.Value > 0 && estimate.High - estimate.Low is { } width ? width / (2 * estimate.Value)
            : double.PositiveInfinity;
        double spread = HalfWidth(new RollSpread(tally.Parts(1)[..size]).Interval()) / goal.RollStd ?? 0;
        double rate =
            HalfWidth(Intervals.PoissonMean(tally.Numbered().Take(size).Count(each => each.Record.Failed)))
                / goal.FailureRate
            ?? 0;
        return Math.Max(spread, rate);
    }
}
