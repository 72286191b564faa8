using RollSim.Solvers;
using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Works out and checks the <see cref="Thresholds"/> of a case: its angles and failure limits.</summary>
internal static class ThresholdsBuilder
{
    /// <summary>How far past the end of the GZ curve a limit may lie through rounding, rad.</summary>
    private const double AngleTolerance = 1e-9;

    public static Thresholds Build(RollCase given, RollEquation equation, double initialRoll)
    {
        Ship ship = given.Ship;
        Limits limits = given.Limits;
        ModelException.Positive(limits.Roll, "limits.roll");
        if (limits is { Acceleration: not null, Height: null })
            throw new ModelException(
                "limits.acceleration",
                "A limit on acceleration needs the height at which it applies. Add limits.height, in metres above G."
            );
        if (limits is { Forward: not 0, Height: null })
            throw new ModelException("limits.forward", "The point needs its height above G too. Add limits.height.");
        RollBounds capsize = CapsizeAngles(ship.Gz, limits.Capsize);
        if (ship.GzInWaves is TabulatedGzInWaves inWaves)
            capsize = WithinTable(capsize, inWaves.Heels, isGiven: limits.Capsize is not null);
        RequireStartInside(capsize, given.InitialRoll);

        return new(
            Centre: equation.Rest.NearestTo(initialRoll),
            RollLimit: limits.Roll,
            Capsize: capsize,
            Gauges: [.. FeltPlace.AllOf(given).Select(place => GaugeAt(place, equation))],
            Gravity: ship.Gravity,
            KeelAngle: KeelAngle(ship.Particulars, equation),
            DeckAngle: ship.Particulars.DeckImmersesAt,
            ForcingPeriod: equation.Excitation.SoleFrequency is { } frequency ? Math.Tau / frequency : null
        );
    }

    /// <summary>Roll is coupled to sway, so the effective roll axis is not at the height of G.</summary>
    private static Gauge GaugeAt(FeltPlace place, RollEquation equation)
    {
        int sway = equation.FeltSways.Index().First(each => each.Item.Forward == place.Forward).Index;
        return new(place.AboveG - equation.FeltSways[sway].PerRoll, equation.FirstSwayField + sway, place.Limit);
    }

    /// <summary>The angle given, else the vanishing angles, else the ends of the GZ table, else 90°.</summary>
    public static RollBounds CapsizeAngles(GzCurve gz, double? given)
    {
        if (given is not { } angle)
        {
            RollBounds ends = gz is TableGz ? new(gz.MinHeel, gz.MaxHeel) : new(-Math.PI / 2, Math.PI / 2);
            return new(gz.Landmarks.Lower ?? ends.Lower, gz.Landmarks.Upper ?? ends.Upper);
        }

        ModelException.Positive(angle, "limits.capsize");
        if (angle <= gz.MaxHeel + AngleTolerance && -angle >= gz.MinHeel - AngleTolerance)
            return new(-angle, angle);

        double from = Angle.ToDegrees(gz.MinHeel);
        double to = Angle.ToDegrees(gz.MaxHeel);
        throw new ModelException(
            "limits.capsize",
            Invariant($"The capsize limit lies beyond the GZ curve, which covers {from:0.#}° to {to:0.#}° ")
                + "and is never extrapolated. Lower the limit or extend the table."
        );
    }

    /// <summary>GZ in waves is no more extrapolated in heel than the calm-water curve is.</summary>
    private static RollBounds WithinTable(RollBounds capsize, EvenAxis heels, bool isGiven)
    {
        if (capsize.Lower >= heels.First - AngleTolerance && capsize.Upper <= heels.Last + AngleTolerance)
            return capsize;
        if (!isGiven)
            return new(Math.Max(capsize.Lower, heels.First), Math.Min(capsize.Upper, heels.Last));
        double reach = Angle.ToDegrees(Math.Min(-heels.First, heels.Last));
        throw new ModelException(
            "limits.capsize",
            Invariant($"The capsize limit lies beyond GZ in waves, which is known to {reach:0.#}°. ")
                + "Lower the limit or extend the table."
        );
    }

    private static void RequireStartInside(RollBounds capsize, double initialRoll)
    {
        if (initialRoll > capsize.Lower && initialRoll < capsize.Upper)
            return;
        double start = Angle.ToDegrees(initialRoll);
        double limit = Angle.ToDegrees(initialRoll < 0 ? capsize.Lower : capsize.Upper);
        throw new ModelException(
            "initial.roll",
            Invariant($"The initial roll of {start:0.#}° is already at or past the capsize limit of {limit:0.#}°. ")
                + "Start from a smaller angle."
        );
    }

    /// <summary>The first angle at which a term lets a keel emerge; if none does, the ship's own.</summary>
    private static double? KeelAngle(Particulars ship, RollEquation equation)
    {
        if (equation.Terms.Min(term => term.KeelEmergesAt) is { } ofTerms)
            return ofTerms;
        return ship.BilgeKeels is null ? null : KeelGeometry.Emergence(ship);
    }
}

/// <summary>A place at which a case asks for lateral acceleration, counted from G.</summary>
internal sealed record FeltPlace(double AboveG, double Forward, double? Limit)
{
    /// <summary>That of the limits, if they have a height, and then the points.</summary>
    public static IEnumerable<FeltPlace> AllOf(RollCase given)
    {
        if (given.Limits.Height is { } height)
            yield return new(height, given.Limits.Forward, given.Limits.Acceleration);

        if (given.Points.DistinctBy(point => point.Key).Count() < given.Points.Count)
            throw new ModelException("points", "Two points have the same name. Rename one.");
        foreach (ShipPoint point in given.Points)
        {
            double kg = given.Ship.Particulars.Kg
                ?? throw new ModelException(
                    "points",
                    "A point's height counts from the keel, so the ship needs its KG. Add ship.kg."
                );
            yield return new(point.AboveKeel - kg, point.Forward, point.Acceleration);
        }
    }
}
