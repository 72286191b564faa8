using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>A scenario file, checked and expanded into its cases.</summary>
/// <remarks>Reading throws an <see cref="InputException"/> that lists every problem.</remarks>
public sealed class Scenario
{
    private readonly List<Warning> ofUnusedInput;
    private readonly SenseCheck sense;

    private readonly Source source;

    private Scenario(Source source, IEnumerable<string> overrides, RunOptions options, Node[]? soughtValues = null)
    {
        this.source = source;

        var context = new ParseContext { Cache = source.Context.Cache, Machine = options };
        context.TakeOver(source.Context);
        Context = context;
        Document = new(source.Written, source.File, overrides, context) { SoughtValues = soughtValues };
        sense = new(Document, context);

        ScenarioCase?[] samples = ReadSamples(options);
        ScenarioCase?[] cases = Scheduler.Map(Document.CaseCount, options, index =>
            samples[index] ?? TryReadCase(index)
        );
        context.ThrowIfAny();
        Cases = cases!;
        Settings = KeysOfCase(0);
        if (Settings.Find("measured") is { } measured)
            Measured = context.Try(measured, () => MeasuredReader.Read(measured, this)) ?? [];
        context.ThrowIfAny();
        Sought = Document.SoughtName is null ? null : new(this);
        ofUnusedInput = new UnusedInput(this).Warnings(options);
    }

    /// <summary>The scenario's name.</summary>
    public string Name => Document.Name;

    /// <summary>
    /// Every variant at every sweep point. Variants change fastest, then the cells of any scatter table, and the first
    /// axis of the sweep slowest.
    /// </summary>
    public IReadOnlyList<ScenarioCase> Cases { get; }

    internal ScenarioDocument Document { get; }

    internal ParseContext Context { get; }

    /// <summary>The first case's keys, which hold those of the study as a whole.</summary>
    internal Entry Settings { get; }

    /// <summary>Null without <c>find</c>.</summary>
    internal SoughtKey? Sought { get; }

    /// <summary>The points to set beside the results. Either all have a window, or none has.</summary>
    internal IReadOnlyList<MeasuredPoint> Measured { get; } = [];

    /// <summary>What the scenario says is made up or guessed, each with its topic.</summary>
    internal IEnumerable<string> Assumed =>
        Settings.Find("assumed")?.Fields.Select(each => Assumption(each.Key, each.Value.Text)) ?? [];

    internal int VariantCount => Document.Variants.Count;

    /// <summary>As the scenario says; otherwise only if nothing is swept.</summary>
    internal bool WritesTimeSeries => Settings["output"].Find("timeseries")?.IsYes ?? Document.Axes.Count == 0;

    /// <summary>Reads a scenario file. Each override is <c>key=value</c>, as for <c>--set</c>.</summary>
    public static Scenario Load(string path, params IEnumerable<string> overrides) =>
        Load(path, overrides, new(), needsDuration: true);

    /// <summary>Reads a scenario that needs no duration, for its ship and sea alone, as a check does.</summary>
    /// <remarks>If it has none, its cases hold a stand-in of 30 minutes, and it refuses to run.</remarks>
    public static Scenario LoadWithoutDuration(string path, params IEnumerable<string> overrides) =>
        Load(path, overrides, new(), needsDuration: false);

    /// <summary>Reads a scenario from text, with its paths leading from <paramref name="folder"/>.</summary>
    public static Scenario Parse(string yaml, string folder = "")
    {
        var context = new ParseContext();
        MapNode written = new IncludeReader(context).Read(yaml, "scenario", folder);
        return new(new(written, "scenario", context, NeedsDuration: true), [], new());
    }

    /// <summary>
    /// The scenario with some keys changed, each as <c>key=value</c>. Costly set-up that they leave alone is kept, and
    /// the results are those of loading it afresh, bit for bit. Files that were read are not read again.
    /// </summary>
    public Scenario With(params IEnumerable<string> overrides)
    {
        string[] changes = [.. overrides];
        KeyOverride[] parsed = [.. changes.Select(each => KeyOverride.Parse(each, new()).Within(Document.Written))];
        bool IsReplaced(KeyOverride earlier) =>
            parsed.Any(later => later.Name == earlier.Name && later.Value is not MapNode);
        IEnumerable<string> kept = Document.Overrides.Where(each => !IsReplaced(each)).Select(each => each.Text);

        Context.Cache.Trim();
        return new(source, [.. kept, .. changes], new() { Threads = Context.Machine.Threads });
    }

    /// <summary>Runs every case, or with <c>find</c> searches each for its boundary.</summary>
    public StudyResult Run(RunOptions? options = null)
    {
        options ??= new();
        if (Sought is not null)
            return new FindRun(this).Run(options, (round, _, machine) => round.Complete(machine));

        Campaign campaign = NewCampaign();
        campaign.Complete(options);
        return new(this, campaign.Results(options)) { Threads = options.ThreadCount };
    }

    /// <summary>
    /// Reads a scenario file with a say in how the machine is used, since preparing many cases takes time.
    /// </summary>
    /// <param name="path">The YAML file.</param>
    /// <param name="overrides">Each is <c>key=value</c>, as for <c>--set</c>.</param>
    /// <param name="options">Threads to prepare the cases, a token to stop them, and progress of slow steps.</param>
    /// <param name="needsDuration">False to read as <see cref="LoadWithoutDuration"/> does.</param>
    public static Scenario Load(string path, IEnumerable<string> overrides, RunOptions options, bool needsDuration)
    {
        var context = new ParseContext();
        string folder = Path.GetDirectoryName(path) ?? "";
        string text = InputFile.ReadText(path, InputLimits.ScenarioBytes, context.Warn);
        MapNode written = new IncludeReader(context).Read(text, path, folder);
        return new(new(written, path, context, needsDuration), overrides, options);
    }

    /// <summary>The scenario with the key of <c>find</c> at a value of its own in each case.</summary>
    internal Scenario At(Node[] soughtValues, RunOptions options) =>
        new(source, Document.Overrides.Select(each => each.Text), options with { Progress = null }, soughtValues);

    /// <summary>One case with the key of <c>find</c> at a value. Its warnings of reading are dropped.</summary>
    /// <exception cref="InputException">It cannot be built there.</exception>
    internal ReadCase ReadAt(int index, Node value, Func<RollCase, RollCase>? adjust = null)
    {
        var trial = new ParseContext
        {
            Cache = Context.Cache,
            Machine = new() { Threads = Context.Machine.Threads },
        };
        Entry keys = Document.Keys(index, Document.VariantOf(index).Root, trial, value);
        ReadCase Read()
        {
            RollCase given = CaseReader.Read(keys, trial, source.NeedsDuration);
            return new(keys, new(adjust?.Invoke(given) ?? given, trial.Cache));
        }

        ReadCase? read = trial.Try(keys, Read);
        trial.ThrowIfAny();
        return read!;
    }

    internal Campaign NewCampaign()
    {
        if (Context.MissingDuration is { } refusal)
            throw refusal;
        return new([.. Cases.Select(each => each.Setup.Prepared)])
        {
            NameOf = place => Cases[place].Name,
            Groups = LongTermRate.Groups(this),
        };
    }

    /// <summary>The warnings of reading and of the cases, each said once and naming the cases it concerns.</summary>
    internal IReadOnlyList<Warning> GatherWarnings(Func<int, IEnumerable<Warning>> ofCase)
    {
        // A sweep that takes one threshold past another means the later region to hold.
        bool sweepsThreshold = Document.Axes.Any(axis => axis.Path[^1] is "from" or "emerges_at" or "deck_immerses_at");
        bool someHaveSpeed = Cases.Any(each => each.Case.Speed > 0);
        Warning Judged(Warning warning) =>
            warning.Kind switch
            {
                PiecewiseDamping.OverriddenKind => warning.AsNoteIf(sweepsThreshold),
                SpeedChecks.SteeringAtRestKind => warning.AsNoteIf(someHaveSpeed),
                _ => warning,
            };
        Warning[] general = [.. sense.Warnings, .. ofUnusedInput, .. RateInputChecks.Of(this), .. Context.Warnings];
        return new WarningDigest(Cases, VariantCount).Gather(general, index => ofCase(index).Select(Judged));
    }

    internal Entry KeysOfCase(int index) => Document.Keys(index, Document.VariantOf(index).Root, Context);

    private static string Assumption(string topic, string text) =>
        Spelling.Printable($"{topic.Replace('_', ' ')} ({text.TrimEnd('.')})");

    /// <summary>Null if the case has a problem, which is then on the list.</summary>
    private ScenarioCase? TryReadCase(int index)
    {
        if (Context.HasTooManyProblems)
            return null;
        var wholeScenario = new Entry("", Document.Root);
        if (Context.Try(wholeScenario, () => KeysOfCase(index)) is not { } keys)
            return null;
        ScenarioCase? read = Context.Try(keys, () => BuildCase(index, keys));
        foreach (InputProblem suspect in read is null ? sense.Suspects(keys) : [])
            Context.Report(suspect);

        return read;
    }

    private ScenarioCase BuildCase(int index, Entry keys)
    {
        RollCase rollCase = CaseReader.Read(keys, Context, source.NeedsDuration);
        var prepared = new PreparedCase(rollCase, Context.Cache);
        sense.Add(keys, prepared);
        Parameter[] parameters = Document.Parameters(index, keys);
        string? variant = Document.VariantOf(index).Name;
        string name = ScenarioCase.NameOf(variant, parameters);
        return new(name == "" ? Name : name, variant, parameters, prepared.Setup);
    }

    /// <summary>Reads the cases that tell the study's size, and refuses one too large. The rest are null.</summary>
    private ScenarioCase?[] ReadSamples(RunOptions options)
    {
        var cases = new ScenarioCase?[Document.CaseCount];
        var count = new RealizationCount(Document);
        ScenarioCase? ReadSample(int place)
        {
            int index = count.Samples[place];
            if (count.IsTooMany || TryReadCase(index) is not { } sample)
                return null;
            count.Add(sample);
            cases[index] = sample;
            return sample;
        }

        Scheduler.Map(count.Samples.Count, options, ReadSample);
        if (!count.IsTooMany)
            return cases;
        Context.ThrowIfAny();
        Entry cause = KeysOfCase(0).Nearest("ensemble.realizations");
        throw cause.Error(
            Invariant($"The study has more than {PreparedCase.MaxRealizations:N0} realizations over all its cases. ")
                + "Use fewer and longer ones, or split the study."
        );
    }

    /// <summary>A file with its includes, and what reading them gathered. Changed scenarios share it.</summary>
    private sealed record Source(MapNode Written, string File, ParseContext Context, bool NeedsDuration);
}
