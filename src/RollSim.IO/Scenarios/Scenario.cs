using RollSim.Ensembles;
using RollSim.IO.Schema;
using RollSim.IO.Text;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>A scenario file, checked and expanded into its cases. Reading throws an <see cref="InputException"/> that lists every problem.</summary>
public sealed class Scenario
{
    private Scenario(
        string? text,
        string file,
        string folder,
        IEnumerable<string> overrides,
        RunOptions options,
        bool needsDuration
    )
    {
        Document = new(
            text ?? InputFile.ReadText(file, InputLimits.ScenarioBytes, Reading.Warn),
            file,
            folder,
            overrides,
            Reading
        );
        Name = Document.Root["name"] is ScalarNode name
            ? Spelling.Printable(name.Text.Trim())
            : Path.GetFileNameWithoutExtension(file);
        ScenarioCase?[] cases = Scheduler.Map(Document.CaseCount, options, index =>
            Reading.IsHopeless ? null : ReadCase(index, needsDuration)
        );
        Reading.ThrowIfAny();
        Cases = cases!;
        Settings = Reading.Validator.Read(Document.Case(0), ScenarioKeys.Root);
        if (Cases.Sum(each => (double)each.Prepared.Realizations) > PreparedCase.MostRealizations)
            throw Settings
                .Nearest("ensemble.realizations")
                .Error(
                    Invariant(
                        $"The study has more than {PreparedCase.MostRealizations:N0} realizations over all its cases. Use fewer and longer ones, or split the study."
                    )
                );
    }

    /// <summary>The scenario's name.</summary>
    public string Name { get; }

    /// <summary>Every variant at every sweep point. Variants change fastest, then the cells of any scatter table, and the first axis of the sweep slowest.</summary>
    public IReadOnlyList<ScenarioCase> Cases { get; }

    internal ScenarioDocument Document { get; }

    internal Reading Reading { get; } = new();

    /// <summary>The first case's keys, which hold those of the study as a whole.</summary>
    internal Entry Settings { get; }

    internal int VariantCount => Document.Variants.Count;

    internal bool WritesTimeSeries => Settings["output"].Find("timeseries")?.IsYes ?? Document.Axes.Count == 0;

    /// <summary>Reads a scenario file. Each override is <c>key=value</c>, as for <c>--set</c>.</summary>
    public static Scenario Load(string path, params IEnumerable<string> overrides) =>
        Load(path, overrides, new(), needsDuration: true);

    /// <summary>Reads a scenario for its ship and sea alone, as a check or a prediction does. It needs no duration.</summary>
    public static Scenario LoadWithoutDuration(string path, params IEnumerable<string> overrides) =>
        Load(path, overrides, new(), needsDuration: false);

    /// <summary>Reads a scenario from text, with its paths leading from <paramref name="folder"/>.</summary>
    public static Scenario Parse(string yaml, string folder = "") =>
        new(yaml, "scenario", folder, [], new(), needsDuration: true);

    /// <summary>Runs every case.</summary>
    public StudyResult Run(RunOptions? options = null)
    {
        options ??= new();
        Campaign campaign = NewCampaign();
        campaign.Complete(options);
        return new(this, campaign.Results(options));
    }

    internal static Scenario Load(string path, IEnumerable<string> overrides, RunOptions options, bool needsDuration) =>
        new(null, path, Path.GetDirectoryName(path) ?? "", overrides, options, needsDuration);

    internal Campaign NewCampaign() => new([.. Cases.Select(each => each.Prepared)]);

    /// <summary>The warnings of reading and of the cases, each said once, with the cases that it concerns if not all.</summary>
    internal IReadOnlyList<Warning> GatherWarnings(Func<int, IEnumerable<Warning>> ofCase) =>
        new WarningDigest(Cases, VariantCount).Gather(Reading.Warnings, ofCase);

    private ScenarioCase? ReadCase(int index, bool needsDuration)
    {
        Entry? root = Reading.Try(new("", Document.Root), () =>
            Reading.Validator.Read(Document.Case(index), ScenarioKeys.Root)
        );
        return root is null ? null : Reading.Try(root, () =>
            {
                var prepared = new PreparedCase(CaseReader.Read(root, Reading, needsDuration), Reading.Memo);
                Parameter[] parameters =
                [
                    .. Document
                        .Axes.Zip(Document.Places(index))
                        .SelectMany(at =>
                            at.First == Document.Scatter?.Axis
                                ? Document.Scatter.Parameters(at.Second)
                                : [ScenarioCase.ParameterOf(at.First, at.Second, root)]
                        ),
                ];
                string? variant = Document.Variants[index % VariantCount].Name is { } given
                    ? Spelling.Printable(given)
                    : null;
                return new ScenarioCase(
                    ScenarioCase.NameOf(variant, parameters) is { Length: > 0 } name ? name : Name,
                    variant,
                    parameters,
                    prepared
                );
            });
    }
}
