namespace RollSim.Warnings;

/// <summary>How much a <see cref="RollSim.Warnings.Warning"/> asks of its reader.</summary>
public enum Severity
{
    /// <summary>An assumption that does no known harm here, or a detail of a cause that a warning names.</summary>
    Note,

    /// <summary>The result may be wrong.</summary>
    Warning,
}

/// <summary>An assumption, repair or doubt that qualifies a result.</summary>
/// <remarks>A program should test <see cref="Kind"/> and <see cref="Numbers"/>; the wording may change.</remarks>
public sealed class Warning : IEquatable<Warning>
{
    internal Warning(string kind, string text, params ReadOnlySpan<(string Name, double Value)> numbers)
    {
        Kind = kind;
        Severity = WarningKinds.SeverityOf(kind);
        Text = text;
        var byName = new OrderedDictionary<string, double>();
        foreach (var (name, value) in numbers)
            byName.Add(name, value);
        Numbers = byName;
    }

    /// <summary>A fixed name for what happened, such as <c>no_gz_curve</c>.</summary>
    public string Kind { get; }

    /// <summary>Whether the result may be wrong, or this only states an assumption.</summary>
    public Severity Severity { get; private set; }

    /// <summary>The file, term or key concerned, where one kind may apply to several; otherwise null.</summary>
    public string? Subject { get; private set; }

    /// <summary>The figures behind the text, by names that end in their units.</summary>
    public IReadOnlyDictionary<string, double> Numbers { get; }

    /// <summary>The cause and a remedy, for people to read.</summary>
    public string Text { get; private set; }

    /// <summary>Two warnings are equal when they say the same, though their numbers differ in unseen digits.</summary>
    public bool Equals(Warning? other) => other is not null && Kind == other.Kind && Text == other.Text;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Warning);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, Text);

    /// <summary>The <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    /// <summary>The same warning with a remark after it, such as the cases that it concerns.</summary>
    internal Warning WithRemark(string remark) => Copy(copy => copy.Text = $"{Text} {remark}");

    /// <summary>The same warning with its <see cref="Subject"/>.</summary>
    internal Warning About(string? subject) => Copy(copy => copy.Subject = subject);

    /// <summary>The same as a note, if a check has found that it cannot matter to this result.</summary>
    internal Warning AsNoteIf(bool isHarmless) => isHarmless ? Copy(copy => copy.Severity = Severity.Note) : this;

    private Warning Copy(Action<Warning> change)
    {
        var copy = (Warning)MemberwiseClone();
        change(copy);
        return copy;
    }
}
