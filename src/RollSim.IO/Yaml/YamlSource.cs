using YamlDotNet.Core;

namespace RollSim.IO.Yaml;

/// <summary>YAML text and where it came from, which explains faults of syntax in a user's terms.</summary>
/// <param name="text">The YAML.</param>
/// <param name="file">The file as the user would name it, or the option.</param>
/// <param name="hasLines">False for an option's value, where a line number would mean nothing.</param>
internal sealed class YamlSource(string text, string file, bool hasLines)
{
    /// <summary>Well over the limit on nesting, since brackets in quotes and comments are counted too.</summary>
    private const int MaxOpenBrackets = 10 * InputLimits.Nesting;

    public string Text => text;

    public static InputException TooDeep(Location location) =>
        new(
            location,
            Invariant($"Lists and maps are nested more than {InputLimits.Nesting} deep. ")
                + "Look for brackets that are not closed."
        );

    public Location At(int line) => new(file, hasLines ? line : 0);

    /// <summary>Catches what the parser would explain badly, or slowly.</summary>
    public void CheckLines()
    {
        int line = 0;
        int openBrackets = 0;
        foreach (ReadOnlySpan<char> content in text.AsSpan().EnumerateLines())
        {
            line++;
            ReadOnlySpan<char> words = content.TrimStart();
            if (words is [] or ['#', ..])
                continue;

            ReadOnlySpan<char> indent = content[..^words.Length];
            if (openBrackets == 0 && indent.Contains('\t'))
                throw new InputException(
                    At(line),
                    "The line is indented with a tab, which YAML does not allow. Indent with spaces."
                );

            foreach (char c in words)
            {
                if (c is '[' or '{')
                    openBrackets++;
                else if (c is ']' or '}' && openBrackets > 0)
                    openBrackets--;
                if (openBrackets > MaxOpenBrackets)
                    throw TooDeep(At(line));
            }
        }
    }

    /// <summary>The parser's error with a likely remedy, at its own line or else the one that was reached.</summary>
    public InputException Explain(Exception error, int lineReached)
    {
        int line = error is YamlException { Start.Line: > 0 } placed ? (int)placed.Start.Line : lineReached;
        string cause = error is YamlException ? error.Message.TrimEnd('.') : "it cannot be parsed";

        string[] lines = text.Split('\n');
        int indexOfLineAbove = Math.Max(line - 2, 0);
        string nearby = string.Join('\n', lines.Skip(indexOfLineAbove).Take(3));
        return new(At(Math.Min(line, lines.Length)), $"This is not valid YAML ({cause}). {Remedy(nearby)}");
    }

    private static string Remedy(string nearby)
    {
        if (nearby.Contains('\\', StringComparison.Ordinal) && nearby.Contains('"', StringComparison.Ordinal))
            return "Inside double quotes a backslash is special; put a Windows path in single quotes.";
        return "Check the indentation, that each colon has a space after it, and that brackets and quotes are closed.";
    }
}
