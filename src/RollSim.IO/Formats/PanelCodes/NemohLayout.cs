namespace RollSim.IO.Formats;

/// <summary>One motion or force of a Nemoh run.</summary>
/// <param name="Body">The name or number of its body.</param>
/// <param name="Mode">Null if it is not known, or is none of the usual six.</param>
internal sealed record NemohMode(string Body, PanelMode? Mode)
{
    /// <summary>−1 if its axis points the other way.</summary>
    public double Sign { get; init; } = 1;

    /// <summary>The point that a rotation or moment is about, if it is known.</summary>
    public Point? Centre { get; init; }
}

/// <summary>What each zone and each pair of columns of Nemoh's results stands for.</summary>
/// <param name="Motions">One for each zone of the radiation file.</param>
/// <param name="Forces">One for each pair of columns after the frequency.</param>
internal sealed partial record NemohLayout(NemohMode[] Motions, NemohMode[] Forces)
{
    /// <summary>The layout without a Nemoh.cal: from the user's places, the zones' titles, or the usual six.</summary>
    public static NemohLayout Infer(List<TecplotZone> zones, PanelOptions options, List<Warning> warnings)
    {
        string path = zones[0].Title.Location.File;
        NemohMode[] motions = [.. zones.Select(zone => FromTitle(zone.Title.Text))];
        bool titlesNameModes = motions.Any(motion => motion.Mode is not null);
        if (!titlesNameModes)
            motions = WithUsualModes(motions);

        bool isBeyondFile = options.RollMode > motions.Length || options.SwayMode > motions.Length;
        if (!isBeyondFile)
            motions = WithStatedPlaces(motions, options);
        if (isBeyondFile || motions.All(motion => motion.Mode != PanelMode.Roll))
            throw titlesNameModes && !isBeyondFile ? PanelData.NoRoll(path) : RollUnknown(path, motions);

        return new(motions, InferForces(motions, zones[0].PairCount, path, warnings));
    }

    /// <summary>Whether the places that the user states, if any, are those of roll and sway here.</summary>
    public bool AgreesWith(PanelOptions options) =>
        Holds(Motions, options.RollMode, PanelMode.Roll) && Holds(Motions, options.SwayMode, PanelMode.Sway);

    private static bool Holds(NemohMode[] motions, int? statedPlace, PanelMode mode) =>
        statedPlace is not { } place || motions.ElementAtOrDefault(place - 1)?.Mode == mode;

    private static NemohMode FromTitle(string title)
    {
        int mark = title.LastIndexOf(CapytaineReader.BodyMark, StringComparison.Ordinal);
        string body = mark >= 0 ? title[..mark] : BodyPattern().Match(title).Groups["number"].Value;
        string name = title[Math.Max(mark, 0)..];
        bool IsNamed(PanelMode mode) => name.Contains(mode.Name, StringComparison.OrdinalIgnoreCase);
        return new(body, PanelMode.All.FirstOrDefault(IsNamed));
    }

    /// <summary>Gives the usual six modes to each body that has six, or a multiple if bodies are not named.</summary>
    private static NemohMode[] WithUsualModes(NemohMode[] motions)
    {
        List<NemohMode> named = [];
        foreach (var body in motions.GroupBy(motion => motion.Body))
        {
            bool isUsual = body.Count() % PanelMode.All.Count == 0;
            foreach (var (place, motion) in body.Index())
                named.Add(isUsual ? motion with { Mode = PanelMode.All.ElementAtOrDefault(place) } : motion);
        }
        return [.. named];
    }

    private static NemohMode[] WithStatedPlaces(NemohMode[] motions, PanelOptions options)
    {
        // Roll at an unusual place shows that the other modes are not the usual ones either.
        if (!Holds(motions, options.RollMode, PanelMode.Roll))
            motions = WithModeAt([.. motions.Select(Unknown)], options.RollMode!.Value, PanelMode.Roll);
        if (!Holds(motions, options.SwayMode, PanelMode.Sway))
            motions = WithModeAt(motions, options.SwayMode!.Value, PanelMode.Sway);
        return motions;
    }

    private static NemohMode[] WithModeAt(NemohMode[] motions, int place, PanelMode mode)
    {
        NemohMode[] changed = [.. motions.Select(motion => motion.Mode == mode ? Unknown(motion) : motion)];
        changed[place - 1] = motions[place - 1] with { Mode = mode };
        return changed;
    }

    private static NemohMode Unknown(NemohMode motion) => motion with { Mode = null };

    private static NemohMode[] InferForces(NemohMode[] motions, int count, string path, List<Warning> warnings)
    {
        if (count == motions.Length)
            return motions;

        string[] bodies = [.. motions.Select(motion => motion.Body).Distinct()];
        if (count != bodies.Length * PanelMode.All.Count)
            throw new InputException(
                new(path),
                Invariant($"The file has {motions.Length} motions but {count} forces, ")
                    + "and does not say which force is which. Put the run's Nemoh.cal beside it."
            );
        warnings.Add(ForcesAssumedWarning(Path.GetFileName(path)));
        return [.. bodies.SelectMany(body => PanelMode.All.Select(mode => new NemohMode(body, mode)))];
    }

    private static InputException RollUnknown(string path, NemohMode[] motions)
    {
        int bodies = motions.DistinctBy(motion => motion.Body).Count();
        string ofBodies = bodies > 1 ? Invariant($" of {bodies} bodies") : "";
        return new(
            new(path),
            Invariant($"The file has {motions.Length} modes{ofBodies} and does not say which is roll. ")
                + "Put the run's Nemoh.cal beside it, or give roll's place there as roll_mode, and sway's as sway_mode."
        );
    }

    [GeneratedRegex(@"body\s*(?<number>[0-9]+)", RegexOptions.IgnoreCase)]
    private static partial Regex BodyPattern();

    private static Warning ForcesAssumedWarning(string file)
    {
        string text =
            $"{file} has other forces than motions; they are taken as the usual six, from surge to yaw. "
            + "Put the run's Nemoh.cal beside it to be sure.";
        return new Warning("panel_forces_assumed", text).About(file);
    }
}
