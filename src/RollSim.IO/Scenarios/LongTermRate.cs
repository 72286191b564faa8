using MathNet.Numerics;

namespace RollSim.IO.Scenarios;

/// <summary>One cell of a scatter table, as run at one value of each averaged key.</summary>
/// <param name="Height">The significant height, m.</param>
/// <param name="Period">The table's period, s.</param>
/// <param name="Probability">The share of time spent in this sea state.</param>
/// <param name="Result">Its statistics.</param>
public sealed record SeaState(double Height, double Period, double Probability, CaseResult Result)
{
    /// <summary>Its values of the keys that the rate is averaged over, such as the heading; often none.</summary>
    public IReadOnlyList<Parameter> Parameters { get; init; } = [];
}

/// <summary>
/// The failure rate over all the sea states of a scatter table, for one variant at one point of the sweep. Swept keys
/// that are averaged over belong to the sea states, and not to that point.
/// </summary>
public sealed class LongTermRate
{
    /// <summary>A year of 365.25 days, in seconds.</summary>
    internal const double Year = 365.25 * 86400;

    private LongTermRate(string? variant, Parameter[] parameters, SeaState[] states)
    {
        Variant = variant;
        Parameters = parameters;
        SeaStates = [.. states.OrderByDescending(Contribution)];
        WeightedResult[] parts = [.. states.Select(state => new WeightedResult(state.Result, state.Probability))];
        Risk = new(parts);
        Operability = Criteria.Operability(parts);
    }

    /// <summary>The variant's name; null if nothing is compared.</summary>
    public string? Variant { get; }

    /// <summary>The swept values, without those that are averaged over.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>Failures per second at sea; null if some sea state has no time before failure.</summary>
    public Estimate? FailureRate => Risk.Rate;

    /// <summary>What the rate means, and its verdict.</summary>
    public Risk Risk { get; }

    /// <summary>
    /// The share of time in sea states that meet their <see cref="Criteria"/>; null without any. Its bounds leave out,
    /// and take in, the sea states that are undecided.
    /// </summary>
    public Estimate? Operability { get; }

    /// <summary>The probability of a failure in a whole year at sea; null if there is no rate.</summary>
    public Estimate? AnnualProbability => FailureRate?.Map(rate => -SpecialFunctions.Expm1(-rate * Year));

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
        LongTermRate Of(RateGroup group)
        {
            ScenarioCase first = scenario.Cases[group.Cases[0].Case];
            SeaState[] states = [.. group.Cases.Select(each => StateOf(scenario, each, results[each.Case]))];
            return new(first.Variant, scenario.Document.NotSummedOver(first.Parameters), states);
        }

        return Array.ConvertAll(Groups(scenario), Of);
    }

    /// <summary>The cases of each long-term rate, with their weights.</summary>
    internal static RateGroup[] Groups(Scenario scenario)
    {
        ScenarioDocument document = scenario.Document;
        if (document.Scatter is null)
            return [];

        WeightedCase Weighted(int index) => new(index, ShareOfTime(document, index));
        var groups = Enumerable.Range(0, scenario.Cases.Count).GroupBy(index => FirstCaseOfRate(document, index));
        return [.. groups.Select(cases => new RateGroup([.. cases.Select(Weighted)]))];
    }

    /// <summary>The case that is reached by going back to the start of every axis that the rate sums over.</summary>
    private static int FirstCaseOfRate(ScenarioDocument document, int index)
    {
        var summed = Enumerable.Range(0, document.Axes.Count).Where(document.IsSummedOver);
        return index - summed.Sum(axis => document.Place(index, axis) * document.Stride(axis));
    }

    /// <summary>A case's weight: the probability of its cell, shared equally among the averaged values.</summary>
    private static double ShareOfTime(ScenarioDocument document, int index)
    {
        double share = document.Scatter!.Probability(document.Places(index)[^1]);
        foreach (int axis in document.AveragedAxes)
            share /= document.Axes[axis].Values.Count;
        return share;
    }

    private static SeaState StateOf(Scenario scenario, WeightedCase each, CaseResult result)
    {
        ScenarioDocument document = scenario.Document;
        var cell = document.Scatter!.Cells[document.Places(each.Case)[^1]];
        return new(cell.Height, cell.Period, each.Weight, result)
        {
            Parameters = [.. document.AveragedAxes.Select(axis => scenario.Cases[each.Case].Parameters[axis])],
        };
    }

    /// <summary>What a sea state adds to the rate; null if it has no rate of its own.</summary>
    private static double? Contribution(SeaState state) =>
        state.Result.FailureRate is { } rate ? state.Probability * rate.Value : null;
}
