using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Hulls;

/// <summary>A hull heeled degree by degree, free to sink and trim, with G above its upright centre of buoyancy.</summary>
internal sealed class Stability
{
    private readonly Flotation upright;
    private readonly Point centre;
    private readonly List<Attitude> attitudes = [];

    public Stability(Flotation upright, double kg)
    {
        (this.upright, centre) = (upright, new(upright.Lcb, 0, kg));
        List<double> levers = [];
        var placed = new Point[upright.Hull.Points.Length];
        for (
            int degrees = 0;
            degrees <= 180 && (degrees <= 100 || levers.TakeLast(10).Any(lever => lever > 0));
            degrees++
        )
        {
            // Carrying on the trend of the last two attitudes leaves Newton's method little to do.
            double heel = Angle.FromDegrees(degrees);
            Attitude guess =
                degrees < 2
                    ? new(heel, 0, upright.Level - kg)
                    : new(
                        heel,
                        2 * attitudes[^1].Trim - attitudes[^2].Trim,
                        2 * attitudes[^1].Water - attitudes[^2].Water
                    );
            var (attitude, buoyancy) = Float(guess, placed);
            attitudes.Add(attitude);
            levers.Add(-buoyancy.MomentY / buoyancy.Volume);
        }

        // What little lopsidedness a mesh has is met by moving G, so that the ship floats upright.
        Gz = GzCurve.Table(
            attitudes.Select(attitude => attitude.Heel),
            attitudes.Select((attitude, i) => levers[i] - levers[0] * Math.Cos(attitude.Heel))
        );
        DeckImmersesAt = upright
            .Stations.Where(station => station.Outline.Count > 0)
            .Min(station => Crossing(Furthest(station.Outline, 1).Mirrored));
    }

    public GzCurve Gz { get; }

    public double? DeckImmersesAt { get; }

    /// <summary>The point of an outline that reaches furthest out and up (1), which is the deck edge, or out and down (−1), the turn of the bilge.</summary>
    public static Point Furthest(IEnumerable<(Point From, Point To)> outline, int way) =>
        outline.SelectMany(piece => new[] { piece.From, piece.To }).MaxBy(point => point.Y + way * point.Z);

    /// <summary>The heel at which a point first passes through the surface.</summary>
    public double? Crossing(Point point)
    {
        double Height(int i) => attitudes[i].Place(point - centre).Z;
        int after = Enumerable.Range(1, attitudes.Count - 1).FirstOrDefault(i => Height(i) < 0 != Height(0) < 0);
        return after == 0
            ? null
            : double.Lerp(
                attitudes[after - 1].Heel,
                attitudes[after].Heel,
                Height(after - 1) / (Height(after - 1) - Height(after))
            );
    }

    [MethodImpl(AggressiveOptimization)]
    private (Attitude, Buoyancy) Float(Attitude at, Point[] placed)
    {
        Hull hull = upright.Hull;
        double reach = 0.1 * (hull.High.Z - hull.Low.Z);
        for (int round = 0; round < 200; round++)
        {
            for (int i = 0; i < placed.Length; i++)
                placed[i] = at.Place(hull.Points[i] - centre);
            Buoyancy b = Buoyancy.Of(placed, hull.Facets);
            double excess = b.Volume - upright.Volume,
                pitchStiffness = b.AreaXX + b.MomentZ + at.Water * b.Volume,
                determinant = b.Area * pitchStiffness - b.AreaX * b.AreaX;
            if (
                Math.Abs(excess) < 1e-7 * upright.Volume
                && Math.Abs(b.MomentX) < 1e-7 * upright.Volume * upright.Length
            )
                return (at, b);
            var (rise, trim) =
                determinant > 0
                    ? (
                        (b.AreaX * b.MomentX - pitchStiffness * excess) / determinant,
                        (b.AreaX * excess - b.Area * b.MomentX) / determinant
                    )
                    : (-Math.Sign(excess) * reach / (1 + round), 0);
            double share = Math.Min(1, Math.Min(reach / Math.Abs(rise), 0.03 / Math.Abs(trim)));
            at = new(at.Heel, at.Trim + share * trim, at.Water + share * rise);
        }
        throw new ModelException(
            "ship.hull",
            Invariant(
                $"No floating position is found at {Angle.ToDegrees(at.Heel):0}° of heel; the hull may be unstable in pitch. Check kg, or give ship.gz."
            )
        );
    }

    /// <summary>Heel, then trim by the bow, and the height of the water above G.</summary>
    private readonly record struct Attitude(double Heel, double Trim, double Water)
    {
        private readonly (double Sin, double Cos) roll = Math.SinCos(Heel),
            pitch = Math.SinCos(Trim);

        [MethodImpl(AggressiveInlining)]
        public Point Place(Point p)
        {
            double up = p.Y * roll.Sin + p.Z * roll.Cos;
            return new(
                p.X * pitch.Cos + up * pitch.Sin,
                p.Y * roll.Cos - p.Z * roll.Sin,
                up * pitch.Cos - p.X * pitch.Sin - Water
            );
        }
    }
}
