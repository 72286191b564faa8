namespace RollSim.Cli;

/// <summary>What was typed after --column, --unit, --sheet and --decimal, which say how to read a table.</summary>
internal sealed record TableFlags(string[] Columns, string[] Units, string? Sheet, string? DecimalMark)
{
    public bool AreGiven => Columns.Length > 0 || Units.Length > 0 || Sheet is not null || DecimalMark is not null;

    /// <param name="usualQuantity">The quantity that a column or unit is for, if it names none.</param>
    public RecordOptions ToOptions(string usualQuantity) =>
        new()
        {
            Columns = ByQuantity(Columns, usualQuantity),
            Units = ByQuantity(Units, usualQuantity),
            Sheet = Sheet,
            DecimalMark = DecimalMark switch
            {
                "point" => '.',
                "comma" => ',',
                _ => null,
            },
        };

    /// <summary>Reads each quantity=value. The last given wins.</summary>
    private static Dictionary<string, string> ByQuantity(string[] settings, string usualQuantity)
    {
        Dictionary<string, string> values = [];
        foreach (string text in settings)
        {
            string[] parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
            string quantity = parts.Length == 1 ? usualQuantity : parts[0].ToLowerInvariant();
            values[quantity] = parts[^1];
        }
        return values;
    }
}
