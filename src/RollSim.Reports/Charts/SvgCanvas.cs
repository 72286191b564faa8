using System.Text;

namespace RollSim.Reports.Charts;

/// <summary>Renders a plot as SVG that scales with its container.</summary>
internal static class SvgCanvas
{
    public static string Render(IPlotModel model, int width, int height)
    {
        using var stream = new MemoryStream();
        using (var context = new Context(stream, width, height))
        {
            model.Update(true);
            model.Render(context, new(0, 0, width, height));
            context.Complete();
            context.Flush();
        }

        // OxyPlot's own opening tag has no view box, without which a plot cannot scale.
        string svg = Encoding.UTF8.GetString(stream.ToArray());
        int endOfTag = svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal));
        string size = Invariant($"viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\"");
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" {size}{svg[endOfTag..]}";
    }

    /// <summary>OxyPlot's SVG writer, with shorter coordinates and better placed text.</summary>
    private sealed class Context(Stream stream, int width, int height)
        : SvgRenderContext(
            stream,
            width,
            height,
            isDocument: false,
            textMeasurer: new PdfRenderContext(width, height, OxyColors.White),
            background: OxyColors.White,
            useVerticalTextAlignmentWorkaround: true
        )
    {
        /// <summary>As a multiple of the font's size.</summary>
        private const double LineHeight = 1.15;

        /// <summary>The Chinese, Japanese and Korean scripts start here.</summary>
        private const char FirstFullWidth = '\u2E80';

        private const string Narrow = " .,:;'()ijltfr/-";

        /// <summary>Used in place of the measurer that the base class demands, which knows only Latin-1.</summary>
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            string.IsNullOrEmpty(text) ? OxySize.Empty : new(fontSize * text.Sum(WidthOf), LineHeight * fontSize);

        public override void DrawLine(
            IList<ScreenPoint> points,
            OxyColor stroke,
            double thickness,
            EdgeRenderingMode edgeRenderingMode,
            double[] dashArray,
            LineJoin lineJoin
        ) => base.DrawLine(Rounded(points), stroke, thickness, EdgeRenderingMode.Automatic, dashArray, LineJoin.Round);

        public override void DrawPolygon(
            IList<ScreenPoint> points,
            OxyColor fill,
            OxyColor stroke,
            double thickness,
            EdgeRenderingMode edgeRenderingMode,
            double[] dashArray,
            LineJoin lineJoin
        ) => base.DrawPolygon(Rounded(points), fill, stroke, thickness, edgeRenderingMode, dashArray, lineJoin);

        public override void DrawText(
            ScreenPoint p,
            string text,
            OxyColor c,
            string fontFamily,
            double fontSize,
            double fontWeight,
            double rotate,
            HorizontalAlignment halign,
            VerticalAlignment valign,
            OxySize? maxSize
        )
        {
            // OxyPlot puts the baseline at the bottom of the line, which leaves no room for descenders.
            ScreenPoint raised = rotate == 0 ? new(p.X, p.Y - 0.22 * fontSize) : new(p.X - 0.3 * fontSize, p.Y);
            base.DrawText(raised, text, c, fontFamily, fontSize, fontWeight, rotate, halign, valign, maxSize);
        }

        /// <summary>A tenth of a pixel is finer than any screen or printer shows, and halves the file.</summary>
        private static ScreenPoint[] Rounded(IList<ScreenPoint> points) =>
            [.. points.Select(point => new ScreenPoint(Math.Round(point.X, 1), Math.Round(point.Y, 1)))];

        /// <summary>A character's rough width in a sans-serif face, as a multiple of the font's size.</summary>
        private static double WidthOf(char character) =>
            character switch
            {
                >= FirstFullWidth => 1.05,
                'm' or 'w' or 'M' or 'W' or '%' or '…' => 0.9,
                _ when char.IsUpper(character) => 0.72,
                _ when Narrow.Contains(character, StringComparison.Ordinal) => 0.32,
                _ => 0.57,
            };
    }
}
