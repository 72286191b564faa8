using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>One line of a program's output, split at blanks.</summary>
internal sealed record NumberRow(Location Location, string Text, string[] Words)
{
    public bool IsNumeric => Numbers.TryParse(Words[0], out _);

    public static IEnumerable<NumberRow> Read(string path) => Split(InputFile.ReadText(path), path);

    public static IEnumerable<NumberRow> Split(string text, string path)
    {
        using var reader = new StringReader(text);
        for (int line = 1; reader.ReadLine() is { } content; line++)
        {
            if (content.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries) is { Length: > 0 } words)
                yield return new(new(path, line), content, words);
        }
    }

    /// <summary>A value that must be there and be a number.</summary>
    public double this[int index] =>
        index >= Words.Length
            ? throw Error(
                Invariant(
                    $"The line has {Words.Length} values, but needs at least {index + 1}. The file may be cut short or of another kind."
                )
            )
        : Numbers.TryParse(Words[index], out double value) && Math.Abs(value) < 1e30 ? value
        : throw Error($"{Spelling.Quote(Words[index])} is not a usable number. Correct it, or write the file again.");

    /// <summary>A value that a solver may have failed to find.</summary>
    public double OrNaN(int index) =>
        index < Words.Length && Words[index].TrimStart('-', '+').Equals("nan", StringComparison.OrdinalIgnoreCase)
            ? double.NaN
            : this[index];

    public int Whole(int index) =>
        this[index] is var value && value == Math.Floor(value) && Math.Abs(value) < 1e9
            ? (int)value
            : throw Error(
                $"{Spelling.Quote(Words[index])} should be a whole number. Check that the file is of the kind its name says."
            );

    public InputException Error(string message) => new(Location, message);
}
