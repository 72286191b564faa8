using System.Numerics;
using System.Text.RegularExpressions;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>Nemoh's Tecplot files, which are in SI. Modes are known only by their place, counted from 1.</summary>
internal sealed partial record NemohReader(int? RollMode, int? SwayMode)
{
    public PanelData Read(string radiation, string? excitation)
    {
        var data = new PanelData(radiation);
        List<Zone> motions = Zones(radiation);
        int Named(string name) =>
            motions.FindIndex(zone => zone.Title.Text.Contains(name, StringComparison.OrdinalIgnoreCase)) + 1;
        bool usual = motions.Count % 6 == 0 && Named("roll") == 0;
        int roll = RollMode ?? (usual ? 4 : Named("roll")),
            sway = SwayMode ?? (usual && RollMode is null ? 2 : Named("sway"));
        if (roll == 0 && Named("heave") + Named("pitch") + Named("surge") + Named("sway") > 0)
            throw PanelData.NoRoll(radiation);
        if (roll == 0 || Math.Max(roll, sway) > motions.Count || roll == sway)
            throw new InputException(
                new(radiation),
                Invariant(
                    $"The file has {motions.Count} modes and does not say which is roll. If it has roll, give its place in Nemoh.cal as roll_mode, and sway's as sway_mode."
                )
            );
        if (motions.Find(zone => zone.Rows.Count != motions[0].Rows.Count) is { } odd)
            throw odd.Title.Error("This zone has fewer or more rows than the first. The file may be cut short.");
        for (int i = 0; i < motions[0].Rows.Count; i++)
        {
            double Of(int force, int motion, int part) =>
                force == 0 || motion == 0 ? 0 : motions[motion - 1].Rows[i].OrNaN(2 * force - 1 + part);
            data.Radiation.Add(
                new(
                    motions[0].Frequency(i),
                    Of(roll, roll, 0),
                    Of(roll, roll, 1),
                    Of(sway, sway, 0),
                    Of(sway, sway, 1),
                    Of(sway, roll, 0),
                    Of(sway, roll, 1),
                    Of(roll, sway, 0),
                    Of(roll, sway, 1)
                )
            );
        }
        foreach (Zone zone in excitation is null ? [] : Zones(excitation))
        {
            Match match = Heading().Match(zone.Title.Text);
            if (!Numbers.TryParse(match.Groups[2].Value, out double heading))
                throw zone.Title.Error(
                    "The zone's title gives no heading. It should hold 'beta = … deg' or 'angle=…'."
                );
            if (match.Groups[1].Value.StartsWith('b'))
                heading = Numerics.Angle.FromDegrees(heading);

            // Nemoh's time factor is e^(−iωt), so its phases change sign.
            Complex Load(NumberRow row, int mode) =>
                mode == 0 ? 0 : Complex.FromPolarCoordinates(row.OrNaN(2 * mode - 1), -row.OrNaN(2 * mode));
            data.Loads.AddRange(
                zone.Rows.Select(
                    (row, i) => new Ships.WaveLoad(zone.Frequency(i), heading, Load(row, roll), Load(row, sway))
                )
            );
        }
        return data;
    }

    private static List<Zone> Zones(string path)
    {
        List<Zone> zones = [];
        string variables = "";
        foreach (NumberRow row in NumberRow.Read(path))
        {
            if (row.Words[0].StartsWith("zone", StringComparison.OrdinalIgnoreCase))
                zones.Add(new(row, variables, []));
            else if (zones.Count > 0)
                zones[^1].Rows.Add(row);
            else if (variables == "")
                variables = row.Text.ToLowerInvariant();
        }
        foreach (Zone zone in zones)
        {
            if (
                Count().Match(zone.Title.Text) is { Success: true } count
                && count.Groups[1].Value != Invariant($"{zone.Rows.Count}")
            )
                throw zone.Title.Error(
                    Invariant(
                        $"The zone promises {count.Groups[1].Value} rows but has {zone.Rows.Count}. The file may be cut short."
                    )
                );
        }
        return zones.Count > 0
            ? zones
            : throw new InputException(
                new(path),
                "This is not one of Nemoh's Tecplot files: it has no 'Zone' line. Name RadiationCoefficients.tec."
            );
    }

    [GeneratedRegex(@"(beta|angle)\s*=\s*([-+0-9.eE]+)")]
    private static partial Regex Heading();

    [GeneratedRegex(@"\bI=\s*([0-9]+)")]
    private static partial Regex Count();

    private sealed record Zone(NumberRow Title, string Variables, List<NumberRow> Rows)
    {
        public double Frequency(int row) =>
            Variables.Contains("hz", StringComparison.Ordinal) ? Math.Tau * Rows[row][0]
            : Variables.Contains("(s)", StringComparison.Ordinal) ? Math.Tau / Rows[row][0]
            : Rows[row][0];
    }
}
