using RollSim.Ensembles;

namespace RollSim.Reports.Runs;

/// <summary>The level that a plotted quantity should stay under.</summary>
/// <param name="Of">Its value in a case, in the plot's unit; null where the case has none.</param>
/// <param name="Unit">That unit, to follow a number.</param>
internal sealed record MeasureLimit(Func<CaseResult, double?> Of, string Unit)
{
    public static MeasureLimit Rate { get; } =
        new(result => result.Case.Limits.Rate * Conversions.SecondsPerHour, "per hour");

    public static MeasureLimit Acceleration { get; } = new(result => result.Case.Limits.Acceleration, "m/s²");

    /// <summary>Null unless the cases all have the same.</summary>
    public double? SharedBy(IEnumerable<CaseResult> results) =>
        results.Select(Of).Distinct().ToArray() is [var only] ? only : null;

    /// <summary>Such as "limit of 0.01 per hour", or just "limit" if the cases differ; null if none has one.</summary>
    public string? NameAmong(IEnumerable<CaseResult> results) =>
        results.Select(Of).OfType<double>().Distinct().ToArray() switch
        {
            [] => null,
            [var only] => $"limit of {Show.Given(only)} {Unit}",
            _ => "limit",
        };
}
