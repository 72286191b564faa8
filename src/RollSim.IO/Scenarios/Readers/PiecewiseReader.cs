using RollSim.IO.Schema;

namespace RollSim.IO.Scenarios;

/// <summary>Reads the regions of a piecewise damping term, and the angles at which they start.</summary>
internal static class PiecewiseReader
{
    private static readonly string[] CoefficientKeys = [.. DampingKeys.Coefficients.Select(key => key.Name)];

    public static PiecewiseDamping Read(Entry entry, Ship ship, ParseContext context)
    {
        if (entry.NumberOf("keel_share") is not { } share)
            return FromRegions(entry, ship, context);

        PolynomialDamping upright = DampingReader.Polynomial(entry, ship);
        double threshold = entry.Find("from") is { } from
            ? Threshold(from, ship.Particulars, context)
            : KeelEmergence(entry, ship.Particulars, context);
        return PiecewiseDamping.FromKeelShare(upright, share, threshold);
    }

    private static PiecewiseDamping FromRegions(Entry entry, Ship ship, ParseContext context)
    {
        RefuseBeside(entry, "regions", [.. CoefficientKeys, "from"]);
        IReadOnlyList<Entry> regions = entry["regions"].Items;
        if (regions[0].Find("from") is { } needless)
            throw needless.Error(
                "The first region starts at upright, so it takes no 'from'. Remove it, or add a region before this one."
            );

        DampingTerm upright = DampingOf(regions[0], ship, context);
        List<DampingRegion> heeled = [];
        foreach (Entry region in regions.Skip(1))
        {
            if (region.Find("from") is not { } from)
                throw region.Error($"{region.Path} needs 'from': an angle, bilge_keel or deck_edge.");
            double threshold = Threshold(from, ship.Particulars, context);
            heeled.Add(new(threshold, DampingOf(region, ship, context)));
        }
        return new(upright, [.. heeled]);
    }

    private static DampingTerm DampingOf(Entry region, Ship ship, ParseContext context)
    {
        if (region.Find("table") is not { } table)
            return DampingReader.Polynomial(region, ship);
        RefuseBeside(region, "table", CoefficientKeys);
        return DampingReader.Tabulated(table, ship, context);
    }

    /// <summary>Refuses the first of <paramref name="others"/> that stands beside <paramref name="key"/>.</summary>
    private static void RefuseBeside(Entry entry, string key, string[] others)
    {
        if (entry.FindAny(others) is { } stray)
            throw stray.Error($"{stray.Path} cannot stand beside {key}. Remove one of them.");
    }

    /// <summary>The angle that <c>from</c> gives: a number, <c>deck_edge</c> or <c>bilge_keel</c>.</summary>
    private static double Threshold(Entry from, Particulars ship, ParseContext context)
    {
        if (from.MaybeNumber is { } angle)
            return angle;
        if (from.Text != "deck_edge")
            return KeelEmergence(from, ship, context);
        return ship.DeckImmersesAt
            ?? throw from.Error("deck_edge needs ship.deck_immerses_at or a hull. Add one, or give an angle here.");
    }

    private static double KeelEmergence(Entry asking, Particulars ship, ParseContext context)
    {
        if (KeelGeometry.Emergence(ship) is not { } angle)
            throw asking.Error(
                "bilge_keel needs ship.bilge_keels.emerges_at, or the ship's beam and draft. "
                    + "Add them, or give an angle as 'from'."
            );
        if (ship.BilgeKeels?.EmergesAt is null)
            context.Warn(KeelGeometry.EmergenceWarning(angle, ship));
        return angle;
    }
}

/// <summary>Reads how a damping term passes its thresholds, on the way out and on the way back.</summary>
internal static class TransitionReader
{
    public static ThresholdDamping AddTo(ThresholdDamping term, Entry entry)
    {
        Entry? reentry = entry.Find("reentry");
        return term with
        {
            Transition = Read(entry["transition"]),
            Reentry = reentry is null ? null : Read(reentry),
            ReentryLag = reentry?.NumberOf("lag") ?? 0,
            RelativeToWave = entry["angle"].Text == "relative",
        };
    }

    private static Transition Read(Entry entry)
    {
        // A stated shape may leave width or nu unused, so that a sweep can run over shapes.
        Entry shape = entry["shape"];
        if (shape.IsDefault && entry.FindAny("width", "nu") is { } smoothing)
            throw smoothing.Error($"{smoothing.Path} needs a smooth shape. Add shape: sigmoid, gompertz or richards.");

        double Needed(string key) =>
            entry.NumberOf(key)
            ?? throw entry.Error($"{entry.Path}.{key} is missing, and a {shape.Text} transition needs it. Add it.");
        return shape.Text switch
        {
            "step" => Transition.Step,
            "sigmoid" => Transition.Sigmoid(Needed("width")),
            "gompertz" => Transition.Gompertz(Needed("width")),
            _ => Transition.Richards(Needed("width"), Needed("nu")),
        };
    }
}
