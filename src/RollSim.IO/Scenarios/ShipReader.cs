using RollSim.IO.Schema;
using RollSim.Ships;

namespace RollSim.IO.Scenarios;

internal static class ShipReader
{
    public static Ship Read(Entry entry, Entry water, double gravity, Reading reading)
    {
        GzCurve? gz = entry.Find("gz") is { } curve ? reading.Try(curve, () => GzReader.Read(curve, reading)) ?? throw new AlreadyReportedException() : null;
        Particulars particulars = ReadParticulars(entry, water);
        double displacement = entry.NumberOf("displacement") ?? throw entry.Error("ship.displacement is missing. Add it with its unit, such as 8635 t.");
        double gm = ReadGm(entry, gz);
        if (entry.Find("added_inertia") is { } added && entry.Find("gyradius") is null)
            throw added.Error("ship.added_inertia goes with gyradius; roll_period and inertia already hold it. Remove it.");
        Ship ship = entry.NumberOf("roll_period") is { } period ? Ship.FromPeriod(displacement, gm, period, gz, gravity)
            : entry.NumberOf("inertia") is { } inertia ? Ship.FromInertia(displacement, gm, inertia, gz, gravity)
            : Ship.FromGyradius(displacement, gm, entry["gyradius"].Number, AddedInertia(entry, reading), gz, gravity);
        ship = ship with { Particulars = particulars };
        foreach (string doubt in Doubts(ship)) reading.Warn(doubt);
        return ship;
    }

    public static BilgeKeels ReadKeels(Entry entry) =>
        new() { Span = entry.NumberOf("span"), Length = entry.NumberOf("length"), Radius = entry.NumberOf("radius"), EmergesAt = entry.NumberOf("emerges_at") };

    private static Particulars ReadParticulars(Entry entry, Entry water) => new()
    {
        WaterDensity = water["density"].Number,
        WaterViscosity = water["viscosity"].Number,
        Length = entry.NumberOf("length"),
        Beam = entry.NumberOf("beam"),
        Draft = entry.NumberOf("draft"),
        Kg = entry.NumberOf("kg"),
        BlockCoefficient = entry.NumberOf("block_coefficient"),
        MidshipCoefficient = entry.NumberOf("midship_coefficient"),
        BilgeDistance = entry.NumberOf("bilge_distance"),
        DeckImmersesAt = entry.NumberOf("deck_immerses_at"),
        BilgeKeels = entry.Find("bilge_keels") is { } keels ? ReadKeels(keels) : null,
    };

    private static double ReadGm(Entry entry, GzCurve? gz) => entry.NumberOf("gm") switch
    {
        null => gz?.Gm ?? throw entry.Error("ship.gm is missing, and there is no GZ curve to derive it from. Add one of them."),
        > 0 and var gm => gm,
        _ when gz is { Lolls: true } => gz.Gm,
        _ => throw entry["gm"].Error("ship.gm is not positive, so the ship cannot stay upright. Correct it, or give a GZ curve that shows the angle of loll."),
    };

    private static double AddedInertia(Entry entry, Reading reading)
    {
        if (entry.NumberOf("added_inertia") is { } fraction) return fraction;
        reading.Warn("ship.gyradius is given without added_inertia, so none is added and the natural period is probably 5 to 15 % short. Give added_inertia (0.1 to 0.3 is usual), or 0 if the gyradius already holds it.");
        return 0;
    }

    /// <summary>Values that are possible alone but look like a wrong unit beside the others.</summary>
    private static IEnumerable<string> Doubts(Ship ship)
    {
        Particulars known = ship.Particulars;
        double gyradius = Math.Sqrt(ship.Inertia / ship.Displacement);
        if (gyradius / known.Beam is < 0.2 or > 0.65)
            yield return Invariant($"The ship's inertia means a gyradius of {gyradius:0.##} m, which is {gyradius / known.Beam:0.##} of the beam; 0.3 to 0.5 is usual. Check the units of the period, gyradius or inertia, and of GM.");
        if (ship.Volume / (known.Length * known.Beam * known.Draft) is { } fullness && (fullness is < 0.15 or > 1.05 || Math.Abs(fullness / known.BlockCoefficient - 1 ?? 0) > 0.1))
            yield return Invariant($"The displacement and main dimensions mean a block coefficient of {fullness:G3}. Check them and their units.");
        if (ship.HasGzCurve && known.Kg is { } kg && ship.Gz.Gm > 0.9 * kg + 0.5 * Math.Min(ship.Gm, 0.2 * kg) && (ship.Gz.Gm > 1.5 * ship.Gm || ship.Gz.VanishingAngle is null && ship.Gz.Gm > 0.4 * known.Beam))
            yield return "The GZ curve is as steep as a KN curve. If it is one, subtract KG·sin φ from it.";
    }
}
