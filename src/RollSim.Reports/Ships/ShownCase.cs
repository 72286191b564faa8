namespace RollSim.Reports.Ships;

/// <summary>A case that a report shows in detail, with its variant's name and colour.</summary>
/// <param name="Index">Its place among the scenario's cases.</param>
/// <param name="Label">The variant's name; null if nothing is compared.</param>
/// <param name="Pen">The variant's pen.</param>
/// <param name="Setup">The case as checked.</param>
internal sealed record ShownCase(int Index, string? Label, Pen Pen, CaseSetup Setup)
{
    /// <summary>Variants beyond this many appear only in tables.</summary>
    public const int MaxShown = 10;

    public RollCase Case => Setup.Case;

    public Ship Ship => Setup.Case.Ship;

    public IEnumerable<UTank> Tanks => Case.Damping.OfType<UTank>();

    /// <summary>The swing from the static heel that reaches the nearer capsize limit, rad.</summary>
    public double AmplitudeAtCapsize =>
        Math.Min(Setup.CapsizeToStarboard - Setup.StaticHeel, Setup.StaticHeel - Setup.CapsizeToPort);

    /// <summary>The heading of this variant's column in a table.</summary>
    public string Heading => Show.Short(Label ?? "Result");

    /// <summary>The variants at the sweep point that holds a case.</summary>
    public static ShownCase[] Around(Scenario scenario, int index)
    {
        int first = index - index % scenario.VariantCount;
        var shown = new ShownCase[Math.Min(scenario.VariantCount, MaxShown)];
        for (int variant = 0; variant < shown.Length; variant++)
        {
            ScenarioCase each = scenario.Cases[first + variant];
            shown[variant] = new(first + variant, each.Variant, Pen.Of(variant), each.Setup);
        }
        return shown;
    }

    /// <summary>A legend entry for something of this variant's.</summary>
    public string Named(string what) => Label is null ? what : $"{Show.Short(Label, 24)}, {what}";
}

/// <summary>One realization of a case that a report shows in detail.</summary>
internal sealed record ShownRun(ShownCase Shown, TimeSeries Series);

/// <summary>The statistics of a case that a report shows in detail.</summary>
internal sealed record ShownResult(ShownCase Shown, CaseResult Result);
