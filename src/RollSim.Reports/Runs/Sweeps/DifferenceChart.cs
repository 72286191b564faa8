namespace RollSim.Reports.Runs;

/// <summary>How much more each variant rolls than the first, along the one key of a sweep.</summary>
internal static class DifferenceChart
{
    /// <summary>Null unless variants are compared along one key.</summary>
    public static Chart? Of(StudyResult study)
    {
        var start = SweepPoint.OfCase(study.Scenario, 0);
        if (study.Scenario.VariantCount < 2 || study.LongTerm.Count > 0 || start.SweptKeys() is not [var key])
            return null;

        CaseResult[] Along(int variant) => study.ResultsAt(start.CasesAlong(key, variant));
        CaseResult[] first = Along(0);
        string baseline = study.NameOfVariant(0);

        // Where the key only scales the roll, amplitude is what the damping models differ by.
        double[] amplitudes = Array.ConvertAll(first, Amplitude);
        bool isByAmplitude =
            key.SetsSizeOfRoll && amplitudes.Zip(amplitudes.Skip(1)).All(pair => pair.Second > pair.First);
        string measure = first[0].Setup.IsRandom ? "Significant amplitude" : "Amplitude";
        string axis = isByAmplitude ? Chart.Plain($"{measure} with {baseline} (deg)") : key.Title;
        var chart = new Chart("sweep-difference", $"Difference from {baseline}", axis, "Change in roll (%)");
        double[] x = isByAmplitude ? Array.ConvertAll(amplitudes, Angle.ToDegrees) : key.RisingCoordinates;
        foreach (int variant in study.Variants(ShownCase.MaxShown).Skip(1))
        {
            CaseComparison[] changes = [.. first.Zip(Along(variant), CaseComparison.Of)];
            IEnumerable<double> percentages = changes.Select(each =>
                each.RollChange is < CaseComparison.BoundlessChange and var share ? 100 * share : double.NaN
            );
            chart.Line(study.Scenario.Cases[variant].Variant, Pen.Of(variant), x, percentages, marked: true);
            chart.Caption = $"In {Prose.Measure(changes[0])}, under the same forcing.";
        }

        if (chart.IsEmpty)
            return null;
        chart.Line(null, Pen.Faint, [x[0], x[^1]], [0, 0]);

        // The thresholds are usually the last variant's, but they mark the first's amplitude only if both rest alike.
        CaseSetup last = study.Results[study.Scenario.VariantCount - 1].Setup;
        CaseSetup marked = last.StaticHeel == first[0].Setup.StaticHeel ? last : first[0].Setup;
        if (isByAmplitude)
            Marks.AmplitudesAcross(chart, marked, amplitudes[^1]);
        else
            key.Label(chart.X);
        return chart;
    }

    private static double Amplitude(CaseResult result) =>
        result.Setup.IsRandom
            ? 2 * result.RollStd?.Value ?? double.NaN
            : result.SteadyAmplitude ?? result.RollMax - Math.Abs(result.Setup.StaticHeel) ?? double.NaN;
}
