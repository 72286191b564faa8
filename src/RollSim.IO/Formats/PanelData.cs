using RollSim.IO.Text;
using RollSim.Ships;

namespace RollSim.IO.Formats;

/// <summary>What a panel code's files hold, as each reader gathers it: any order, and perhaps with failed frequencies.</summary>
internal sealed class PanelData(string path)
{
    public List<Radiation> Radiation { get; } = [];

    public List<WaveLoad> Loads { get; } = [];

    public double? InfiniteA44 { get; set; }

    public double? ZeroA44 { get; set; }

    /// <summary>The hydrostatic stiffness in roll, N·m/rad.</summary>
    public double? Stiffness { get; set; }

    public List<Warning> Warnings { get; } = [];

    /// <summary>The other files that were read.</summary>
    public List<string> Companions { get; } = [];

    public static InputException NoRoll(string path) =>
        new(
            new(path),
            "The file has no roll mode, so it says nothing about roll. Run the panel code again with roll (mode 4) switched on."
        );

    public Hydrodynamics Build()
    {
        static bool IsWhole(Radiation row) =>
            double.IsFinite(row.A44 + row.B44 + row.A22 + row.B22 + row.A24 + row.B24 + row.A42 + row.B42);
        Radiation[] rows = [.. Radiation.Where(IsWhole).OrderBy(row => row.Frequency)];
        WaveLoad[] loads =
        [
            .. Loads.Where(load =>
                double.IsFinite(load.Moment.Magnitude + load.Force.Magnitude + load.Heading)
                && load.Frequency > 0
                && double.IsFinite(load.Frequency)
            ),
        ];
        if (rows.All(row => row.A44 == 0 && row.B44 == 0))
            throw NoRoll(path);
        if (
            rows.Length < 2
            || rows.Length > 20_000
            || rows[0].Frequency < 1e-6
            || rows[^1].Frequency > 1e5
            || rows.DistinctBy(row => row.Frequency).Count() < rows.Length
        )
            throw new InputException(
                new(path),
                "The file needs from 2 to 20,000 different, positive frequencies, each given once. Check that it is one whole run."
            );
        if (
            Radiation.Count
                - rows.Length
                + Loads.Count(load =>
                    double.IsNaN(load.Moment.Magnitude + load.Force.Magnitude)
                    && load.Frequency is > 0 and < double.PositiveInfinity
                )
            is > 0
                and var failed
        )
            Warnings.Add(
                Invariant(
                    $"{Path.GetFileName(path)} has {failed} entries that are not numbers (nan). They are left out and bridged."
                )
            );
        return new(rows, loads)
        {
            InfiniteA44 = InfiniteA44 is double.NaN ? null : InfiniteA44,
            ZeroA44 = ZeroA44,
            IsImported = true,
        };
    }
}
