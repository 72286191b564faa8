using RollSim.IO.Formats;
using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>Reads <c>ship.gz</c>: a polynomial, points or a file.</summary>
internal static class GzReader
{
    /// <summary>Points further apart may miss the curve's peak. The odd digit lets exactly 20° pass.</summary>
    private const double MaxGapDegrees = 20.001;

    /// <summary>At this heel a ship's lever rights her: it is past any list or loll, and short of capsize.</summary>
    private const double RightingHeelDegrees = 30;

    public static Column Heel { get; } =
        new(
            "heel",
            Dimension.Angle,
            "heeling phi φ angle roll theta θ inclination "
                + "krängung kraengung neigung krängungswinkel winkel gîte gite escora helling "
                + "крен крена 傾斜角 横傾斜角 横倾角 경사각"
        )
        {
            NotThese = "trim flooding downflooding",
            MayHaveSides = true,
            Usual = new(3.2, 180) { Kind = "gz_looks_like_radians" },
        };

    public static Column Lever { get; } =
        new("gz", Dimension.Length, "righting lever arm hebelarm hebel ra levier плечо 復原てこ 复原力臂 복원정")
        {
            NotThese = "kn ms area moment gm kg wind heeling dynamic",
            Usual = new(0.0005, 1.2, Scale.Beam),
        };

    /// <summary>What a cross curve's lever may be headed.</summary>
    private static Column CrossCurve { get; } =
        new("kn", Dimension.Length, "cross gz righting lever arm") { NotThese = "area moment", Usual = Lever.Usual };

    /// <summary>The curve for the ship's own displacement, KG and free surfaces.</summary>
    public static GzCurve Read(Entry gz, Particulars ship, double displacement, ParseContext context)
    {
        double rise = ship.FreeSurface;
        if (gz.Find("kg") is { } stated)
        {
            double kg = ship.Kg ?? throw stated.Error("ship.gz.kg needs ship.kg, to which the curve is moved. Add it.");
            rise += kg - stated.Number;
        }
        return Raised(ReadAsGiven(gz, displacement, ship.WaterDensity, context), rise, context);
    }

    /// <summary>Finds the landmarks now, so that a curve with no equilibrium is refused at its own line.</summary>
    public static GzCurve Raised(GzCurve given, double rise, ParseContext context)
    {
        GzCurve curve = rise == 0 ? given : context.Cache.Get((given, rise), () => given.WithGRaised(rise));
        try
        {
            _ = curve.Equilibrium;
            return curve;
        }
        catch (ModelException) when (rise != 0)
        {
            throw new ModelException(
                "ship.kg",
                Invariant($"With G {rise:0.###} m higher than the GZ curve is given for, the ship capsizes in still ")
                    + "water. Check ship.kg, ship.gz.kg and ship.free_surface."
            );
        }
    }

    /// <summary>Null unless the curve comes from a file that holds several displacements.</summary>
    public static CrossCurves? CrossCurvesOf(Entry gz, ParseContext context)
    {
        if (gz.Find("file") is not { } file)
            return null;

        var request = (nameof(CrossCurves), file.Text, YamlWriter.Inline(gz.Node));
        return context.Cache.Get(request, () => CrossCurves.Find(file.Text, ParseContext.Options(gz)));
    }

    private static Table ReadTable(Entry gz, Column lever, double displacement, double density, ParseContext context)
    {
        if (CrossCurvesOf(gz, context) is not { } curves)
            return context.Table(gz, Heel, lever);

        double kg = gz.NumberOf("kg")
            ?? throw gz.Error(
                "This file holds cross curves, which need ship.gz.kg, the KG for which they were worked out. For KN, "
                    + "add kg: 0."
            );
        curves.RequireAssumedKg(kg, lever);
        Table table = curves.At(displacement, density, Heel, lever);
        context.Note(table);
        return context.Remember(gz, table);
    }

    private static GzCurve ReadAsGiven(Entry gz, double displacement, double density, ParseContext context)
    {
        if (gz.Find("polynomial") is { } polynomial)
            return GzCurve.Polynomial(polynomial.Numbers);

        Column lever = gz.NumberOf("kg") == 0 ? CrossCurve : Lever;
        Table table = ReadTable(gz, lever, displacement, density, context);
        Curve points = table.Curve(Heel, lever);
        string name = gz.Has("file") ? Path.GetFileName(table.File) : "The GZ table";
        if (table.Find(Heel)!.HasSides && points.Xs[0] < 0)
            points = FromSides(points, name, context);

        double widestGap = points.Xs.Zip(points.Xs.Skip(1), (heel, next) => next - heel).Max();
        if (widestGap > Angle.FromDegrees(MaxGapDegrees))
            context.Warn(GzPointsFarApartWarning(name, widestGap));

        return context.Cache.Get(points, () => GzCurve.Table(points.X, points.Y));
    }

    /// <summary>A booklet that labels the sides often counts a righting lever as positive on both.</summary>
    private static Curve FromSides(Curve points, string name, ParseContext context)
    {
        double[] heels = [.. points.Xs];
        double[] levers = [.. points.Ys];
        double toPort = Angle.FromDegrees(-RightingHeelDegrees);
        int nearest = Enumerable.Range(0, heels.Count(heel => heel < 0)).MinBy(i => Math.Abs(heels[i] - toPort));
        bool isRightingPositive = levers[nearest] > 0;

        if (heels[^1] <= 0)
        {
            context.Warn(GzOnlyToPortWarning(name));
            double sign = isRightingPositive ? 1 : -1;
            return new(heels.Reverse().Select(Math.Abs), levers.Reverse().Select(lever => sign * lever));
        }
        if (!isRightingPositive)
            return points;
        context.Warn(GzPositiveToPortWarning(name));
        return new(heels, levers.Select((lever, i) => heels[i] < 0 ? -lever : lever));
    }

    private static Warning GzPointsFarApartWarning(string table, double widestGap) =>
        new Warning(
            "gz_points_far_apart",
            $"{table} has points more than 20° apart, so the curve between them is largely a guess.",
            ("widest_gap_deg", Angle.ToDegrees(widestGap))
        ).About(table);

    private static Warning GzOnlyToPortWarning(string source) =>
        new Warning(
            "gz_only_to_port",
            $"{source} gives heels only to port. They are mirrored, and read as heels to starboard."
        ).About(source);

    private static Warning GzPositiveToPortWarning(string source)
    {
        string text =
            $"{source} has positive levers to port. They are taken as righting the ship, so their signs are "
            + "reversed. Any lever given for the upright is kept as written.";
        return new Warning("gz_positive_to_port", text).About(source);
    }
}
