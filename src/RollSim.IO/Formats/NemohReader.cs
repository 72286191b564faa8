using System.Numerics;
using System.Text.RegularExpressions;
using RollSim.IO.Text;
using RollSim.Numerics;

namespace RollSim.IO.Formats;

/// <summary>
/// Nemoh's Tecplot files, which are in SI. Modes are known only by their place, counted from 1. A row has the frequency
/// and then two columns for the force in each mode.
/// </summary>
internal sealed partial class NemohReader(int? rollMode, int? swayMode)
{
    /// <summary>The place of a mode that the run did not have.</summary>
    private const int Absent = 0;

    private const int ModesOfOneBody = 6;
    private static readonly Modes UsualModes = new(Roll: 4, Sway: 2);
    private static readonly string[] OtherModeNames = ["heave", "pitch", "surge", "sway"];

    public PanelData Read(string radiation, string? excitation)
    {
        List<TecplotZone> motions = TecplotZone.ReadAll(radiation);
        Modes modes = FindModes(motions);
        CheckModes(modes, motions, radiation);

        var data = new PanelData(radiation);
        ReadRadiation(motions, modes, data);
        if (excitation is not null)
            ReadExcitation(TecplotZone.ReadAll(excitation), modes, data);
        return data;
    }

    /// <summary>The places that the user gave; else those of the zones' titles; else the usual ones.</summary>
    private Modes FindModes(List<TecplotZone> motions)
    {
        var titled = new Modes(PlaceOfTitle(motions, "roll"), PlaceOfTitle(motions, "sway"));
        if (rollMode is { } roll)
            return new(roll, swayMode ?? titled.Sway);

        bool isUsual = motions.Count % ModesOfOneBody == 0 && titled.Roll == Absent;
        Modes found = isUsual ? UsualModes : titled;
        return new(found.Roll, swayMode ?? found.Sway);
    }

    private static int PlaceOfTitle(List<TecplotZone> motions, string name)
    {
        int index = motions.FindIndex(zone => zone.Title.Text.Contains(name, StringComparison.OrdinalIgnoreCase));
        return index < 0 ? Absent : index + 1;
    }

    private static void CheckModes(Modes modes, List<TecplotZone> motions, string path)
    {
        bool titlesNameModes = OtherModeNames.Any(name => PlaceOfTitle(motions, name) != Absent);
        if (modes.Roll == Absent && titlesNameModes)
            throw PanelData.NoRoll(path);

        bool isBeyondFile = Math.Max(modes.Roll, modes.Sway) > motions.Count;
        if (modes.Roll == Absent || isBeyondFile || modes.Roll == modes.Sway)
            throw new InputException(
                new(path),
                Invariant($"The file has {motions.Count} modes and does not say which is roll. ")
                    + "If it has roll, give its place in Nemoh.cal as roll_mode, and sway's as sway_mode."
            );
    }

    /// <summary>There is a zone for each mode of motion, whose columns are added mass and damping.</summary>
    private static void ReadRadiation(List<TecplotZone> motions, Modes modes, PanelData data)
    {
        int frequencyCount = motions[0].Rows.Count;
        if (motions.Find(zone => zone.Rows.Count != frequencyCount) is { } odd)
            throw odd.Title.Error("This zone has fewer or more rows than the first. The file may be cut short.");

        for (int i = 0; i < frequencyCount; i++)
        {
            data.AddRadiation(
                motions[0].Frequency(i),
                roll: ReadPair(motions, i, force: modes.Roll, motion: modes.Roll),
                sway: ReadPair(motions, i, force: modes.Sway, motion: modes.Sway),
                swayFromRoll: ReadPair(motions, i, force: modes.Sway, motion: modes.Roll),
                rollFromSway: ReadPair(motions, i, force: modes.Roll, motion: modes.Sway)
            );
        }
    }

    private static ModePair ReadPair(List<TecplotZone> motions, int frequencyIndex, int force, int motion)
    {
        if (force == Absent || motion == Absent)
            return new(0, 0);
        NumberRow row = motions[motion - 1].Rows[frequencyIndex];
        int column = FirstColumnOf(force);
        return new(row.OrNaN(column), row.OrNaN(column + 1));
    }

    /// <summary>There is a zone for each heading, whose columns are modulus and phase.</summary>
    private static void ReadExcitation(List<TecplotZone> zones, Modes modes, PanelData data)
    {
        foreach (TecplotZone zone in zones)
        {
            double heading = ReadHeading(zone.Title);
            foreach (var (i, row) in zone.Rows.Index())
                data.Loads.Add(new(zone.Frequency(i), heading, ReadLoad(row, modes.Roll), ReadLoad(row, modes.Sway)));
        }
    }

    /// <summary>The heading in radians. A title's <c>beta</c> is in degrees, and its <c>angle</c> in radians.</summary>
    private static double ReadHeading(NumberRow title)
    {
        Match match = HeadingPattern().Match(title.Text);
        if (!Numbers.TryParse(match.Groups["value"].Value, out double heading))
            throw title.Error("The zone's title gives no heading. It should hold 'beta = … deg' or 'angle=…'.");
        return match.Groups["name"].Value == "beta" ? Angle.FromDegrees(heading) : heading;
    }

    private static Complex ReadLoad(NumberRow row, int mode)
    {
        if (mode == Absent)
            return Complex.Zero;
        int column = FirstColumnOf(mode);
        double modulus = row.OrNaN(column);
        double phase = row.OrNaN(column + 1);

        // Nemoh's time factor is e^(−iωt), so its phases change sign.
        return Complex.FromPolarCoordinates(modulus, -phase);
    }

    private static int FirstColumnOf(int mode) => 2 * mode - 1;

    [GeneratedRegex(@"(?<name>beta|angle)\s*=\s*(?<value>[-+0-9.eE]+)")]
    private static partial Regex HeadingPattern();

    /// <summary>The places of roll and sway.</summary>
    private readonly record struct Modes(int Roll, int Sway);
}
