namespace RollSim.IO.Tables;

/// <summary>A column that a reader wants.</summary>
/// <param name="Name">Its name in messages and in the <c>columns</c> and <c>units</c> keys.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Spellings">Other headings that mean it, in lower case, best first and separated by spaces.</param>
internal sealed record Column(string Name, Dimension Dimension, string Spellings = "")
{
    public bool IsOptional { get; init; }

    /// <summary>The usual range of its largest value; null if other checks cover it.</summary>
    public UsualRange? Usual { get; init; }

    /// <summary>Whether a cell that is empty or says NaN is read as NaN, for its reader to deal with.</summary>
    public bool MayBeMissing { get; init; }

    /// <summary>Words, separated by spaces, in the headings of things that are easily mistaken for it.</summary>
    public string NotThese { get; init; } = "";

    /// <summary>If set, the words of a heading that its reader understands. Any other then draws a warning.</summary>
    public Regex? KnownWords { get; init; }

    /// <summary>Units that the reader of this table settles itself; values come back as written.</summary>
    public string[] OpenUnits { get; init; } = [];

    /// <summary>Whether its numbers may be labelled port or starboard in place of a sign.</summary>
    public bool MayHaveSides { get; init; }

    /// <summary>Its name and then its other spellings.</summary>
    public string[] Names => $"{Name} {Spellings}".Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public static Column Time { get; } =
        new(
            "time",
            Dimension.Time,
            "t zeit temps tiempo tempo tid tijd timestamp elapsed clock datetime uhrzeit seconds"
        );

    public static Column Moment { get; } =
        new("moment", Dimension.Moment, "roll_moment mx m_x total_x moment_x torque m k drehmoment")
        {
            NotThese = "y z pitch yaw",
        };

    public static Column Period { get; } = new("period", Dimension.Time, "t");

    public static Column Frequency { get; } =
        new("frequency", Dimension.Frequency, "omega w freq f ω frequenz frequence");
}
