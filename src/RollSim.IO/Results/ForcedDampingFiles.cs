using RollSim.Identification;
using RollSim.Numerics;
using static RollSim.IO.Results.DampingFile;

namespace RollSim.IO.Results;

/// <summary>Writes forced-roll results in the fullest form that the records support.</summary>
internal static class ForcedDampingFiles
{
    private const string Table = "damping-table.csv",
        Kernel = "damping-kernel.yaml";

    /// <summary>Gives a sentence that says what was written.</summary>
    public static string Write(
        OutputFolder folder,
        string name,
        ForcedCycle[] records,
        FrequencyGroup[] groups,
        OuterRegions? outer
    )
    {
        string[] comments = [$"From the forced roll of {name}, at the scale of its records."];
        (double From, double To) range = (
            records.Min(record => record.Amplitude),
            records.Max(record => record.Amplitude)
        );
        bool tabled = groups.Length > 1 && groups.All(group => group.Quadratic is not null);
        if (groups.Length > 1)
        {
            double quadratic = groups.Average(group => group.Quadratic) ?? 0;
            folder.Write(
                Kernel,
                DampingFile.Write(
                    [
                        .. comments,
                        "The linear part by frequency, with the mean of the quadratic parts. A kernel needs frequencies up to where damping has decayed.",
                    ],
                    [
                        Term(
                            "kernel",
                            range,
                            $"points: [{string.Join(", ", groups.Select(group => List([group.Frequency, LinearPart(group, quadratic)])))}]"
                        ),
                        .. quadratic > 0
                            ? [Term("polynomial", range, $"quadratic: {Number(quadratic)} N m s2")]
                            : Array.Empty<string>(),
                    ]
                )
            );
        }
        if (tabled)
        {
            folder.Write(Table, stream =>
                CsvFile.Write(
                    stream,
                    ["frequency [rad/s]", "amplitude [deg]", "damping [N m s]"],
                    groups.SelectMany(group =>
                        group
                            .Records.OrderBy(record => record.Amplitude)
                            .GroupBy(record => Text.Numbers.Significant(Angle.ToDegrees(record.Amplitude), 3))
                            .Select(same =>
                                new object?[]
                                {
                                    group.Frequency,
                                    same.Key,
                                    Math.Max(same.Average(record => record.Damping), 0),
                                }
                            )
                    )
                )
            );
        }
        var (form, term) =
            outer is not null ? ("piecewise damping", Piecewise(outer.Damping, (0, range.To)))
            : tabled ? ("a table by amplitude and frequency", Term("table", null, $"file: {Table}"))
            : (
                "one polynomial",
                Term("polynomial", range, Coefficients(ForcedAnalysis.Polynomial(records, range.To > 1.1 * range.From)))
            );
        folder.Write(Name, DampingFile.Write(comments, term));
        return $"{Name} has it as {form}" + (groups.Length > 1 ? $", and {Kernel} as a kernel." : ".");
    }

    /// <summary>A frequency with one amplitude has no split of its own, so the others' quadratic part is taken off it.</summary>
    private static double LinearPart(FrequencyGroup group, double quadratic) =>
        group.Quadratic is not null
            ? group.Linear
            : Math.Max(
                0,
                group.Records.Average(record =>
                    record.Damping
                    - new Damping.PolynomialDamping(0, quadratic).EquivalentLinear(record.Amplitude, record.Frequency)
                )
            );
}
