using RollSim.Damping;
using RollSim.Inspection;
using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Live;

/// <summary>The worst realization of a study, and what the page needs to draw each variant's section in it.</summary>
internal static class Motion
{
    private const int MaxVariants = 6;

    /// <summary>A longer history is cut to this many rows about its worst roll.</summary>
    private const int MaxRows = 24_000;

    public static object Of(StudyResult study)
    {
        CaseResult[] shown = [.. study.Results.Take(MaxVariants)];
        CaseResult lead = shown.MaxBy(result => result.RollMax)!;

        // One that capsizes in the warm-up has no motion to show.
        int realization = lead.Worst(50)
            .Where(run => !(run.CapsizeTime < 0))
            .Select(run => run.Number)
            .FirstOrDefault(1);
        TimeSeries[] series = [.. shown.Select(result => result.Setup.Replay(realization))];

        TimeSeries ofLead = series[Array.IndexOf(shown, lead)];
        int worst = ofLead.Roll.Index().DefaultIfEmpty().MaxBy(row => Math.Abs(row.Item)).Index;
        double start = Math.Max(0, worst - MaxRows / 2) * lead.Setup.OutputStep;
        return new
        {
            Type = "motion",
            Realization = lead.Setup.IsRandom ? realization : (int?)null,
            WorstTime = worst * lead.Setup.OutputStep,
            Period = lead.Case.Ship.NaturalPeriod,
            Ships = shown.Select((each, i) => ShipOf(study.Scenario.Cases[i], each.Setup, series[i], start)),
        };
    }

    private static object ShipOf(ScenarioCase each, CaseSetup setup, TimeSeries series, double start)
    {
        int first = (int)(start / setup.OutputStep);
        double[] Rows(IEnumerable<double> values) =>
            [.. values.Skip(first).Take(MaxRows).Select(value => Math.Round(value, 4))];
        double[]? Other(string ending) =>
            series.Others.FirstOrDefault(column => column.Key.EndsWith(ending, StringComparison.Ordinal)).Value
                is { } values
                ? Rows(values)
                : null;
        static double? Degrees(double? angle) => angle is { } known ? Angle.ToDegrees(known) : null;

        return new
        {
            Name = each.Variant ?? "",
            Section = SectionOf(setup.Case.Ship),
            Start = first * setup.OutputStep,
            Step = setup.OutputStep,
            Roll = Rows(series.Roll.Select(Angle.ToDegrees)),
            Wave = Rows(series.Wave),
            Lag = LagPerMetre(setup),
            series.CapsizeTime,
            Limit = Angle.ToDegrees(setup.Case.Limits.Roll),
            KeelAngle = Degrees(setup.KeelAngle),
            DeckAngle = Degrees(setup.DeckAngle),
            Tank = setup
                .Case.Damping.OfType<UTank>()
                .Select(tank => new
                {
                    tank.Width,
                    tank.ReservoirWidth,
                    tank.DuctHeight,
                    tank.Level,
                    tank.DuctBelowG,
                    Top = tank.Height ?? 2 * tank.Level,
                })
                .FirstOrDefault(),
            TankLevel = Other("_level_m"),
            FinAngle = Other("_angle_deg"),
        };
    }

    /// <summary>How much sooner the chief wave passes one metre to starboard, s. It only shapes the drawing.</summary>
    private static double LagPerMetre(CaseSetup setup)
    {
        if (setup.InspectSeas() is not [var sea, ..])
            return 0;

        double gravity = setup.Case.Ship.Gravity;
        double frequency =
            Math.Tau / sea.Spectrum?.PeakPeriod
            ?? sea.Components?.MaxBy(wave => wave.Amplitude).Frequency
            ?? setup.Case.Ship.NaturalFrequency;
        double wavenumber = frequency * frequency / gravity;
        double encounter = frequency - wavenumber * setup.Case.Speed * Math.Cos(sea.Heading);
        return Math.Abs(encounter) < frequency / 10 ? 0 : wavenumber * Math.Sin(sea.Heading) / encounter;
    }

    /// <summary>The starboard half from keel to deck edge, about G: from the hull, or else a rounded box.</summary>
    private static object SectionOf(Ship ship)
    {
        Particulars given = ship.Particulars;
        double size = Math.Cbrt(ship.Displacement / given.WaterDensity);
        double half = (given.Beam ?? size) / 2;
        double draft = given.Draft ?? 0.3 * size;
        double kg = given.Kg ?? draft;

        List<double[]> points = [];
        if (ship.InspectHull()?.MidshipAt(0) is { Lines: [var line, _] } section)
        {
            points.AddRange(line.X.Zip(line.Y, (across, up) => new[] { across, up - section.HeightOfG }));
            if (points[0][1] > points[^1][1])
                points.Reverse();
        }
        else
        {
            // Two bilges of radius r cut r²·(4 − π)/2 from the rectangle.
            double cut = 2 * half * draft * (1 - (given.MidshipCoefficient ?? 0.92));
            double radius = Math.Min(Math.Sqrt(2 * Math.Max(cut, 0) / (4 - Math.PI)), Math.Min(half, draft));
            IEnumerable<double> turn = Enumerable.Range(0, 9).Select(step => step * Math.PI / 16);
            double freeboard = half * Math.Tan(Math.Min(given.DeckImmersesAt ?? 0.5, 0.8));
            double[] OnBilge(double angle) =>
                [half - radius + radius * Math.Sin(angle), radius - radius * Math.Cos(angle) - kg];
            points =
            [
                [0, -kg],
                .. turn.Select(OnBilge),
                [half, draft + freeboard - kg],
            ];
        }
        return new
        {
            Points = points,
            Waterline = draft - kg,
            KeelSpan = given.BilgeKeels?.Span,
            IsFromHull = given.Kb is not null,
        };
    }
}
