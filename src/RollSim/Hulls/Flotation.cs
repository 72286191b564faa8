using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Hulls;

/// <summary>A hull upright on an even keel at one draft.</summary>
internal sealed class Flotation
{
    public const int StationCount = 21;

    public Flotation(Hull hull, double draft)
    {
        (Hull, Draft) = (hull, draft);
        double height = hull.High.Z - hull.Low.Z;
        if (draft > hull.High.Z + 2e-3 * height || draft < hull.Low.Z + 1e-3 * height)
            throw new ModelException(
                "ship.draft",
                Invariant(
                    $"The draft of {draft:0.###} m is outside the hull, which reaches from {hull.Low.Z:0.###} to {hull.High.Z:0.###} m above its baseline. Check the draft and ship.hull.scale."
                )
            );

        // A hull that ends at the waterline is cut just under its lid.
        Level = Math.Min(draft, hull.High.Z - 1e-7 * height);
        Point[] sunk = Sunk(hull, Level);
        Buoyancy whole = Buoyancy.Of(sunk, hull.Facets),
            given = Buoyancy.Of(sunk, hull.Facets.AsSpan(0, hull.FirstPatch));
        double leak = new[] { given.Volume, given.VolumeByX, given.VolumeByY }.Max(volume =>
            Math.Abs(volume / whole.Volume - 1)
        );
        if (!(leak < 0.02 && whole.Area > 0))
            throw new ModelException(
                "ship.hull",
                "The hull is open or folded below the waterline: its volume comes out differently along different axes. Close it (a transom is often missing) and export it again."
            );
        (Volume, WaterplaneArea, Lcb, Kb) = (
            whole.Volume,
            whole.Area,
            whole.MomentX / whole.Volume,
            Level + whole.MomentZ / whole.Volume
        );
        Km = Kb + whole.AreaYY / Volume;
        List<Point> waterline = [];
        foreach (
            Facet facet in hull.Facets.Where(facet =>
                sunk[facet.A].Z < 0 != sunk[facet.B].Z < 0 || sunk[facet.B].Z < 0 != sunk[facet.C].Z < 0
            )
        )
            waterline.AddRange(
                facet
                    .Edges.Select(edge => (A: sunk[edge.From], B: sunk[edge.To]))
                    .Where(edge => edge.A.Z < 0 != edge.B.Z < 0)
                    .Select(edge => edge.A.Towards(edge.B, edge.A.Z, edge.B.Z))
            );
        var (low, high) = Hull.Bounds(waterline);
        (Length, Beam) = (high.X - low.X, high.Y - low.Y);
        if (Math.Abs(whole.MomentY / Volume) > 0.01 * Beam)
            throw new ModelException(
                "ship.hull",
                "The hull is not the same on both sides. It must lie with x forward, y to port and z up; turn it and export it again."
            );
        (low, high) = Hull.Bounds([.. waterline, .. sunk.Where(point => point.Z < 0)]);
        StripWidth = (high.X - low.X) / StationCount;
        Stations =
        [
            .. Enumerable
                .Range(0, StationCount)
                .Select(i => low.X + (i + 0.5) * StripWidth)
                .Select(x => (x, hull.Cut(x))),
        ];
        Sections = [.. Stations.Select((_, i) => Measure(i))];
    }

    public Hull Hull { get; }

    public double Draft { get; }

    public double Level { get; }

    public double Volume { get; }

    public double WaterplaneArea { get; }

    public double Lcb { get; }

    public double Kb { get; }

    public double Km { get; }

    /// <summary>On the waterline.</summary>
    public double Length { get; }

    public double Beam { get; }

    public double StripWidth { get; }

    /// <summary>The whole outline at the middle of each strip.</summary>
    public (double X, List<(Point From, Point To)> Outline)[] Stations { get; }

    public HullSection[] Sections { get; }

    /// <summary>The fullest station; of several alike, the one nearest the middle.</summary>
    public int Midship =>
        Enumerable.Range(0, StationCount).MaxBy(i => Sections[i].Area * (1 - 1e-6 * Math.Abs(i - StationCount / 2)));

    /// <summary>Whether there is enough hull above the water to say anything about large angles.</summary>
    public bool HasFreeboard => Hull.High.Z - Draft > 0.01 * Beam;

    public static double DraftFor(Hull hull, double volume)
    {
        double At(double draft) => Buoyancy.Of(Sunk(hull, draft), hull.Facets).Volume;
        return volume <= At(hull.High.Z) * 1.001
            ? Numeric.Boundary(draft => At(draft) >= volume, hull.Low.Z, hull.High.Z, 36)
            : throw new ModelException(
                "ship.displacement",
                Invariant(
                    $"The hull holds only {At(hull.High.Z):G4} m³, less than the {volume:G4} m³ that the displacement needs. Check both, and ship.hull.scale."
                )
            );
    }

    /// <summary>A station's wetted outline, with z from the waterline.</summary>
    public IEnumerable<(Point From, Point To)> Wetted(int station) =>
        Stations[station]
            .Outline.Select(piece => Hull.Clip(piece, point => Level - point.Z))
            .OfType<(Point From, Point To)>()
            .Select(piece => (piece.From with { Z = piece.From.Z - Level }, piece.To with { Z = piece.To.Z - Level }));

    private static Point[] Sunk(Hull hull, double draft) =>
        Array.ConvertAll(hull.Points, point => point with { Z = point.Z - draft });

    private HullSection Measure(int station)
    {
        (Point From, Point To)[] wetted = [.. Wetted(station)];
        return new(
            Stations[station].X,
            2 * wetted.Sum(piece => piece.To.Y - piece.From.Y),
            -wetted.Select(piece => Math.Min(piece.From.Z, piece.To.Z)).DefaultIfEmpty().Min(),
            wetted.Sum(piece => (piece.From.Y + piece.To.Y) * (piece.To.Z - piece.From.Z))
        );
    }
}
