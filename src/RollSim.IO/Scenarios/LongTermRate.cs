using RollSim.Ensembles;
using RollSim.Statistics;

namespace RollSim.IO.Scenarios;

/// <summary>One cell of a scatter table, as run.</summary>
/// <param name="Height">The significant height, m.</param>
/// <param name="Period">The table's period, s.</param>
/// <param name="Probability">The share of time spent in this sea state.</param>
/// <param name="Result">Its statistics.</param>
public sealed record SeaState(double Height, double Period, double Probability, CaseResult Result);

/// <summary>The failure rate over all the sea states of a scatter table, for one variant at one point of the sweep.</summary>
public sealed class LongTermRate
{
    private LongTermRate(ScenarioCase first, SeaState[] states)
    {
        (Variant, Parameters) = (first.Variant, [.. first.Parameters.SkipLast(2)]);
        SeaStates = [.. states.OrderByDescending(state => state.Probability * state.Result.FailureRate?.Value)];
        if (states.All(state => state.Result.FailureRate is not null))
            FailureRate = Intervals.WeightedPoisson([
                .. states.Select(state => (state.Probability / state.Result.Exposure, state.Result.Failures)),
            ]);
    }

    /// <summary>The variant's name; null if nothing is compared.</summary>
    public string? Variant { get; }

    /// <summary>The swept values.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>Failures per second at sea; null if some sea state has no time before failure.</summary>
    public Estimate? FailureRate { get; }

    /// <summary>The sea states, with those that add most to the rate first.</summary>
    public IReadOnlyList<SeaState> SeaStates { get; }

    internal string Name => ScenarioCase.NameOf(Variant, Parameters);

    /// <summary>The share of the rate that comes from one sea state; null if there is no rate to share.</summary>
    public double? ShareOf(SeaState state) =>
        FailureRate is { Value: > 0 } all ? state.Probability * state.Result.FailureRate?.Value / all.Value : null;

    internal static LongTermRate[] All(Scenario scenario, IReadOnlyList<CaseResult> results) =>
        scenario.Document.Scatter is not { } scatter
            ? []
            :
            [
                .. Enumerable
                    .Range(0, results.Count)
                    .Where(index => scenario.Document.Places(index)[^1] == 0)
                    .Select(first => new LongTermRate(
                        scenario.Cases[first],
                        [
                            .. scatter.Cells.Select(
                                (cell, i) =>
                                    new SeaState(
                                        cell.Height,
                                        cell.Period,
                                        scatter.Probability(i),
                                        results[first + i * scenario.VariantCount]
                                    )
                            ),
                        ]
                    )),
            ];
}
