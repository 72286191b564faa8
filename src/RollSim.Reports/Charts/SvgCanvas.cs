using System.Text;
using OxyPlot;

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
        string svg = Encoding.UTF8.GetString(stream.ToArray());
        return Invariant(
                $"<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\""
            ) + svg[svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal))..];
    }

    private sealed class Context(Stream stream, int width, int height)
        : SvgRenderContext(
            stream,
            width,
            height,
            false,
            new Ruler(),
            OxyColors.White,
            useVerticalTextAlignmentWorkaround: true
        )
    {
        // A tenth of a pixel is finer than any screen or printer shows, and halves the file.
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

        // OxyPlot puts the baseline at the bottom of the line, which leaves no room for descenders.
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
        ) =>
            base.DrawText(
                rotate == 0 ? new(p.X, p.Y - 0.22 * fontSize) : new(p.X - 0.3 * fontSize, p.Y),
                text,
                c,
                fontFamily,
                fontSize,
                fontWeight,
                rotate,
                halign,
                valign,
                maxSize
            );

        private static ScreenPoint[] Rounded(IList<ScreenPoint> points) =>
            [.. points.Select(point => new ScreenPoint(Math.Round(point.X, 1), Math.Round(point.Y, 1)))];
    }

    /// <summary>Measures text by the rough widths of a sans-serif face. OxyPlot's own measure knows only Latin-1.</summary>
    private sealed class Ruler : RenderContextBase
    {
        public override int ClipCount => 0;

        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(
                fontSize
                    * (text ?? "").Sum(c =>
                        c switch
                        {
                            >= '\u2E80' => 1.05,
                            'm' or 'w' or 'M' or 'W' or '%' or '…' => 0.9,
                            _ when char.IsUpper(c) => 0.72,
                            _ when " .,:;'()ijltfr/-".Contains(c, StringComparison.Ordinal) => 0.32,
                            _ => 0.57,
                        }
                    ),
                1.15 * fontSize
            );

        public override void DrawLine(
            IList<ScreenPoint> points,
            OxyColor stroke,
            double thickness,
            EdgeRenderingMode edgeRenderingMode,
            double[] dashArray,
            LineJoin lineJoin
        ) => throw new NotSupportedException();

        public override void DrawPolygon(
            IList<ScreenPoint> points,
            OxyColor fill,
            OxyColor stroke,
            double thickness,
            EdgeRenderingMode edgeRenderingMode,
            double[] dashArray,
            LineJoin lineJoin
        ) => throw new NotSupportedException();

        public override void DrawText(
            ScreenPoint p,
            string text,
            OxyColor fill,
            string fontFamily,
            double fontSize,
            double fontWeight,
            double rotate,
            HorizontalAlignment halign,
            VerticalAlignment valign,
            OxySize? maxSize
        ) => throw new NotSupportedException();

        public override void PushClip(OxyRect clippingRectangle) => throw new NotSupportedException();

        public override void PopClip() => throw new NotSupportedException();
    }
}
