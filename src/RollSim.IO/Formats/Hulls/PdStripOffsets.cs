namespace RollSim.IO.Formats;

/// <summary>
/// PDstrip's geomet.out. It opens with the count of sections, T if they give one side only, and a draft. Each section
/// has its x, its counts of points and of gaps, every y, and then every z. A remark may follow each of those lists.
/// </summary>
internal sealed class PdStripOffsets(string path, string text, bool listsStartLines)
{
    /// <summary>Fraction of the hull's half-breadth. A smaller difference between sides is rounding.</summary>
    private const double Rounding = 0.01;

    /// <summary>Fraction of the hull's half-breadth. Two sides that differ by less are averaged.</summary>
    private const double MaxUnevenness = 0.05;

    /// <summary>Fraction of the height. Sections that end this near the stated draft end at the waterline.</summary>
    private const double DraftTolerance = 0.05;

    private readonly FortranValues values = new(path, NumberRow.Split(text, path));
    private readonly List<Warning> warnings = [];

    /// <summary>Null if the file does not start as this format does.</summary>
    public static HullFile.Contents? TryRead(string path, string text)
    {
        NumberRow? first = NumberRow.Split(text, path).FirstOrDefault();
        if (first is not { IsNumeric: true, Words.Length: >= 3 } || Logical(first.Words[1]) is null)
            return null;
        try
        {
            return new PdStripOffsets(path, text, listsStartLines: true).Read();
        }
        catch (InputException)
        {
            // Where lists share lines, dropping the rest of a line leaves too few values.
            return new PdStripOffsets(path, text, listsStartLines: false).Read();
        }
    }

    /// <summary>A truth value as Fortran writes it; null if the word is none.</summary>
    private static bool? Logical(string word) =>
        word.Trim('.').ToUpperInvariant() switch
        {
            "T" or "TRUE" => true,
            "F" or "FALSE" => false,
            _ => null,
        };

    /// <summary>The mean of the two halves of an outline that runs from one deck edge to the other.</summary>
    private static Point[] MeanSide(Point[] outline)
    {
        List<Point> side = [];
        for (int i = outline.Length / 2; i < outline.Length; i++)
        {
            Point mean = (outline[i] + outline[^(i + 1)].Mirrored) * 0.5;
            side.Add(mean with { Y = Math.Abs(mean.Y) });
        }
        return [.. side];
    }

    private static double Unevenness(Point[] outline) =>
        outline.Select((point, i) => (point.Mirrored - outline[^(i + 1)]).Length).Max();

    /// <summary>Gives each point a partner at the same girth from the other deck edge, unless it has one.</summary>
    private static Point[] Paired(Point[] outline)
    {
        var girths = new double[outline.Length];
        for (int i = 1; i < outline.Length; i++)
            girths[i] = girths[i - 1] + (outline[i] - outline[i - 1]).Length;
        Point At(double girth)
        {
            int next = Array.FindIndex(girths, reached => reached > girth);
            return next < 0
                ? outline[^1]
                : Point.OnPlane(outline[next - 1], outline[next], girths[next - 1] - girth, girths[next] - girth);
        }

        double[] bothWays = [.. girths, .. girths.Select(girth => girths[^1] - girth)];
        Point[] paired = [.. bothWays.Order().Select(At)];

        // Where the sides truly differ, new partners are hardly nearer than the file's own.
        return Unevenness(paired) < Unevenness(outline) / 2 ? paired : outline;
    }

    private HullFile.Contents Read()
    {
        int count = values.Whole(2, FortranValues.MaxCount);
        bool givesOneSide = Logical(values.Word()) == true;
        double draft = values.Number();
        EndList();

        List<Point[]> outlines = [];
        for (int i = 0; i < count; i++)
            outlines.Add(ReadSection());
        if (values.NextRow is { IsNumeric: true } rest)
            warnings.Add(HullFile.RestLeftOutWarning(rest.Location));

        List<Point[]> stations = givesOneSide ? outlines : PortSides(outlines.ConvertAll(Paired));
        var bounds = Bounds.Of([.. stations.SelectMany(side => side)]);
        bool endsAtWaterline = Math.Abs(bounds.Height - draft) <= DraftTolerance * bounds.Height;
        FileWaterline? waterline = endsAtWaterline ? new(bounds.High.Z, IsTop: true) : null;
        return HullFile.Contents.OfOffsets(path, stations, warnings) with { Waterline = waterline };
    }

    private Point[] ReadSection()
    {
        double x = values.Number();
        int points = values.Whole(1, FortranValues.MaxCount);
        values.Whole(0, 0, "Sections with gaps, as twin hulls have, are not read from offsets; use a mesh.");
        EndList();
        double[] ys = values.Numbers(points);
        EndList();
        double[] zs = values.Numbers(points);
        EndList();
        return [.. ys.Zip(zs, (y, z) => new Point(x, y, z))];
    }

    private void EndList()
    {
        values.SkipRemark();
        if (!listsStartLines || !values.LineHasNumber)
            return;
        if (warnings.Count == 0)
            warnings.Add(SpareNumbersWarning(Path.GetFileName(path), values.Line));
        values.EndLine();
    }

    /// <summary>Unevenness is judged against the whole hull, since a tip may be all rounding.</summary>
    private List<Point[]> PortSides(List<Point[]> outlines)
    {
        double halfBreadth = outlines.Max(outline => outline.Max(point => Math.Abs(point.Y)));
        Point[] worst = outlines.MaxBy(Unevenness)!;
        double difference = Unevenness(worst);
        if (difference > MaxUnevenness * halfBreadth)
            throw values.Error(
                Invariant($"The section at x = {worst[0].X} is not symmetric, and RollSim takes only symmetric hulls. ")
                    + "Correct it, or give one side only."
            );
        if (difference > Rounding * halfBreadth)
            warnings.Add(SidesAveragedWarning(Path.GetFileName(path), worst[0].X, difference));
        return outlines.ConvertAll(MeanSide);
    }

    private static Warning SpareNumbersWarning(string file, int line) =>
        new Warning(
            "hull_spare_numbers",
            Invariant($"{file} has more numbers on a line than its counts call for, first on line {line}. ")
                + "They are left out, as PDstrip leaves them. Check the counts.",
            ("line", line)
        ).About(file);

    private static Warning SidesAveragedWarning(string file, double x, double difference) =>
        new Warning(
            "hull_sides_averaged",
            Invariant($"The two sides in {file} differ by up to {Plain(difference)}, at x = {x}. Their mean is used.")
        ).About(file);
}
