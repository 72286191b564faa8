using RollSim.IO.Schema;
using RollSim.Ships;

namespace RollSim.IO.Scenarios;

internal static class ShipReader
{
    public static Ship Read(Entry entry, Entry water, double gravity, Reading reading)
    {
        GzCurve? gz = entry.Find("gz") is { } curve
            ? reading.Try(curve, () => GzReader.Read(curve, reading)) ?? throw new AlreadyReportedException()
            : null;
        Particulars particulars = ReadParticulars(entry, water, reading);
        HullReader? hull = entry.Find("hull") is null ? null : new(entry, particulars.WaterDensity, reading);
        (particulars, gz) = (hull?.Complete(particulars) ?? particulars, gz ?? hull?.Heeled?.Gz);
        double displacement = entry.NumberOf("displacement")
            ?? hull?.Upright.Volume * particulars.WaterDensity
            ?? throw entry.Error("ship.displacement is missing. Add it with its unit, such as 8635 t.");
        (Hydrodynamics Data, double? Stiffness)? panel = entry.Find("hydrodynamics") is { } source
            ? HydrodynamicsReader.Read(source, hull, particulars.WaterDensity, gravity, reading)
            : null;
        double? panelGm = panel?.Stiffness / (displacement * gravity);
        double gm = ReadGm(entry, hull, gz, panelGm, reading);
        if (Math.Abs(panelGm / gm - 1 ?? 0) > 0.05)
        {
            bool lacksWeight =
                Math.Abs(
                    (panelGm - (particulars.Kg - particulars.Draft - panel!.Value.Data.OriginAboveWaterline)) / gm - 1
                        ?? 1
                ) < 0.05;
            reading.Warn(
                Invariant(
                    $"The hydrostatics of the panel code give GM = {panelGm:0.###} m, not the {gm:0.###} m that is used. "
                )
                    + (
                        lacksWeight
                            ? "They seem to leave out the weight term, as files for OpenFAST do, which is harmless."
                            : "Check that the data are for this ship, loading and length_scale."
                    )
            );
        }
        bool inertiaFromData = panel is not null && entry.Find("added_inertia") is null;
        if (entry.Find("added_inertia") is { } added && entry.Find("gyradius") is null)
            throw added.Error(
                "ship.added_inertia goes with gyradius; roll_period and inertia already hold it. Remove it."
            );
        Ship ship =
            entry.NumberOf("roll_period") is { } period ? Ship.FromPeriod(displacement, gm, period, gz, gravity)
            : entry.NumberOf("inertia") is { } inertia ? Ship.FromInertia(displacement, gm, inertia, gz, gravity)
            : Ship.FromGyradius(
                displacement,
                gm,
                entry["gyradius"].Number,
                inertiaFromData ? 0 : AddedInertia(entry, reading),
                gz,
                gravity
            );
        ship = ship with { Particulars = particulars };
        if (panel is { Data: var data })
            ship = ship.WithHydrodynamics(data, inertiaFromData ? entry.NumberOf("gyradius") : null);
        foreach (string doubt in Doubts(ship))
            reading.Warn(doubt);
        return ship;
    }

    public static BilgeKeels ReadKeels(Entry entry) =>
        new()
        {
            Span = entry.NumberOf("span"),
            Length = entry.NumberOf("length"),
            Radius = entry.NumberOf("radius"),
            EmergesAt = entry.NumberOf("emerges_at"),
            Efficiency = entry.NumberOf("efficiency"),
        };

    private static Particulars ReadParticulars(Entry entry, Entry water, Reading reading) =>
        new()
        {
            WaterDensity = water["density"].Number,
            WaterViscosity = water["viscosity"].Number,
            Length = entry.NumberOf("length"),
            Beam = entry.NumberOf("beam"),
            Draft = entry.NumberOf("draft"),
            Kg = entry.NumberOf("kg"),
            BlockCoefficient = entry.NumberOf("block_coefficient"),
            MidshipCoefficient = entry.NumberOf("midship_coefficient"),
            WaterplaneCoefficient = entry.NumberOf("waterplane_coefficient"),
            Kind = entry.Find("kind") is { } kind
                ? Enum.Parse<ShipKind>(kind.Text.Replace("_", "", StringComparison.Ordinal), ignoreCase: true)
                : null,
            Sections = entry.Find("sections") is { } sections ? HullReader.ReadSections(sections, reading) : null,
            BilgeDistance = entry.NumberOf("bilge_distance"),
            DeckImmersesAt = entry.NumberOf("deck_immerses_at"),
            BilgeKeels = entry.Find("bilge_keels") is { } keels ? ReadKeels(keels) : null,
        };

    private static double ReadGm(Entry entry, HullReader? hull, GzCurve? gz, double? panelGm, Reading reading)
    {
        if (entry.NumberOf("gm") is { } given)
            return given > 0 ? given
                : gz is { Lolls: true } ? gz.Gm
                : throw entry["gm"]
                    .Error(
                        "ship.gm is not positive, so the ship cannot stay upright. Correct it, or give a GZ curve that shows the angle of loll."
                    );
        if (hull?.Gm > 0)
            return hull.Gm;
        if (gz is not null)
            return gz.Gm;
        if (hull is not null)
            throw entry["kg"]
                .Error(
                    Invariant($"With this KG the hull has GM = {hull.Gm:0.###} m, and cannot stay upright. Lower KG.")
                );
        if (panelGm is not > 0)
            throw entry.Error("ship.gm is missing, and there is no GZ curve to derive it from. Add one of them.");
        reading.Warn(
            Invariant(
                $"GM is taken as {panelGm:0.###} m from the panel code's hydrostatics, on the assumption that they hold the weight term. Files for OpenFAST do not; give ship.gm to be sure."
            )
        );
        return panelGm.Value;
    }

    private static double AddedInertia(Entry entry, Reading reading)
    {
        if (entry.NumberOf("added_inertia") is { } fraction)
            return fraction;
        reading.Warn(
            "ship.gyradius is given without added_inertia, so none is added and the natural period is probably 5 to 15 % short. Give added_inertia (0.1 to 0.3 is usual), or 0 if the gyradius already holds it."
        );
        return 0;
    }

    /// <summary>Values that are possible alone but look like a wrong unit beside the others.</summary>
    private static IEnumerable<Warning> Doubts(Ship ship)
    {
        Particulars known = ship.Particulars;
        double gyradius = Math.Sqrt(ship.Inertia / ship.Displacement);
        if (gyradius / known.Beam is < 0.2 or > 0.65)
            yield return Invariant(
                $"The ship's inertia means a gyradius of {gyradius:0.##} m, which is {gyradius / known.Beam:0.##} of the beam; 0.3 to 0.5 is usual. Check the units of the period, gyradius or inertia, and of GM."
            );
        if (
            ship.Volume / (known.Length * known.Beam * known.Draft) is { } fullness
            && (fullness is < 0.15 or > 1.05 || Math.Abs(fullness / known.BlockCoefficient - 1 ?? 0) > 0.1)
        )
            yield return Invariant(
                $"The displacement and main dimensions mean a block coefficient of {fullness:G3}. Check them and their units."
            );
        if (
            ship.HasGzCurve
            && known.Kg is { } kg
            && ship.Gz.Gm > 0.9 * kg + 0.5 * Math.Min(ship.Gm, 0.2 * kg)
            && (ship.Gz.Gm > 1.5 * ship.Gm || ship.Gz.VanishingAngle is null && ship.Gz.Gm > 0.4 * known.Beam)
        )
            yield return "The GZ curve is as steep as a KN curve. If it is one, subtract KG·sin φ from it.";
    }
}
