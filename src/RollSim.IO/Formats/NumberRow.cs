namespace RollSim.IO.Formats;

/// <summary>One line of a program's output, split at blanks and commas.</summary>
internal sealed record NumberRow(Location Location, string Text, string[] Words)
{
    /// <summary>No real value is this large; programs write such numbers for a failure.</summary>
    private const double TooLarge = 1e30;

    /// <summary>Leaves a whole number well within an <see cref="int"/>.</summary>
    private const double TooLargeWhole = 1e9;

    /// <summary>Whether the line starts with a number.</summary>
    public bool IsNumeric => Numbers.TryParse(Words[0], out _);

    /// <summary>How many numbers come before any word.</summary>
    public int LeadingNumbers => Words.TakeWhile(word => Numbers.TryParse(word, out _)).Count();

    /// <summary>A value that must be there and be a number.</summary>
    public double this[int index]
    {
        get
        {
            if (index >= Words.Length)
                throw Error(
                    Invariant($"The line has {Words.Length} values, but needs at least {index + 1}. ")
                        + "The file may be cut short or of another kind."
                );
            if (Numbers.TryParse(Words[index], out double value) && Math.Abs(value) < TooLarge)
                return value;
            throw Error($"{Spelling.Quote(Words[index])} is not a usable number. Correct it, or write the file again.");
        }
    }

    /// <summary>The lines of a file that are not empty.</summary>
    public static IEnumerable<NumberRow> Read(string path) => Split(InputFile.ReadText(path), path);

    /// <summary>The lines of a file's text that are not empty.</summary>
    public static IEnumerable<NumberRow> Split(string text, string path)
    {
        foreach (var (index, content) in PlainText.Lines(text).Index())
        {
            if (WordsOf(content) is [_, ..] words)
                yield return new(new(path, index + 1), content, words);
        }
    }

    public static string[] WordsOf(string line) => line.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The numbers that start a line of a Fortran program's settings, before any word or remark.</summary>
    public static double[] SettingsIn(string line)
    {
        List<double> numbers = [];
        foreach (string word in WordsOf(line.Split('!', '#')[0]))
        {
            if (!Numbers.TryParse(word, out double number))
                break;
            numbers.Add(number);
        }
        return [.. numbers];
    }

    /// <summary>A value that a solver may have failed to find.</summary>
    public double OrNaN(int index)
    {
        bool isNaN =
            index < Words.Length && Words[index].TrimStart('-', '+').Equals("nan", StringComparison.OrdinalIgnoreCase);
        return isNaN ? double.NaN : this[index];
    }

    /// <summary>A value that must be there and be a whole number.</summary>
    public int Whole(int index)
    {
        double value = this[index];
        if (double.IsInteger(value) && Math.Abs(value) < TooLargeWhole)
            return (int)value;
        throw Error(
            $"{Spelling.Quote(Words[index])} should be a whole number. "
                + "Check that the file is of the kind its name says."
        );
    }

    public InputException Error(string message) => new(Location, message);

    public InputException BadVertex() => Error("A vertex needs three numbers with decimal points.");
}
