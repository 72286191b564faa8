using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.IO.Warnings;
using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.IO.Scenarios;

/// <summary>Reads <c>ship.gz</c>: a polynomial, points or a file.</summary>
internal static class GzReader
{
    /// <summary>Just over π: a table without a unit that ends by this many degrees is probably in radians.</summary>
    private const double LongestTableInRadians = 3.2;

    /// <summary>Points further apart may miss the curve's peak. The odd digit lets exactly 20° pass.</summary>
    private const double WidestGapDegrees = 20.001;

    public static Column Heel { get; } =
        new(
            "heel",
            Dimension.Angle,
            "heeling phi φ angle roll theta θ inclination "
                + "krängung kraengung neigung krängungswinkel winkel gîte gite escora helling"
        )
        {
            NotThese = "trim flooding downflooding",
        };

    public static Column Lever { get; } =
        new("gz", Dimension.Length, "righting lever arm hebelarm hebel ra levier")
        {
            NotThese = "kn ms area moment gm kg wind heeling dynamic",
        };

    public static GzCurve Read(Entry gz, Reading reading)
    {
        if (gz.Find("polynomial") is { } polynomial)
            return Checked(GzCurve.Polynomial(polynomial.Numbers));

        Table table = reading.Table(gz, Heel, Lever);
        Curve points = table.Curve(Heel, Lever);
        string name = gz.Find("file") is null ? "The GZ table" : Path.GetFileName(table.File);

        double lastHeel = points.Xs[^1];
        bool heelHasUnit = table.Find(Heel)!.Unit is not null;
        if (!heelHasUnit && Angle.ToDegrees(lastHeel) <= LongestTableInRadians)
            reading.Warn(ShipInputWarnings.GzLooksLikeRadians(name, lastHeel));

        double widestGap = points.Xs.Zip(points.Xs.Skip(1), (heel, next) => next - heel).Max();
        if (widestGap > Angle.FromDegrees(WidestGapDegrees))
            reading.Warn(ShipInputWarnings.GzPointsFarApart(name, widestGap));

        return reading.Memo.Get(points, () => Checked(GzCurve.Table(points.X, points.Y)));
    }

    /// <summary>Finds the landmarks now, so that a curve with no equilibrium is refused at its own line.</summary>
    private static GzCurve Checked(GzCurve curve)
    {
        _ = curve.Equilibrium;
        return curve;
    }
}
