using System.Net;

namespace RollSim.Reports.Pages;

/// <summary>The markup of a report. All text is escaped here and nowhere else.</summary>
internal static class Html
{
    /// <summary>Forbids scripts and requests, so that a report is safe to open whatever its inputs held.</summary>
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

    /// <summary>A whole page around a body that is already markup.</summary>
    public static string Document(string title, string body) =>
        $"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            <style>{StyleSheet()}</style></head><body>
            {body}
            </body></html>

            """;

    public static string Element(string tag, string text) => $"<{tag}>{Escape(text)}</{tag}>";

    public static string Paragraph(string cssClass, string text) => $"<p class=\"{cssClass}\">{Escape(text)}</p>";

    /// <summary>The line under the title. The version is the program's own, and needs no escaping.</summary>
    public static string Byline(string subject, string version) =>
        $"<p class=\"byline\">{Escape(subject)} · RollSim {version}</p>";

    public static string List(IEnumerable<string> items, string? cssClass = null)
    {
        string opening = cssClass is null ? "<ul>" : $"<ul class=\"{cssClass}\">";
        string lines = string.Concat(items.Select(item => Element("li", item) + "\n"));
        return $"{opening}\n{lines}</ul>";
    }

    /// <summary>Parts that are already markup, together under a class.</summary>
    public static string Block(string cssClass, IEnumerable<string> parts) =>
        $"<div class=\"{cssClass}\">\n{string.Join('\n', parts)}\n</div>";

    /// <summary>
    /// Markup that the screen shows only on request. A closed details element would be missing in print too.
    /// </summary>
    public static string Fold(int number, string label, string markup) =>
        Invariant($"<div class=\"fold\"><input type=\"checkbox\" id=\"fold{number}\"><label for=\"fold{number}\">")
        + $"{Escape(label)}</label><div>{markup}</div></div>";

    /// <summary>A list of contents, and then each body, which is already markup, under its heading.</summary>
    public static string Sections(IReadOnlyList<(string Heading, string Body)> sections)
    {
        IEnumerable<string> links = sections.Select(
            (each, place) => Invariant($"<a href=\"#s{place}\">{Escape(each.Heading)}</a>")
        );
        IEnumerable<string> bodies = sections.Select(
            (each, place) => Invariant($"<h2 id=\"s{place}\">{Escape(each.Heading)}</h2>\n{each.Body}\n")
        );
        string contents = sections.Count > 2 ? $"<nav><b>Contents</b> {string.Join(' ', links)}</nav>\n" : "";
        return contents + string.Concat(bodies);
    }

    public static string Table(TextTable table)
    {
        string head = Row("th", table.Header);
        string body = string.Concat(table.Rows.Select(row => Row("td", row)));
        return $"<div class=\"scroll\"><table>\n<thead>{head}</thead><tbody>\n{body}</tbody></table></div>";
    }

    public static string Figure(Chart chart, int number)
    {
        string opening = chart.IsWide ? "<figure class=\"wide\">" : "<figure>";
        string title = Escape(chart.Title);
        string svg = WithOwnClipPaths(chart.Svg, number);
        string picture = $"<div class=\"scroll\" role=\"img\" aria-label=\"{title}\">{svg}</div>";
        string caption = Invariant($"<b>Figure {number}. {title}.</b> {Escape(chart.Caption)}");
        return $"{opening}{picture}<figcaption>{caption}</figcaption></figure>";
    }

    private static string Escape(string text) => WebUtility.HtmlEncode(text);

    private static string Row(string tag, string[] cells)
    {
        IEnumerable<string> elements = cells.Select(cell => $"<{tag}>{Cell(cell)}</{tag}>");
        return $"<tr>{string.Concat(elements)}</tr>\n";
    }

    /// <summary>An interval is kept in one piece, which a narrow page puts under its value.</summary>
    private static string Cell(string text)
    {
        if (text == Show.Absent)
            return "–";
        int bracket = text.LastIndexOf(" (", StringComparison.Ordinal);
        if (bracket < 0 || !text.AsSpan(bracket).Contains(" to ", StringComparison.Ordinal))
            return Escape(text).Replace(" &#177; ", "&#160;&#177;&#160;", StringComparison.Ordinal);
        return $"{Escape(text[..bracket])} <span class=\"interval\">{Escape(text[(bracket + 1)..])}</span>";
    }

    /// <summary>OxyPlot names the clip paths of every plot alike, but the names in one page must all differ.</summary>
    private static string WithOwnClipPaths(string svg, int figure)
    {
        string prefix = Invariant($"f{figure}c");
        return svg.Replace("id=\"clipPath", "id=\"" + prefix, StringComparison.Ordinal)
            .Replace("\"url(#clipPath", "\"url(#" + prefix, StringComparison.Ordinal);
    }

    private static string StyleSheet()
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }
}
