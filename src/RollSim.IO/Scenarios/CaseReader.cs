using RollSim.Damping;
using RollSim.Ensembles;
using RollSim.IO.Schema;
using RollSim.Ships;
using RollSim.Solvers;
using RollSim.Waves;

namespace RollSim.IO.Scenarios;

/// <summary>Builds one case from its checked keys. Each part is read on its own, so that one problem does not hide another.</summary>
internal static class CaseReader
{
    /// <summary>Stands in for the duration in commands that do not simulate.</summary>
    private const double UnusedDuration = 1800;

    public static RollCase Read(Entry root, Reading reading, bool needsDuration)
    {
        TPart? Shared<TPart>(Entry entry, object key, Func<TPart> build)
            where TPart : class? => reading.Memo.Get((entry, key), () => reading.Try(entry, build));
        double gravity = root["gravity"].Number;
        Ship? ship = Shared(root["ship"], (root["water"], gravity), () =>
            ShipReader.Read(root["ship"], root["water"], gravity, reading)
        );
        Sea?[]? seas = Shared(root["sea"], gravity, () =>
            root["sea"].Items.Select(sea => reading.Try(sea, () => SeaReader.Read(sea, gravity, reading))).ToArray()
        );
        Wind? wind = root.Find("wind") is { } air ? reading.Try(air, () => ReadWind(air)) : null;
        AppliedMoment? moment = root.Find("moment") is { } applied
            ? Shared(applied, 0, () => ReadMoment(applied, reading))
            : null;
        DampingTerm?[]? terms =
            ship is null || root.Find("damping") is not { } damping
                ? []
                : Shared(damping, ship, () =>
                    damping
                        .Items.Select(term => reading.Try(term, () => DampingReader.Read(term, ship, reading)))
                        .ToArray()
                );
        Entry time = root["time"],
            ensemble = root["ensemble"],
            solver = root["solver"];
        double? recorded = (seas ?? [])
            .OfType<RecordedSea>()
            .Select(sea => sea.Elevation)
            .Append(moment?.Record)
            .Min(record => record?.Xs[^1] - record?.Xs[0]);
        double duration = time.NumberOf("duration")
            ?? recorded - (time.NumberOf("warmup") ?? 0)
            ?? (
                needsDuration
                    ? throw time.Error("time.duration is missing. Add it, as in time: {duration: 30 min}.")
                    : UnusedDuration
            );
        if (ship is null || seas is null || terms is null || terms.Contains(null))
            throw new AlreadyReportedException();
        return new(ship, duration)
        {
            Damping = terms!,
            Seas = [.. seas.OfType<Sea>()],
            Wind = wind,
            Moment = moment,
            Speed = root["speed"].Number,
            InitialRoll = root["initial"]["roll"].Number,
            InitialRate = root["initial"]["rate"].Number,
            Warmup = time.NumberOf("warmup"),
            Ramp = time["ramp"].Number,
            OutputStep = time.NumberOf("output_step"),
            Solver =
                solver.Text == "rk4"
                    ? Solver.RungeKutta(solver.NumberOf("step"))
                    : Solver.Adaptive(solver["tolerance"].Number),
            Realizations = (int)ensemble["realizations"].Number,
            Seed = (long)ensemble["seed"].Number,
            Until = ensemble.Find("until") is { } until
                ? new(until.NumberOf("roll_std"), until.NumberOf("failure_rate"), (int)until["max_realizations"].Number)
                : null,
            Limits = ReadLimits(root["limits"]),
        };
    }

    private static Limits ReadLimits(Entry entry) =>
        new()
        {
            Roll = entry["roll"].Number,
            Acceleration = entry.NumberOf("acceleration"),
            Height = entry.NumberOf("height"),
            Capsize = entry.NumberOf("capsize"),
            Exposure = entry.NumberOf("exposure"),
        };

    private static Wind ReadWind(Entry entry) =>
        new(entry["speed"].Number, entry["area"].Number, entry["lever"].Number)
        {
            Drag = entry["drag"].Number,
            AirDensity = entry["air_density"].Number,
            Gusts = entry["gusts"].Text == "davenport",
        };

    private static AppliedMoment ReadMoment(Entry entry, Reading reading)
    {
        bool timed = (entry.Find("frequency") ?? entry.Find("period")) is not null;
        if (timed != entry.Find("amplitude") is not null)
            throw entry.Error(
                "A sine needs both an amplitude and a frequency or period. Add the one that moment lacks."
            );
        return new(entry["mean"].Number, entry.NumberOf("amplitude") ?? 0, timed ? SeaReader.Frequency(entry) : 0)
        {
            Record = entry.Find("file") is null ? null : reading.Record(entry, Tables.Column.Moment),
        };
    }
}
