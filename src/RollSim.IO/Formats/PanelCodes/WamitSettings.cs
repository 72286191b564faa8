namespace RollSim.IO.Formats;

/// <summary>Reads what a .1 file does not say from WAMIT's .out or from HAMS's ControlFile.in.</summary>
internal sealed class WamitSettings(string path, string text)
{
    /// <summary>Admits a gravity that is rounded to 10 m/s² or 32 ft/s².</summary>
    private const double GravityTolerance = 0.03;

    /// <summary>The metre, foot, inch, centimetre and millimetre.</summary>
    private static readonly double[] LengthUnits = [1, 0.3048, 0.0254, 0.01, 0.001];

    /// <summary>Loads are in the body's axes, so XBODY and YBODY place only the waves and not the origin.</summary>
    public PanelRun FromOut()
    {
        double unit = LengthUnit();
        double? Length(string label) => After(label) is [double length, ..] ? length * unit : null;

        // A run that needs no mass may leave G at zero. At rest, G lies on the vertical through B.
        const string gravityCentre = @"Center of Gravity\s*\(Xg,Yg,Zg\):";
        const string buoyancyCentre = @"Center of Buoyancy\s*\(Xb,Yb,Zb\):";
        bool statesG = After(gravityCentre).Any(coordinate => coordinate != 0);
        double turn = After(@"PHIBODY\s*=").FirstOrDefault();
        return new(Path.GetFileName(path))
        {
            Origin = Length(@"ZBODY\s*=") is { } height ? new Point(0, 0, height) : null,
            OriginAftOfG = Length(statesG ? gravityCentre : buoyancyCentre),
            Frame = new(Length(@"XBODY\s*=") ?? 0, Length(@"YBODY\s*=") ?? 0, turn),
            LengthScale = Length("Length scale:") is > 0 and double scale ? scale : null,
            Depth = Length("Water depth:") is > 0 and double depth ? depth : null,
        };
    }

    public PanelRun FromHamsControl(List<Warning> warnings)
    {
        // A negative depth stands for deep water.
        bool isDeep = After("Waterdepth") is not [> 0, ..];
        double depth = isDeep ? double.PositiveInfinity : AsHamsReads("Waterdepth", decimals: 15, warnings)[0];
        double[] centre = AsHamsReads("Reference_body_center", decimals: 3, warnings);
        double type = After("Output_frequency_type").FirstOrDefault();
        const double deepWaterWavenumber = 1;
        return new(Path.GetFileName(path))
        {
            Origin = centre is [double x, double y, double z] ? new Point(x, y, z) : null,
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

    /// <summary>The run's unit of length, m. Gravity is given in it, and is the only evidence of it.</summary>
    private double LengthUnit()
    {
        const string label = @"(?m)^\s*Gravity:";
        if (After(label) is not [double gravity, ..])
            return 1;
        double unit = Array.Find(LengthUnits, each =>
            Math.Abs(gravity * each / Ship.StandardGravity - 1) < GravityTolerance
        );
        if (unit > 0)
            return unit;
        throw new InputException(
            LineOf(label),
            Invariant($"Gravity is {gravity}, which fits no usual unit of length. Run WAMIT in metres or feet, ")
                + "or remove this file and state length_scale and origin_above_waterline in metres."
        );
    }

    /// <summary>In a Fortran field such as F12.3, the last digits of a number without a point are decimals.</summary>
    private double[] AsHamsReads(string label, int decimals, List<Warning> warnings)
    {
        double[] numbers = After(label);
        string[] words = NumberRow.WordsOf(RestOfLine(label).Value);
        for (int i = 0; i < numbers.Length; i++)
        {
            if (numbers[i] == 0 || words[i].Contains('.', StringComparison.Ordinal))
                continue;
            numbers[i] /= Math.Pow(10, decimals);
            warnings.Add(NoDecimalPointWarning(label, words[i], numbers[i]));
        }
        return numbers;
    }

    /// <summary>The numbers that follow the first match of a label on its line.</summary>
    private double[] After(string label) => NumberRow.SettingsIn(RestOfLine(label).Value);

    private Group RestOfLine(string label) =>
        Regex.Match(text, label + @"(?<rest>[^\r\n]*)", RegexOptions.NonBacktracking).Groups["rest"];

    private Location LineOf(string label) => new(path, 1 + text.AsSpan(0, RestOfLine(label).Index).Count('\n'));

    private Warning NoDecimalPointWarning(string label, string typed, double read)
    {
        string file = Path.GetFileName(path);
        string message =
            Invariant($"{file}, line {LineOf(label).Line}: {label} has {typed} with no decimal point, which HAMS ")
            + Invariant(
                $"reads as {read:G6} m. That is used. If you meant {typed} m, add the point and run HAMS again."
            );
        return new Warning("panel_number_without_point", message, ("read_m", read)).About($"{file}: {label}");
    }
}
