using RollSim.IO.Text;

namespace RollSim.IO.Schema;

/// <summary>Keys that recur across a scenario.</summary>
internal static class CommonKeys
{
    public static NumberShape HeelAngle { get; } = NumberShape.Positive(Dimension.Angle, 180);

    public static NumberShape Distance { get; } = NumberShape.Positive(Dimension.Length, 1e4);

    public static NumberShape Period { get; } = new(Dimension.Time, 1e-3, 1e5);

    public static NumberShape Frequency { get; } = new(Dimension.Frequency, 1e-4, 1e4);

    /// <summary>How to read a table, for when the file alone does not say.</summary>
    public static Key[] Reading { get; } =
    [
        new("columns", new OpenShape(new TextShape()), "Which column is which, by heading or by number from 1."),
        new("units", new OpenShape(new TextShape()), "The unit of a column, overriding its heading."),
        new("sheet", new TextShape(), "The sheet of a workbook, by name or by number from 1."),
        new("decimal", new ChoiceShape("point", "comma"), "The file's decimal mark."),
    ];

    public static Key[] TableFile(string columns) =>
        [new("file", new FileShape(), $"A table file with the columns {columns}."), .. Reading];

    public static ListShape Points(string x, NumberShape xShape, string y, NumberShape yShape) =>
        new(new TupleShape(2, (x, xShape), (y, yShape)), 2);
}
