using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>Expands the sweep of a key that is written as <c>from</c>, <c>to</c> and a step or count.</summary>
internal sealed class SweepRange(string key, MapNode range)
{
    /// <summary>The share of a step that is put down to rounding, at the end of the range and at zero.</summary>
    private const double Rounding = 1e-9;

    /// <summary>The values, as if the user had listed them.</summary>
    public Node[] Values()
    {
        string spacingKey = range["count"] is null ? "step" : "count";
        if (
            range.Pairs.Count != 3
            || range["from"] is not ScalarNode from
            || range["to"] is not ScalarNode to
            || range[spacingKey] is not ScalarNode spacing
        )
            throw Error(
                "must have exactly from, to, and step or count. "
                    + "For a key inside another, write its whole path with dots."
            );
        var (start, end, stepOrCount) = (Parse(from), Parse(to), Parse(spacing));
        bool isByStep = spacingKey == "step";
        CommonUnit unit = isByStep ? CommonUnit.Of(start, end, stepOrCount) : CommonUnit.Of(start, end);
        double first = Convert(start, unit);
        double span = Convert(end, unit) - first;
        if (!isByStep)
        {
            int count = Checked(stepOrCount.Value, "count");
            return Spaced(first, span / Math.Max(count - 1, 1), count, unit.Name);
        }

        double step = Math.CopySign(Convert(stepOrCount, unit), span);
        return Spaced(first, step, Checked(Math.Floor(span / step + Rounding) + 1, "step"), unit.Name);
    }

    private Node[] Spaced(double first, double increment, int count, string unit)
    {
        var values = new Node[count];
        for (int i = 0; i < count; i++)
        {
            double value = first + i * increment;
            if (Math.Abs(value) < Rounding * Math.Abs(increment))
                value = 0;
            string number = Numbers.Exact(SweepAxis.WithoutNoise(value));
            values[i] = new ScalarNode(range.Location, $"{number} {unit}".Trim());
        }
        return values;
    }

    private Quantity Parse(ScalarNode node)
    {
        var (number, unit) = Numbers.SplitUnit(node.Text);
        if (!Numbers.TryParse(number, out double value))
            throw Error("has a bound that is not a number. Use decimal points.");
        return new(value, unit);
    }

    private double Convert(Quantity quantity, CommonUnit unit)
    {
        if (quantity.Unit == unit.Name || quantity.Value == 0)
            return quantity.Value;
        if (unit.Dimension is not { } dimension || (quantity.IsBare && !unit.IsThatOfBareNumbers))
            throw Error("mixes units. Give from, to and step the same one.");
        double ownFactor = dimension.Factor(quantity.Unit) ?? dimension.BareFactor;
        double commonFactor = dimension.Factor(unit.Name)!.Value;
        return quantity.Value * ownFactor / commonFactor;
    }

    private int Checked(double count, string spacingKey)
    {
        if (count is >= 1 and <= InputLimits.Cases && double.IsInteger(count))
            return (int)count;
        throw Error(
            Invariant($"has {count:G3} values; it may have a whole number from 1 to {InputLimits.Cases:N0}. ")
                + $"Check its {spacingKey}."
        );
    }

    private InputException Error(string predicate) => new(range.Location, $"The sweep of {key} {predicate}");

    /// <summary>A number and its unit as written.</summary>
    private readonly record struct Quantity(double Value, string Unit)
    {
        public bool IsBare => Unit == "";
    }

    /// <summary>The first unit written in a range, and a dimension that has all its units, if there is one.</summary>
    private readonly record struct CommonUnit(string Name, Dimension? Dimension)
    {
        /// <summary>Whether a bare number means this unit anyway, so that it is safe beside it.</summary>
        public bool IsThatOfBareNumbers =>
            Dimension is { NeedsUnit: false } && Dimension.Factor(Name) == Dimension.BareFactor;

        public static CommonUnit Of(params Quantity[] quantities)
        {
            string[] units = [.. quantities.Where(each => !each.IsBare).Select(each => each.Unit)];
            bool HasAll(Dimension dimension) => units.All(unit => dimension.Factor(unit) is not null);
            return new(units.FirstOrDefault(""), Dimension.All.FirstOrDefault(HasAll));
        }
    }
}
