using OxyPlot.Annotations;

namespace RollSim.Reports.Charts;

/// <summary>Draws on a map the contour of a limit and the marks on its cells, and fills its legend.</summary>
/// <param name="chart">The map.</param>
/// <param name="pointAt">Where a place on the grid's two axes is drawn.</param>
internal sealed class MapMarks(Chart chart, Func<double, double, DataPoint> pointAt)
{
    // Enough for a line to bend with a ring or a sector of a polar diagram.
    private const int PointsPerEdge = 13;
    private const int PointsPerDiagonal = 5;

    private const double DotSize = 3;

    private static readonly Pen Contour = Pen.Ink with { Width = 2.2 };

    /// <summary>Lies under the contour, which would otherwise be lost among dark cells.</summary>
    private static readonly Pen Halo = new(OxyColors.White, Width: 4.6);

    public void DrawContour(IReadOnlyList<CellEdge> edges)
    {
        foreach (Pen pen in (Pen[])[Halo, Contour])
        {
            foreach (CellEdge edge in edges)
                Stroke(pen, edge.X, edge.Y, PointsPerEdge);
        }
    }

    /// <summary>Crosses out a cell in doubt, and dots one that is undecided. Its colour can still be read.</summary>
    public void Mark(MapCell cell)
    {
        if (cell.IsInDoubt)
        {
            Stroke(Pen.Doubt, cell.X, cell.Y, PointsPerDiagonal);
            Stroke(Pen.Doubt, cell.X, new(cell.Y.To, cell.Y.From), PointsPerDiagonal);
        }
        if (!cell.IsUndecided)
            return;
        DataPoint middle = pointAt((cell.X.From + cell.X.To) / 2, (cell.Y.From + cell.Y.To) / 2);
        var dot = new PointAnnotation
        {
            X = middle.X,
            Y = middle.Y,
            Size = DotSize,
            Fill = OxyColors.White,
            Stroke = Pen.Ink.Colour,
            StrokeThickness = 1,
        };
        chart.Model.Annotations.Add(dot);
    }

    /// <summary>Names in the legend, and explains in the caption, whichever of the marks the map has.</summary>
    public void Explain(ValueGrid grid, ColourScale scale)
    {
        const double swatchSize = 6;
        MapCell[] cells = [.. grid.Cells()];
        if (cells.Any(cell => scale.IsUnseen(cell.Value)))
        {
            chart.KeyToMarker(ColourScale.NoneSeen, MarkerType.Square, ColourScale.NoneSeenColour, swatchSize);
            chart.Caption += " In grey cells none was seen, which bounds the rate but does not make it zero.";
        }
        if (grid.LimitName is { } name)
            ExplainLimit(name, cells);
        if (scale.PartsAtLimit)
            chart.Caption += " Blue is under the limit, and amber to brown over it.";
        if (cells.Any(cell => cell.IsUndecided))
        {
            chart.KeyToMarker("undecided", MarkerType.Circle, OxyColors.White, DotSize);
            chart.Caption += " In dotted cells the rate may lie on either side of the limit.";
        }
    }

    private void Stroke(Pen pen, CellSide x, CellSide y, int points) =>
        chart.Stroke(pen, x.Linspace(points).Zip(y.Linspace(points), pointAt));

    private void ExplainLimit(string name, MapCell[] cells)
    {
        if (!cells.Any(cell => cell.IsOverLimit))
            chart.Caption += $" No figure exceeds the {name}.";
        else if (cells.All(cell => cell.IsOverLimit))
            chart.Caption += $" Every cell's best estimate exceeds the {name}.";
        else
        {
            chart.KeyToLine(name, Contour);
            chart.Caption += " The black line marks off the cells that exceed the limit.";
        }
    }
}
