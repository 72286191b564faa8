using static RollSim.Warnings.Figures;

namespace RollSim.Warnings;

/// <summary>What was mended in a hull's surface, and what it cannot give.</summary>
internal static class HullWarnings
{
    public static Warning Mirrored() =>
        new("hull_mirrored", "The hull file holds one side, which is mirrored about y = 0.");

    public static Warning Centred(double middle) =>
        new(
            "hull_centred",
            $"The hull's centreline is taken to be its middle, y = {Rounded(middle, 3)} m.",
            ("centreline_y_m", middle)
        );

    public static Warning FacetsTurned(int turned, int facets) =>
        new(
            "hull_facets_turned",
            Invariant($"{turned} of the hull's {facets} facets faced inwards, and are turned."),
            ("turned", turned),
            ("facets", facets)
        );

    public static Warning SeveralBodies(int bodies) =>
        new(
            "hull_several_bodies",
            Invariant($"The hull file holds {bodies} closed bodies. ")
                + "Their volumes are added, so any overlap or inner tank counts twice.",
            ("bodies", bodies)
        );

    public static Warning OpeningsClosed(int openings)
    {
        string noun = openings > 1 ? "openings" : "opening";
        return new(
            "hull_openings_closed",
            Invariant($"The hull has {openings} {noun}, such as a missing deck or a crack, ")
                + "closed here with flat patches. GZ treats them as watertight.",
            ("openings", openings)
        );
    }

    public static Warning VeryLong(double length) =>
        new(
            "hull_very_long",
            Invariant($"The hull is {length:0} m long. If the file is in millimetres, give ship.hull.scale: 0.001."),
            ("length_m", length)
        );

    public static Warning NoTopsides() =>
        new(
            "hull_no_topsides",
            "The hull stops at the waterline, so it gives GM but no GZ at large angles, deck edge or vanishing angle. "
                + "Add the topsides, or give ship.gz."
        );
}
