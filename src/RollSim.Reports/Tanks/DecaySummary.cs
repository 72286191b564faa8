namespace RollSim.Reports.Tanks;

/// <summary>The summary.json of a decay test.</summary>
internal static class DecaySummary
{
    public static Fields Of(DecayAnalysis analysis)
    {
        IReadOnlyList<double> amplitudes = analysis.Amplitudes;
        IEnumerable<string> sources = analysis.Decays.SelectMany(decay => decay.Record.Sources);
        Fields summary = Fields.Summary("decay", analysis.Name, analysis.Warnings, sources);
        summary.Add("natural_period_s", analysis.Recommended.NaturalPeriod);
        summary.Add("scale", analysis.Scale);
        summary.Add("speed_m_s", analysis.Speed);
        summary.Add("displacement_kg", analysis.Damping?.ValidDisplacement);
        summary.Add("offset_deg", Angle.ToDegrees(analysis.Decays[0].Offset));
        summary.AddRange(OfRange(analysis.Range, amplitudes, analysis.Ratio));
        summary.Add("recommended", analysis.Recommended.Form);
        summary.Add("saved_as", analysis.Table.Count > 0 ? "table" : "polynomial");
        summary.Add("reason", analysis.Reason);
        summary.Add("extinction", analysis.Extinction);
        summary.Add("extinction_curve", analysis.ExtinctionCurve.Coefficients);
        summary.AddRange(OfCoefficients(analysis.Damping, analysis.Nondimensional));
        summary.Add("fits", analysis.Fits.Select(fit => OfFit(fit, amplitudes)));
        summary.Add("methods", analysis.Methods.Select(method => OfMethod(method, amplitudes)));
        summary.Add("records", analysis.Decays.Select(OfRecord));
        return summary;
    }

    public static Fields OfRange(AmplitudeRange range, IEnumerable<double> amplitudes, Func<double, Estimate> ratio) =>
        new()
        {
            { "valid_from_deg", Angle.ToDegrees(range.From) },
            { "valid_to_deg", Angle.ToDegrees(range.To) },
            { "equivalent_damping", amplitudes.Select(amplitude => AtAmplitude(amplitude, ratio(amplitude))) },
        };

    public static Fields OfCoefficients(PolynomialDamping? damping, IReadOnlyList<double>? nondimensional) =>
        new()
        {
            { "linear_n_m_s", damping?.Linear },
            { "quadratic_n_m_s2", damping?.Quadratic },
            { "cubic_n_m_s3", damping?.Cubic },
            { "nondimensional", nondimensional },
        };

    private static Fields AtAmplitude(double amplitude, Estimate ratio)
    {
        double degrees = Angle.ToDegrees(amplitude);
        return new()
        {
            { "amplitude_deg", Math.Round(degrees, 9) },
            { "ratio", ratio.Value },
            { "low", ratio.Low },
            { "high", ratio.High },
            { "bertin_n", Math.PI * ratio.Value / degrees },
        };
    }

    private static Fields OfFit(DecayFit fit, IEnumerable<double> amplitudes) =>
        new()
        {
            { "form", fit.Form },
            { "residual_deg", Angle.ToDegrees(fit.Residual) },
            { "stays_positive", fit.StaysPositive },
            { "ratios", amplitudes.Select(fit.Ratio) },
        };

    private static Fields OfMethod(DecayMethod method, IEnumerable<double> amplitudes) =>
        new() { { "method", method.Name }, { "ratios", amplitudes.Select(method.Ratio) } };

    private static Fields OfRecord(FittedDecay decay) =>
        new()
        {
            { "file", decay.Record.Label },
            { "from_s", decay.From },
            { "to_s", decay.To },
            { "offset_deg", Angle.ToDegrees(decay.Offset) },
        };
}
