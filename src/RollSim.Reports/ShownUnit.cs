namespace RollSim.Reports;

/// <summary>The multiple of a unit in which a quantity reads best, for a model or for a ship.</summary>
/// <param name="Size">In SI units.</param>
/// <param name="Name">As it is written.</param>
internal readonly record struct ShownUnit(double Size, string Name)
{
    private const double Tonne = 1000;

    /// <summary>In a unit that suits the quantity, any further decimals are rounding error.</summary>
    private const int MaxDecimals = 9;

    public static ShownUnit None { get; } = new(1, "");

    /// <summary>A unit such as N·m·s, with the largest prefix of which the largest value holds at least two.</summary>
    public static ShownUnit Prefixed(string unit, IEnumerable<double> values) =>
        Largest(values) switch
        {
            >= 2e9 => new(1e9, "G" + unit),
            >= 2e6 => new(1e6, "M" + unit),
            >= 2e3 => new(1e3, "k" + unit),
            _ => new(1, unit),
        };

    public static ShownUnit OfMass(IEnumerable<double> values) =>
        Largest(values) < NumberText.MaxKilograms ? new(1, "kg") : new(Tonne, "t");

    public static ShownUnit OfInertia(IEnumerable<double> values)
    {
        ShownUnit mass = OfMass(values);
        return mass with { Name = mass.Name + "·m²" };
    }

    /// <summary>A value in this unit to some significant digits, such as 461,000.</summary>
    public string Number(double? value, int digits = 3)
    {
        if (value is not { } known || !double.IsFinite(known))
            return Show.Absent;
        double shown = Math.Round(known / Size, MaxDecimals);
        return shown == 0 ? "0" : Rounded(shown, DecimalsFor(digits, shown));
    }

    /// <summary>The same with the unit's name, for a sentence.</summary>
    public string InWords(double value, int digits = 3) => $"{Number(value, digits)} {Name}";

    /// <summary>A value to three digits ± the longer half of its interval, which is rounded up to them.</summary>
    public string PlusMinus(Estimate? estimate)
    {
        const int digits = 3;
        if (estimate is not { Low: { } low, High: { } high } bounded || high <= low)
            return Number(estimate?.Value);
        double value = bounded.Value / Size;
        double halfWidth = Math.Max(high - bounded.Value, bounded.Value - low) / Size;

        // A wide interval leaves the value fewer digits that mean anything.
        int decimals = DecimalsFor(digits - 1, halfWidth);
        if (value != 0)
            decimals = Math.Min(decimals, DecimalsFor(digits, value));
        double lastPlace = Math.Pow(10, -decimals);
        return $"{Rounded(value, decimals)} ± {Rounded(Math.Ceiling(halfWidth / lastPlace) * lastPlace, decimals)}";
    }

    private static double Largest(IEnumerable<double> values) => values.Select(Math.Abs).DefaultIfEmpty().Max();

    private static int DecimalsFor(int digits, double value) => Math.Min(Show.DecimalsFor(digits, value), MaxDecimals);

    /// <summary>Decimals below zero round to tens, hundreds and so on.</summary>
    private static string Rounded(double value, int decimals)
    {
        double lastPlace = Math.Pow(10, -decimals);

        // Adding zero turns −0 into 0.
        double rounded = Math.Round(value / lastPlace) * lastPlace + 0.0;
        return rounded.ToString(Invariant($"N{Math.Max(decimals, 0)}"), InvariantCulture);
    }
}
