using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>The key that <c>find</c> moves, with its range in the unit in which that is written.</summary>
internal sealed class SoughtKey
{
    /// <summary>Shares of the range at which to see whether the key does anything; no two are symmetric.</summary>
    private static readonly double[] Probes = [0.37, 0.06, 1];

    private readonly Entry find;

    public SoughtKey(Scenario scenario)
    {
        find = scenario.Settings["find"];
        Name = scenario.Document.SoughtName!;
        Entry start = scenario.Settings.Nearest(Name);
        if (start.MaybeNumber is null || start.Dimension is not { } dimension)
            throw find["key"]
                .Error($"find needs a key that takes a number, and a number in find.from. {Name} has none.");
        if (dimension.FaultIn(find["to"].Text, out double to) is { } fault)
            throw find["to"].Error($"find.to is {Spelling.Quote(find["to"].Text)}, {fault}");
        if (dimension.FaultIn(find["from"].Text, out double from) is not null || to == from)
            throw find["to"].Error("find.from and find.to are the same. Give the two ends of a range.");

        string[] units = [Numbers.SplitUnit(find["from"].Text).Unit, Numbers.SplitUnit(find["to"].Text).Unit];
        Dimension = dimension;
        Unit = units.FirstOrDefault(unit => unit != "", dimension.BareUnit);
        From = Numbers.Significant(from / Factor);
        To = Numbers.Significant(to / Factor);

        RequireCriteria(scenario);
        Probe = FindProbe(scenario);
    }

    public string Name { get; }

    public Dimension Dimension { get; }

    public string Unit { get; }

    public double From { get; }

    public double To { get; }

    /// <summary>A case within the range that differs from its start.</summary>
    public ReadCase Probe { get; }

    public Location Location => find.Location;

    private double Factor => Dimension.Factor(Unit) ?? 1;

    /// <summary>The path that <c>find</c> names and its first value; null if it has none, or lacks either.</summary>
    public static KeyOverride? StartOf(MapNode root)
    {
        var find = root["find"] as MapNode;
        if (find?["key"] is not ScalarNode key || find["from"] is not ScalarNode from)
            return null;

        string[] path = SweepAxis.PathOf(key.Text, root);
        if (!SweepAxis.CanVary(path) || path[0] is "ensemble" or "solver")
            throw new InputException(
                key.Location,
                $"find cannot vary {Spelling.Quote(key.Text)}. "
                    + "Name a number of the ship, sea or limits by its path, such as sea.significant_height."
            );
        return new(path, from);
    }

    public string TextOf(double value) => $"{Numbers.Exact(value)} {Unit}".TrimEnd();

    public Node NodeOf(double value) => new ScalarNode(Location, TextOf(value));

    /// <summary>A value in the unit of a bare number.</summary>
    public double Bare(double value) => SweepAxis.WithoutNoise(value * Factor / Dimension.BareFactor);

    private void RequireCriteria(Scenario scenario)
    {
        foreach (ScenarioCase each in scenario.Cases)
        {
            RollCase given = each.Case;
            bool hasSpread = Criteria.HasLimitOnSpread(given);
            bool hasRate =
                given.Limits.Rate is not null
                && (each.Setup.IsRandom || given.Seas.Any(sea => sea is Waves.SpectralSea));
            if (!hasSpread && !hasRate)
                throw find.Error(
                    "find has no criterion to meet. Give limits.roll_std, a point's acceleration_rms, "
                        + "or, in an irregular sea, limits.rate."
                );
            if (scenario.Document.Scatter is not null && hasSpread)
                throw find.Error(
                    "With a scatter table, find goes by the long-term rate alone. "
                        + "Remove limits.roll_std and acceleration_rms, or sweep the key and read the operability."
                );
            if (hasRate && given is { Method: RateMethod.Count, Until: null })
                RequireCountable(given, scenario.Document.Scatter?.Cells.Length ?? 1);
        }
    }

    /// <summary>Otherwise the search would stop at the first failure seen, far beyond the limit.</summary>
    private void RequireCountable(RollCase given, int seaStates)
    {
        double time = given.Realizations * given.Duration * seaStates;
        double lowestShown = Intervals.PoissonMean(0).High!.Value / time;
        if (lowestShown > given.Limits.Rate)
            throw find.Error(
                Invariant($"Counting these realizations can show no rate below {3600 * lowestShown:G2} per hour, ")
                    + "so it cannot find where limits.rate is met. Add ensemble.method: rare, or more realizations."
            );
    }

    private ReadCase FindProbe(Scenario scenario)
    {
        InputException? refusal = null;
        bool anyIsBuilt = false;
        foreach (var (index, each) in scenario.Cases.Index())
        {
            foreach (double share in Probes)
            {
                try
                {
                    ReadCase probe = scenario.ReadAt(index, NodeOf(Numbers.Significant(double.Lerp(From, To, share))));
                    if (!CaseFingerprint.Match(each.Setup.Prepared, probe.Prepared))
                        return probe;
                    anyIsBuilt = true;
                }
                catch (InputException error)
                {
                    refusal ??= error;
                }
            }
        }

        if (!anyIsBuilt)
            throw find["to"]
                .Error(
                    "Over nearly all of find's range the case cannot be built. Check find.to. "
                        + refusal!.Problems[0].Message
                );
        string remedy = UnusedInput.Remedy(Name, scenario.Cases[0]);
        throw find["key"].Error($"{Name} changes nothing here, so find has nothing to search. {remedy}");
    }
}

/// <summary>A case, and the checked keys that made it.</summary>
internal sealed record ReadCase(Entry Keys, PreparedCase Prepared);
