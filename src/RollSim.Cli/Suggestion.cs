namespace RollSim.Cli;

/// <summary>The "Did you mean" of a message, with a space after it; empty if no known word is near.</summary>
internal static class Suggestion
{
    public static string For(string word, string[] known) =>
        Spelling.Nearest(word, known) is { } near ? $"Did you mean '{near}'? " : "";

    public static string ForFirstUnknown(IEnumerable<string> words, string[] known) =>
        words.Except(known).FirstOrDefault() is { } unknown ? For(unknown, known) : "";
}
