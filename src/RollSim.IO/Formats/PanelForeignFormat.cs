using System.Text;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>The results of a seakeeping program that RollSim knows of but does not read.</summary>
/// <param name="Name">Whose they are.</param>
/// <param name="Extensions">Those that only this format has.</param>
/// <param name="Mark">A word near the top of its text files.</param>
/// <param name="Remedy">What to export instead.</param>
internal sealed record PanelForeignFormat(string Name, string[] Extensions, string Mark, string Remedy)
{
    /// <summary>Enough to hold any program's banner.</summary>
    private const int HeadBytes = 8192;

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

    /// <summary>The format of a file that must not be tried as a table, since it might pass for one.</summary>
    public static PanelForeignFormat? Certain(string extension, byte[] bytes) =>
        HydroStar.Marks(bytes) ? HydroStar : Array.Find(All, format => format.Extensions.Contains(extension));

    /// <summary>The format of a file that is no table. A table may well name the program that it came from.</summary>
    public static PanelForeignFormat? Likely(byte[] bytes) => Array.Find(All, format => format.Marks(bytes));

    public InputException Refusal(string path) =>
        new(new(path), $"This file is in {Name} format, which RollSim does not read. {Remedy}");

    private bool Marks(byte[] bytes)
    {
        string head = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, HeadBytes));
        return head.Contains(Mark, StringComparison.OrdinalIgnoreCase);
    }
}
