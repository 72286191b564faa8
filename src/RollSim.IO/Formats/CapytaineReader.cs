using System.Numerics;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>Capytaine's NetCDF results, which are in SI. Values are picked by dimension name and label, since the order varies.</summary>
internal sealed class CapytaineReader(string path, byte[] bytes)
{
    private const string Force = "influenced_dof",
        Motion = "radiating_dof";
    private static readonly string[] LoadParts = ["Froude_Krylov_force", "diffraction_force"];
    private readonly Dictionary<string, NetCdfVariable> variables = NetCdf.Read(
        path,
        bytes,
        [
            "omega",
            Force,
            Motion,
            "complex",
            "wave_direction",
            "added_mass",
            "radiation_damping",
            "excitation_force",
            .. LoadParts,
            "hydrostatic_stiffness",
            "rho",
            "water_depth",
            "forward_speed",
        ]
    );

    public PanelData Read(bool withExcitation, double waterDensity)
    {
        var data = new PanelData(path);
        if (
            !new[] { "omega", Force, Motion, "added_mass", "radiation_damping" }.All(variables.ContainsKey)
            || variables["omega"].Dimensions is not [var axis]
        )
            throw new InputException(
                new(path),
                "This is not a Capytaine result with added_mass and radiation_damping over a range of frequencies. Export the whole dataset."
            );
        if (Place(Force, "roll") < 0 || Place(Motion, "roll") < 0)
            throw PanelData.NoRoll(path);
        bool hasSway = Place(Force, "sway") >= 0 && Place(Motion, "sway") >= 0;
        string[] parts =
            !withExcitation ? []
            : variables.ContainsKey("excitation_force") ? ["excitation_force"]
            : LoadParts.All(variables.ContainsKey) ? LoadParts
            : [];
        foreach (var (i, frequency) in variables["omega"].Numbers.Index())
        {
            double Of(string name, string force, string motion) =>
                !hasSway && (force, motion) != ("roll", "roll")
                    ? 0
                    : Value(name, (axis, i), (Force, Place(Force, force)), (Motion, Place(Motion, motion)));
            double A(string force, string motion) => Of("added_mass", force, motion);
            double B(string force, string motion) => Of("radiation_damping", force, motion);
            if (frequency == 0)
                data.ZeroA44 = A("roll", "roll");
            else if (double.IsInfinity(frequency))
                data.InfiniteA44 = A("roll", "roll");
            else
                data.Radiation.Add(
                    new(
                        frequency,
                        A("roll", "roll"),
                        B("roll", "roll"),
                        A("sway", "sway"),
                        B("sway", "sway"),
                        A("sway", "roll"),
                        B("sway", "roll"),
                        A("roll", "sway"),
                        B("roll", "sway")
                    )
                );
            foreach (
                var (j, heading) in parts.Length == 0
                    ? []
                    : variables.GetValueOrDefault("wave_direction")?.Numbers.Index() ?? []
            )
            {
                double Part(string force, string part) =>
                    parts.Sum(name =>
                        Value(
                            name,
                            (axis, i),
                            ("wave_direction", j),
                            (Force, Place(Force, force)),
                            ("complex", Place("complex", part))
                        )
                    );

                // Capytaine's time factor is e^(−iωt), so its loads are conjugated.
                Complex Load(string force) => new(Part(force, "re"), -Part(force, "im"));
                data.Loads.Add(new(frequency, heading, Load("roll"), hasSway ? Load("sway") : 0));
            }
        }
        if (
            variables.ContainsKey("hydrostatic_stiffness")
            && Value("hydrostatic_stiffness", (Force, Place(Force, "roll")), (Motion, Place(Motion, "roll")))
                is var stiffness
            && double.IsFinite(stiffness)
        )
            data.Stiffness = stiffness;
        double? Setting(string name) => variables.GetValueOrDefault(name)?.Numbers.FirstOrDefault();
        string file = Path.GetFileName(path);
        if (Math.Abs(Setting("rho") / waterDensity - 1 ?? 0) > 0.005)
            data.Warnings.Add(
                Invariant(
                    $"{file} is for water of {Setting("rho")} kg/m³ and is used as it is, though water.density is {waterDensity}."
                )
            );
        if (Setting("water_depth") is < double.PositiveInfinity and var depth)
            data.Warnings.Add(
                Invariant($"{file} is for a depth of {depth} m; RollSim's own wave lengths are those of deep water.")
            );
        if (Setting("forward_speed") is > 0 or < 0)
            throw new InputException(
                new(path),
                "The data are for a moving ship, whose frequencies are not those of the waves. Export a run at zero speed."
            );
        return data;
    }

    /// <summary>Where a label lies along a dimension; the first body's, if modes are named body__Roll.</summary>
    private int Place(string dimension, string label) =>
        Array.FindIndex(variables.GetValueOrDefault(dimension)?.Labels ?? [], each =>
            each.Equals(label, StringComparison.OrdinalIgnoreCase)
            || each.EndsWith("__" + label, StringComparison.OrdinalIgnoreCase)
        );

    private double Value(string name, params (string Dimension, int Place)[] at)
    {
        NetCdfVariable variable = variables[name];
        int index = 0;
        foreach (var (dimension, length) in variable.Dimensions.Zip(variable.Shape))
        {
            int place =
                Array.FindIndex(at, each => each.Dimension == dimension) is >= 0 and var found ? at[found].Place
                : length == 1 ? 0
                : -1;
            if (place < 0 || place >= length)
                throw new InputException(
                    new(path),
                    $"{name} varies along {Spelling.Quote(dimension)}, and RollSim cannot tell which entry to take. Select one in Capytaine before exporting."
                );
            index = index * length + place;
        }
        return index < variable.Numbers.Length
            ? variable.Numbers[index] is var value && Math.Abs(value) > 1e30
                ? double.NaN
                : value
            : throw new InputException(new(path), $"{name} holds no numbers. Export the dataset again.");
    }
}
