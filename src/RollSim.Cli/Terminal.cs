using RollSim.IO.Text;
using RollSim.Reports.Pages;

namespace RollSim.Cli;

/// <summary>Results go to standard output; progress, warnings and errors to standard error, in colour only on a terminal.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors, bool isInteractive)
{
    private readonly bool coloured =
        isInteractive
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";
    private int statusLength;

    public TextWriter Output => output;

    public bool IsQuiet { get; set; }

    public bool ShowsProgress => isInteractive && !IsQuiet;

    public void Error(string message) => Say("error", 31, message);

    /// <summary>Warnings survive <c>--quiet</c>: they qualify the numbers.</summary>
    public void Warning(string message) => Say("warning", 33, message);

    public void Notice(string message)
    {
        if (!IsQuiet)
            Say("note", 36, message);
    }

    /// <summary>Rewrites the line of progress; empty text clears it.</summary>
    public void Status(string text)
    {
        lock (errors)
        {
            if (text.Length + statusLength > 0)
                errors.Write($"\r{text.PadRight(statusLength)}\r{text}");
            statusLength = text.Length;
        }
    }

    public void Show(SavedReport report)
    {
        if (IsQuiet)
            return;
        foreach (string line in report.TableLines.Append("").Concat(report.Answer.SelectMany(Wrap)))
            output.WriteLine(Spelling.Printable(line).TrimEnd());
        output.WriteLine($"\nReport: {report.ReportPath}");
    }

    private static IEnumerable<string> Wrap(string text)
    {
        const int width = 100;
        for (int cut; text.Length > width && (cut = text.LastIndexOf(' ', width)) > 0; text = text[(cut + 1)..])
            yield return text[..cut];
        yield return text;
    }

    private void Say(string kind, int colour, string message)
    {
        Status("");
        errors.WriteLine(
            coloured
                ? Invariant($"\e[1;{colour}m{kind}:\e[0m {Spelling.Printable(message)}")
                : $"{kind}: {Spelling.Printable(message)}"
        );
    }
}
