namespace RollSim.Reports.Charts;

/// <summary>How a series is drawn.</summary>
internal readonly record struct Pen(OxyColor Colour, LineStyle Dash = LineStyle.Solid, double Width = 1.6)
{
    /// <summary>
    /// Okabe and Ito's colours, which stay apart under the common kinds of colour blindness. Their yellow is left out,
    /// being too pale for lines.
    /// </summary>
    private static readonly uint[] Colours =
    [
        0xFF0072B2, // blue
        0xFFD55E00, // vermilion
        0xFF009E73, // bluish green
        0xFFCC79A7, // reddish purple
        0xFFE69F00, // orange
        0xFF56B4E9, // sky blue
        0xFF000000, // black
    ];

    /// <summary>For text, and for a series that belongs to no one variant.</summary>
    public static Pen Ink { get; } = new(OxyColor.FromUInt32(0xFF1D2430));

    /// <summary>For frames and reference lines.</summary>
    public static Pen Guide { get; } = new(OxyColor.FromUInt32(0xFF6B7480), LineStyle.Dash, 1);

    /// <summary>For what lies in the background.</summary>
    public static Pen Faint { get; } = new(OxyColor.FromUInt32(0xFFA9B1BC), Width: 1);

    /// <summary>For marks on results in doubt: an orange that shows on both ends of the scale of colours.</summary>
    public static Pen Doubt { get; } = new(OxyColor.FromUInt32(0xFFFF7F0E));

    public Pen Dashed => this with { Dash = LineStyle.Dash, Width = 1.2 };

    public Pen Dotted => this with { Dash = LineStyle.Dot };

    public Pen Thin => this with { Width = 1 };

    /// <summary>The pen of the variant or method with this number, the same in every plot.</summary>
    public static Pen Of(int number)
    {
        OxyColor colour = OxyColor.FromUInt32(Colours[number % Colours.Length]);
        bool colourIsReused = number >= Colours.Length;
        return new(colour, colourIsReused ? LineStyle.DashDot : LineStyle.Solid);
    }
}
