namespace RollSim.IO.Scenarios;

/// <summary>Where the criteria first stop being met, for one variant at one point of the sweep.</summary>
public sealed class FoundLimit
{
    internal FoundLimit(Scenario scenario, RateGroup group, BoundarySearch search, CaseResult[] results)
    {
        SoughtKey sought = scenario.Sought!;
        Cases = [.. group.Cases.Select(each => each.Case)];
        ScenarioCase first = scenario.Cases[Cases[0]];
        Variant = first.Variant;
        Parameters = scenario.Document.NotSummedOver(first.Parameters);
        Name = ScenarioCase.NameOf(Variant, Parameters) is [_, ..] name ? name : scenario.Name;
        Search = search;
        AsWritten = Outcome == FindOutcome.Found ? search.Boundary(results[0].Setup.IsRandom) : null;
        LeavesOutDanger = results.Any(result => Risk.Of(result).LeavesOutDanger);
        Boundary = AsWritten?.Map(sought.Bare);
        MetAgainAt = search.MetAgainAt is { } value ? sought.Bare(value) : null;
    }

    /// <summary>The variant's name and the swept values, or the scenario's name if there are neither.</summary>
    public string Name { get; }

    /// <summary>The variant's name; null if nothing is compared.</summary>
    public string? Variant { get; }

    /// <summary>The swept values.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>Whether there is a boundary in the range.</summary>
    public FindOutcome Outcome => IsCutShort ? FindOutcome.AlwaysAcceptable : Search.Outcome;

    /// <summary>As <see cref="Risk.LeavesOutDanger"/>. If so, the criteria are met only by what is simulated.</summary>
    public bool LeavesOutDanger { get; }

    /// <summary>The key's value there, in the unit of a bare number (degrees, rad/s or SI); null if none.</summary>
    public Estimate? Boundary { get; }

    /// <summary>The <see cref="Criterion.Key"/> of the criterion that is no longer met; null if none fails.</summary>
    public string? GovernedBy => Governing?.Key;

    /// <summary>
    /// A value further on, in the same unit, at which the criteria are met again; null if none was seen.
    /// </summary>
    public double? MetAgainAt { get; }

    /// <summary>Whether the criteria are met as far as the case can be built, which is no limit of theirs.</summary>
    internal bool IsCutShort => Search.Deciding is { Criteria: null };

    internal Criterion? Governing => Search.Deciding?.Criteria?.MostUsed;

    /// <summary>The boundary in the unit of <c>find</c>'s range.</summary>
    internal Estimate? AsWritten { get; }

    /// <summary>The places of its cases: one, or those of a long-term rate.</summary>
    internal int[] Cases { get; }

    internal BoundarySearch Search { get; }
}
