using static RollSim.IO.Schema.NumberShape;

namespace RollSim.IO.Schema;

/// <summary>Keys that recur across a scenario.</summary>
internal static class CommonKeys
{
    public static NumberShape HeelAngle { get; } = Positive(Dimension.Angle, 180).Usually(UsualRange.Heel);

    /// <summary>Clockwise from north.</summary>
    public static NumberShape CompassAngle { get; } = Signed(Dimension.Angle, 360).Usually(UsualRange.Heading);

    public static NumberShape Distance { get; } = Positive(Dimension.Length, 1e4);

    /// <summary>A height or lever on the ship, which may be negative.</summary>
    public static NumberShape Offset { get; } = Signed(Dimension.Length, 1e3);

    public static NumberShape Period { get; } = new(Dimension.Time, 1e-3, 1e5);

    public static NumberShape Frequency { get; } = new(Dimension.Frequency, 1e-4, 1e4);

    /// <summary>A frequency among the points of a curve, which may start at zero.</summary>
    public static NumberShape CurveFrequency { get; } = NotNegative(Dimension.Frequency, 1e4);

    private static NumberShape RecordTime { get; } =
        Signed(Dimension.Time).Unchecked("It is on the record's own clock.");

    /// <summary>How to read a table, for when the file alone does not say.</summary>
    public static Key[] Reading { get; } =
    [
        new("columns", new OpenShape(new TextShape()), "Which column is which, by heading or by number from 1."),
        new("units", new OpenShape(new TextShape()), "The unit of a column, overriding its heading."),
        new("sheet", new TextShape(), "The sheet of a workbook, by name or by number from 1."),
        new("decimal", new ChoiceShape("point", "comma"), "The file's decimal mark."),
    ];

    /// <summary>The keys that choose a part of a record.</summary>
    public static Key[] RecordPart { get; } =
    [
        new("from", RecordTime, "Rows before this time in the file are left out."),
        new("to", RecordTime, "Rows after this time in the file are left out."),
    ];

    /// <summary>The keys that name a table file and say how to read it.</summary>
    public static Key[] TableFile(string columns) =>
        [new("file", new FileShape(), $"A table file with the columns {columns}."), .. Reading];

    /// <summary>A curve of at least two [x, y] pairs.</summary>
    public static ListShape Points(string x, NumberShape xShape, string y, NumberShape yShape) =>
        new(new TupleShape(MinCount: 2, [TuplePlace.OfColumn(x, xShape), TuplePlace.OfColumn(y, yShape)]), MinCount: 2);
}
