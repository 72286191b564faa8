using System.Text;
using System.Text.RegularExpressions;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>Names the hull formats that RollSim knows of but does not read, and says what to export.</summary>
internal static class UnreadHullFormats
{
    /// <summary>Enough of a file's start to pass the comments before its first keyword.</summary>
    private const int SampleBytes = 8192;

    private const string FromCad = "Mesh the hull in your CAD program, and export it as STL or OBJ.";
    private const string FromMesher = "Export the hull's surface as STL or OBJ.";
    private const string FromPanels = "Convert it to a WAMIT .gdf or Nemoh mesh, as BEMRosetta does, or export STL.";
    private const string FromLines = "Export the hull as STL, or its offsets as a table of x, y and z.";

    private static readonly Format[] Known =
    [
        new("a Rhino 3dm model", FromCad, ".3dm", @"\A3D Geometry File Format"),
        new("an IGES model", FromCad, ".igs .iges", @"\A.{72}S[ 0]{6}1\r?$"),
        new("a STEP model", FromCad, ".stp .step", @"\AISO-10303-21"),
        new("a CAD model", FromCad, ".dxf .dwg .sat .x_t .x_b .sldprt .catpart .fcstd .brep .skp .blend"),
        new("an AQWA model", FromPanels, "", @"^\s*(\d+\s*)?JOB\s+(AQWA|MESH|\S+\s+LINE)\b|^.{0,12}\b[QT]PPL\b"),
        new("a HydroStar mesh", FromPanels, "", @"^\s*(NBBODY\s+\d|NUMPANEL\s+\d|COORDINATES\s*$|PANEL\s+TYPE)"),
        new("a HydroStar mesh or a WAMIT stiffness table", "Name the hull's mesh as a .gdf or STL file.", ".hst"),
        new("a Gmsh or Fluent mesh", FromMesher, ".msh", @"\A\$MeshFormat"),
        new("a VTK mesh", FromMesher, ".vtk .vtp .vtu", @"\A# vtk DataFile"),
        new("a Tecplot file", FromMesher, ".tec .plt"),
        new("a Nastran mesh", FromMesher, ".nas .bdf", @"^(BEGIN BULK|CQUAD4|CTRIA3)\b"),
        new("a Sesam mesh", FromMesher, ".fem"),
        new("a mesh of another kind", FromMesher, ".ply .off .3mf .glb .gltf .fbx .dae .wrl .med .cgns .unv"),
        new("a Maxsurf design", FromLines, ".msd"),
        new("a DELFTship or FREE!ship model", FromLines, ".fbm .ftm"),
        new("a MultiSurf model", FromLines, ".ms2"),
        new("a ShipX geometry file", FromLines, ".mgf"),
        new("a GHS geometry file", FromLines, ".gf .gf1"),
    ];

    /// <summary>Refuses a file that starts as one of these formats does, or has its extension.</summary>
    public static void Refuse(string path, string extension, byte[] bytes)
    {
        string start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, SampleBytes));
        Format? format = Array.Find(Known, known => known.Marks(start));
        format ??= Array.Find(Known, known => known.Uses(extension));
        if (format is not null)
            throw new InputException(new(path), $"This is {format.Name}, which RollSim does not read. {format.Remedy}");
    }

    /// <summary>A format with its extensions, separated by spaces, and a pattern that only its text matches.</summary>
    private sealed record Format(string Name, string Remedy, string Extensions, string? Pattern = null)
    {
        public bool Marks(string start) => Pattern is not null && Regex.IsMatch(start, Pattern, RegexOptions.Multiline);

        public bool Uses(string extension) => extension != "" && Extensions.Split(' ').Contains(extension);
    }
}
