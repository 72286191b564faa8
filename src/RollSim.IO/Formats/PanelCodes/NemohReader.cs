namespace RollSim.IO.Formats;

/// <summary>
/// Nemoh's Tecplot files, also as Capytaine writes them. They are in SI. A row has the frequency and then a pair of
/// columns for each force.
/// </summary>
internal sealed partial class NemohReader(FileFamily files, PanelOptions options)
{
    private const string CalName = "Nemoh.cal";

    private readonly PanelData data = new(files.MainPath) { HasNoPlaceForLimits = true };

    public PanelData Read()
    {
        List<TecplotZone> motions = TecplotZone.ReadAll(files.MainPath);
        string? excitation = options.WithExcitation ? FindExcitation() : null;
        NemohCal? cal = ReadCal(motions);
        NemohLayout layout = cal?.Layout ?? NemohLayout.Infer(motions, options, data.Warnings);

        var body = new NemohBody(layout, options.RollMode, files.MainPath);
        if (cal is not null)
            data.Run = cal.Run with { Origin = body.Origin };
        if (body.HasNeighbours)
            data.Warnings.Add(PanelData.SeveralBodiesWarning(files.MainName));

        ReadRadiation(motions, body);
        if (excitation is not null)
            ReadExcitation(TecplotZone.ReadAll(excitation), body, layout.Forces.Length);
        return data;
    }

    /// <summary>A renamed file, such as RadiationCoefficients_2.tec, prefers a partner that is renamed alike.</summary>
    private string? FindExcitation()
    {
        const string radiation = "RadiationCoefficients";
        string alike = files.MainName.Replace(radiation, "ExcitationForce", StringComparison.OrdinalIgnoreCase);
        return files.Find(alike) ?? files.Find("ExcitationForce.tec");
    }

    /// <summary>The run's Nemoh.cal, if there is one that fits the results and what the user states.</summary>
    private NemohCal? ReadCal(List<TecplotZone> motions)
    {
        // Nemoh writes into a folder named results, beside its Nemoh.cal.
        if (files.FindSettings(CalName, "results", "..") is not { } path)
            return null;

        NemohCal cal;
        try
        {
            cal = new(path);
        }
        catch (InputException)
        {
            return Unused("cannot be read");
        }
        if (cal.Layout.Motions.Length != motions.Count || cal.Layout.Forces.Length != motions[0].PairCount)
            return Unused("has other modes than the results");
        if (!cal.Layout.AgreesWith(options))
            return Unused("has other modes at the places given as roll_mode and sway_mode");
        return cal;
    }

    private NemohCal? Unused(string reason)
    {
        data.Warnings.Add(PanelData.SettingsUnusedWarning(CalName, reason));
        return null;
    }

    /// <summary>There is a zone for each mode of motion, whose columns are added mass and damping.</summary>
    private void ReadRadiation(List<TecplotZone> motions, NemohBody body)
    {
        int frequencyCount = motions[0].Rows.Count;
        if (motions.Find(zone => zone.Rows.Count != frequencyCount) is { } odd)
            throw odd.Title.Error("This zone has fewer or more rows than the first. The file may be cut short.");

        for (int i = 0; i < frequencyCount; i++)
        {
            NumberRow[] rows = [.. motions.Select(zone => zone.Rows[i])];
            ModePair Pair(PanelMode force, PanelMode motion) => ReadPair(rows, body, force, motion);
            data.AddRadiation(motions[0].Frequency(i), Pair, rows[0].Location);
        }
    }

    /// <summary>Added mass and damping change axes alike, so they travel as the parts of one complex number.</summary>
    private static ModePair ReadPair(NumberRow[] rowOfZone, NemohBody body, PanelMode force, PanelMode motion)
    {
        if (!body.Has(force) || !body.Has(motion))
            return default;

        Complex ForceIn(NumberRow row) => body.Force(force, pair => new(First(row, pair), Second(row, pair)));
        Complex both = body.Motion(motion, zone => ForceIn(rowOfZone[zone]));
        return new(AddedMass: both.Real, Damping: both.Imaginary);
    }

    /// <summary>There is a zone for each heading, whose columns are modulus and phase.</summary>
    private void ReadExcitation(List<TecplotZone> zones, NemohBody body, int forceCount)
    {
        foreach (TecplotZone zone in zones)
        {
            double heading = ReadHeading(zone.Title);
            if (zone.Rows.Count > 0 && zone.PairCount != forceCount)
                throw zone.Title.Error(
                    Invariant($"This zone has {zone.PairCount} forces, but {files.MainName} has {forceCount}. ")
                        + "Use the files of one run."
                );
            foreach (var (i, row) in zone.Rows.Index())
            {
                Complex Load(PanelMode mode) => body.Force(mode, pair => ReadLoad(row, pair));
                data.AddLoad(zone.Frequency(i), heading, Load, row.Location);
            }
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

    /// <summary>Nemoh's time factor is e^(−iωt), so its phases change sign.</summary>
    private static Complex ReadLoad(NumberRow row, int pair) =>
        Complex.FromPolarCoordinates(magnitude: First(row, pair), phase: -Second(row, pair));

    private static double First(NumberRow row, int pair) => row.OrNaN(2 * pair + 1);

    private static double Second(NumberRow row, int pair) => row.OrNaN(2 * pair + 2);

    [GeneratedRegex(@"(?<name>beta|angle)\s*=\s*(?<value>[-+0-9.eE]+)")]
    private static partial Regex HeadingPattern();
}

/// <summary>The motions and forces of the body whose roll is read, in the usual axes and about one point.</summary>
internal sealed class NemohBody
{
    private readonly NemohLayout layout;
    private readonly string body;

    /// <summary>The height of the axis of roll above the point that the roll moment is about, m.</summary>
    private readonly double momentLever;

    /// <summary>Takes the body that has the stated place of roll, or else the first that rolls.</summary>
    public NemohBody(NemohLayout layout, int? rollPlace, string path)
    {
        this.layout = layout;
        NemohMode? roll = rollPlace is { } place
            ? layout.Motions[place - 1]
            : Array.Find(layout.Motions, motion => motion.Mode == PanelMode.Roll);
        body = roll?.Body ?? throw PanelData.NoRoll(path);
        Origin = roll.Centre;

        int moment = IndexOf(layout.Forces, PanelMode.Roll);
        if (moment < 0)
            throw new InputException(new(path), "The run has no roll moment among its forces. Run Nemoh with one.");
        if (Origin is { } axis && layout.Forces[moment].Centre is { } momentCentre)
            momentLever = axis.Z - momentCentre.Z;
        if (momentLever != 0 && IndexOf(layout.Forces, PanelMode.Sway) < 0)
            throw new InputException(
                new(path),
                "In Nemoh.cal roll and its moment are about different points, and there is no sway force "
                    + "by which to move the moment. Run Nemoh with one point for both."
            );
    }

    /// <summary>The point that roll is about, if it is known.</summary>
    public Point? Origin { get; }

    public bool HasNeighbours => layout.Motions.Any(motion => motion.Body != body);

    /// <summary>Whether the run has both the motion and the force of a mode.</summary>
    public bool Has(PanelMode mode) => IndexOf(layout.Motions, mode) >= 0 && IndexOf(layout.Forces, mode) >= 0;

    /// <summary>A motion's result, given that of each zone by its index.</summary>
    public Complex Motion(PanelMode mode, Func<int, Complex> ofZone) => Pick(layout.Motions, mode, ofZone);

    /// <summary>A force, given the value of each pair of columns by its index; zero if the run lacks it.</summary>
    public Complex Force(PanelMode mode, Func<int, Complex> ofPair)
    {
        Complex force = Pick(layout.Forces, mode, ofPair);
        if (mode == PanelMode.Roll && momentLever != 0)
            return force + momentLever * Force(PanelMode.Sway, ofPair);
        return force;
    }

    private Complex Pick(NemohMode[] modes, PanelMode mode, Func<int, Complex> valueAt)
    {
        int index = IndexOf(modes, mode);
        return index < 0 ? Complex.Zero : modes[index].Sign * valueAt(index);
    }

    private int IndexOf(NemohMode[] modes, PanelMode mode) =>
        Array.FindIndex(modes, each => each.Body == body && each.Mode == mode);
}
