using System.Text.Json.Nodes;

namespace RollSim.Tests.IO;

/// <summary>How a study's warnings are condensed, and how they reach a script.</summary>
public class WarningDigestTests : InScratch
{
    private const string FiveCases = DecayYaml + "sweep: {initial.roll: [1, 2, 3, 4, 5]}";

    [Theory]
    [InlineData("run")]
    [InlineData("check")]
    public void The_summary_gives_the_kind_and_numbers_of_each_warning_in_the_order_of_the_texts(string command)
    {
        Here.Write("coarse.csv", "heel,gz\n0,0\n10,0.35\n20,0.68\n50,1.2");
        string scenario = Here.Write(
            "scenario.yaml",
            """
            ship: {displacement: 8635 t, gm: 2, gyradius: 2, beam: 20, gz: {file: coarse.csv}}
            damping: [{type: polynomial, ratio: 0.05}]
            initial: {roll: 5}
            time: {duration: 30}
            """
        );
        Outcome outcome = Here.Tool(command, scenario).Succeeds();
        JsonArray details = outcome.Summary["warning_details"].AsArray();
        Assert.Equal(outcome.Warnings.Length, details.Count);
        JsonNode DetailsOf(string words) => details[Array.FindIndex(outcome.Warnings, text => text.Contains(words))];

        JsonNode gyradius = DetailsOf("gyradius that the inertia implies");
        Assert.Equal("unusual_gyradius", (string)gyradius["kind"]);

        Within(1e-12, 2, (double)gyradius["numbers"]["gyradius_m"]);
        Within(1e-12, 2.0 / 20, (double)gyradius["numbers"]["share_of_beam"]);

        JsonNode gap = DetailsOf("more than 20° apart");
        Assert.Equal("gz_points_far_apart", (string)gap["kind"]);
        Assert.Equal("coarse.csv", (string)gap["subject"]);
        Within(1e-12, 50 - 20, (double)gap["numbers"]["widest_gap_deg"]);

        JsonNode added = DetailsOf("without added_inertia");
        Assert.Equal("no_added_inertia", (string)added["kind"]);
        Assert.Empty(added["numbers"].AsObject());
    }

    [Fact]
    public void One_warning_stands_for_many_of_its_kind_and_subject_however_they_are_worded()
    {
        string[] texts = ["Slow.", "Slack.", "Sluggish.", "Late.", "Lazy."];
        IReadOnlyList<Warning> digest = DigestOfCases(index =>
            new Warning("slow", texts[index], ("period_s", 10 + index)).About("keel")
        );

        Warning only = Assert.Single(digest);
        Assert.Equal("Slow. (In the case at initial roll 1°; also, with other values, in 4 other cases.)", only.Text);
        Assert.Equal("slow", only.Kind);
        Assert.Equal("keel", only.Subject);
        Assert.Equal(10, only.Numbers["period_s"]);
    }

    [Fact]
    public void Warnings_of_other_kinds_or_subjects_stay_apart_though_only_their_digits_differ()
    {
        string[] apart =
        [
            .. Enumerable.Range(1, 5).Select(n => $"Term {n} is slow. (In the case at initial roll {n}°.)"),
        ];
        string Text(int index) => $"Term {index + 1} is slow.";

        IReadOnlyList<Warning> bySubject = DigestOfCases(index => new Warning("slow", Text(index)).About($"{index}"));
        Assert.Equal(apart, bySubject.Select(warning => warning.Text));
        IReadOnlyList<Warning> byKind = DigestOfCases(index => new($"slow_{index}", Text(index)));
        Assert.Equal(apart, byKind.Select(warning => warning.Text));
    }

    [Fact]
    public void Warnings_from_reading_are_grouped_by_kind_and_subject_too()
    {
        Warning Gap(string file, int line) => new Warning("gap", $"{file} has a gap at line {line}.").About(file);
        Warning[] general = [Gap("1.csv", 1), Gap("2.csv", 1), Gap("1.csv", 2), Gap("1.csv", 3), Gap("1.csv", 4)];

        IReadOnlyList<Warning> digest = NewDigest().Gather(general, ofCase: _ => []);
        Assert.Equal(
            ["1.csv has a gap at line 1. (Likewise elsewhere.)", "2.csv has a gap at line 1."],
            digest.Select(warning => warning.Text)
        );
    }

    private static WarningDigest NewDigest() => new(Scenario.Parse(FiveCases).Cases, variantCount: 1);

    /// <summary>The digest of five cases that each give one warning.</summary>
    private static IReadOnlyList<Warning> DigestOfCases(Func<int, Warning> warningOf) =>
        NewDigest().Gather(general: [], index => [warningOf(index)]);
}
