using RollSim.IO.Scenarios;
using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Results;

/// <summary>The record of a typical failure, and a scenario that replays it.</summary>
internal static class FailingSeaFiles
{
    public const string Record = "failing-sea.csv";
    public const string Replay = "failing-sea.yaml";

    private const string WholeMoment = "heeling_moment_n_m";
    private const string OtherMoment = "moment_without_waves_n_m";

    /// <summary>The sections that the record replaces.</summary>
    private static readonly string[] Replaced =
    [
        "course",
        "sea",
        "wind",
        "moment",
        "initial",
        "time",
        "solver",
        "ensemble",
    ];

    public static void Write(
        OutputFolder folder,
        ResolvedScenario resolved,
        Scenario scenario,
        int index,
        FailingSea sea
    )
    {
        folder.Write(Record, stream => WriteRecord(stream, sea));
        if (sea.Replay != FailureReplay.None)
            folder.Write(Replay, resolved.TextOf(ReplayOf(scenario, index, sea)));
    }

    private static void WriteRecord(Stream stream, FailingSea sea)
    {
        object?[] Row(double time, int i) =>
            [time, sea.Wave[i], sea.HeelingMoment[i], sea.OtherMoment[i], Angle.ToDegrees(sea.Roll[i])];
        CsvFile.Write(stream, ["time_s", "wave_m", WholeMoment, OtherMoment, "roll_deg"], sea.Time.Select(Row));
    }

    private static MapNode ReplayOf(Scenario scenario, int index, FailingSea sea)
    {
        MapNode keys = scenario.Document.Case(index).Without([.. ScenarioKeys.StudyKeys, .. Replaced]);
        if (keys["limits"] is MapNode limits)
            keys = keys.With("limits", limits.Without("rate", "exposure", "roll_std"));
        keys = keys.With("name", new ScalarNode(default, $"{scenario.Name}, a typical failure") { IsQuoted = true })
            .With("initial", Map("roll", Number(Angle.ToDegrees(sea.Roll[0]), "deg")))
            .With("time", Map("duration", Number(Math.Floor(sea.Time[^1]), "s")));

        if (sea.Replay == FailureReplay.Moment)
            return keys.With("moment", RecordedMoment(WholeMoment));
        double heading = scenario.Cases[index].Case.Seas[0].Heading;
        keys = keys.With("sea", RecordedSea(scenario.KeysOfCase(index)["sea"], heading));
        if (scenario.Cases[index].Setup.Prepared.Equation.Excitation.Gusts is not null)
            return keys.With("moment", RecordedMoment(OtherMoment));
        double steady = sea.OtherMoment[0];
        return steady == 0 ? keys : keys.With("moment", Map("mean", Number(steady, "N m")));
    }

    private static MapNode RecordedSea(Entry seas, double heading)
    {
        var given = (MapNode)seas.Items.First(each => each.Text != "calm").Node;
        MapNode record = Map("type", Word("record")).With("file", Word(Record));
        record = record.With("heading", Number(Numbers.Significant(Angle.ToDegrees(heading)), "deg"));
        return given["effective_slope"] is { } slope ? record.With("effective_slope", slope) : record;
    }

    private static MapNode RecordedMoment(string column) =>
        Map("file", Word(Record)).With("columns", Map("moment", Word(column)));

    private static MapNode Map(string key, Node value) => new MapNode(default, []).With(key, value);

    private static ScalarNode Word(string text) => new(default, text);

    private static ScalarNode Number(double value, string unit) => Word($"{Numbers.Exact(value)} {unit}");
}
