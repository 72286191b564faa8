namespace RollSim.IO.Scenarios;

/// <summary>A number that a scenario gives or implies, to be held against its usual range.</summary>
/// <param name="Name">The key, or words that begin a sentence.</param>
/// <param name="Value">In SI.</param>
/// <param name="Dimension">What it measures.</param>
/// <param name="Usual">Its usual range.</param>
internal sealed record CheckedNumber(string Name, double Value, Dimension Dimension, UsualRange Usual)
{
    /// <summary>Units in which numbers are often taken by mistake, beside each dimension's own examples.</summary>
    private static readonly string[] OtherUnits = ["cm", "mm", "cm2", "ms", "d", "ft/s2"];

    /// <summary>The unit in which it was written; null for a bare number.</summary>
    public string? Unit { get; init; }

    /// <summary>The text that would put the number in another unit; null if the user chose no unit for it.</summary>
    public Func<double, string, string>? Rewrite { get; init; }

    public Location Location { get; init; }

    /// <summary>Null if it is usual, or its scale is not known.</summary>
    public Warning? Doubt(ShipScales scales)
    {
        double scale = Usual.Scale == Scale.One ? Dimension.BareFactor : scales[Usual.Scale];
        double low = Usual.Low * scale;
        double high = Usual.High * scale;
        double bare = Value / Dimension.BareFactor;
        bool IsUsual(double value) => !(Math.Abs(value) < low || Math.Abs(value) > high);
        if (Value == 0 || IsUsual(Value) || (Usual.AllowsHalves && double.IsInteger(Math.Round(2 * bare, 9))))
            return null;

        // A small angle or a short time that is written with its unit is taken as meant.
        if (Unit is not null && Math.Abs(Value) < low && (Dimension == Dimension.Angle || Dimension == Dimension.Time))
            return null;

        double written = Value / Dimension.Factor(Unit ?? Dimension.BareUnit) ?? bare;
        string[] better =
        [
            .. Dimension
                .Examples.Concat(OtherUnits)
                .Where(unit => Dimension.Factor(unit) is { } factor && IsUsual(written * factor)),
        ];
        string remedy =
            Rewrite is not null && better.Length > 0
                ? "Did you mean "
                    + $"{Spelling.List(better.Take(2).Select(unit => Rewrite(Numbers.Significant(written), unit)))}?"
                : Usual.Advice ?? "Check it and its unit.";
        string range = Usual switch
        {
            { Low: 0 } => $"up to {InWords(high, 2)}",
            { High: double.PositiveInfinity } => $"{InWords(low, 2)} or more",
            _ => $"{Plain(low / Dimension.BareFactor, 2)} to {InWords(high, 2)}",
        };
        string whose = Usual.Scale is Scale.One or Scale.Gravity ? "" : " for this ship";
        string text = $"{Name} is {InWords(Value, 3)}, where {range} is usual{whose}. {remedy}";
        var number = ("value" + Dimension.Suffix, Value / SuffixFactor);
        return new Warning(Usual.Kind, text, [number, .. OtherNumbers]).About(Name);
    }

    /// <summary>More numbers for the warning's details.</summary>
    public (string Name, double Value)[] OtherNumbers { get; init; } = [];

    private double SuffixFactor => Dimension == Dimension.MassMoment ? 1 : Dimension.BareFactor;

    private string InWords(double value, int digits) =>
        $"{Plain(value / Dimension.BareFactor, digits)} {Dimension.BareUnit}".TrimEnd();
}
