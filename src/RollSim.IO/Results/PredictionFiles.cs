using RollSim.Numerics;
using RollSim.Prediction;

namespace RollSim.IO.Results;

/// <summary>The summary and the damping file of a prediction.</summary>
internal static class PredictionFiles
{
    /// <summary>The amplitudes in damping.yaml, closest at small angles, where the methods curve most.</summary>
    private static readonly double[] TableDegrees = [0, 1, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40];

    public static IReadOnlyList<Part> Parts { get; } =
    [
        new("friction", parts => parts.Friction),
        new("wave", parts => parts.Wave),
        new("eddy", parts => parts.Eddy),
        new("bilge_keel", parts => parts.BilgeKeel),
        new("lift", parts => parts.Lift),
    ];

    /// <summary>The text of damping.yaml: one method as a table against amplitude.</summary>
    public static string Damping(MethodPrediction applied, string name)
    {
        string Point(double degrees) => DampingFile.List([degrees, applied.RatioAt(Angle.FromDegrees(degrees))]);
        string points = string.Join(", ", TableDegrees.Select(Point));
        string[] comments =
        [
            $"Predicted for {name} by {applied.Method.Name()}, at its speed and the period asked for.",
            .. applied.Warnings.Select(warning => warning.Text),
        ];
        return DampingFile.Write(comments, DampingFile.Term("table", valid: null, $"points: [{points}]"));
    }

    public static Fields Summary(
        DampingPrediction prediction,
        string name,
        IEnumerable<Warning> warnings,
        IEnumerable<string> sources
    )
    {
        List<Fields> rows = [];
        foreach (MethodPrediction applied in prediction.Applied)
            rows.AddRange(prediction.Amplitudes.Select(amplitude => Row(applied, amplitude)));

        var summary = Fields.Summary("predict", name, warnings, sources);
        summary.Add("predictions", rows);
        summary.Add("not_applied", prediction.Refused.Select(refusal => refusal.Reason));
        return summary;
    }

    private static Fields Row(MethodPrediction applied, double amplitude)
    {
        DampingParts parts = applied.PartsAt(amplitude);
        Fields nondimensional = [];
        foreach (Part part in Parts)
            nondimensional.Add(part.Key, part.Of(parts) is { } damping ? damping / applied.UnitDamping : null);
        nondimensional.Add("total", parts.Total / applied.UnitDamping);
        return new()
        {
            { "method", applied.Method.Name() },
            { "amplitude_deg", Math.Round(Angle.ToDegrees(amplitude), 9) },
            { "ratio", applied.RatioAt(amplitude) },
            { "damping_n_m_s", parts.Total },
            { "nondimensional", nondimensional },
        };
    }

    /// <summary>One part of the damping, with its key in the summary.</summary>
    public sealed record Part(string Key, Func<DampingParts, double?> Of);
}
