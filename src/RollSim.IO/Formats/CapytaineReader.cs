using System.Numerics;
using RollSim.IO.Text;
using RollSim.IO.Warnings;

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

    private const string Roll = "roll";
    private const string Sway = "sway";

    /// <summary>Passes a rounded density, such as 1026 for 1025, but not fresh water for salt.</summary>
    private const double DensityTolerance = 0.005;

    /// <summary>NetCDF fills what was never written with about 1e37.</summary>
    private const double LargestRealValue = 1e30;

    private static readonly string[] Needed = [Omega, ForceMode, MotionMode, AddedMass, Damping];
    private static readonly string[] OfLoads = [ComplexPart, WaveDirection, Excitation, FroudeKrylov, Diffraction];

    private readonly Dictionary<string, NetCdfVariable> variables = NetCdf.Read(
        path,
        bytes,
        [.. Needed, .. OfLoads, Stiffness, Density, Depth, Speed]
    );

    public PanelData Read(PanelOptions options)
    {
        string frequencyDimension = FrequencyDimension();
        if (!HasMode(Roll))
            throw PanelData.NoRoll(path);

        var data = new PanelData(path);
        string[] loadParts = options.WithExcitation ? LoadParts() : [];
        foreach (var (i, frequency) in variables[Omega].Numbers.Index())
        {
            var atFrequency = new Pick(frequencyDimension, i);
            ReadRadiation(frequency, atFrequency, data);
            if (loadParts.Length > 0)
                ReadLoads(loadParts, frequency, atFrequency, data);
        }
        data.Stiffness = ReadStiffness();
        CheckSettings(options.WaterDensity, data.Warnings);
        return data;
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

    private bool HasMode(string mode) => Labelled(ForceMode, mode).Place >= 0 && Labelled(MotionMode, mode).Place >= 0;

    /// <summary>The variables whose sum is the wave load; none if the file lacks any of it.</summary>
    private string[] LoadParts()
    {
        if (variables.ContainsKey(Excitation))
            return [Excitation];
        if (variables.ContainsKey(FroudeKrylov) && variables.ContainsKey(Diffraction))
            return [FroudeKrylov, Diffraction];
        return [];
    }

    private void ReadRadiation(double frequency, Pick atFrequency, PanelData data)
    {
        double Coefficient(string name, string force, string motion) =>
            Value(name, atFrequency, Labelled(ForceMode, force), Labelled(MotionMode, motion));
        ModePair Pair(string force, string motion) =>
            new(Coefficient(AddedMass, force, motion), Coefficient(Damping, force, motion));

        if (frequency == 0)
            data.ZeroA44 = Coefficient(AddedMass, Roll, Roll);
        else if (double.IsInfinity(frequency))
            data.InfiniteA44 = Coefficient(AddedMass, Roll, Roll);
        else if (HasMode(Sway))
            data.AddRadiation(frequency, Pair(Roll, Roll), Pair(Sway, Sway), Pair(Sway, Roll), Pair(Roll, Sway));
        else
            data.AddRadiation(frequency, Pair(Roll, Roll), sway: default, swayFromRoll: default, rollFromSway: default);
    }

    private void ReadLoads(string[] parts, double frequency, Pick atFrequency, PanelData data)
    {
        if (!variables.TryGetValue(WaveDirection, out NetCdfVariable? headings))
            return;
        bool hasSway = HasMode(Sway);
        foreach (var (i, heading) in headings.Numbers.Index())
        {
            var atHeading = new Pick(WaveDirection, i);
            Complex moment = ReadLoad(parts, Roll, atFrequency, atHeading);
            Complex force = hasSway ? ReadLoad(parts, Sway, atFrequency, atHeading) : Complex.Zero;
            data.Loads.Add(new(frequency, heading, moment, force));
        }
    }

    private Complex ReadLoad(string[] parts, string mode, Pick atFrequency, Pick atHeading)
    {
        Pick atMode = Labelled(ForceMode, mode);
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
        double stiffness = Value(Stiffness, Labelled(ForceMode, Roll), Labelled(MotionMode, Roll));
        return double.IsFinite(stiffness) ? stiffness : null;
    }

    private void CheckSettings(double waterDensity, List<Warning> warnings)
    {
        string file = Path.GetFileName(path);
        if (Setting(Density) is { } density && Math.Abs(density / waterDensity - 1) > DensityTolerance)
            warnings.Add(PanelWarnings.OtherDensity(file, density, waterDensity));
        if (Setting(Depth) is { } depth && depth < double.PositiveInfinity)
            warnings.Add(PanelWarnings.FiniteDepth(file, depth));
        if (Setting(Speed) is { } speed && Math.Abs(speed) > 0)
            throw Error(
                "The data are for a moving ship, whose frequencies are not those of the waves. "
                    + "Export a run at zero speed."
            );
    }

    private double? Setting(string name) => variables.GetValueOrDefault(name)?.Numbers.FirstOrDefault();

    /// <summary>The entry that has a label; the first body's, if modes are named as in body__Roll.</summary>
    private Pick Labelled(string dimension, string label)
    {
        bool Matches(string candidate) =>
            candidate.Equals(label, StringComparison.OrdinalIgnoreCase)
            || candidate.EndsWith("__" + label, StringComparison.OrdinalIgnoreCase);

        string[] labels = variables.GetValueOrDefault(dimension)?.Labels ?? [];
        return new(dimension, Array.FindIndex(labels, Matches));
    }

    /// <summary>One element of a variable; NaN if it was never written.</summary>
    private double Value(string name, params Pick[] picks)
    {
        NetCdfVariable variable = variables[name];
        int index = 0;
        foreach (var (dimension, length) in variable.Dimensions.Zip(variable.Shape))
        {
            int place = PlaceAlong(dimension, length, picks);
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
        return Math.Abs(value) > LargestRealValue ? double.NaN : value;
    }

    /// <summary>The place picked along a dimension; else its only place; else −1.</summary>
    private static int PlaceAlong(string dimension, int length, Pick[] picks)
    {
        foreach (Pick pick in picks)
        {
            if (pick.Dimension == dimension)
                return pick.Place;
        }
        return length == 1 ? 0 : -1;
    }

    private InputException Error(string message) => new(new(path), message);

    /// <summary>One place along a dimension, from 0; −1 for a label that the dimension does not have.</summary>
    private readonly record struct Pick(string Dimension, int Place);
}
