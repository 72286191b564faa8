using System.Numerics;
using RollSim.Damping;
using RollSim.Identification;
using RollSim.IO.Results;
using RollSim.Numerics;

namespace RollSim.Reports.Tanks;

/// <summary>The summary.json of a forced-roll test.</summary>
internal static class ForcedSummary
{
    public static Fields Of(ForcedAnalysis analysis)
    {
        IEnumerable<string> sources = analysis.Cycles.SelectMany(cycle => cycle.Record.Sources);
        Fields summary = Fields.Summary("forced", analysis.Name, analysis.Warnings, sources);
        new ForcedConditions(analysis.Scale, analysis.Speed, analysis.ShipIsModel).AddTo(summary);
        summary.Add("records", analysis.Cycles.Select(OfRecord));
        summary.Add("by_frequency", analysis.ByFrequency.Select(OfFrequency));
        summary.Add("gz", analysis.Restoring.Select(OfRestoring));
        summary.Add("resonances", analysis.Resonances.Select(OfResonance));
        summary.Add("regions", analysis.Outer?.Damping.Regions.Select(OfRegion));
        summary.Add("transition", analysis.Outer is { } outer ? OfTransition(outer) : null);
        return summary;
    }

    private static Fields OfRecord(ForcedCycle cycle) =>
        new()
        {
            { "file", Path.GetFileName(cycle.Record.Name) },
            { "frequency_rad_s", cycle.Frequency },
            { "amplitude_deg", Angle.ToDegrees(cycle.Amplitude) },
            { "damping_n_m_s", cycle.Damping },
            { "added_inertia_kg_m2", cycle.AddedInertia },
            { "total_inertia_kg_m2", cycle.TotalInertia },
            { "damping_by_phase_n_m_s", cycle.DampingByPhase },
            { "damping_by_area_n_m_s", cycle.DampingByArea },
            { "ratio", cycle.Ratio },
            { "from_s", cycle.From },
            { "to_s", cycle.To },
            { "harmonics", cycle.Harmonics.Select(OfHarmonic) },
            { "damping_low_n_m_s", cycle.DampingInterval.Low },
            { "damping_high_n_m_s", cycle.DampingInterval.High },
        };

    private static Fields OfHarmonic(Complex moment) =>
        new() { { "in_phase_n_m", moment.Real }, { "out_of_phase_n_m", moment.Imaginary } };

    private static Fields OfFrequency(FrequencyGroup group) =>
        new()
        {
            { "frequency_rad_s", group.Frequency },
            { "linear_n_m_s", group.Linear },
            { "quadratic_n_m_s2", group.Quadratic },
            { "linear_low_n_m_s", group.LinearInterval.Low },
            { "linear_high_n_m_s", group.LinearInterval.High },
            { "quadratic_low_n_m_s2", group.QuadraticInterval?.Low },
            { "quadratic_high_n_m_s2", group.QuadraticInterval?.High },
        };

    private static Fields OfRestoring(RestoringPoint point) =>
        new()
        {
            { "heel_deg", Angle.ToDegrees(point.Amplitude) },
            { "gz_m", point.Lever },
            { "moment_n_m", point.Moment },
        };

    private static Fields OfResonance(Resonance peak) =>
        new()
        {
            { "frequency_rad_s", peak.Frequency },
            { "amplitude_deg", Angle.ToDegrees(peak.Amplitude) },
            { "damping_n_m_s", peak.Damping },
        };

    private static Fields OfRegion(DampingRegion region)
    {
        var damping = (PolynomialDamping)region.Damping;
        return new() { { "from_deg", Angle.ToDegrees(region.From) }, { "linear_n_m_s", damping.Linear } };
    }

    private static Fields OfTransition(OuterRegions outer) =>
        new() { { "shape", outer.TransitionShape }, { "width_deg", Angle.ToDegrees(outer.TransitionWidth) } };
}
