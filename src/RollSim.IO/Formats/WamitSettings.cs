using System.Text.RegularExpressions;
using RollSim.Hulls;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>Reads what a .1 file does not say from WAMIT's .out or from HAMS's ControlFile.in.</summary>
internal static class WamitSettings
{
    /// <summary>Body coordinates move with the mesh, so only ZBODY says something of the origin.</summary>
    public static PanelRun FromOut(string path)
    {
        string text = InputFile.ReadText(path);
        return new(Path.GetFileName(path))
        {
            Origin = After(text, @"ZBODY\s*=") is [double height, ..] ? new Point(0, 0, height) : null,
            LengthScale = After(text, "Length scale:") is [> 0 and double length, ..] ? length : null,
            Depth = After(text, "Water depth:") is [> 0 and double depth, ..] ? depth : null,
        };
    }

    public static PanelRun FromHamsControl(string path)
    {
        string text = InputFile.ReadText(path);

        // A negative depth stands for deep water.
        double depth = After(text, "Waterdepth") is [> 0 and double finite, ..] ? finite : double.PositiveInfinity;
        double type = After(text, "Output_frequency_type").FirstOrDefault();
        const double deepWaterWavenumber = 1;
        return new(Path.GetFileName(path))
        {
            Origin = After(text, "Reference_body_center") is [double x, double y, double z] ? new Point(x, y, z) : null,
            Depth = depth,
            DepthOfColumn = type == deepWaterWavenumber ? double.PositiveInfinity : depth,
            FirstColumn = type switch
            {
                1 or 2 => WamitColumn.Wavenumber,
                3 => WamitColumn.Frequency,
                4 => WamitColumn.Period,
                5 => WamitColumn.Wavelength,
                _ => null,
            },
        };
    }

    /// <summary>The numbers that follow the first match of a label on its line.</summary>
    private static double[] After(string text, string label)
    {
        Match match = Regex.Match(text, label + "(?<rest>.*)", RegexOptions.NonBacktracking);
        return FortranLine.LeadingNumbers(match.Groups["rest"].Value);
    }
}
