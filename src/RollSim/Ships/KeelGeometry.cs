using RollSim.Numerics;

namespace RollSim.Ships;

/// <summary>Works out where a keel lies: at 45° on a quarter-circle bilge that gives the midship coefficient.</summary>
internal static class KeelGeometry
{
    /// <summary>The radius of the bilge of a section with this beam, draft and area coefficient.</summary>
    public static double BilgeRadius(double beam, double draft, double fullness) =>
        Math.Min(Math.Sqrt(2 * beam * draft * Math.Max(1 - fullness, 0) / (4 - Math.PI)), Math.Min(draft, beam / 2));

    /// <summary>The heel at which the ship's keel emerges, as given or from the geometry; null if neither is known.</summary>
    public static double? Emergence(Particulars ship) =>
        ship.BilgeKeels?.EmergesAt
        ?? (Middle(ship, ship.BilgeKeels?.Span ?? 0) is { } at ? Math.Atan2(at.Depth, at.Out) : null);

    /// <summary>Fills what a term leaves out from the ship's keels, and then from its particulars.</summary>
    public static (double Span, double Length, double Radius, double EmergesAt) Resolve(
        BilgeKeels? given,
        Particulars ship,
        ICollection<Warning> warnings
    )
    {
        BilgeKeels? own = ship.BilgeKeels;
        double? span = given?.Span ?? own?.Span,
            length = given?.Length ?? own?.Length,
            radius = given?.Radius ?? own?.Radius,
            angle = given?.EmergesAt ?? own?.EmergesAt;
        Particulars.Require("Bilge keel damping", ("bilge_keels.span", span), ("bilge_keels.length", length));
        (double Out, double Depth)? middle = Middle(ship, span!.Value);
        if (angle is null)
        {
            Particulars.Require("Without emerges_at, bilge keel damping", ("beam", ship.Beam), ("draft", ship.Draft));
            angle = Math.Atan2(middle!.Value.Depth, middle.Value.Out);
            warnings.Add(Derived(angle.Value, ship));
        }
        if (radius is null)
        {
            Particulars.Require(
                "Without a radius, bilge keel damping",
                ("beam", ship.Beam),
                ("draft", ship.Draft),
                ("kg", ship.Kg)
            );
            radius = double.Hypot(middle!.Value.Out, middle.Value.Depth + ship.Kg!.Value - ship.Draft!.Value);
            warnings.Add(
                Invariant(
                    $"The keel's radius is taken as {radius:0.##} m, for {Bilge(ship)}. Give radius if you know it: the moment goes as its cube."
                )
            );
        }
        return (
            ModelException.Positive(span.Value, "damping.span"),
            ModelException.Positive(length!.Value, "damping.length"),
            ModelException.Positive(radius.Value, "damping.radius"),
            ModelException.Positive(angle.Value, "damping.emerges_at")
        );
    }

    public static Warning Derived(double angle, Particulars ship) =>
        Invariant(
            $"The keel is taken to emerge at {Angle.ToDegrees(angle):0.#}°, for {Bilge(ship)} and a waterline that stays on the centreline. Give emerges_at if you know it."
        );

    private static string Bilge(Particulars ship) =>
        ship.MidshipCoefficient is null
            ? "a keel at a square bilge (no midship_coefficient is given)"
            : "a keel at 45° on a round bilge";

    /// <summary>The middle of the keel's span, from the centre of the waterline.</summary>
    private static (double Out, double Depth)? Middle(Particulars ship, double span)
    {
        if (ship is not { Beam: { } beam, Draft: { } draft })
            return null;
        double inset =
            BilgeRadius(beam, draft, ship.MidshipCoefficient ?? 1) * (1 - Math.Sqrt(0.5)) - span / 2 * Math.Sqrt(0.5);
        return (beam / 2 - inset, draft - inset);
    }
}
