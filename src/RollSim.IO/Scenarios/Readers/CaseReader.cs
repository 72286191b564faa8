using RollSim.IO.Schema;
using RollSim.IO.Yaml;
using RollSim.Solvers;

namespace RollSim.IO.Scenarios;

/// <summary>Builds one case from its checked keys.</summary>
/// <remarks>
/// Each part is read on its own, so that one problem does not hide another; a part that failed is null. Cases that have
/// the very same entry get the very same part, so that whatever is worked out from it is worked out once.
/// </remarks>
internal static class CaseReader
{
    /// <summary>Stands in for the duration in commands that do not simulate, s.</summary>
    private const double UnusedDuration = 1800;

    public static RollCase Read(Entry root, ParseContext context, bool needsDuration)
    {
        double gravity = root["gravity"].Number;
        Ship? ship = SharedShip(root["ship"], root["water"], gravity, context);
        Sea?[]? seas = SharedSeas(root["sea"], gravity, root.NumberOf("course"), context);
        Wind? wind = ReadWind(root, seas, context);
        AppliedMoment? moment = SharedMoment(root.Find("moment"), context);
        DampingTerm?[]? terms = SharedDamping(root.Find("damping"), ship, context);

        // A record that could not be read would have given the duration, which is then not missing.
        int recordsRead = seas?.Count(sea => sea is RecordedSea) ?? 0;
        bool waveRecordFailed = recordsRead < root["sea"].Items.Count(sea => sea.Text == "record");
        bool momentRecordFailed = moment is null && root.Find("moment")?.Find("file") is not null;
        if (waveRecordFailed || momentRecordFailed)
            throw new AlreadyReportedException();

        Entry time = root["time"];
        double? shortestRecord = ShortestRecord(seas ?? [], moment);
        if (time.NumberOf("duration") is null && moment?.Record is { } record && Length(record) == shortestRecord)
            ForcingRecord.RefuseStrayTime(root["moment"], record);
        double duration = ReadDuration(time, shortestRecord, needsDuration, context);
        if (ship is null || seas is null || terms is null || terms.Contains(null))
            throw new AlreadyReportedException();

        Compass.CheckAllAreFixed(root, context);
        Entry ensemble = root["ensemble"];
        return new(ship, duration)
        {
            Damping = terms!,
            Seas = [.. seas.OfType<Sea>()],
            Wind = wind,
            Moment = moment,
            Speed = root["speed"].Number,
            StatedInitialRoll = root["initial"].NumberOf("roll"),
            InitialRate = root["initial"]["rate"].Number,
            Warmup = time.NumberOf("warmup"),
            Ramp = time["ramp"].Number,
            OutputStep = time.NumberOf("output_step"),
            Solver = ReadSolver(root["solver"]),
            Realizations = (int)ensemble["realizations"].Number,
            Seed = (long)ensemble["seed"].Number,
            Method = ensemble.Find("method")?.As<RateMethod>() ?? RateMethod.Count,
            Until = ensemble.Find("until") is { } until ? ReadGoal(until) : null,
            Limits = ReadLimits(root["limits"]),
            Points = root.Find("points") is { } points ? [.. ReadPoints(points)] : [],
        };
    }

    /// <summary>Null if it has a problem, which is then on the list.</summary>
    public static Ship? SharedShip(Entry entry, Entry water, double gravity, ParseContext context) =>
        context.TryShared((entry, water, gravity), entry, own => ShipReader.Read(entry, water, gravity, own));

    /// <summary>One for each item of <c>sea</c>; null for calm water too.</summary>
    private static Sea?[]? SharedSeas(Entry entry, double gravity, double? course, ParseContext context)
    {
        Sea?[] ReadAll(ParseContext own) =>
            [.. entry.Items.Select(sea => own.Try(sea, () => SeaReader.Read(sea, gravity, course, own)))];
        return context.TryShared((entry, gravity, course), entry, ReadAll);
    }

    private static Wind? ReadWind(Entry root, Sea?[]? seas, ParseContext context)
    {
        // The wind may follow the waves, so it waits until they are right.
        bool seasAreRead =
            seas is not null
            && root["sea"].Items.Zip(seas).All(each => each.Second is not null || each.First.Text == "calm");
        if (root.Find("wind") is not { } entry || !seasAreRead)
            return null;
        return context.Try(entry, () => WindReader.Read(entry, [.. seas!.OfType<Sea>()], root.NumberOf("course")));
    }

    private static AppliedMoment? SharedMoment(Entry? entry, ParseContext context) =>
        entry is null ? null : context.TryShared(entry, entry, own => ReadMoment(entry, own));

    private static DampingTerm?[]? SharedDamping(Entry? entry, Ship? ship, ParseContext context)
    {
        if (entry is null || ship is null)
            return [];
        DampingTerm?[] ReadAll(ParseContext own) =>
            [.. entry.Items.Select(term => own.Try(term, () => DampingReader.Read(term, ship, own)))];
        return context.TryShared((entry, ship), entry, ReadAll);
    }

    /// <summary>The length in seconds of the shortest record of waves or moment; null if there is none.</summary>
    private static double? ShortestRecord(Sea?[] seas, AppliedMoment? moment)
    {
        List<Curve> records = [.. seas.OfType<RecordedSea>().Select(sea => sea.Elevation)];
        if (moment?.Record is { } applied)
            records.Add(applied);
        return records.Count == 0 ? null : records.Min(Length);
    }

    private static double Length(Curve record) => record.Xs[^1] - record.Xs[0];

    /// <summary>The duration given, or else what the warm-up leaves of the shortest record.</summary>
    private static double ReadDuration(Entry time, double? shortestRecord, bool needsDuration, ParseContext context)
    {
        if (time.NumberOf("duration") is { } given)
            return given;
        double warmup = time.NumberOf("warmup") ?? 0;
        if (shortestRecord is { } recorded)
            return recorded - warmup;
        InputException missing = time.Error("time.duration is missing. Add it, as in time: {duration: 30 min}.");
        if (needsDuration)
            throw missing;
        context.MissingDuration = missing;
        return UnusedDuration;
    }

    private static Solver ReadSolver(Entry entry)
    {
        if (entry.Text != "rk4")
            return Solver.Adaptive(entry["tolerance"].Number);
        return Solver.RungeKutta(entry.NumberOf("step")) with
        {
            AlwaysDouble = entry.Find("precision")?.Text == "double",
        };
    }

    private static Precision ReadGoal(Entry entry) =>
        new(entry.NumberOf("roll_std"), entry.NumberOf("failure_rate"), (int)entry["max_realizations"].Number);

    private static Limits ReadLimits(Entry entry) =>
        new()
        {
            Roll = entry["roll"].Number,
            Acceleration = entry.NumberOf("acceleration"),
            Height = entry.NumberOf("height"),
            Forward = entry.NumberOf("forward") ?? 0,
            Capsize = entry.NumberOf("capsize"),
            Exposure = entry.NumberOf("exposure"),
            Rate = entry.NumberOf("rate"),
            RollStd = entry.NumberOf("roll_std"),
        };

    private static IEnumerable<ShipPoint> ReadPoints(Entry entry)
    {
        foreach (var (key, point) in entry.Fields)
        {
            string asWritten = ((MapNode)entry.Node).Pairs.First(pair => pair.Name == key).Key;
            yield return new(Spelling.Printable(asWritten), point["above_keel"].Number)
            {
                Forward = point.NumberOf("forward") ?? 0,
                Acceleration = point.NumberOf("acceleration"),
                AccelerationRms = point.NumberOf("acceleration_rms"),
            };
        }
    }

    private static AppliedMoment ReadMoment(Entry entry, ParseContext context)
    {
        bool hasFrequency = entry.Has("frequency") || entry.Has("period");
        if (hasFrequency != entry.Has("amplitude"))
            throw entry.Error(
                "A sine needs both an amplitude and a frequency or period. Add the one that moment lacks."
            );

        bool choosesPart = entry.Has("from") || entry.Has("to");
        if (choosesPart && !entry.Has("file"))
            throw entry.Error("moment.from and moment.to choose a part of a record. Add moment.file, or remove them.");

        double mean = entry["mean"].Number;
        double amplitude = entry.NumberOf("amplitude") ?? 0;
        double frequency = hasFrequency ? SeaReader.Frequency(entry) : 0;
        return new(mean, amplitude, frequency)
        {
            Record = entry.Has("file") ? ForcingRecord.OfMoment(entry, context) : null,
        };
    }
}
