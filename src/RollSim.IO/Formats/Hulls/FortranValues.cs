namespace RollSim.IO.Formats;

/// <summary>A file's values, taken in turn as Fortran does: lines may wrap anywhere, and 3*0 is three zeros.</summary>
/// <param name="path">The file.</param>
/// <param name="rows">Its lines.</param>
/// <param name="item">What the file lists, for the message that it is cut short.</param>
internal sealed class FortranValues(string path, IEnumerable<NumberRow> rows, string item = "station")
{
    /// <summary>No hull has more stations, or points on one, so a larger count is some other value misread.</summary>
    public const int MaxCount = 10_000;

    private readonly IEnumerator<NumberRow> unread = rows.GetEnumerator();

    /// <summary>What is left of the line being read.</summary>
    private readonly Queue<Value> line = new();

    /// <summary>Whether a number comes next on the line being read.</summary>
    public bool LineHasNumber => line.TryPeek(out Value? next) && next.Row.IsNumeric;

    /// <summary>The line of the value last taken.</summary>
    public int Line { get; private set; }

    /// <summary>The rest of the line being read, or else the next line; null at the end of the file.</summary>
    public NumberRow? NextRow =>
        Fill() ? line.Peek().Row with { Words = [.. line.Select(value => value.Row.Words[0])] } : null;

    public string Word() => Take().Words[0];

    public double Number() => Take()[0];

    public double[] Numbers(int count)
    {
        var numbers = new double[count];
        for (int i = 0; i < count; i++)
            numbers[i] = Number();
        return numbers;
    }

    /// <summary>Passes over values that are not used, which must still be numbers.</summary>
    public void Skip(int count) => Numbers(count);

    /// <summary>Passes over the rest of the line being read.</summary>
    public void EndLine() => line.Clear();

    /// <summary>Passes over the rest of the line being read, unless it starts with a number.</summary>
    public void SkipRemark()
    {
        if (!LineHasNumber)
            EndLine();
    }

    public int Whole(int min, int max, string remedy = "Check the count, and the values before it.")
    {
        NumberRow row = Take();
        int number = row.Whole(0);
        if (number >= min && number <= max)
            return number;
        string allowed = min == max ? Invariant($"{min}") : Invariant($"from {min} to {max}");
        throw row.Error($"{row.Words[0]} should be {allowed} here. {remedy}");
    }

    /// <summary>A fault of the file as a whole.</summary>
    public InputException Error(string message) => new(new(path), message);

    /// <summary>The next value, as a row of one word.</summary>
    private NumberRow Take()
    {
        if (!Fill())
            throw Error($"The file ends before its last {item}. It may be cut short.");
        Value next = line.Peek();
        next.Repeats--;
        if (next.Repeats == 0)
            line.Dequeue();
        Line = next.Row.Location.Line;
        return next.Row;
    }

    private bool Fill()
    {
        if (line.Count == 0 && unread.MoveNext())
        {
            foreach (string word in unread.Current.Words)
                line.Enqueue(Parse(unread.Current, word));
        }
        return line.Count > 0;
    }

    private static Value Parse(NumberRow row, string word)
    {
        // A slash ends Fortran's reading of a line, and may touch the last value.
        string[] parts = (word.Length > 1 ? word.TrimEnd('/') : word).Split('*');
        if (parts is [var count, var repeated] && int.TryParse(count, InvariantCulture, out int repeats) && repeats > 0)
            return new(row with { Words = [repeated] }) { Repeats = repeats };
        return new(row with { Words = [string.Join('*', parts)] });
    }

    /// <summary>One word of a line, and how many more times it is to be taken.</summary>
    private sealed record Value(NumberRow Row)
    {
        public int Repeats { get; set; } = 1;
    }
}
