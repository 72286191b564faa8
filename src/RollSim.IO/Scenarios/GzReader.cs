using RollSim.IO.Schema;
using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.IO.Scenarios;

internal static class GzReader
{
    public static Column Heel { get; } =
        new(
            "heel",
            Dimension.Angle,
            "heeling phi φ angle roll theta θ inclination krängung kraengung neigung krängungswinkel winkel gîte gite escora helling"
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
        double reach = Angle.ToDegrees(points.Xs[^1]);
        if (reach <= 3.2 && table.Find(Heel)!.Unit is null)
            reading.Warn(
                Invariant(
                    $"{name} ends at {reach:0.##}°, which looks like radians read as degrees. If so, state the unit: rad beside each point or in the heading, or units: {{heel: rad}}."
                )
            );
        if (points.Xs.Zip(points.Xs.Skip(1), (a, b) => b - a).Max() > Angle.FromDegrees(20.001))
            reading.Warn($"{name} has points more than 20° apart, so the curve between them is largely a guess.");
        return reading.Memo.Get(points, () => Checked(GzCurve.Table(points.X, points.Y)));
    }

    /// <summary>Finds the landmarks now, so that a curve with no equilibrium is refused at its own line.</summary>
    private static GzCurve Checked(GzCurve curve)
    {
        _ = curve.Equilibrium;
        return curve;
    }
}
