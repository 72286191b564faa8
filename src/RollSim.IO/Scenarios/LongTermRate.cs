using RollSim.Ensembles;
using RollSim.Statistics;

namespace RollSim.IO.Scenarios;

/// <summary>One cell of a scatter table, as run.</summary>
/// <param name="Height">The significant height, m.</param>
/// <param name="Period">The table's period, s.</param>
/// <param name="Probability">The share of time spent in this sea state.</param>
/// <param name="Result">Its statistics.</param>
public sealed record SeaState(double Height, double Period, double Probability, CaseResult Result);

/// <summary>
/// The failure rate over all the sea states of a scatter table, for one variant at one point of the sweep.
/// </summary>
public sealed class LongTermRate
{
    private LongTermRate(ScenarioCase first, List<SeaState> states)
    {
        Variant = first.Variant;
        Parameters = [.. first.Parameters.SkipLast(Scatter.ParameterCount)];
        SeaStates = [.. states.OrderByDescending(Contribution)];
        FailureRate = WeightedRate(states);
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
    public double? ShareOf(SeaState state)
    {
        if (FailureRate is { Value: > 0 } whole && Contribution(state) is { } part)
            return part / whole.Value;
        return null;
    }

    /// <summary>One for each variant at each sweep point; none if the scenario has no scatter table.</summary>
    internal static LongTermRate[] All(Scenario scenario, IReadOnlyList<CaseResult> results)
    {
        SeaState State(WeightedCase each)
        {
            var cell = scenario.Document.Scatter!.Cells[scenario.Document.Places(each.Case)[^1]];
            return new(cell.Height, cell.Period, each.Weight, results[each.Case]);
        }

        LongTermRate Rate(RateGroup group) => new(scenario.Cases[group.Cases[0].Case], [.. group.Cases.Select(State)]);
        return Array.ConvertAll(Groups(scenario), Rate);
    }

    /// <summary>The cases of each long-term rate, with their weights.</summary>
    internal static RateGroup[] Groups(Scenario scenario)
    {
        if (scenario.Document.Scatter is not { } scatter)
            return [];

        // Only variants change faster than cells, so one variant's cells lie that many cases apart.
        RateGroup From(int first) =>
            new([
                .. scatter.Cells.Select(
                    (_, cell) => new WeightedCase(first + cell * scenario.VariantCount, scatter.Probability(cell))
                ),
            ]);
        bool IsFirstCell(int index) => scenario.Document.Places(index)[^1] == 0;
        return [.. Enumerable.Range(0, scenario.Cases.Count).Where(IsFirstCell).Select(From)];
    }

    /// <summary>What a sea state adds to the rate; null if it has no rate of its own.</summary>
    private static double? Contribution(SeaState state) =>
        state.Result.FailureRate is { } rate ? state.Probability * rate.Value : null;

    /// <summary>The sum over sea states of probability × failures ÷ time before failure.</summary>
    private static Estimate? WeightedRate(List<SeaState> states)
    {
        if (states.Any(state => state.Result.FailureRate is null))
            return null;
        if (states.Any(state => state.Result.RarePart is not null))
            return RatePart.Sum(states.Select(state => PartOf(state.Result).Times(state.Probability))).Interval;
        var weightedCounts = states.Select(state => new WeightedCount(
            state.Probability / state.Result.Exposure,
            state.Result.Failures
        ));
        return Intervals.WeightedPoisson([.. weightedCounts]);
    }

    private static RatePart PartOf(CaseResult result) =>
        result.RarePart ?? RatePart.OfCount(result.Failures, result.Exposure);
}
