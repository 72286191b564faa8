using System.Text.RegularExpressions;

namespace RollSim.Reports.Pages;

/// <summary>
/// A report: one HTML file with nothing to fetch and no script. It opens with the answer and the one plot that shows
/// it; then come the warnings, a list of contents, and the sections in the order in which they were added.
/// </summary>
internal sealed partial class Page
{
    /// <summary>A table with more rows is folded away on the screen.</summary>
    private const int MaxOpenRows = 14;

    private readonly string title;
    private readonly string subject;
    private readonly string[] notes;
    private readonly List<PageSection> sections = [];
    private string[] leadNames = [];
    private int folds;

    public Page(string title, string subject, Findings findings, IEnumerable<string> assumptions)
    {
        this.title = title;
        this.subject = subject;
        Findings = findings;
        notes = [.. TextsOf(Severity.Note), .. assumptions];

        Section(IsAnswerRetold ? "The answer in full" : "Results");
        string rest = string.Join(' ', findings.Answer.Skip(findings.Lead.Count));
        foreach (string paragraph in (IsAnswerRetold ? findings.Paragraphs : [rest]).Where(text => text != ""))
            Add(Html.Paragraph("answer", KeepUnitsWithNumbers(paragraph)));
        Table(findings.Table);
    }

    public Findings Findings { get; }

    /// <summary>How many threads may draw the plots.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Otherwise the answer starts with the opening, and simply goes on from there.</summary>
    private bool IsAnswerRetold =>
        !Findings.Lead.SequenceEqual(
            Findings.Paragraphs.Count > 1 ? Findings.Answer : Findings.Answer.Take(Findings.Lead.Count)
        );

    private IEnumerable<Chart> Charts => sections.SelectMany(section => section.Parts).SelectMany(part => part.Charts);

    /// <summary>Starts a section with any plots. It appears only if something is put in it.</summary>
    public void Section(string name, params IEnumerable<Chart?> figures)
    {
        sections.Add(new(name, []));
        Figures(figures);
    }

    /// <summary>Opens the page with a plot whose name starts with one of these, tried in order.</summary>
    public void LeadWith(params string[] names) => leadNames = names;

    public void Note(string text) => Add(Html.Paragraph("note", text));

    public void Code(string text) => Add(Html.Fold(++folds, "The scenario as it was read", Html.Element("pre", text)));

    public void List(IEnumerable<string> items)
    {
        if (items.ToArray() is [_, ..] all)
            Add(Html.List(all));
    }

    public void Table(TextTable table)
    {
        if (table.Rows.Length == 0)
            return;

        string markup = Html.Table(table) + (table.Note is null ? "" : "\n" + Html.Paragraph("note", table.Note));
        if (table.Rows.Length > MaxOpenRows)
            markup = Html.Fold(++folds, $"A table of {Show.Count(table.Rows.Length, "row")}", markup);
        Add(markup);
    }

    /// <summary>Adds numbered plots side by side, passing over those that are null or empty.</summary>
    public void Figures(params IEnumerable<Chart?> figures) =>
        sections[^1].Parts.Add(new("", [.. figures.OfType<Chart>().Where(chart => !chart.IsEmpty)]));

    /// <summary>Renders the plots so far.</summary>
    public void Draw() =>
        Parallel.ForEach(Charts.ToArray(), new() { MaxDegreeOfParallelism = Threads }, chart => _ = chart.Svg);

    public string ToHtml()
    {
        Draw();
        IEnumerable<Chart> preferred = leadNames.SelectMany(name =>
            Charts.Where(chart => chart.Name.StartsWith(name, StringComparison.Ordinal))
        );
        Chart? lead = preferred.Concat(Charts).FirstOrDefault();
        List<Chart> numbered = [.. Charts.OrderByDescending(chart => chart == lead)];
        string Figure(Chart chart) => Html.Figure(chart, numbered.IndexOf(chart) + 1);
        string Markup(Part part) =>
            part.Charts.Where(chart => chart != lead).ToArray() is [_, ..] charts
                ? Html.Block("figures", charts.Select(Figure))
                : part.Markup;
        string MarkupOf(PageSection section) => string.Join('\n', section.Parts.Select(Markup)).Trim();

        List<(string Heading, string Body)> body =
        [
            .. sections.Select(section => (section.Heading, MarkupOf(section))),
        ];
        body.RemoveAll(section => section.Body == "");

        // The small print comes before the methods and inputs, with which a report ends.
        int appendix = body.TakeWhile(section => section.Heading is not ("Methods" or "Inputs")).Count();
        string aboutNotes = $"{Show.Count(notes.Length, "note")} on what was assumed";
        if (notes.Length > 0)
            body.Insert(appendix, ("Assumptions", Html.Fold(0, aboutNotes, Html.List(notes))));

        string[] warnings = TextsOf(Severity.Warning);
        string layout = lead is { IsWide: false } ? "opening beside" : "opening";
        string[] parts =
        [
            Html.Element("h1", title),
            Html.Byline(subject, Fields.Version),
            Html.Block(layout, [Opening(), lead is null ? "" : Figure(lead)]),
            warnings.Length == 0 ? "" : Html.Element("h2", "Warnings") + Html.List(warnings, "warnings"),
            Html.Sections(body),
        ];
        return Html.Document(title, string.Join('\n', parts));
    }

    /// <summary>Writes the report, each plot on its own, and the summary, and moves them into place.</summary>
    public SavedReport Save(OutputFolder folder, Fields summary)
    {
        folder.Write("report.html", ToHtml());
        WritePlots(folder);
        folder.Write(OutputFolder.Summary, summary.WriteJson);
        folder.Commit();
        return new(folder.Path, Findings);
    }

    private static string KeepUnitsWithNumbers(string text) => SpaceBeforeUnit().Replace(text, "\u00A0");

    [GeneratedRegex(@"(?<=\d) (?=%|(kn|m|s|h|min)\b)")]
    private static partial Regex SpaceBeforeUnit();

    private string Opening()
    {
        string lead = KeepUnitsWithNumbers(string.Join(' ', Findings.Lead));
        string answer = Html.Paragraph(IsAnswerRetold ? "lead" : "answer lead", lead);
        return Html.Block("words", [answer, .. Findings.Provisos.Select(text => Html.Paragraph("note", text))]);
    }

    private string[] TextsOf(Severity severity) =>
        [.. Findings.Warnings.Where(warning => warning.Severity == severity).Select(warning => warning.Text)];

    /// <summary>Plots that share a name are numbered from the second on.</summary>
    private void WritePlots(OutputFolder folder)
    {
        foreach (var namesakes in Charts.GroupBy(chart => chart.Name))
        {
            foreach (var (index, chart) in namesakes.Index())
            {
                string name = index == 0 ? chart.Name : Invariant($"{chart.Name}-{index + 1}");
                folder.Write($"plots/{name}.svg", chart.Svg);
            }
        }
    }

    private void Add(string markup) => sections[^1].Parts.Add(new(markup, []));

    private sealed record PageSection(string Heading, List<Part> Parts);

    /// <summary>Either markup or plots. Plots become markup last, so that they can be drawn all together.</summary>
    private sealed record Part(string Markup, Chart[] Charts);
}
