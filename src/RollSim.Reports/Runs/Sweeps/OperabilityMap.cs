namespace RollSim.Reports.Runs;

/// <summary>Which sea states of a scatter table are operable, and which criterion shuts out the others.</summary>
internal static class OperabilityMap
{
    private const string Operable = "operable";

    private static readonly MarkerType[] Markers = [MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    /// <summary>The variant and sweep point with the least operability; null if none has criteria.</summary>
    public static LongTermRate? Least(StudyResult study) =>
        study.LongTerm.Where(each => each.Operability is not null).MinBy(each => each.Operability!.Value.Value);

    public static Chart? Of(StudyResult study)
    {
        if (Least(study) is not { } least)
            return null;

        string period = Prose.Capitalised(SweptWords.Name($"sea.{study.Scenario.Document.Scatter!.PeriodKey}"));
        string place = study.LongTerm.Count > 1 ? $"At {Prose.Place(least.Variant, least.Parameters)}. " : "";
        bool isAveraged = least.SeaStates[0].Parameters.Count > 0;
        string averaged = isAveraged ? " Each shows the worst of the values that are averaged over." : "";
        var chart = new Chart("operability", "Operable sea states", $"{period} (s)", "Significant height (m)")
        {
            Caption = $"{place}The others are marked by the criterion that shuts them out.{averaged}",
        };

        var cells = least.SeaStates.ToLookup(state => (state.Period, state.Height), state => Criteria.Of(state.Result));
        static string Label(IEnumerable<Criteria> cell) =>
            cell.All(each => each.AreMet)
                ? Operable
                : CriteriaAnswer.NameOf(cell.Select(each => each.MostUsed!).MaxBy(each => each.Utilisation.Value));
        var byLabel = cells.ToLookup(Label, cell => cell.Key);
        chart.Dots(Operable, Pen.Of(0), byLabel[Operable], size: 4);
        foreach (var (number, alike) in byLabel.Where(alike => alike.Key != Operable).Index())
            chart.Dots(alike.Key, Pen.Of(number + 1), alike, Markers[number % Markers.Length], size: 4);
        var undecided = cells.Where(cell => cell.Max(each => each.Verdict) == Verdict.Undecided);
        chart.Rings("undecided", undecided.Select(cell => cell.Key));
        chart.X.Pad(0.06);
        chart.Y.Pad(0.06);
        return chart;
    }
}
