namespace RollSim.IO.Results;

/// <summary>The summary and the damping file of a prediction.</summary>
internal static class PredictionFiles
{
    public static IReadOnlyList<Part> Parts { get; } =
    [
        new("friction", parts => parts.Friction),
        new("wave", parts => parts.Wave),
        new("eddy", parts => parts.Eddy),
        new("bilge_keel", parts => parts.BilgeKeel),
        new("lift", parts => parts.Lift),
    ];

    /// <summary>The text of damping.yaml: the first method as the table that a predicted term makes of it.</summary>
    public static string Damping(DampingPrediction prediction, string name)
    {
        MethodPrediction applied = prediction.Applied[0];
        string Point(double degrees) => DampingFile.List([degrees, applied.TabulatedRatio(Angle.FromDegrees(degrees))]);
        string points = string.Join(", ", PredictedDamping.TableDegrees.Select(Point));
        string table = DampingFile.Term("table", valid: null, $"points: [{points}]", "follows: rate");
        var conditions = new DampingConditions(prediction.Speed)
        {
            Period = prediction.Period,
            Displacement = prediction.Ship.Displacement,
        };
        string[] comments =
        [
            $"Predicted for {name} by {applied.Method.Name()}.",
            .. applied.Warnings.Select(warning => warning.Text),
        ];
        return DampingFile.Write(comments, DampingFile.HeldTo(table, conditions));
    }

    public static Fields Summary(
        DampingPrediction prediction,
        string name,
        IEnumerable<Warning> warnings,
        IEnumerable<string> sources
    )
    {
        var summary = Fields.Summary("predict", name, warnings, sources);
        summary.Add("predictions", prediction.Applied.SelectMany(_ => prediction.Amplitudes, Row).ToArray());
        summary.Add("not_applied", prediction.Refused.Select(refusal => refusal.Reason));
        summary.Add("speed_m_s", prediction.Speed);
        summary.Add("period_s", prediction.Period);
        return summary;
    }

    private static Fields Row(MethodPrediction applied, double amplitude)
    {
        DampingParts parts = applied.PartsAt(amplitude);
        Fields nondimensional = Fields.Of(Parts, part => part.Key, part => part.Of(parts) / applied.UnitDamping);
        nondimensional.Add("total", parts.Total / applied.UnitDamping);
        return new()
        {
            { "method", applied.Method.Name() },
            { "amplitude_deg", Fields.GivenDegrees(amplitude) },
            { "ratio", applied.RatioAt(amplitude) },
            { "damping_n_m_s", parts.Total },
            { "nondimensional", nondimensional },
        };
    }

    /// <summary>One part of the damping, with its key in the summary.</summary>
    public sealed record Part(string Key, Func<DampingParts, double?> Of);
}
