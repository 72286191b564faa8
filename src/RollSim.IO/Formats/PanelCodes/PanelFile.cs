using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>Added mass, damping and wave loads, as read from the files of a panel code or from a table.</summary>
public sealed class PanelFile
{
    private PanelFile(PanelData data, PanelOptions options, IReadOnlyList<string> companions)
    {
        Hydrodynamics = data.Build(options);
        RollStiffness = data.Stiffness;
        Warnings = [.. data.Warnings.Distinct()];
        Companions = [.. companions];
    }

    /// <summary>
    /// The coefficients about the file's origin, for <see cref="Ship.WithHydrodynamics"/>. The height of that origin is
    /// <see cref="PanelOptions.OriginAboveWaterline"/>, or else what the files state, or else zero with a warning.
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
    public static PanelFile Read(string path, PanelOptions? options = null)
    {
        options ??= new();
        var tableOptions = new TableOptions
        {
            Columns = options.Columns,
            Units = options.Units,
            Sheet = options.Sheet,
            Decimal = options.DecimalMark,
        };
        return Read(path, options, columns => TableReader.Read(path, columns, tableOptions));
    }

    /// <summary>Reads any kind of file, calling <paramref name="readTable"/> if it is no panel code's own.</summary>
    internal static PanelFile Read(string path, PanelOptions options, Func<Column[], Table> readTable)
    {
        byte[] bytes = InputFile.ReadBytes(path);
        if (NetCdf.IsOne(bytes))
            return new(new CapytaineReader(path, bytes).Read(options), options, []);

        string extension = InputFile.Extension(path);
        if (PanelForeignFormat.Certain(extension, bytes) is { } foreign)
            throw foreign.Refusal(path);

        var files = new FileFamily(path);
        PanelData data = extension switch
        {
            ".1" => new WamitFiles(files, options).Read(),
            ".tec" => new NemohReader(files, options).Read(),
            ".2" or ".3" or ".4" or ".hst" or ".out" => throw NotTheMainFile(path, bytes, options),
            ".nc" => throw new InputException(
                new(path),
                "This is not a NetCDF file that RollSim knows: it starts with neither CDF nor HDF. Export it again."
            ),
            _ => ReadAsTable(),
        };
        return new(data, options, files.Found);

        PanelData ReadAsTable()
        {
            try
            {
                return PanelTable.Read(readTable(PanelTable.Columns), options.WithExcitation);
            }
            catch (InputException) when (!NamesRollColumn(bytes) && PanelForeignFormat.Likely(bytes) is { } likely)
            {
                throw likely.Refusal(path);
            }
        }
    }

    private static InputException NotTheMainFile(string path, byte[] bytes, PanelOptions options)
    {
        if (PanelForeignFormat.Likely(bytes) is { } foreign)
            return foreign.Refusal(path);
        return new(
            options.FileNamedAt ?? new(path),
            "Name WAMIT's .1 file; the .3, .hst and .out files beside it are then read too."
        );
    }

    /// <summary>Whether the file names a roll column. If so, its errors are reported as a table's.</summary>
    private static bool NamesRollColumn(byte[] bytes) =>
        bytes.AsSpan().IndexOf("a44"u8) >= 0 || bytes.AsSpan().IndexOf("A44"u8) >= 0;
}

/// <summary>The results of a seakeeping program that RollSim knows of but does not read.</summary>
/// <param name="Name">Whose they are.</param>
/// <param name="Extensions">Those that only this format has.</param>
/// <param name="Mark">A word near the top of its text files.</param>
/// <param name="Remedy">What to export instead.</param>
internal sealed record PanelForeignFormat(string Name, string[] Extensions, string Mark, string Remedy)
{
    private const string Table = "a table with the columns frequency, a44, b44, a22, b22, a24 and b24.";
    private const string AsTable = "Export " + Table;
    private const string ConvertOrTable = "Convert it to WAMIT's .1 and .3, as BEMRosetta does, or export " + Table;

    private static readonly PanelForeignFormat HydroStar = new("HydroStar's", [".rao"], "#RAOTYPE", ConvertOrTable);

    private static readonly PanelForeignFormat[] All =
    [
        HydroStar,
        new("AQWA's", [".lis", ".ah1"], "AQWA", ConvertOrTable),
        new("ShipX's", [".re1", ".re2", ".re7", ".re8"], "VERES", AsTable),
        new("OrcaWave's", [".owr"], "OrcaWave", AsTable),
        new(
            "WAMIT's .out",
            [],
            "WAMIT  Version",
            "Name WAMIT's .1 file of the same run; the .3, .hst and .out beside it are then read too."
        ),
    ];

    /// <summary>A foreign format that is recognised before reading, since its files might pass for tables.</summary>
    public static PanelForeignFormat? Certain(string extension, byte[] bytes) =>
        HydroStar.Marks(bytes) ? HydroStar : Array.Find(All, format => format.Extensions.Contains(extension));

    /// <summary>A foreign format suggested only if the file is no table, since a table may name its program.</summary>
    public static PanelForeignFormat? Likely(byte[] bytes) => Array.Find(All, format => format.Marks(bytes));

    public InputException Refusal(string path) =>
        new(new(path), $"This file is in {Name} format, which RollSim does not read. {Remedy}");

    private bool Marks(byte[] bytes) =>
        PlainText.Head(bytes, Encoding.Latin1).Contains(Mark, StringComparison.OrdinalIgnoreCase);
}
