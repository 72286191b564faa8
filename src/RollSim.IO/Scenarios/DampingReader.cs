using RollSim.Damping;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Ships;

namespace RollSim.IO.Scenarios;

internal static class DampingReader
{
    public static Column Damping { get; } = new("damping", Dimension.LinearDamping, "b44 b dämpfung") { NotThese = "ratio" };

    public static DampingTerm Read(Entry entry, Ship ship, Reading reading)
    {
        DampingTerm term = entry.Text switch
        {
            "polynomial" => Polynomial(entry, ship),
            "kernel" => Kernel(entry, reading),
            _ => WithThresholds(Piecewise(entry, ship), entry),
        };
        return term with { ValidFrom = entry.NumberOf("valid_from"), ValidUpTo = entry.NumberOf("valid_to") };
    }

    private static PolynomialDamping Polynomial(Entry entry, Ship ship)
    {
        if (entry.Find("extinction")?.Numbers is { } loss) return PolynomialDamping.FromExtinction(ship, loss[0], loss.ElementAtOrDefault(1), loss.ElementAtOrDefault(2));
        if (entry.Find("nondimensional")?.Numbers is { } hat) return PolynomialDamping.FromNondimensional(ship, hat[0], hat.ElementAtOrDefault(1), hat.ElementAtOrDefault(2));
        double? linear = entry.NumberOf("linear") ?? entry.NumberOf("ratio") * ship.CriticalDamping, quadratic = entry.NumberOf("quadratic"), cubic = entry.NumberOf("cubic");
        if ((linear ?? quadratic ?? cubic) is null) throw entry.Error($"{entry.Path} has no coefficients. Add ratio, linear, quadratic, cubic, extinction or nondimensional.");
        return new(linear ?? 0, quadratic ?? 0, cubic ?? 0);
    }

    private static KernelDamping Kernel(Entry entry, Reading reading)
    {
        bool convolution = entry["method"].Text == "convolution";
        if (!convolution && entry.Find("memory") is not null) reading.Warn("A kernel's memory applies to method: convolution; the state-space fit has no cut-off and does not use it.");
        if ((entry.Find("points") ?? entry.Find("file")) is null) throw entry.Error($"{entry.Path} needs B(ω). Add points or file.");
        return new(reading.Table(entry, Column.Frequency, Damping).Curve(Column.Frequency, Damping))
        {
            AtInfinity = entry["at_infinity"].Number,
            Method = convolution ? KernelMethod.Convolution : KernelMethod.StateSpace,
            Memory = convolution ? entry.NumberOf("memory") : null,
        };
    }

    private static PiecewiseDamping Piecewise(Entry entry, Ship ship)
    {
        IReadOnlyList<Entry> regions = entry["regions"].Items;
        if (regions[0].Find("from") is { } from) throw from.Error("The first region starts at upright, so it takes no 'from'. Remove it, or add a region before this one.");
        return new(Polynomial(regions[0], ship), [.. regions.Skip(1).Select(region => new DampingRegion(
            Threshold(region.Find("from") ?? throw region.Error($"{region.Path} needs 'from': an angle, bilge_keel or deck_edge."), ship), Polynomial(region, ship)))]);
    }

    private static double Threshold(Entry from, Ship ship) => from.MaybeNumber ?? (from.Text == "deck_edge"
        ? ship.Particulars.DeckImmersesAt ?? throw from.Error("deck_edge needs ship.deck_immerses_at. Add it, or give an angle here.")
        : ship.Particulars.BilgeKeels?.EmergesAt ?? throw from.Error("bilge_keel needs ship.bilge_keels.emerges_at. Add it, or give an angle here."));

    private static ThresholdDamping WithThresholds(ThresholdDamping term, Entry entry) => term with
    {
        Transition = ReadTransition(entry["transition"]),
        Reentry = entry.Find("reentry") is { } reentry ? ReadTransition(reentry) : null,
        ReentryLag = entry.Find("reentry")?.NumberOf("lag") ?? 0,
        RelativeToWave = entry["angle"].Text == "relative",
    };

    // A stated shape may leave width or nu unused, so that a sweep can run over shapes.
    private static Transition ReadTransition(Entry entry)
    {
        Entry shape = entry["shape"];
        if (shape.IsDefault && (entry.Find("width") ?? entry.Find("nu")) is { } stray)
            throw stray.Error($"{stray.Path} needs a smooth shape. Add shape: sigmoid, gompertz or richards.");
        double Needed(string key) => entry.NumberOf(key) ?? throw entry.Error($"{entry.Path}.{key} is missing, and a {shape.Text} transition needs it. Add it.");
        return shape.Text switch
        {
            "step" => Transition.Step,
            "sigmoid" => Transition.Sigmoid(Needed("width")),
            "gompertz" => Transition.Gompertz(Needed("width")),
            _ => Transition.Richards(Needed("width"), Needed("nu")),
        };
    }
}
