namespace RollSim.IO.Formats;

/// <summary>One block of a Tecplot file as Nemoh writes it, with a row for each frequency.</summary>
/// <param name="Title">The line that opens it.</param>
/// <param name="FirstVariable">The file's first line in lower case, which has the unit of the first column.</param>
/// <param name="Rows">The lines under the title.</param>
internal sealed partial record TecplotZone(NumberRow Title, string FirstVariable, List<NumberRow> Rows)
{
    /// <summary>Capytaine writes this in place of each header line, and has no word Zone in its titles.</summary>
    private const string CapytaineHeader = "...";

    /// <summary>Capytaine's word for the infinite frequency.</summary>
    private const string Infinite = "inf";

    /// <summary>The number of pairs of columns after the frequency.</summary>
    public int PairCount => Rows.Count == 0 ? 0 : Rows[0].Words.Length / 2;

    public static List<TecplotZone> ReadAll(string path)
    {
        List<TecplotZone> zones = [];
        string firstVariable = "";
        foreach (NumberRow row in NumberRow.Read(path))
        {
            bool isCapytaine = firstVariable.Trim() == CapytaineHeader;
            if (isCapytaine ? IsCapytaineTitle(row) : IsNemohTitle(row))
                zones.Add(new(row, firstVariable, []));
            else if (zones.Count > 0)
                zones[^1].Rows.Add(row);
            else if (firstVariable == "")
                firstVariable = row.Text.ToLowerInvariant();
        }
        if (zones.Count == 0)
            throw new InputException(
                new(path),
                "This is not one of Nemoh's Tecplot files: it has no 'Zone' line. Name RadiationCoefficients.tec."
            );
        foreach (TecplotZone zone in zones)
            zone.CheckRowCount();
        return zones;
    }

    /// <summary>A row's frequency in rad/s, which the file may give in Hz or as a period.</summary>
    public double Frequency(int row)
    {
        if (Rows[row].Words[0] == Infinite)
            return double.PositiveInfinity;

        double first = Rows[row][0];
        if (FirstVariable.Contains("hz", StringComparison.Ordinal))
            return Math.Tau * first;
        if (FirstVariable.Contains("(s)", StringComparison.Ordinal))
            return Math.Tau / first;
        return first;
    }

    private static bool IsNemohTitle(NumberRow row) =>
        row.Words[0].StartsWith("zone", StringComparison.OrdinalIgnoreCase);

    /// <summary>A mode's name or a heading. A row of data has at least three values, most of them numbers.</summary>
    private static bool IsCapytaineTitle(NumberRow row)
    {
        if (row.IsNumeric || row.Words[0] is CapytaineHeader or Infinite)
            return false;
        return row.Words.Count(word => Numbers.TryParse(word, out _)) < 2;
    }

    [GeneratedRegex(@"\bI=\s*(?<count>[0-9]+)")]
    private static partial Regex RowCountPattern();

    private void CheckRowCount()
    {
        Match match = RowCountPattern().Match(Title.Text);
        string promised = match.Groups["count"].Value;
        string actual = Rows.Count.ToString(InvariantCulture);
        if (match.Success && promised != actual)
            throw Title.Error($"The zone promises {promised} rows but has {actual}. The file may be cut short.");
    }
}
