using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>The values of an offsets file, taken one after another, since its lines may wrap anywhere.</summary>
internal sealed class OffsetValues
{
    /// <summary>No hull has more stations, or points on one, so a larger count is some other value misread.</summary>
    public const int LargestCount = 10_000;

    private readonly string path;
    private readonly Queue<Value> values = new();

    public OffsetValues(string path, IEnumerable<NumberRow> rows)
    {
        this.path = path;
        foreach (NumberRow row in rows)
        {
            for (int place = 0; place < row.Words.Length; place++)
                values.Enqueue(new(row, place));
        }
    }

    public string Word()
    {
        var (row, place) = Take();
        return row.Words[place];
    }

    public double Number()
    {
        var (row, place) = Take();
        return row[place];
    }

    public double[] Numbers(int count)
    {
        var numbers = new double[count];
        for (int i = 0; i < count; i++)
            numbers[i] = Number();
        return numbers;
    }

    /// <summary>Passes over values that are not used, which must still be numbers.</summary>
    public void Skip(int count) => Numbers(count);

    public int Whole(int least, int most, string remedy = "Check the count, and the values before it.")
    {
        var (row, place) = Take();
        int number = row.Whole(place);
        if (number >= least && number <= most)
            return number;
        string allowed = least == most ? Invariant($"{least}") : Invariant($"from {least} to {most}");
        throw row.Error($"{row.Words[place]} should be {allowed} here. {remedy}");
    }

    /// <summary>A fault of the file as a whole.</summary>
    public InputException Error(string message) => new(new(path), message);

    private Value Take()
    {
        if (values.Count == 0)
            throw Error("The file ends before its last station. It may be cut short.");
        return values.Dequeue();
    }

    /// <summary>One word of a row.</summary>
    private readonly record struct Value(NumberRow Row, int Place);
}
