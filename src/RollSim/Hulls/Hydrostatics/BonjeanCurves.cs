namespace RollSim.Hulls;

/// <summary>Bonjean curves of one section at one heel: its immersed area and moment against water level.</summary>
/// <remarks>Levels are measured upwards, and arms to the high side, from the baseline on the centreline.</remarks>
internal sealed class BonjeanCurves
{
    /// <summary>Straight lines across this many bands of the section's height leave GZ right to about 10⁻⁵ B.</summary>
    private const int Bands = 256;

    private readonly double[] areas = new double[Bands + 1];
    private readonly double[] moments = new double[Bands + 1];
    private readonly double lowest = double.PositiveInfinity;
    private readonly double bandsPerMetre;

    public BonjeanCurves(List<Segment> portSide, double heel)
    {
        var attitude = new Attitude(heel, trim: 0, waterAboveG: 0);
        List<Segment> outline = new(2 * portSide.Count);
        foreach (var (from, to) in portSide)
        {
            outline.Add(new(attitude.Place(from), attitude.Place(to)));
            outline.Add(new(attitude.Place(to.Mirrored), attitude.Place(from.Mirrored)));
        }

        double highest = double.NegativeInfinity;
        foreach (var (from, to) in outline)
        {
            lowest = Math.Min(lowest, Math.Min(from.Z, to.Z));
            highest = Math.Max(highest, Math.Max(from.Z, to.Z));
        }
        if (highest <= lowest)
        {
            // A section that misses the hull holds nothing at any level.
            lowest = 0;
            return;
        }

        bandsPerMetre = Bands / (highest - lowest);
        foreach (Segment piece in outline)
            AddToBands(piece);
        for (int band = 0; band < Bands; band++)
        {
            areas[band + 1] += areas[band];
            moments[band + 1] += moments[band];
        }
    }

    /// <summary>What lies below a level, which may be under the keel or over the deck.</summary>
    [MethodImpl(AggressiveInlining)]
    public Immersion Below(double level)
    {
        double place = (level - lowest) * bandsPerMetre;
        if (!(place > 0))
            return default;
        if (place >= Bands)
            return new(areas[Bands], moments[Bands], Breadth: 0);

        int band = (int)place;
        double share = place - band;
        double bandArea = areas[band + 1] - areas[band];
        double bandMoment = moments[band + 1] - moments[band];
        return new(areas[band] + share * bandArea, moments[band] + share * bandMoment, bandArea * bandsPerMetre);
    }

    /// <summary>By Green's theorem, area is ∮y dz and the moment ∮y²/2 dz, to which level lines add nothing.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void AddToBands(Segment piece)
    {
        bool rises = piece.To.Z > piece.From.Z;
        Point low = rises ? piece.From : piece.To;
        Point high = rises ? piece.To : piece.From;
        double start = (low.Z - lowest) * bandsPerMetre;
        double end = (high.Z - lowest) * bandsPerMetre;
        if (end <= start)
            return;

        double acrossPerBand = (high.Y - low.Y) / (end - start);
        double risePerBand = (rises ? 1 : -1) / bandsPerMetre;
        for (int band = (int)start; band < Bands && band < end; band++)
        {
            double bottom = Math.Max(start, band);
            double top = Math.Min(end, band + 1);
            double atBottom = low.Y + acrossPerBand * (bottom - start);
            double atTop = low.Y + acrossPerBand * (top - start);
            double rise = (top - bottom) * risePerBand;
            areas[band + 1] += rise * (atBottom + atTop) / 2;
            moments[band + 1] += rise * (atBottom * atBottom + atBottom * atTop + atTop * atTop) / 6;
        }
    }

    /// <summary>The immersed area, its moment across the ship, and its breadth on the water.</summary>
    public readonly record struct Immersion(double Area, double Moment, double Breadth);
}
