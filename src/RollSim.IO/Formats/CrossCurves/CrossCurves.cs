using MathNet.Numerics.Interpolation;
using RollSim.IO.Tables;

namespace RollSim.IO.Formats;

/// <summary>A booklet's levers by displacement and heel, from which the curve of one loading is interpolated.</summary>
internal sealed partial class CrossCurves(Grid grid, CrossCurveFrame frame, TableOptions options, char decimalMark)
{
    private const string DisplacementName = "displacement";

    /// <summary>A displacement this near an end of the table, relatively, is that end in other units.</summary>
    private const double Rounding = 1e-6;

    /// <summary>The rows on each side of a displacement that shape the cubic there.</summary>
    private const int Neighbours = 2;

    /// <summary>Null if the file holds something else, or the user has chosen one column of it as the curve.</summary>
    public static CrossCurves? Find(string path, TableOptions options)
    {
        if (options.Columns.Keys.Any(name => name != DisplacementName))
            return null;

        Grid grid = Grid.Open(path, options);
        if (CrossCurveFrame.Find(grid, options.Columns.GetValueOrDefault(DisplacementName)) is not { } frame)
            return null;

        GridRow Levers(PlacedCell[] row) =>
            new(row[0].Line, [.. frame.Heels.Select(heel => row[heel.Place].Text)], "", IsComment: false);
        char decimalMark = options.Decimal ?? DecimalMark.Find(grid, Array.ConvertAll(frame.Body, Levers), options);
        return new(grid, frame, options, decimalMark);
    }

    /// <summary>The unit that a heading or a number ends with, or that a cell is; null if there is none.</summary>
    public static string? UnitIn(string cell)
    {
        if (CrossCurveFrame.IsValue(cell))
            return Numbers.SplitUnit(cell).Unit is { Length: > 0 } unit && Dimension.IsUnit(unit) ? unit : null;

        return Dimension.IsUnit(cell) || IsVolume(cell) ? cell : Heading.Parse(cell).Unit;
    }

    /// <summary>Refuses a table whose title or column of KG contradicts the scenario's.</summary>
    public void RequireAssumedKg(double kg, Column lever)
    {
        const double printedTo = 0.005;
        double usualFactor = Factor(LeverUnit(lever), Dimension.Length);
        void Require(string number, string? unit, int line)
        {
            if (Cells.AsNumber(number) is not { } stated)
                return;

            stated *= Dimension.Length.Factor(unit ?? "") ?? usualFactor;
            if (Math.Abs(stated - kg) > printedTo)
                throw new InputException(
                    new(grid.Path, line),
                    Invariant($"These cross curves hold for a KG of {stated:0.###} m, but ship.gz.kg is {kg:0.###} m. ")
                        + "Correct ship.gz.kg."
                );
        }

        foreach (GridRow title in Titles())
        {
            if (StatedKg().Match(title.Text) is { Success: true } match)
                Require(match.Groups["number"].Value, match.Groups["unit"].Value, title.Line);
        }

        foreach (int place in Enumerable.Range(0, frame.Heels[0].Place).Where(place => place != frame.Displacement))
        {
            PlacedCell cell = frame.Body[0][place];
            string? unit = Distinct(frame.Above(place).Select(UnitIn), Dimension.Length).FirstOrDefault();
            if (frame.Above(place).Any(NameOfKg().IsMatch))
                Require(cell.Text, unit, cell.Line);
        }
    }

    /// <summary>The curve at a displacement in kg, by a monotone cubic between rows, as a two-column table.</summary>
    public Table At(double displacement, double waterDensity, Column heel, Column lever)
    {
        RequireKnownUnits(heel, lever);
        List<Warning> warnings = [.. grid.Warnings];
        Row[] rows = RowsByDisplacement(waterDensity, warnings);
        RequireWithin(rows, displacement);

        int firstAsHeavy = Array.FindIndex(rows, row => row.Displacement >= displacement * (1 - Rounding));
        int above = Math.Clamp(firstAsHeavy, 1, rows.Length - 1);
        Row[] near = rows[Math.Max(0, above - Neighbours)..Math.Min(rows.Length, above + Neighbours)];
        double[] displacements = Array.ConvertAll(near, row => row.Displacement);
        string? leverUnit = LeverUnit(lever);
        double toMetres = Factor(leverUnit, Dimension.Length);
        double LeverAt(HeelLabel label)
        {
            double[] levers = Array.ConvertAll(near, row => toMetres * Number(row.Cells[label.Place]));
            IInterpolation curve =
                near.Length > 2
                    ? CubicSpline.InterpolatePchipSorted(displacements, levers)
                    : LinearSpline.InterpolateSorted(displacements, levers);
            return curve.Interpolate(displacement);
        }

        string? heelUnit = options.Units.GetValueOrDefault(heel.Name) ?? HeelUnit();
        double toRadians = Factor(heelUnit, Dimension.Angle);
        double[] heels = Array.ConvertAll(frame.Heels, label => toRadians * label.Number);
        string source = $"cross curves for {Tonnes(rows[0].Displacement)} to {Tonnes(rows[^1].Displacement)}";
        var columns = new Dictionary<Column, TableColumn>
        {
            [heel] = new(heels, heelUnit, "the labels"),
            [lever] = new([.. frame.Heels.Select(LeverAt)], leverUnit, source),
        };
        return new(grid.Path, [.. frame.Heels.Select(label => rows[above].Cells[label.Place].Line)], columns, warnings);
    }

    private static bool IsVolume(string? unit) => unit?.Trim('(', ')', '[', ']') is "m3" or "m³" or "m^3";

    private static string Tonnes(double mass) => Invariant($"{mass / 1000:G6} t");

    private static string[] Distinct(IEnumerable<string?> units, Dimension dimension) =>
        [.. units.OfType<string>().Where(dimension.HasUnit).DistinctBy(dimension.Factor)];

    [GeneratedRegex(@"^(assumed )?(kg|vcg)\W*(m|ft)?\W*$", RegexOptions.IgnoreCase)]
    private static partial Regex NameOfKg();

    [GeneratedRegex(
        @"\b(kg|vcg)(\s*[=:]| of|\s)\s*(?<number>[0-9]+([.,][0-9]+)?(e[-+][0-9]+)?)\s*(?<unit>(m|ft)\b)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex StatedKg();

    [GeneratedRegex(
        @"\b(kn|gz|lk|levers?|arms?|cross|curves|values|units?|distances|pantokarenen)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex AboutLevers();

    private Row[] RowsByDisplacement(double waterDensity, List<Warning> warnings)
    {
        double toKilograms = MassFactor(waterDensity, warnings);
        Row[] rows = [.. frame.Body.Select(cells => new Row(toKilograms * Number(cells[frame.Displacement]), cells))];
        if (rows[0].Displacement > rows[^1].Displacement)
            Array.Reverse(rows);

        foreach (var (before, row) in rows.Zip(rows.Skip(1)))
        {
            if (row.Displacement <= before.Displacement)
                throw Error(
                    row.Cells[frame.Displacement],
                    "The displacements repeat or are out of order here. Correct the value; "
                        + "if the file has a table for each trim, keep just one."
                );
        }

        return rows;
    }

    private void RequireWithin(Row[] rows, double displacement)
    {
        double lightest = rows[0].Displacement;
        double heaviest = rows[^1].Displacement;
        if (displacement < lightest * (1 - Rounding) || displacement > heaviest * (1 + Rounding))
            throw new ModelException(
                "ship.gz.file",
                $"The ship's displacement is {Tonnes(displacement)}, but the cross curves of {grid.FileName} cover "
                    + $"{Tonnes(lightest)} to {Tonnes(heaviest)}, and are not extrapolated. Check both units, "
                    + "or extend the table."
            );
    }

    private void RequireKnownUnits(Column heel, Column lever)
    {
        string[] known = [DisplacementName, heel.Name, lever.Name];
        if (options.Units.Keys.Except(known).FirstOrDefault() is { } unknown)
            throw new InputException(
                new(grid.Path),
                $"Cross curves have no {Spelling.Quote(unknown)} to give a unit. Name {Spelling.List(known)}."
            );
    }

    private double MassFactor(double waterDensity, List<Warning> warnings)
    {
        // A name that stands over all the labels of a turned table lies in the first row or column.
        IEnumerable<string> own = frame.Above(frame.Displacement).Prepend(frame.Body[0][frame.Displacement].Text);
        IEnumerable<string> texts = own.Concat(Words());
        bool saysLongTons = grid.Sample().Any(row => row.Text.Contains("long ton", StringComparison.OrdinalIgnoreCase));
        string? unit = options.Units.GetValueOrDefault(DisplacementName)
            ?? texts.Select(UnitIn).FirstOrDefault(each => Dimension.Mass.HasUnit(each) || IsVolume(each))
            ?? (saysLongTons ? "LT" : null);
        if (unit is not null)
            return IsVolume(unit) ? waterDensity : Factor(unit, Dimension.Mass);

        string remedy = options.Remedy("units", DisplacementName, "t");
        warnings.Add(
            new Warning(
                "displacement_unit_assumed",
                $"The displacements of {grid.FileName} are taken as tonnes. Confirm that with {remedy}, "
                    + "or give LT or m3."
            ).About(grid.FileName)
        );
        return Factor("t", Dimension.Mass);
    }

    /// <summary>
    /// The user's, that over the levers' own columns, or that in a title that speaks of them; null if there is none.
    /// </summary>
    private string? LeverUnit(Column lever)
    {
        if (options.Units.TryGetValue(lever.Name, out string? stated))
            return stated;

        // No booklet gives levers in inches, and many have the word "in".
        IEnumerable<string> titles = Titles().Select(row => row.Text).Where(text => AboutLevers().IsMatch(text));
        IEnumerable<string?> inTitles = titles.SelectMany(Heading.LooseWords).Where(word => word != "in");
        IEnumerable<string> headings = frame.Heels.SelectMany(heel => frame.Above(heel.Place));
        string[] units = Distinct(headings.Select(UnitIn).Where(unit => unit != "in"), Dimension.Length);
        if (units.Length == 0)
            units = Distinct(inTitles, Dimension.Length);
        if (units.Length <= 1)
            return units.FirstOrDefault();

        string remedy = options.Remedy("units", lever.Name, units[0]);
        throw Error(frame.Header[^1][0], $"The levers could be in {Spelling.List(units)}. Choose with {remedy}.");
    }

    private string? HeelUnit() =>
        Distinct(frame.Heels.Select(heel => heel.Unit).Concat(Words().Select(UnitIn)), Dimension.Angle)
            .FirstOrDefault();

    /// <summary>The lines above and below that are words.</summary>
    private IEnumerable<GridRow> Titles() => grid.Rows.Where(row => row.NumericCount < frame.Heels.Length);

    /// <summary>Every cell that is not a number.</summary>
    private IEnumerable<string> Words() =>
        frame
            .Header.Concat(frame.Body)
            .SelectMany(row => row)
            .Select(cell => cell.Text)
            .Where(text => text != "" && !CrossCurveFrame.IsValue(text));

    private double Factor(string? unit, Dimension dimension) =>
        dimension.Factor(unit ?? dimension.BareUnit)
        ?? throw new InputException(
            new(grid.Path),
            $"{Spelling.Quote(unit!)} is not a unit of {dimension.Name}. Write {Spelling.List(dimension.Examples)}."
        );

    private double Number(PlacedCell cell)
    {
        if (Cells.TryNumber(cell.Text, decimalMark, out double value))
            return value;
        string beforeUnit = Numbers.SplitUnit(cell.Text).Number;
        if (UnitIn(cell.Text) is not null && Cells.TryNumber(beforeUnit, decimalMark, out value))
            return value;

        string found = cell.Text == "" ? "A cell is empty" : $"{Spelling.Quote(cell.Text)} is not a number";
        throw Error(
            cell,
            $"{found} in the cross curves. Give each displacement a lever at every heel, or remove that row or column."
        );
    }

    private InputException Error(PlacedCell cell, string message) => new(new(grid.Path, cell.Line), message);

    private sealed record Row(double Displacement, PlacedCell[] Cells);
}
