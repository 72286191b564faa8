using RollSim.Identification;
using RollSim.IO.Formats;
using RollSim.IO.Results;
using RollSim.IO.Text;
using RollSim.Numerics;
using RollSim.Reports.Charts;
using RollSim.Reports.Pages;
using RollSim.Reports.Ships;

namespace RollSim.Reports.Tanks;

/// <summary>The results of <c>rollsim forced --response</c>.</summary>
internal static class ResponseReport
{
    public static Findings Save(
        OutputFolder folder,
        string path,
        Curve response,
        RecordReader reader,
        double? effectiveSlope
    )
    {
        string name = Path.GetFileNameWithoutExtension(path);
        var (frequency, height, ratio) = ForcedAnalysis.FromResponse(response, 1 - effectiveSlope ?? 0)
            ?? throw new InputException(
                new(path),
                "The curve has no peak above 1 between its ends. It should be roll over wave slope, at frequencies on both sides of resonance."
            );
        List<Warning> warnings =
        [
            .. reader.Warnings,
            "Damping from a peak holds only at that peak's roll amplitude, and only if the wave moment is that of long waves.",
        ];
        warnings.Add(
            $"The ratio is in proportion to the effective wave slope, taken as {Show.Number(effectiveSlope ?? 1)}."
                + (
                    effectiveSlope is null
                        ? " Give --effective-slope, or --ship with a gyradius to take it as dry over total inertia."
                        : ""
                )
        );
        var table = new TextTable(
            ["Peak at (rad/s)", "Roll over slope", "Damping ratio"],
            [
                [Show.Number(frequency), Show.Number(height), Show.Number(ratio)],
            ]
        );
        var page = new Page(
            name,
            "Damping from a response curve",
            new([$"The peak implies a damping ratio of {Show.Number(ratio)}."], table, warnings),
            ["The method is that of Saad (2014) §3.4.", Describe.NotStatutory]
        );
        var chart = new Chart("response", "Response curve", "Frequency (rad/s)", "Roll over wave slope (–)");
        chart.Line("given", Pen.Of(0), response.X, response.Y, marked: true);
        chart.Dots("peak", Pen.Of(1), [(frequency, height)], size: 5);
        page.Section("Curve");
        page.Figures(chart.FromZero());
        folder.Write(
            DampingFile.Name,
            DampingFile.Write(
                [$"From the peak of {name}."],
                DampingFile.Term("polynomial", null, $"ratio: {DampingFile.Number(ratio)}")
            )
        );
        Fields summary = Fields.Summary("forced", name, warnings, reader.Sources);
        summary.AddRange(
            new Fields
            {
                { "records", Array.Empty<Fields>() },
                { "by_frequency", Array.Empty<Fields>() },
                {
                    "response",
                    new Fields
                    {
                        { "frequency_rad_s", frequency },
                        { "peak", height },
                        { "ratio", ratio },
                    }
                },
            }
        );
        page.Save(folder, summary);
        return page.Findings;
    }
}
