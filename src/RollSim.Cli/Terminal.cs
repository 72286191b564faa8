using System.Diagnostics.CodeAnalysis;
using System.Text;
using RollSim.Reports.Pages;

namespace RollSim.Cli;

/// <summary>Results go to standard output; progress, warnings and errors go to standard error.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The writers only borrow the standard streams.")]
internal sealed class Terminal(
    TextWriter standardOutput,
    TextWriter standardError,
    bool isInteractive,
    bool hasColour = true
)
{
    /// <summary>Sentences are wrapped at a width that is easy to read.</summary>
    private const int TextWidth = 100;

    // ANSI colour codes.
    private const int Red = 31;
    private const int Yellow = 33;
    private const int Cyan = 36;

    private readonly GuardedWriter output = new(standardOutput);
    private readonly GuardedWriter errors = new(standardError);
    private readonly bool coloured =
        isInteractive
        && hasColour
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && Environment.GetEnvironmentVariable("TERM") != "dumb";
    private int statusLength;

    public TextWriter Output => output;

    /// <summary>Why standard output is incomplete; null if it is whole.</summary>
    public Exception? OutputFailure => output.Failure;

    public bool IsQuiet { get; set; }

    public bool ShowsProgress => isInteractive && !IsQuiet;

    public void Error(string message) => Say("error", Red, message);

    /// <summary>Warnings survive <c>--quiet</c>: they qualify the numbers.</summary>
    public void Warning(string message) => Say("warning", Yellow, message);

    public void Notice(string message)
    {
        if (!IsQuiet)
            Say("note", Cyan, message);
    }

    /// <summary>Says on standard output what a command has done, unless it is to be quiet.</summary>
    public void Tell(string text)
    {
        if (!IsQuiet)
            output.WriteLine(text);
    }

    /// <summary>Rewrites the line of progress; empty text clears it.</summary>
    public void Status(string text)
    {
        lock (errors)
        {
            // The padding wipes out the old line, and the second writing leaves the cursor at the new one's end.
            if (text.Length > 0 || statusLength > 0)
                errors.Write($"\r{text.PadRight(statusLength)}\r{text}");
            statusLength = text.Length;
        }
    }

    public void Show(SavedReport report, bool answerFirst)
    {
        string[] answer = [.. report.Answer.SelectMany(Wrap)];
        string[] lines = answerFirst ? [.. answer, "", .. report.TableLines] : [.. report.TableLines, "", .. answer];
        foreach (string line in lines)
            Tell(Spelling.Printable(line).TrimEnd());
        Tell($"\nReport: {report.ReportPath}");
    }

    internal static IEnumerable<string> Wrap(string text)
    {
        while (text.Length > TextWidth)
        {
            int space = text.LastIndexOf(' ', TextWidth);
            bool splitsPercentage = space > 0 && text.AsSpan(space + 1).StartsWith('%');
            if (splitsPercentage)
                space = text.LastIndexOf(' ', space - 1);
            if (space <= 0)
                break;
            yield return text[..space];
            text = text[(space + 1)..];
        }
        yield return text;
    }

    private void Say(string kind, int colour, string message)
    {
        Status("");
        string label = coloured ? Invariant($"\e[1;{colour}m{kind}:\e[0m") : $"{kind}:";
        errors.WriteLine($"{label} {Spelling.Printable(message)}");
    }
}

/// <summary>A standard stream that may be full or closed. It keeps its first failure, and drops what follows.</summary>
internal sealed class GuardedWriter(TextWriter inner) : TextWriter(InvariantCulture)
{
    /// <summary>Null while all has been written.</summary>
    public Exception? Failure { get; private set; }

    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Try(() => inner.Write(value));

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) => Try(() => inner.Write(value));

    public override void WriteLine(string? value) => Try(() => inner.WriteLine(value));

    public override void Flush() => Try(inner.Flush);

    private void Try(Action write)
    {
        if (Failure is not null)
            return;
        try
        {
            write();
        }
        // The last is how .NET reports a limit on a file's size.
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Failure = error;
        }
    }
}
