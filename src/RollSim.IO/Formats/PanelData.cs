using RollSim.IO.Text;
using RollSim.IO.Warnings;
using RollSim.Ships;

namespace RollSim.IO.Formats;

/// <summary>The added mass and damping, in SI, that the motion of one mode gives in the force of another.</summary>
internal readonly record struct ModePair(double AddedMass, double Damping);

/// <summary>What a reader gathers from a panel code's files: in any order, and perhaps with failed entries.</summary>
internal sealed class PanelData(string path)
{
    // Far beyond any real run: data outside these bounds are damaged, or are something else.
    private const int MostFrequencies = 20_000;
    private const double LeastFrequency = 1e-6;
    private const double GreatestFrequency = 1e5;

    private readonly List<Radiation> radiation = [];

    public List<WaveLoad> Loads { get; } = [];

    /// <summary>The added inertia in roll at infinite frequency, kg·m².</summary>
    public double? InfiniteA44 { get; set; }

    /// <summary>The added inertia in roll at zero frequency, kg·m².</summary>
    public double? ZeroA44 { get; set; }

    /// <summary>The hydrostatic stiffness in roll, N·m/rad.</summary>
    public double? Stiffness { get; set; }

    public List<Warning> Warnings { get; } = [];

    public static InputException NoRoll(string path) =>
        new(
            new(path),
            "The file has no roll mode, so it says nothing about roll. "
                + "Run the panel code again with roll (mode 4) switched on."
        );

    public void AddRadiation(
        double frequency,
        ModePair roll,
        ModePair sway,
        ModePair swayFromRoll,
        ModePair rollFromSway
    ) =>
        radiation.Add(
            new(
                frequency,
                A44: roll.AddedMass,
                B44: roll.Damping,
                A22: sway.AddedMass,
                B22: sway.Damping,
                A24: swayFromRoll.AddedMass,
                B24: swayFromRoll.Damping,
                A42: rollFromSway.AddedMass,
                B42: rollFromSway.Damping
            )
        );

    /// <summary>Sorts and checks the data. Entries where the solver failed are left out, with a warning.</summary>
    public Hydrodynamics Build()
    {
        Radiation[] rows = [.. radiation.Where(IsWhole).OrderBy(row => row.Frequency)];
        if (rows.All(row => row.A44 == 0 && row.B44 == 0))
            throw NoRoll(path);
        CheckFrequencies(rows);

        int failed = radiation.Count - rows.Length + Loads.Count(HasFailed);
        if (failed > 0)
            Warnings.Add(PanelWarnings.FailedEntries(Path.GetFileName(path), failed));

        WaveLoad[] loads = [.. Loads.Where(IsUsable)];
        return new(rows, loads)
        {
            InfiniteA44 = InfiniteA44 is double.NaN ? null : InfiniteA44,
            ZeroA44 = ZeroA44,
            IsImported = true,
        };
    }

    private static bool IsWhole(Radiation row) =>
        double.IsFinite(row.A44 + row.B44 + row.A22 + row.B22 + row.A24 + row.B24 + row.A42 + row.B42);

    /// <summary>The limits of zero and infinite frequency are not waves, so their loads are never missed.</summary>
    private static bool IsOfAWave(WaveLoad load) => load.Frequency > 0 && double.IsFinite(load.Frequency);

    private static bool IsUsable(WaveLoad load) =>
        IsOfAWave(load) && double.IsFinite(load.Moment.Magnitude + load.Force.Magnitude + load.Heading);

    private static bool HasFailed(WaveLoad load) =>
        IsOfAWave(load) && double.IsNaN(load.Moment.Magnitude + load.Force.Magnitude);

    private void CheckFrequencies(Radiation[] sorted)
    {
        bool isWrongCount = sorted.Length is < 2 or > MostFrequencies;
        bool isOutOfRange = sorted[0].Frequency < LeastFrequency || sorted[^1].Frequency > GreatestFrequency;
        bool hasRepeats = sorted.DistinctBy(row => row.Frequency).Count() < sorted.Length;
        if (isWrongCount || isOutOfRange || hasRepeats)
            throw new InputException(
                new(path),
                Invariant($"The file needs from 2 to {MostFrequencies:N0} different, positive frequencies, ")
                    + "each given once. Check that it is one whole run."
            );
    }
}
