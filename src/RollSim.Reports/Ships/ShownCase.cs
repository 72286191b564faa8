using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.Reports.Charts;

namespace RollSim.Reports.Ships;

/// <summary>A case that a report shows in detail, with its variant's name and colour.</summary>
internal sealed record ShownCase(int Index, string? Label, Pen Pen, PreparedCase Prepared)
{
    /// <summary>Variants beyond this many appear only in tables.</summary>
    public const int Most = 10;

    public RollCase Case => Prepared.Case;

    /// <summary>The variants at the sweep point that holds a case.</summary>
    public static ShownCase[] Around(Scenario scenario, int index) =>
        [
            .. Enumerable
                .Range(index - index % scenario.VariantCount, Math.Min(scenario.VariantCount, Most))
                .Select(
                    (i, variant) =>
                        new ShownCase(i, scenario.Cases[i].Variant, Pen.Of(variant), scenario.Cases[i].Prepared)
                ),
        ];

    /// <summary>A legend entry for something of this variant's.</summary>
    public string Named(string what) => Label is null ? what : $"{Show.Short(Label, 24)}, {what}";
}
