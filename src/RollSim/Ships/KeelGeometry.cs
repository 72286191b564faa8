namespace RollSim.Ships;

/// <summary>One keel's size and place, in metres and radians.</summary>
internal readonly record struct KeelSize(double Span, double Length, double Radius, double EmergesAt);

/// <summary>Works out where a keel lies: at 45° on a quarter-circle bilge that gives the midship coefficient.</summary>
internal static class KeelGeometry
{
    /// <summary>The radius of the bilge of a section with this beam, draft and area coefficient.</summary>
    public static double BilgeRadius(double beam, double draft, double fullness)
    {
        // Two bilges of radius r cut r²·(4 − π)/2 from the rectangle.
        double radius = Math.Sqrt(2 * beam * draft * Math.Max(1 - fullness, 0) / (4 - Math.PI));
        double largestThatFits = Math.Min(draft, beam / 2);
        return Math.Min(radius, largestThatFits);
    }

    /// <summary>The heel at which the ship's keel emerges, as given or from geometry; null without either.</summary>
    public static double? Emergence(Particulars ship)
    {
        if (ship.BilgeKeels?.EmergesAt is { } given)
            return given;
        if (ship.Beam is null || ship.Draft is null)
            return null;
        return Middle(ship, ship.BilgeKeels?.Span ?? 0).EmergesAt;
    }

    /// <summary>Fills what a term leaves out from the ship's keels, and then from its particulars.</summary>
    public static KeelSize Resolve(BilgeKeels? given, Particulars ship, ICollection<Warning> warnings)
    {
        BilgeKeels? own = ship.BilgeKeels;
        double? span = given?.Span ?? own?.Span;
        double? length = given?.Length ?? own?.Length;
        Particulars.Require("Bilge keel damping", ("bilge_keels.span", span), ("bilge_keels.length", length));

        double emergesAt = given?.EmergesAt ?? own?.EmergesAt ?? AssumeEmergence(ship, span!.Value, warnings);
        double radius = given?.Radius ?? own?.Radius ?? AssumeRadius(ship, span!.Value, warnings);
        return new(
            ModelException.Positive(span!.Value, "damping.span"),
            ModelException.Positive(length!.Value, "damping.length"),
            ModelException.Positive(radius, "damping.radius"),
            ModelException.Positive(emergesAt, "damping.emerges_at")
        );
    }

    /// <summary>The warning that an angle of emergence comes from this geometry.</summary>
    public static Warning EmergenceWarning(double angle, Particulars ship) =>
        new Warning(
            "keel_emergence_assumed",
            $"The keel is taken to emerge at {AngleText(angle)}, for {KeelPlace(ship)} "
                + "and a waterline that stays on the centreline. Give emerges_at if you know it.",
            ("heel_deg", Angle.ToDegrees(angle))
        ).About(BilgeShape(ship));

    private static double AssumeEmergence(Particulars ship, double span, ICollection<Warning> warnings)
    {
        Particulars.Require("Without emerges_at, bilge keel damping", ("beam", ship.Beam), ("draft", ship.Draft));
        double angle = Middle(ship, span).EmergesAt;
        warnings.Add(EmergenceWarning(angle, ship));
        return angle;
    }

    /// <summary>The distance from G to the middle of the keel.</summary>
    private static double AssumeRadius(Particulars ship, double span, ICollection<Warning> warnings)
    {
        Particulars.Require(
            "Without a radius, bilge keel damping",
            ("beam", ship.Beam),
            ("draft", ship.Draft),
            ("kg", ship.Kg)
        );
        Place middle = Middle(ship, span);
        double belowG = middle.Depth + ship.Kg!.Value - ship.Draft!.Value;
        double radius = double.Hypot(middle.Outboard, belowG);
        warnings.Add(
            new Warning(
                "keel_radius_assumed",
                $"The keel's radius is taken as {Rounded(radius, 2)} m, for {KeelPlace(ship)}. "
                    + "Give radius if you know it: the moment goes as its cube.",
                ("radius_m", radius)
            ).About(BilgeShape(ship))
        );
        return radius;
    }

    /// <summary>The middle of the keel's span, on a ship whose beam and draft are known.</summary>
    private static Place Middle(Particulars ship, double span)
    {
        double beam = ship.Beam!.Value;
        double draft = ship.Draft!.Value;
        double bilgeRadius = BilgeRadius(beam, draft, ship.MidshipCoefficient ?? 1);

        // The root lies inside the rectangle's corner, equally far from side and bottom; the keel points at the corner.
        double cos45 = Math.Sqrt(0.5);
        double rootInset = bilgeRadius * (1 - cos45);
        double inset = rootInset - span / 2 * cos45;
        return new(beam / 2 - inset, draft - inset);
    }

    private static string KeelPlace(Particulars ship) =>
        ship.MidshipCoefficient is null
            ? "a keel at a square bilge (no midship_coefficient is given)"
            : "a keel at 45° on a round bilge";

    private static string BilgeShape(Particulars ship) =>
        ship.MidshipCoefficient is null ? "square bilge" : "round bilge";

    /// <summary>A point of the midship section, from the centre of the waterline.</summary>
    private readonly record struct Place(double Outboard, double Depth)
    {
        /// <summary>The heel that lifts it to a waterline that stays on the centreline.</summary>
        public double EmergesAt => Math.Atan2(Depth, Outboard);
    }
}
