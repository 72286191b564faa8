namespace RollSim.IO.Formats;

/// <summary>Capytaine's NetCDF results, in SI. Values are picked by name and label, since their order varies.</summary>
internal sealed class CapytaineReader(string path, byte[] bytes)
{
    // Capytaine's names for its coordinates.
    private const string Omega = "omega";
    private const string ForceMode = "influenced_dof";
    private const string MotionMode = "radiating_dof";
    private const string ComplexPart = "complex";
    private const string WaveDirection = "wave_direction";

    // Its names for results and settings.
    private const string AddedMass = "added_mass";
    private const string Damping = "radiation_damping";
    private const string Excitation = "excitation_force";
    private const string FroudeKrylov = "Froude_Krylov_force";
    private const string Diffraction = "diffraction_force";
    private const string Stiffness = "hydrostatic_stiffness";
    private const string Density = "rho";
    private const string Depth = "water_depth";
    private const string Speed = "forward_speed";

    // Its names for the places of the bodies.
    private const string RotationCentre = "rotation_center";
    private const string BuoyancyCentre = "center_of_buoyancy";
    private const string Body = "body";
    private const string Coordinate = "space_coordinate";

    /// <summary>The modes of one of several bodies are named as in hull__Roll.</summary>
    public const string BodyMark = "__";

    /// <summary>NetCDF fills what was never written with about 1e37.</summary>
    private const double MaxRealValue = 1e30;

    private static readonly string[] Needed = [Omega, ForceMode, MotionMode, AddedMass, Damping];
    private static readonly string[] OfLoads = [ComplexPart, WaveDirection, Excitation, FroudeKrylov, Diffraction];

    private readonly Dictionary<string, NetCdfVariable> variables = [];

    /// <summary>What comes before the name of each mode of the first body that rolls; empty for a lone body.</summary>
    private string bodyPrefix = "";

    public PanelData Read(PanelOptions options)
    {
        Load([.. Needed, .. OfLoads, Stiffness, Density, Depth, Speed]);
        string frequencyDimension = FrequencyDimension();
        string[] rolls = [.. Labels(MotionMode).Where(IsRoll)];
        bodyPrefix = rolls.Length > 0 ? rolls[0][..^PanelMode.Roll.Name.Length] : "";
        if (!HasMode(PanelMode.Roll))
            throw PanelData.NoRoll(path);

        var data = new PanelData(path) { Run = ReadRun() };
        if (Labels(ForceMode).Any(IsOfAnotherBody))
            data.Warnings.Add(PanelData.SeveralBodiesWarning(Path.GetFileName(path)));

        string[] loadParts = options.WithExcitation ? LoadParts() : [];
        double[] headings = loadParts.Length > 0 ? Values(WaveDirection) : [];
        foreach (var (i, frequency) in variables[Omega].Numbers.Index())
        {
            var atFrequency = new Pick(frequencyDimension, i);
            data.AddRadiation(frequency, (force, motion) => ReadPair(atFrequency, force, motion), new(path));
            foreach (var (j, heading) in headings.Index())
            {
                var atHeading = new Pick(WaveDirection, j);
                data.AddLoad(frequency, heading, mode => ReadLoad(loadParts, mode, atFrequency, atHeading), new(path));
            }
        }
        data.Stiffness = ReadStiffness();
        return data;
    }

    private void Load(string[] names)
    {
        foreach (var (name, variable) in NetCdf.Read(path, bytes, names))
            variables[name] = variable;
    }

    /// <summary>The dimension along which omega varies, which is named for whatever the run was given.</summary>
    private string FrequencyDimension()
    {
        if (Needed.All(variables.ContainsKey) && variables[Omega].Dimensions is [string dimension])
            return dimension;
        throw Error(
            "This is not a Capytaine result with added_mass and radiation_damping over a range of frequencies. "
                + "Export the whole dataset."
        );
    }

    private static bool IsRoll(string label) =>
        label.Split(BodyMark)[^1].Equals(PanelMode.Roll.Name, StringComparison.OrdinalIgnoreCase);

    private bool IsOfAnotherBody(string label) =>
        label.Contains(BodyMark, StringComparison.Ordinal) && !label.StartsWith(bodyPrefix, StringComparison.Ordinal);

    private bool HasMode(PanelMode mode) => AtMode(ForceMode, mode).Place >= 0 && AtMode(MotionMode, mode).Place >= 0;

    /// <summary>The variables whose sum is the wave load; none if the file lacks any of it.</summary>
    private string[] LoadParts()
    {
        if (variables.ContainsKey(Excitation))
            return [Excitation];
        if (variables.ContainsKey(FroudeKrylov) && variables.ContainsKey(Diffraction))
            return [FroudeKrylov, Diffraction];
        return [];
    }

    private ModePair ReadPair(Pick atFrequency, PanelMode force, PanelMode motion)
    {
        if (!HasMode(force) || !HasMode(motion))
            return default;
        Pick[] picks = [atFrequency, AtMode(ForceMode, force), AtMode(MotionMode, motion)];
        return new(Value(AddedMass, picks), Value(Damping, picks));
    }

    private Complex ReadLoad(string[] parts, PanelMode mode, Pick atFrequency, Pick atHeading)
    {
        if (!HasMode(mode))
            return Complex.Zero;

        Pick atMode = AtMode(ForceMode, mode);
        double Total(Pick atPart) => parts.Sum(name => Value(name, atFrequency, atHeading, atMode, atPart));
        double real = Total(Labelled(ComplexPart, "re"));
        double imaginary = Total(Labelled(ComplexPart, "im"));

        // Capytaine's time factor is e^(−iωt), so its loads are conjugated.
        return new(real, -imaginary);
    }

    private double? ReadStiffness()
    {
        if (!variables.ContainsKey(Stiffness))
            return null;
        double stiffness = Value(Stiffness, AtMode(ForceMode, PanelMode.Roll), AtMode(MotionMode, PanelMode.Roll));
        return double.IsFinite(stiffness) ? stiffness : null;
    }

    private PanelRun ReadRun()
    {
        if (Setting(Speed) is { } speed && Math.Abs(speed) > 0)
            throw Error(
                "The data are for a moving ship, whose frequencies are not those of the waves. "
                    + "Export a run at zero speed."
            );
        return new(Path.GetFileName(path))
        {
            Origin = ReadOrigin(),
            Density = Setting(Density),
            Depth = Setting(Depth),
        };
    }

    /// <summary>The centre of rotation, with y from the centre of buoyancy, as the mesh may lie to one side.</summary>
    private Point? ReadOrigin()
    {
        try
        {
            Load([RotationCentre, BuoyancyCentre, Body]);
            if (ReadPoint(RotationCentre) is not { } centre)
                return null;
            double centreline = ReadPoint(BuoyancyCentre)?.Y ?? 0;
            return centre with { Y = centre.Y - centreline };
        }
        catch (InputException)
        {
            // The coefficients are still of use, and the user is told that the origin is assumed.
            return null;
        }
    }

    private Point? ReadPoint(string name)
    {
        if (!variables.TryGetValue(name, out NetCdfVariable? variable) || variable.Dimensions.Length == 0)
            return null;

        // Points that users attach themselves have a dimension of any name.
        string axes = variable.Dimensions.Contains(Coordinate) ? Coordinate : variable.Dimensions[^1];
        Pick[] atBody = bodyPrefix == "" ? [] : [Labelled(Body, bodyPrefix[..^BodyMark.Length])];
        double Along(int axis) => Value(name, [new(axes, axis), .. atBody]);

        var point = new Point(Along(0), Along(1), Along(2));
        return double.IsFinite(point.Length) ? point : null;
    }

    private double? Setting(string name) => variables.GetValueOrDefault(name)?.Numbers.FirstOrDefault();

    private double[] Values(string name) => variables.GetValueOrDefault(name)?.Numbers ?? [];

    private string[] Labels(string dimension) => variables.GetValueOrDefault(dimension)?.Labels ?? [];

    private Pick AtMode(string dimension, PanelMode mode) => Labelled(dimension, bodyPrefix + mode.Name);

    private Pick Labelled(string dimension, string label)
    {
        bool Matches(string candidate) => candidate.Equals(label, StringComparison.OrdinalIgnoreCase);
        return new(dimension, Array.FindIndex(Labels(dimension), Matches));
    }

    /// <summary>One element of a variable; NaN if it was never written.</summary>
    private double Value(string name, params Pick[] picks)
    {
        NetCdfVariable variable = variables[name];
        int index = 0;
        foreach (var (dimension, length) in variable.Dimensions.Zip(variable.Shape))
        {
            // A dimension with only one entry needs no pick.
            var unpicked = new Pick(dimension, length == 1 ? 0 : -1);
            int place = picks.FirstOrDefault(pick => pick.Dimension == dimension, unpicked).Place;
            if (place < 0 || place >= length)
                throw Error(
                    $"{name} varies along {Spelling.Quote(dimension)}, and RollSim cannot tell which entry to take. "
                        + "Select one in Capytaine before exporting."
                );
            index = index * length + place;
        }
        if (index >= variable.Numbers.Length)
            throw Error($"{name} holds no numbers. Export the dataset again.");

        double value = variable.Numbers[index];
        return Math.Abs(value) > MaxRealValue ? double.NaN : value;
    }

    private InputException Error(string message) => new(new(path), message);

    /// <summary>One place along a dimension, from 0; −1 for a label that the dimension does not have.</summary>
    private readonly record struct Pick(string Dimension, int Place);
}
