using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;

namespace RollSim.IO.Scenarios;

/// <summary>Builds a damping term from one item of <c>damping</c>.</summary>
internal static class DampingReader
{
    /// <summary>A tabulated ratio above twice critical is taken for a missing unit.</summary>
    private const double MaxRatio = 2;

    private static readonly Column Coefficient = new("damping", Dimension.LinearDamping, "b44 b dämpfung")
    {
        NotThese = "ratio",
        Usual = new(2e-4, 5, Scale.CriticalDamping),
    };
    private static readonly Column Speed = new("speed", Dimension.Speed, "v u velocity") { IsOptional = true };
    private static readonly Column Frequency = Column.Frequency with
    {
        IsOptional = true,
        Usual = new(0.3, 30, Scale.RollFrequency),
    };
    private static readonly Column Amplitude = MeasuredDamping.Amplitude with { Usual = UsualRange.Heel };
    private static readonly Column Ratio = MeasuredDamping.Ratio with { Usual = new(5e-4, 0.6) };

    public static DampingTerm Read(Entry entry, Ship ship, ParseContext context)
    {
        DampingTerm term = entry.Text switch
        {
            "polynomial" => Polynomial(entry, ship),
            "kernel" => Kernel(entry, context),
            "predicted" => Predicted(entry),
            "table" => Tabulated(entry, ship, context),
            "bilge_keels" => Keels(entry),
            "u_tank" => Tank(entry),
            "fins" => Fins(entry),
            _ => PiecewiseReader.Read(entry, ship, context),
        };
        if (term is ThresholdDamping switching)
            term = TransitionReader.AddTo(switching, entry);
        return term with
        {
            ValidFrom = entry.NumberOf("valid_from"),
            ValidUpTo = entry.NumberOf("valid_to"),
            ValidSpeed = entry.NumberOf("valid_speed"),
            ValidPeriod = entry.NumberOf("valid_period"),
            ValidDisplacement = entry.NumberOf("valid_displacement"),
            ValidStiffness = entry.NumberOf("valid_stiffness"),
        };
    }

    /// <summary>Linear, quadratic and cubic damping, in any of the forms that a scenario may give it.</summary>
    public static PolynomialDamping Polynomial(Entry entry, Ship ship)
    {
        if (entry.Find("extinction") is { } extinction)
        {
            double[] loss = PaddedToCubic(extinction);
            return PolynomialDamping.FromExtinction(ship, loss[0], loss[1], loss[2]);
        }
        if (entry.Find("nondimensional") is { } nondimensional)
        {
            double[] scaled = PaddedToCubic(nondimensional);
            return PolynomialDamping.FromNondimensional(ship, scaled[0], scaled[1], scaled[2]);
        }

        double? linear = entry.NumberOf("linear");
        if (linear is null && entry.NumberOf("ratio") is { } ratio)
            linear = ratio * ship.CriticalDamping;
        double? quadratic = entry.NumberOf("quadratic");
        double? cubic = entry.NumberOf("cubic");
        if (linear is null && quadratic is null && cubic is null)
            throw entry.Error(
                $"{entry.Path} has no coefficients. Add ratio, linear, quadratic, cubic, extinction or nondimensional."
            );
        return new(linear ?? 0, quadratic ?? 0, cubic ?? 0);
    }

    /// <summary>Damping against amplitude, and against speed and frequency if the table has them.</summary>
    public static TableDamping Tabulated(Entry entry, Ship ship, ParseContext context)
    {
        // A dimensional column is taken only on the word of its unit, since "damping" may head a ratio too.
        bool isDimensional =
            entry.Find("file") is { } file
            && TableReader.HasColumnIn(Dimension.LinearDamping, file.Text, ParseContext.Options(entry));
        Column damping = isDimensional ? Coefficient : Ratio;
        Table table = context.Table(entry, Amplitude, damping, Speed, Frequency);

        // Ships for which the table means the same ratios share one copy of them.
        double critical = isDimensional ? ship.CriticalDamping : 1;
        var samples = context.Cache.Get((table, critical), () => Samples(table, damping, critical));
        return new(samples) { FollowsRate = entry["follows"].Text == "rate" };
    }

    /// <summary>The rows of a table in whose damping column <paramref name="critical"/> is critical damping.</summary>
    private static IReadOnlyList<DampingSample> Samples(Table table, Column damping, double critical)
    {
        double[] amplitudes = table[Amplitude];
        double[] values = table[damping];
        double[]? speeds = table.Find(Speed)?.Values;
        double[]? frequencies = table.Find(Frequency)?.Values;
        List<DampingSample> samples = [];
        for (int row = 0; row < table.Count; row++)
        {
            double ratio = values[row] / critical;
            if (ratio is < 0 or > MaxRatio)
                throw new InputException(
                    table.At(row),
                    Invariant($"This row means a damping ratio of {ratio:G3}. ")
                        + "Put the unit in the heading: % for per cent of critical, or N m s for a coefficient."
                );
            samples.Add(new(amplitudes[row], ratio, speeds?[row], frequencies?[row]));
        }
        return [.. samples];
    }

    /// <summary>A list of coefficients, with zeros for the higher ones that were left off.</summary>
    private static double[] PaddedToCubic(Entry list)
    {
        double[] coefficients = list.Numbers;
        Array.Resize(ref coefficients, 3);
        return coefficients;
    }

    private static KernelDamping Kernel(Entry entry, ParseContext context)
    {
        bool isConvolution = entry["method"].Text == "convolution";
        if (!isConvolution && entry.Has("memory"))
            context.Warn(
                new Warning(
                    "kernel_memory_unused",
                    "A kernel's memory applies to method: convolution; the state-space fit has no cut-off and does "
                        + "not use it."
                )
            );

        // Without a curve of its own, the term takes that of the ship's hydrodynamics.
        bool hasCurve = entry.Has("points") || entry.Has("file");
        return new(hasCurve ? context.Curve(entry, Column.Frequency, Coefficient) : null)
        {
            AtInfinity = entry["at_infinity"].Number,
            Method = isConvolution ? KernelMethod.Convolution : KernelMethod.StateSpace,
            Memory = isConvolution ? entry.NumberOf("memory") : null,
        };
    }

    private static PredictedDamping Predicted(Entry entry) =>
        new(entry["method"].As<PredictionMethod>()) { KeelsEmerge = entry["keels_emerge"].IsYes };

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

    private static UTank Tank(Entry entry) =>
        new(
            entry["width"].Number,
            entry["reservoir_width"].Number,
            entry["length"].Number,
            entry["duct_height"].Number,
            entry["level"].Number,
            entry["duct_below_g"].Number
        )
        {
            Density = entry["density"].Number,
            Ratio = entry["ratio"].Number,
            Quadratic = entry["quadratic"].Number,
            Period = entry.NumberOf("period"),
            Height = entry.NumberOf("height"),
        };

    private static Fins Fins(Entry entry) =>
        new(
            entry["area"].Number,
            entry["arm"].Number,
            entry["lift_slope"].Number,
            entry["gain"].Number,
            entry["lag"].Number
        )
        {
            Pairs = (int)entry["pairs"].Number,
            MaxAngle = entry.NumberOf("max_angle"),
            MaxRate = entry.NumberOf("max_rate"),
            Stall = entry.NumberOf("stall"),
        };
}
