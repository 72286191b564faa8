using System.Numerics;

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
        summary.Add("transition", analysis.Outer is { } outer ? OfTransition(outer.Damping.Transition) : null);
        summary.Add("reentry", OfReentry(analysis.Outer?.Damping.Reentry, analysis.Outer?.Damping.ReentryLag));
        summary.Add("regions_frequency_rad_s", analysis.Outer?.Frequency);
        summary.Add("regions_by_frequency", analysis.Outer?.ByFrequency.Select(fit => OfRegions(fit, analysis.Outer)));
        summary.Add("kernels", analysis.Kernels.Select(OfKernel));
        return summary;
    }

    private static Fields OfRecord(ForcedCycle cycle) =>
        new()
        {
            { "file", cycle.Record.Label },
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
        [("frequency_rad_s", group.Frequency), .. OfParts(group.LinearInterval, group.QuadraticInterval)];

    private static Fields OfParts(Estimate linear, Estimate? quadratic) =>
        new()
        {
            { "linear_n_m_s", linear.Value },
            { "quadratic_n_m_s2", quadratic?.Value },
            { "linear_low_n_m_s", linear.Low },
            { "linear_high_n_m_s", linear.High },
            { "quadratic_low_n_m_s2", quadratic?.Low },
            { "quadratic_high_n_m_s2", quadratic?.High },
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

    private static Fields OfRegions(RegionsAtFrequency fit, OuterRegions outer)
    {
        static Fields OfOuter(DampingRegion region, Estimate linear) =>
            new()
            {
                { "from_deg", Angle.ToDegrees(region.From) },
                { "linear_n_m_s", linear.Value },
                { "linear_low_n_m_s", linear.Low },
                { "linear_high_n_m_s", linear.High },
            };
        return new()
        {
            { "frequency_rad_s", fit.Frequency },
            { "inner", OfParts(fit.InnerLinear, fit.InnerQuadratic) },
            { "inner_is_given", fit.IsInnerGiven },
            { "regions", outer.Damping.Regions.Zip(fit.Outer, OfOuter) },
            { "transition", OfTransition(fit.Fit.Blend.Out) },
            { "reentry", OfReentry(fit.Fit.Blend.Back, fit.ReentryLag) },
            { "miss", fit.Miss },
        };
    }

    private static Fields OfTransition(Transition transition) =>
        new() { { "shape", Fields.NameOf(transition.Shape) }, { "width_deg", Angle.ToDegrees(transition.Width) } };

    private static Fields? OfReentry(Transition? reentry, double? lag) =>
        reentry is null ? null : [.. OfTransition(reentry), ("lag_deg", Fields.Degrees(lag))];

    private static Fields OfKernel(AmplitudeKernel kernel) =>
        new()
        {
            { "amplitude_deg", Angle.ToDegrees(kernel.Amplitude) },
            { "file", ForcedDampingFiles.NameOf(kernel) },
            { "valid_from_deg", Angle.ToDegrees(kernel.Valid.From) },
            { "valid_to_deg", Angle.ToDegrees(kernel.Valid.To) },
        };
}
