using RollSim.Inspection;
using static RollSim.IO.Results.Fields;

namespace RollSim.IO.Results;

/// <summary>A ship as a summary describes it.</summary>
internal static class ShipFields
{
    private const double KilogramsPerTonne = 1000;

    /// <summary>Keeps the whole degree at which a GZ curve ends, though radians have rounded it inwards.</summary>
    private const double RoundingDegrees = 1e-9;

    public static Fields Of(Ship ship)
    {
        Particulars known = ship.Particulars;
        double? keelEmergence = known.BilgeKeels is null ? null : KeelGeometry.Emergence(known);
        return new()
        {
            { "displacement_t", ship.Displacement / KilogramsPerTonne },
            { "gm_m", ship.Gm },
            { "natural_period_s", ship.NaturalPeriod },
            { "inertia_kg_m2", ship.Inertia },
            { "critical_damping_n_m_s", ship.CriticalDamping },
            { "equilibrium_deg", Degrees(ship.Gz.Equilibrium) },
            { "vanishing_angle_deg", Degrees(ship.Gz.VanishingAngle) },
            { "vanishing_angle_to_port_deg", Degrees(ship.Gz.Landmarks.Lower) },
            { "deck_edge_deg", Degrees(known.DeckImmersesAt) },
            { "keel_emerges_deg", Degrees(keelEmergence) },
            { "length_m", known.Length },
            { "beam_m", known.Beam },
            { "draft_m", known.Draft },
            { "kg_m", known.Kg },
            { "block_coefficient", known.BlockCoefficient },
            { "midship_coefficient", known.MidshipCoefficient },
            { "waterplane_coefficient", known.WaterplaneCoefficient },
            { "kb_m", known.Kb },
            { "sections", known.Sections?.Select(Section) },
            { "gz", LeversByDegree(ship.Gz) },
            { "hydrodynamics", ship.Hydrodynamics?.Data is { } data ? Coefficients(data) : null },
        };
    }

    /// <summary>What a case's waves do to the ship.</summary>
    public static Fields Of(StabilityInWaves stability)
    {
        int lastHeel = (int)Math.Floor(Math.Min(Angle.ToDegrees(stability.LargestHeel), 90) + RoundingDegrees);
        IEnumerable<Fields> Levers(double crest) => LeversByDegree(0, lastHeel, heel => stability.Gz(heel, crest));

        ParametricOnset? onset = stability.Onset;
        return new()
        {
            { "crest_m", stability.Crest },
            { "gz_on_crest", Levers(stability.Crest) },
            { "gz_in_trough", Levers(-stability.Crest) },
            { "parametric_onset_height_m", onset?.Height },
            { "parametric_onset_period_s", onset?.Period },
        };
    }

    private static Fields Section(HullSection section) =>
        [("x_m", section.X), ("beam_m", section.Beam), ("draft_m", section.Draft), ("area_m2", section.Area)];

    private static IEnumerable<Fields> LeversByDegree(GzCurve gz)
    {
        var (from, to) = gz.ShownRange;
        int first = (int)Math.Ceiling(Angle.ToDegrees(from) - RoundingDegrees);
        int last = (int)Math.Floor(Angle.ToDegrees(to) + RoundingDegrees);
        return LeversByDegree(first, last, gz.Lever);
    }

    private static IEnumerable<Fields> LeversByDegree(int first, int last, Func<double, double> lever)
    {
        for (int heel = first; heel <= last; heel++)
            yield return [("heel_deg", heel), ("gz_m", lever(Angle.FromDegrees(heel)))];
    }

    /// <summary>Added mass and damping by frequency. Those of sway are null if the data lack them.</summary>
    private static IEnumerable<Fields> Coefficients(Hydrodynamics data)
    {
        double? OfSway(double value) => data.HasSway ? value : null;
        return data.Radiation.Select(row => new Fields
        {
            { "frequency_rad_s", row.Frequency },
            { "a22", OfSway(row.A22) },
            { "b22", OfSway(row.B22) },
            { "a24", OfSway(row.A24) },
            { "b24", OfSway(row.B24) },
            { "a44", row.A44 },
            { "b44", row.B44 },
        });
    }
}
