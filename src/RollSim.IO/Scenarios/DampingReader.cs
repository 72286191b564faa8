using RollSim.Damping;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Prediction;
using RollSim.Ships;

namespace RollSim.IO.Scenarios;

internal static class DampingReader
{
    public static Column Damping { get; } =
        new("damping", Dimension.LinearDamping, "b44 b dämpfung") { NotThese = "ratio" };

    public static readonly Column Amplitude = new("amplitude", Dimension.Angle, "roll phi angle heel"),
        Ratio = new("ratio", Dimension.Plain, "damping_ratio zeta ζ");
    private static readonly Column Speed = new("speed", Dimension.Speed, "v u velocity") { IsOptional = true },
        Frequency = Column.Frequency with { IsOptional = true };
    private static readonly string[] CoefficientKeys =
    [
        "ratio",
        "linear",
        "quadratic",
        "cubic",
        "extinction",
        "nondimensional",
    ];

    public static DampingTerm Read(Entry entry, Ship ship, Reading reading)
    {
        DampingTerm term = entry.Text switch
        {
            "polynomial" => Polynomial(entry, ship),
            "kernel" => Kernel(entry, reading),
            "predicted" => WithThresholds(
                new PredictedDamping(
                    Enum.GetValues<PredictionMethod>().First(method => Predictor.Name(method) == entry["method"].Text)
                )
                {
                    KeelsEmerge = entry["keels_emerge"].IsYes,
                },
                entry
            ),
            "table" => Tabulated(entry, ship, reading),
            "bilge_keels" => WithThresholds(Keels(entry), entry),
            _ => WithThresholds(Piecewise(entry, ship, reading), entry),
        };
        return term with { ValidFrom = entry.NumberOf("valid_from"), ValidUpTo = entry.NumberOf("valid_to") };
    }

    private static PolynomialDamping Polynomial(Entry entry, Ship ship)
    {
        if (entry.Find("extinction")?.Numbers is { } loss)
            return PolynomialDamping.FromExtinction(
                ship,
                loss[0],
                loss.ElementAtOrDefault(1),
                loss.ElementAtOrDefault(2)
            );
        if (entry.Find("nondimensional")?.Numbers is { } hat)
            return PolynomialDamping.FromNondimensional(
                ship,
                hat[0],
                hat.ElementAtOrDefault(1),
                hat.ElementAtOrDefault(2)
            );
        double? linear = entry.NumberOf("linear") ?? entry.NumberOf("ratio") * ship.CriticalDamping,
            quadratic = entry.NumberOf("quadratic"),
            cubic = entry.NumberOf("cubic");
        if ((linear ?? quadratic ?? cubic) is null)
            throw entry.Error(
                $"{entry.Path} has no coefficients. Add ratio, linear, quadratic, cubic, extinction or nondimensional."
            );
        return new(linear ?? 0, quadratic ?? 0, cubic ?? 0);
    }

    private static KernelDamping Kernel(Entry entry, Reading reading)
    {
        bool convolution = entry["method"].Text == "convolution";
        if (!convolution && entry.Find("memory") is not null)
            reading.Warn(
                "A kernel's memory applies to method: convolution; the state-space fit has no cut-off and does not use it."
            );
        return new(
            (entry.Find("points") ?? entry.Find("file")) is null
                ? null
                : reading.Table(entry, Column.Frequency, Damping).Curve(Column.Frequency, Damping)
        )
        {
            AtInfinity = entry["at_infinity"].Number,
            Method = convolution ? KernelMethod.Convolution : KernelMethod.StateSpace,
            Memory = convolution ? entry.NumberOf("memory") : null,
        };
    }

    private static TableDamping Tabulated(Entry entry, Ship ship, Reading reading)
    {
        // A dimensional column is taken only on the word of its unit, since "damping" may head a ratio too.
        bool dimensional =
            entry.Find("file") is { } file
            && TableReader.HasColumnIn(Dimension.LinearDamping, file.Text, Reading.Options(entry));
        Column value = dimensional ? Damping : Ratio;
        Table table = reading.Table(entry, Amplitude, value, Speed, Frequency);
        double[] ratios = [.. table[value].Select(each => dimensional ? each / ship.CriticalDamping : each)];
        if (Array.FindIndex(ratios, ratio => ratio is < 0 or > 2) is >= 0 and var row)
            throw new InputException(
                table.At(row),
                Invariant(
                    $"This row means a damping ratio of {ratios[row]:G3}. Put the unit in the heading: % for per cent of critical, or N m s for a coefficient."
                )
            );
        return new([
            .. ratios.Select(
                (ratio, i) =>
                    new DampingSample(
                        table[Amplitude][i],
                        ratio,
                        table.Find(Speed)?.Values[i],
                        table.Find(Frequency)?.Values[i]
                    )
            ),
        ]);
    }

    private static BilgeKeelDamping Keels(Entry entry) =>
        new()
        {
            Keels = ShipReader.ReadKeels(entry),
            Drag = entry["drag"].MaybeNumber,
            AddedMass = entry["added_mass"].MaybeNumber,
            Lift = entry["lift"].IsYes,
            OrbitalVelocity = entry["orbital_velocity"].IsYes,
            WaveMaking = entry["wave_making"].Number,
        };

    private static PiecewiseDamping Piecewise(Entry entry, Ship ship, Reading reading)
    {
        if (entry.NumberOf("keel_share") is { } share)
            return PiecewiseDamping.FromKeelShare(
                Polynomial(entry, ship),
                share,
                Threshold(entry.Find("from"), entry, ship, reading)
            );
        RefuseBeside(entry, "regions", [.. CoefficientKeys, "from"]);
        IReadOnlyList<Entry> regions = entry["regions"].Items;
        if (regions[0].Find("from") is { } from)
            throw from.Error(
                "The first region starts at upright, so it takes no 'from'. Remove it, or add a region before this one."
            );
        DampingTerm Region(Entry region)
        {
            if (region.Find("table") is not { } table)
                return Polynomial(region, ship);
            RefuseBeside(region, "table", CoefficientKeys);
            return Tabulated(table, ship, reading);
        }
        return new(
            Region(regions[0]),
            [
                .. regions
                    .Skip(1)
                    .Select(region => new DampingRegion(
                        Threshold(
                            region.Find("from")
                                ?? throw region.Error(
                                    $"{region.Path} needs 'from': an angle, bilge_keel or deck_edge."
                                ),
                            region,
                            ship,
                            reading
                        ),
                        Region(region)
                    )),
            ]
        );
    }

    private static void RefuseBeside(Entry entry, string key, string[] others)
    {
        if (others.Select(entry.Find).FirstOrDefault(found => found is not null) is { } stray)
            throw stray.Error($"{stray.Path} cannot stand beside {key}. Remove one of them.");
    }

    private static double Threshold(Entry? from, Entry owner, Ship ship, Reading reading)
    {
        if (from?.MaybeNumber is { } angle)
            return angle;
        Particulars known = ship.Particulars;
        if (from?.Text == "deck_edge")
            return known.DeckImmersesAt
                ?? throw from.Error("deck_edge needs ship.deck_immerses_at or a hull. Add one, or give an angle here.");
        double emerges = KeelGeometry.Emergence(known)
            ?? throw (from ?? owner).Error(
                "bilge_keel needs ship.bilge_keels.emerges_at, or the ship's beam and draft. Add them, or give an angle as 'from'."
            );
        if (known.BilgeKeels?.EmergesAt is null)
            reading.Warn(KeelGeometry.Derived(emerges, known));
        return emerges;
    }

    private static ThresholdDamping WithThresholds(ThresholdDamping term, Entry entry) =>
        term with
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
