using OxyPlot.Axes;

namespace RollSim.Reports.Runs;

/// <summary>An axis of a sweep as a plot shows it.</summary>
internal sealed class SweptKey
{
    // Names take more room than numbers, so an axis carries only a few short ones.
    private const int MaxNames = 5;
    private const int LongestName = 12;

    private readonly ShownUnit unit;

    public SweptKey(int axis, Parameter[] values)
    {
        Axis = axis;
        Values = values;
        bool allDiffer = values.DistinctBy(value => value.Number).Count() == values.Length;
        IsNumeric = allDiffer && values.All(value => value.Number is not null);
        unit = IsNumeric ? UnitOf(values) : ShownUnit.None;
        Coordinates = [.. Enumerable.Range(0, Count).Select(CoordinateOf)];
        RisingPlaces = [.. Enumerable.Range(0, Count).OrderBy(place => Coordinates[place])];
    }

    /// <summary>Its number among the sweep's axes.</summary>
    public int Axis { get; }

    /// <summary>The value at each place, in the scenario's order.</summary>
    public Parameter[] Values { get; }

    public int Count => Values.Length;

    public string Key => Values[0].Key;

    /// <summary>Whether the values are all different numbers, which can be drawn to scale.</summary>
    public bool IsNumeric { get; }

    public bool IsSpeed => IsNumeric && Key == "speed";

    public bool IsHeading => IsNumeric && Key.EndsWith(".heading", StringComparison.Ordinal);

    public bool CoversOneSide => IsHeading && Coordinates.All(heading => heading is >= 0 and <= 180);

    public bool IsCourse => IsNumeric && Key == "course";

    /// <summary>Whether it goes round a polar diagram.</summary>
    public bool TurnsShip => IsHeading || IsCourse;

    public bool IsPeriod => IsOfForcing && Key.EndsWith(".period", StringComparison.Ordinal);

    /// <summary>Whether it is the size of the forcing, or the angle from which the ship is let go.</summary>
    public bool SetsSizeOfRoll =>
        Key == "initial.roll"
        || (IsOfForcing && Key.Split('.')[^1] is "height" or "significant_height" or "steepness" or "amplitude");

    /// <summary>Whether it is the axis of a response curve.</summary>
    public bool IsPeriodOrFrequency =>
        IsPeriod || (IsOfForcing && Key.EndsWith(".frequency", StringComparison.Ordinal));

    /// <summary>Where each value is drawn: speeds in knots, ships in tonnes, and names at their place.</summary>
    public double[] Coordinates { get; }

    /// <summary>The places in the order in which they lie along the plot.</summary>
    public int[] RisingPlaces { get; }

    public double[] RisingCoordinates => [.. Coordinates.Order()];

    public string Name => SweptWords.Name(Values[0]);

    public string Title => IsNumeric ? $"{Prose.Capitalised(Name)} ({unit.Name})" : Prose.Capitalised(Name);

    private bool IsOfForcing => IsNumeric && (Key.Split('.')[0] is "sea" or "moment");

    /// <summary>Writes the values along a plot's axis, if they are not numbers that it can write itself.</summary>
    public void Label(Axis plotAxis)
    {
        if (IsNumeric)
            return;
        plotAxis.MajorStep = 1 + (Count - 1) / MaxNames;
        plotAxis.MinorStep = 1;
        plotAxis.Pad(0.1);
        plotAxis.LabelFormatter = NameAt;
    }

    private static ShownUnit UnitOf(Parameter[] values)
    {
        if (values[0].Key == "speed")
            return new(Conversions.Knot, "kn");
        return values[0].Dimension?.BareUnit switch
        {
            "kg" => ShownUnit.OfMass(values.Select(value => value.Number!.Value)),
            null or "" => new(1, "–"),
            var bare => new(1, bare),
        };
    }

    private double CoordinateOf(int place) => IsNumeric ? Values[place].Number!.Value / unit.Size : place;

    private string NameAt(double coordinate) =>
        Chart.Plain(Show.Short(Values.ElementAtOrDefault((int)Math.Round(coordinate))?.Text ?? "", LongestName));

    /// <summary>Whether it has headings to one side only, and these cases of it hold for the other side too.</summary>
    public bool StandsForBothSides(StudyResult study, IEnumerable<int> cases)
    {
        bool Holds(int index)
        {
            double heading = Coordinates[SweepPoint.OfCase(study.Scenario, index).PlaceOn(Axis)];
            return Symmetry.HoldsWhenMirrored(study.Scenario.Cases[index].Case, Angle.FromDegrees(heading));
        }

        return CoversOneSide && cases.All(Holds);
    }
}
