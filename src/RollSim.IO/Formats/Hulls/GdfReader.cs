namespace RollSim.IO.Formats;

/// <summary>
/// WAMIT's geometric data file (its manual, sections 6.1 and 7.5). After a title come ULEN and GRAV, ISX and ISY, the
/// count of panels, and four corners for each. ULEN only makes results non-dimensional, and does not scale the mesh.
/// </summary>
internal static partial class GdfReader
{
    private const double Foot = 0.3048;

    public static HullFile.Contents Read(string path, string text, double scale)
    {
        // The title is the first line, even if that is empty.
        var values = new FortranValues(path, NumberRow.Split(text, path).Where(row => row.Location.Line > 1), "panel");
        values.Skip(1);
        double gravity = values.Number();
        values.EndLine();

        const string FlagRemedy = "The third line holds the symmetry flags ISX and ISY.";
        var mesh = new PanelMesh(path, "WAMIT")
        {
            IsHalfInX = values.Whole(0, 1, FlagRemedy) == 1,
            IsHalfInY = values.Whole(0, 1, FlagRemedy) == 1,
        };
        values.EndLine();

        // GRAV is in the file's unit of length, and is the only evidence of that unit.
        bool convertsFeet = gravity is > 32 and < 32.4 && scale == 1;
        if (convertsFeet)
            mesh.Warnings.Add(InFeetWarning(Path.GetFileName(path), gravity));

        double unit = convertsFeet ? Foot : 1;
        mesh.WaterLevel -= BodyHeight(path) * unit;
        int count = ReadCount(values);
        for (int i = 0; i < count; i++)
            mesh.Add(ReadPanel(values, unit));
        CheckRest(values, mesh, count);
        return mesh.Contents();
    }

    /// <summary>
    /// The mesh is in body axes, whose origin lies ZBODY above the water. That is in the run's .out, which has the
    /// mesh's name or quotes it. XBODY, YBODY and PHIBODY only move the body about on the water.
    /// </summary>
    private static double BodyHeight(string path)
    {
        string name = Path.GetFileName(path);
        string folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        double? found = null;
        foreach (string report in Directory.EnumerateFiles(folder, "*.out", anyCase).Order(StringComparer.Ordinal))
        {
            // Other programs write .out files too, and not always as text.
            string text = InputFile.TryReadText(report) ?? "";
            string ownMesh = Path.GetFileNameWithoutExtension(report) + ".gdf";
            bool isNamesake = name.StartsWith(ownMesh, StringComparison.OrdinalIgnoreCase);
            if (!isNamesake && !text.Contains($" {name}", StringComparison.OrdinalIgnoreCase))
                continue;
            foreach (Match match in Zbody().Matches(text))
            {
                double height = double.Parse(match.Groups[1].Value, InvariantCulture);
                if (height != (found ??= height))
                    throw new InputException(
                        new(report, text.AsSpan(0, match.Index).Count('\n') + 1),
                        Invariant($"ZBODY is both {found} and {height}, so the waterline of {name} is not known. ")
                            + "Copy the mesh to a folder with no .out, and give ship.draft."
                    );
            }
        }
        return found ?? 0;
    }

    [GeneratedRegex(@"ZBODY\s*=\s*([-+]?[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?)")]
    private static partial Regex Zbody();

    /// <summary>A higher-order file has IGDEF after the count. With 0 there, its patches are flat panels.</summary>
    private static int ReadCount(FortranValues values)
    {
        int count = values.Whole(1, int.MaxValue);
        if (values.LineHasNumber)
            values.Whole(
                0,
                0,
                "This is a higher-order WAMIT file, which RollSim does not read. "
                    + "Export a low-order .gdf (WAMIT writes one with ILOWGDF), or STL."
            );
        values.EndLine();
        return count;
    }

    private static Point[] ReadPanel(FortranValues values, double unit)
    {
        var panel = new Point[4];
        for (int i = 0; i < panel.Length; i++)
        {
            panel[i] = new Point(values.Number(), values.Number(), values.Number()) * unit;
            values.SkipRemark();
        }
        return panel;
    }

    /// <summary>Thin dipole panels may follow, after a count of their own. They hold no volume.</summary>
    private static void CheckRest(FortranValues values, PanelMesh mesh, int count)
    {
        bool endedWithLine = !values.LineHasNumber;
        if (values.NextRow is not { IsNumeric: true } rest)
            return;
        if (!endedWithLine || rest.LeadingNumbers > 1)
            throw rest.Error(
                Invariant($"The file goes on after the {count} panels that its fourth line counts. ")
                    + "Correct the count, and check that the numbers have decimal points."
            );
        if (rest[0] != 0)
            mesh.Warnings.Add(HullFile.RestLeftOutWarning(rest.Location));
    }

    private static Warning InFeetWarning(string file, double gravity) =>
        new Warning(
            "hull_in_feet",
            Invariant($"{file} gives gravity as {gravity}, so its lengths are taken as feet.")
        ).About(file);
}
