using System.Net;
using System.Text;
using RollSim.Ensembles;
using RollSim.IO.Results;
using RollSim.Reports.Charts;

namespace RollSim.Reports.Pages;

/// <summary>What a command found, in the form that the terminal shows too.</summary>
internal sealed record Findings(IReadOnlyList<string> Answer, TextTable Table, IReadOnlyList<Warning> Warnings);

/// <summary>A report: one HTML file with nothing to fetch and no script. All text is escaped here and nowhere else.</summary>
internal sealed class Page
{
    private readonly string title;
    private readonly List<Func<string>> parts = [];
    private readonly List<Chart> charts = [];
    private string? heading;

    /// <summary>Opens with the answer, then the warnings and assumptions.</summary>
    public Page(string title, string subject, Findings findings, IEnumerable<string> assumptions)
    {
        (this.title, Findings) = (title, findings);
        Html($"<h1>{Escape(title)}</h1>\n<p class=\"byline\">{Escape(subject)} · RollSim {Fields.Version}</p>");
        Html(
            $"<p class=\"answer\">{Escape(string.Join(' ', findings.Answer).Replace(" %", "\u00A0%", StringComparison.Ordinal))}</p>"
        );
        Table(findings.Table);
        Section("Warnings and assumptions");
        List(findings.Warnings.Select(warning => warning.Text), " class=\"warnings\"");
        List(assumptions);
    }

    public Findings Findings { get; }

    /// <summary>Starts a section, which appears only if something is put in it.</summary>
    public void Section(string name) => heading = name;

    public void Note(string text) => Html($"<p class=\"note\">{Escape(text)}</p>");

    public void Code(string text) => Html($"<pre>{Escape(text)}</pre>");

    public void List(IEnumerable<string> items) => List(items, "");

    public void Table(TextTable table)
    {
        static string Row(string[] cells, string tag) =>
            $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{Escape(cell == Show.Absent ? "–" : cell)}</{tag}>"))}</tr>\n";
        if (table.Rows.Length == 0)
            return;
        Html(
            $"<div class=\"scroll\"><table>\n<thead>{Row(table.Header, "th")}</thead><tbody>\n{string.Concat(table.Rows.Select(row => Row(row, "td")))}</tbody></table></div>"
        );
        if (table.Note is not null)
            Note(table.Note);
    }

    public void Figures(params IEnumerable<Chart?> figures)
    {
        Chart[] drawn = [.. figures.OfType<Chart>().Where(chart => !chart.IsEmpty)];
        if (drawn.Length == 0)
            return;
        Html("<div class=\"figures\">");
        foreach (Chart chart in drawn)
        {
            charts.Add(chart);
            int number = charts.Count;
            parts.Add(() =>
                Invariant(
                    $"<figure{(chart.IsWide ? " class=\"wide\"" : "")}><div class=\"scroll\" role=\"img\" aria-label=\"{Escape(chart.Title)}\">"
                )
                + chart
                    .Svg.Replace("id=\"clipPath", Invariant($"id=\"f{number}c"), StringComparison.Ordinal)
                    .Replace("\"url(#clipPath", Invariant($"\"url(#f{number}c"), StringComparison.Ordinal)
                + Invariant(
                    $"</div><figcaption><b>Figure {number}. {Escape(chart.Title)}.</b> {Escape(chart.Caption)}</figcaption></figure>"
                )
            );
        }
        Html("</div>");
    }

    /// <summary>Renders the plots so far, on all threads.</summary>
    public void Draw() => Scheduler.Map(charts.Count, new(), i => charts[i].Svg);

    /// <summary>Writes the report, each plot on its own, and the summary, and moves them into place.</summary>
    public SavedReport Save(OutputFolder folder, Fields summary)
    {
        Draw();
        foreach (var alike in charts.GroupBy(chart => chart.Name))
        {
            foreach (var (i, chart) in alike.Index())
                folder.Write(Invariant($"plots/{chart.Name}{(i == 0 ? "" : $"-{i + 1}")}.svg"), chart.Svg);
        }
        using var style = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        var html = new StringBuilder(
            $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            <style>{style.ReadToEnd()}</style></head><body>

            """
        );
        folder.Write(
            "report.html",
            html.AppendJoin('\n', parts.Select(part => part())).Append("\n</body></html>\n").ToString()
        );
        folder.Write(OutputFolder.Summary, summary.WriteJson);
        folder.Commit();
        return new(folder.Path, Findings);
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(text);

    private void List(IEnumerable<string> items, string attributes)
    {
        if (string.Concat(items.Select(item => $"<li>{Escape(item)}</li>\n")) is { Length: > 0 } list)
            Html($"<ul{attributes}>\n{list}</ul>");
    }

    private void Html(string html)
    {
        if (heading is { } name)
            parts.Add(() => $"<h2>{Escape(name)}</h2>");
        heading = null;
        parts.Add(() => html);
    }
}
