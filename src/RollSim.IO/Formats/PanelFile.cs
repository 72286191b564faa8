using RollSim.IO.Tables;
using RollSim.IO.Text;
using RollSim.Ships;

namespace RollSim.IO.Formats;

/// <summary>Added mass, damping and wave loads, as read from the files of a panel code or from a table.</summary>
public sealed class PanelFile
{
    private PanelFile(PanelData data, IReadOnlyList<string> companions)
    {
        Hydrodynamics = data.Build();
        RollStiffness = data.Stiffness;
        Warnings = [.. data.Warnings.Distinct()];
        Companions = [.. companions];
    }

    /// <summary>
    /// The coefficients about the file's origin, for <see cref="Ship.WithHydrodynamics"/>. If that origin is not in the
    /// waterline, set <see cref="Hydrodynamics.OriginAboveWaterline"/>.
    /// </summary>
    public Hydrodynamics Hydrodynamics { get; }

    /// <summary>The hydrostatic stiffness in roll, N·m/rad, if the files give it.</summary>
    public double? RollStiffness { get; }

    /// <summary>What was assumed or left out in reading.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>The paths of the other files that were found beside the named one, and read with it.</summary>
    public IReadOnlyList<string> Companions { get; }

    /// <summary>Reads WAMIT's .1, Nemoh's RadiationCoefficients.tec, Capytaine's NetCDF, or a table.</summary>
    /// <param name="path">The file, which may be gzipped. Excitation and hydrostatics beside it are read too.</param>
    /// <param name="options">What the files do not say. WAMIT's need <see cref="PanelOptions.WamitDensity"/>.</param>
    /// <exception cref="InputException">A file is missing, damaged, or has no data for roll.</exception>
    public static PanelFile Read(string path, PanelOptions? options = null) =>
        Read(path, options ?? new(), columns => TableReader.Read(path, columns, new()));

    /// <summary>Reads any kind of file, calling <paramref name="readTable"/> if it is no panel code's own.</summary>
    internal static PanelFile Read(string path, PanelOptions options, Func<Column[], Table> readTable)
    {
        byte[] bytes = InputFile.ReadBytes(path);
        if (NetCdf.IsOne(bytes))
            return new(new CapytaineReader(path, bytes).Read(options), []);

        var files = new FileFamily(path);
        PanelData data = files.Extension switch
        {
            ".1" => ReadWamit(files, options),
            ".tec" => ReadNemoh(files, options),
            ".2" or ".3" or ".4" or ".hst" or ".out" => throw new InputException(
                options.FileNamedAt ?? new(path),
                "Name WAMIT's .1 file; the .3 and .hst files beside it are then read too."
            ),
            ".nc" => throw new InputException(
                new(path),
                "This is not a NetCDF file that RollSim knows: it starts with neither CDF nor HDF. Export it again."
            ),
            _ => PanelTable.Read(readTable(PanelTable.Columns), options.WithExcitation),
        };
        return new(data, files.Found);
    }

    private static PanelData ReadWamit(FileFamily files, PanelOptions options)
    {
        if (options.WamitDensity is not { } density)
            throw NoDensity(files.MainPath, options);

        string stem = Path.GetFileNameWithoutExtension(files.MainName);
        string? excitation = options.WithExcitation ? files.Find(stem + ".3") : null;
        string? hydrostatics = files.Find(stem + ".hst");
        var reader = new WamitReader(density, options.Gravity, options.LengthScale, options.FirstColumn);
        return reader.Read(files.MainPath, excitation, hydrostatics);
    }

    private static InputException NoDensity(string path, PanelOptions options)
    {
        const string cause = "WAMIT's files are scaled by a water density that they do not hold.";
        if (options.GivenAt is { } inScenario)
            return new(inScenario, $"{cause} Add the one used in the run, as in density: 1025.");
        return new(new(path), $"{cause} Give the one used in the run as {nameof(PanelOptions.WamitDensity)}.");
    }

    private static PanelData ReadNemoh(FileFamily files, PanelOptions options)
    {
        string? excitation = options.WithExcitation ? FindNemohExcitation(files) : null;
        return new NemohReader(options.RollMode, options.SwayMode).Read(files.MainPath, excitation);
    }

    /// <summary>A renamed file, such as RadiationCoefficients_2.tec, prefers a partner that is renamed alike.</summary>
    private static string? FindNemohExcitation(FileFamily files)
    {
        string alike = files.MainName.Replace(
            "RadiationCoefficients",
            "ExcitationForce",
            StringComparison.OrdinalIgnoreCase
        );
        return files.Find(alike) ?? files.Find("ExcitationForce.tec");
    }
}
