namespace RollSim.IO.Formats;

/// <summary>Finds the files of a run of WAMIT or HAMS, and settles how their numbers are scaled.</summary>
internal sealed class WamitFiles(FileFamily files, PanelOptions options)
{
    private const string HamsControl = "ControlFile.in";
    private const string HamsRadiation = "AmssDamp.1";

    /// <summary>The tolerance for the length scale, which the .out file rounds.</summary>
    private const double LengthTolerance = 1e-4;

    private readonly PanelData data = new(files.MainPath);

    private string Stem => Path.GetFileNameWithoutExtension(files.MainName);

    private bool HasHamsName => files.MainName.Equals(HamsRadiation, StringComparison.OrdinalIgnoreCase);

    public PanelData Read()
    {
        if (options.WamitDensity is not { } density)
            throw NoDensity();

        string? excitation = options.WithExcitation ? FindExcitation() : null;
        string? hydrostatics = files.Find(Stem + ".hst") ?? FindOfHams("Hydrostat.hst");
        bool isHams = ReadSettings() || HasHamsName;

        WamitColumn column = ChooseColumn();
        double lengthScale = isHams ? LengthScaleOfHams() : LengthScaleOfWamit();
        var scales = new WamitScales(density, options.Gravity, lengthScale, column, ChooseDepth(column));
        var reader = new WamitReader(scales, data);
        reader.ReadRadiation(files.MainPath);
        if (excitation is not null)
            reader.ReadExcitation(excitation);
        if (hydrostatics is not null)
            data.Stiffness = reader.ReadStiffness(hydrostatics);

        if (lengthScale != 1 && data.Run.LengthScale is null && reader.IsLaidOutLikeHams)
            data.Warnings.Add(MayBeHamsWarning(files.MainName, lengthScale));
        return data;
    }

    /// <summary>The .2 has the same loads as the .3, found by the Haskind relations.</summary>
    private string? FindExcitation() => files.Find(Stem + ".3") ?? files.Find(Stem + ".2") ?? FindOfHams("ExcForce.3");

    private string? FindOfHams(string name) => HasHamsName ? files.Find(name) : null;

    /// <summary>Reads the run's settings if they are to be found, and tells whether they are HAMS's.</summary>
    private bool ReadSettings()
    {
        if (files.FindSettings(Stem + ".out") is { } report)
        {
            data.Run = SettingsIn(report)?.FromOut() ?? data.Run;
            return false;
        }
        if (files.FindSettings(HamsControl, "Wamit_format", "../../Input") is not { } control)
            return false;
        data.Run = SettingsIn(control)?.FromHamsControl(data.Warnings) ?? data.Run;
        return true;
    }

    /// <summary>Null, with a warning, if the file cannot be read.</summary>
    private WamitSettings? SettingsIn(string path)
    {
        if (InputFile.TryReadText(path) is { } text)
            return new(path, text);
        data.Warnings.Add(PanelData.SettingsUnusedWarning(Path.GetFileName(path), "cannot be read"));
        return null;
    }

    private WamitColumn ChooseColumn()
    {
        if (options.StatedFirstColumn is not { } stated)
            return data.Run.FirstColumn ?? WamitColumn.Period;
        if (data.Run.FirstColumn is { } ofRun && ofRun != stated)
            data.Warnings.Add(data.Run.SettingDiffersWarning("first_column", Word(stated), Word(ofRun)));
        return stated;
    }

    private static string Word(WamitColumn column) => column.ToString().ToLowerInvariant();

    private double LengthScaleOfHams()
    {
        if (options.LengthScale != 1)
            data.Warnings.Add(HamsIsNotScaledWarning(files.MainName));
        return 1;
    }

    private double LengthScaleOfWamit()
    {
        if (options.StatedLengthScale is not { } stated)
            return data.Run.LengthScale ?? 1;
        if (data.Run.LengthScale is { } ofRun && Math.Abs(stated / ofRun - 1) > LengthTolerance)
            data.Warnings.Add(
                data.Run.SettingDiffersWarning("length_scale", Numbers.Exact(stated), Numbers.Exact(ofRun))
            );
        return stated;
    }

    /// <summary>The depth at which a wave number or wavelength is turned into a frequency.</summary>
    private double ChooseDepth(WamitColumn column)
    {
        data.Run = data.Run with { Depth = data.Run.Depth ?? options.Depth };
        if ((options.Depth ?? data.Run.DepthOfColumn) is { } known)
            return known;
        if (column is WamitColumn.Wavenumber or WamitColumn.Wavelength)
            data.Warnings.Add(DeepWaterAssumedWarning(files.MainName, Word(column)));
        return double.PositiveInfinity;
    }

    private InputException NoDensity()
    {
        const string cause = "WAMIT's files are scaled by a water density that they do not hold.";
        if (options.GivenAt is { } inScenario)
            return new(inScenario, $"{cause} Add the one used in the run, as in density: 1025.");
        return new(
            new(files.MainPath),
            $"{cause} Give the one used in the run as {nameof(PanelOptions.WamitDensity)}."
        );
    }

    private static Warning DeepWaterAssumedWarning(string file, string column)
    {
        string text =
            $"The {column} in {file} is taken as that of deep water. If it is that of the run's depth, "
            + "give the depth as hydrodynamics.depth; if not, state depth: deep.";
        return new Warning("panel_deep_water_assumed", text).About(file);
    }

    private static Warning HamsIsNotScaledWarning(string file)
    {
        string text = $"{file} is from HAMS, which scales nothing by length, so length_scale is not used. Remove it.";
        return new Warning("panel_length_scale_unused", text).About(file);
    }

    private static Warning MayBeHamsWarning(string file, double lengthScale)
    {
        string text =
            Invariant($"{file} is scaled by a length_scale of {lengthScale} m, but may be from HAMS, ")
            + "which scales nothing by length. If so, remove length_scale; if not, put WAMIT's .out beside it.";
        return new Warning("panel_may_be_unscaled", text, ("length_scale_m", lengthScale)).About(file);
    }
}
