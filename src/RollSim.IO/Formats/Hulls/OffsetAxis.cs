namespace RollSim.IO.Formats;

/// <summary>The labels along the top or down the side of a table of half-breadths.</summary>
/// <param name="Labels">In the file's order.</param>
/// <param name="Title">The words in the corner that belong to them.</param>
internal sealed record OffsetAxis(OffsetLabel[] Labels, string Title)
{
    /// <summary>Its title and all the words in its labels.</summary>
    public string Words => string.Join(' ', Labels.Select(label => label.Words).Prepend(Title));

    public bool NamesStations => OffsetLabel.NamesStations(Words) && !OffsetLabel.NamesWaterlines(Words);

    public bool NamesWaterlines => OffsetLabel.NamesWaterlines(Words) && !OffsetLabel.NamesStations(Words);

    public double Span => Labels.Max(label => label.Value) - Labels.Min(label => label.Value);

    /// <summary>The change from each label to the next.</summary>
    public double[] Steps => [.. Labels.Zip(Labels[1..], (one, next) => next.Value - one.Value)];

    public double LongestStep => Steps.DefaultIfEmpty().Max(Math.Abs);

    /// <summary>Whether the labels are whole, or halves down to eighths, and are not called lengths.</summary>
    public bool MayBeNumbering =>
        Labels.All(label => double.IsInteger(8 * label.Value)) && !OffsetLabel.NamesLength(Words);

    /// <summary>Whether the labels show that their numbers rise towards the stern.</summary>
    public bool RisesAft =>
        Labels.MinBy(label => label.Value)!.Words.Contains("fp", StringComparison.Ordinal)
        || Labels.MaxBy(label => label.Value)!.Words.Contains("ap", StringComparison.Ordinal);

    /// <summary>Settles what a label means only beside the others.</summary>
    public static OffsetAxis Of(OffsetLabel[] labels, string title)
    {
        // Beside Fr 0 and Fr 2, the dash in Fr-2 is a minus sign after all.
        bool dashIsMinus = labels.Any(label => label is { HasHyphen: false, Words: not ("" or "ap" or "fp") });
        OffsetLabel[] settled =
        [
            .. labels.Select(label => dashIsMinus && label.HasHyphen ? label with { Value = -label.Value } : label),
        ];

        // A perpendicular is station 0, 10 or 20, if its two neighbours lead there.
        for (int i = 0; i < settled.Length; i++)
        {
            int inwards = 2 * i < settled.Length ? 1 : -1;
            if (!double.IsNaN(settled[i].Value) || settled.Length < 4)
                continue;
            double number = 2 * settled[i + inwards].Value - settled[i + 2 * inwards].Value;
            if (number is 0 or 10 or 20)
                settled[i] = settled[i] with { Value = number };
        }
        return new(settled, title);
    }
}
