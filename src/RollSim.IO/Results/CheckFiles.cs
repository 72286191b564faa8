using RollSim.Damping.Kernels;
using RollSim.Ensembles;
using RollSim.IO.Scenarios;
using RollSim.Numerics;
using RollSim.Ships;
using static RollSim.IO.Results.Fields;

namespace RollSim.IO.Results;

/// <summary>The summary of a check: the ship and sea as understood.</summary>
internal static class CheckFiles
{
    public static IReadOnlyList<Warning> Warnings(Scenario scenario) =>
        scenario.GatherWarnings(i =>
            scenario
                .Cases[i]
                .Prepared.Warnings.Where(warning =>
                    warning != SettingChecks.NoDamping || scenario.Settings["time"].Find("duration") is not null
                )
        );

    public static Fields Summary(Scenario scenario)
    {
        Fields summary = Fields.Summary("check", scenario.Name, Warnings(scenario), scenario.Reading.Sources);
        summary.Add("ship", Describe(scenario.Cases[0].Case.Ship));
        summary.Add("case_count", scenario.Cases.Count);
        summary.Add(
            "cases",
            scenario
                .Cases.Take(scenario.VariantCount)
                .Select(each =>
                {
                    double[] amplitudes = Amplitudes(each.Prepared, 1);
                    Fields fields = RunFiles.Identity(each);
                    fields.AddRange(RunFiles.Settings(each.Prepared));
                    fields.Add("kernels", Kernels(each.Prepared));
                    fields.Add(
                        "equivalent_damping",
                        amplitudes.Zip(Simulator.EquivalentDamping(each.Prepared, amplitudes), (amplitude, ratio) =>
                            new Fields
                            {
                                { "amplitude_deg", Math.Round(Angle.ToDegrees(amplitude), 9) },
                                { "ratio", ratio },
                            }
                        )
                    );
                    return fields;
                })
        );
        return summary;
    }

    /// <summary>Amplitudes at a spacing in degrees, up to the capsize limit or 60°.</summary>
    public static double[] Amplitudes(PreparedCase prepared, double spacing) =>
        [
            .. Enumerable
                .Range(
                    1,
                    Math.Max(1, (int)(Math.Min(Angle.ToDegrees(prepared.Watch.Capsize.Upper) + 1e-6, 60) / spacing))
                )
                .Select(i => Angle.FromDegrees(i * spacing)),
        ];

    public static Fields[] Kernels(PreparedCase prepared) =>
        [
            .. prepared
                .Equation.Terms.OfType<KernelModel>()
                .Select(kernel => new Fields
                {
                    { "method", kernel.Description },
                    { "response_error", kernel.Errors.Response },
                    { "curve_error", kernel.Errors.Curve },
                }),
        ];

    private static Fields Describe(Radiation row, bool hasSway)
    {
        double? Sway(double value) => hasSway ? value : null;
        return new()
        {
            { "frequency_rad_s", row.Frequency },
            { "a22", Sway(row.A22) },
            { "b22", Sway(row.B22) },
            { "a24", Sway(row.A24) },
            { "b24", Sway(row.B24) },
            { "a44", row.A44 },
            { "b44", row.B44 },
        };
    }

    private static Fields Describe(Ship ship)
    {
        GzCurve gz = ship.Gz;
        Particulars known = ship.Particulars;
        var (least, most) = gz.ShownRange;
        int first = (int)Math.Ceiling(Angle.ToDegrees(least) - 1e-9),
            last = (int)Math.Floor(Angle.ToDegrees(most) + 1e-9);
        return new()
        {
            { "displacement_t", ship.Displacement / 1000 },
            { "gm_m", ship.Gm },
            { "natural_period_s", ship.NaturalPeriod },
            { "inertia_kg_m2", ship.Inertia },
            { "critical_damping_n_m_s", ship.CriticalDamping },
            { "equilibrium_deg", Degrees(gz.Equilibrium) },
            { "vanishing_angle_deg", Degrees(gz.VanishingAngle) },
            { "deck_edge_deg", Degrees(known.DeckImmersesAt) },
            { "keel_emerges_deg", Degrees(known.BilgeKeels is null ? null : KeelGeometry.Emergence(known)) },
            { "length_m", known.Length },
            { "beam_m", known.Beam },
            { "draft_m", known.Draft },
            { "kg_m", known.Kg },
            { "block_coefficient", known.BlockCoefficient },
            { "midship_coefficient", known.MidshipCoefficient },
            { "waterplane_coefficient", known.WaterplaneCoefficient },
            { "kb_m", known.Kb },
            {
                "sections",
                known.Sections?.Select(section => new Fields
                {
                    { "x_m", section.X },
                    { "beam_m", section.Beam },
                    { "draft_m", section.Draft },
                    { "area_m2", section.Area },
                })
            },
            {
                "gz",
                Enumerable
                    .Range(first, last - first + 1)
                    .Select(heel => new Fields { { "heel_deg", heel }, { "gz_m", gz.Lever(Angle.FromDegrees(heel)) } })
            },
            {
                "hydrodynamics",
                ship.Hydrodynamics?.Data is { } data ? data.Radiation.Select(row => Describe(row, data.HasSway)) : null
            },
        };
    }
}
