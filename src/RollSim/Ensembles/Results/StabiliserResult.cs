using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>The statistics of a tank's level, m, or of the fins' angle, rad, over a case's realizations.</summary>
public sealed class StabiliserResult
{
    private StabiliserResult(string name, DampingTerm term)
    {
        Name = name;
        Term = term;
    }

    /// <summary>The term's name, as in <see cref="CaseSetup.TermNames"/>.</summary>
    public string Name { get; }

    /// <summary>The <see cref="UTank"/> or <see cref="Fins"/>.</summary>
    public DampingTerm Term { get; }

    /// <summary>The root mean square, from the level or angle at rest.</summary>
    public double Rms { get; private init; }

    /// <summary>The largest size at a step.</summary>
    public double Max { get; private init; }

    /// <summary>
    /// The share of time with the level at the duct or the top, or with the fins asked for more than their largest
    /// angle or rate, or stalled.
    /// </summary>
    public double AtLimitShare { get; private init; }

    /// <summary>One for each stabiliser of the case; none if no time was counted.</summary>
    internal static StabiliserResult[] Of(PreparedCase prepared, Tally tally, double time)
    {
        List<StabiliserResult> results = [];
        int count = prepared.Equation.Stabilisers.Count();
        foreach (var (term, model, name) in prepared.Case.Damping.Zip(prepared.Equation.Terms, prepared.TermNames))
        {
            if (model is not StabiliserModel stabiliser || time == 0)
                continue;
            int place = results.Count;
            StabiliserSums[] sums =
            [
                .. tally.Batches.SelectMany(batch => batch.Stabilisers.Where((_, i) => i % count == place)),
            ];
            results.Add(
                new(name, term)
                {
                    Rms = stabiliser.StateUnit * Math.Sqrt(sums.Sum(each => each.Squares) / time),
                    Max = stabiliser.StateUnit * sums.Max(each => each.Max),
                    AtLimitShare = Math.Min(1, sums.Sum(each => each.TimeAtLimit) / time),
                }
            );
        }
        return [.. results];
    }
}
