using OxyPlot;

namespace RollSim.Reports.Charts;

/// <summary>Measures text, and draws nothing. OxyPlot's own measure knows only Latin-1.</summary>
internal sealed class TextRuler : RenderContextBase
{
    /// <summary>As a multiple of the font's size.</summary>
    private const double LineHeight = 1.15;

    /// <summary>The Chinese, Japanese and Korean scripts start here.</summary>
    private const char FirstFullWidth = '\u2E80';

    private const string Narrow = " .,:;'()ijltfr/-";

    public override int ClipCount => 0;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        double width = (text ?? "").Sum(WidthOf);
        return new(fontSize * width, LineHeight * fontSize);
    }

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
