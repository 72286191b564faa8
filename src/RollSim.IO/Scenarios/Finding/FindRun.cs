using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>
/// Runs the searches of <c>find</c> side by side: each round is one campaign with the trials that all want.
/// </summary>
internal sealed class FindRun
{
    // Trials that are not random cost little, and resonance makes their curves sharper.
    private const int ScanSteps = 12;
    private const int ScanStepsIfNotRandom = 48;

    // A rough trial divides the realizations by this, but keeps enough for an interval, and asks less of a rare rate.
    private const int RoughDivisor = 8;
    private const int MinRoughRealizations = 24;
    private const double RoughPrecision = 0.7;

    /// <summary>The number of rounds is not known, so each counts as this share of the work that is left.</summary>
    private const double ShareOfRound = 0.3;

    private readonly Scenario scenario;
    private readonly SoughtKey sought;
    private readonly Subject[] subjects;
    private PreparedTrial[] pending;
    private int round;

    public FindRun(Scenario scenario)
    {
        this.scenario = scenario;
        sought = scenario.Sought!;
        int steps = sought.Probe.Prepared.IsRandom ? ScanSteps : ScanStepsIfNotRandom;
        IEnumerable<RateGroup> groups = scenario.NewCampaign().WantedRates;
        subjects = [.. groups.Select(group => new Subject(group, new(sought.From, sought.To, steps)))];
        pending = Prepare(new() { Threads = scenario.Context.Machine.Threads });
        Current = CampaignOf(pending);
    }

    /// <summary>The campaign of the round that is to be run next.</summary>
    public Campaign Current { get; private set; }

    /// <summary>The results at the boundaries.</summary>
    /// <param name="options">How to use the machine.</param>
    /// <param name="complete">Runs the campaign of a round, which is numbered from 0.</param>
    public StudyResult Run(RunOptions options, Action<Campaign, int, RunOptions> complete)
    {
        for (; pending.Length > 0; round++)
        {
            complete(Current, round, options with { Progress = new RoundProgress(options.Progress, round) });
            Record(pending, Current.Results(options));

            // Preparing is not stopped half-way, so that a run that is cancelled can be carried on.
            pending = Prepare(options with { Cancellation = default });
            Current = CampaignOf(pending);
        }
        return Finish(options);
    }

    private static RollCase Rough(RollCase given)
    {
        int fewer = Math.Min(given.Realizations, Math.Max(MinRoughRealizations, given.Realizations / RoughDivisor));
        Precision? goal = given.Method == RateMethod.Rare ? new(FailureRate: RoughPrecision) : null;
        return given with { Realizations = fewer, Until = goal };
    }

    private PreparedTrial[] Prepare(RunOptions options)
    {
        scenario.Context.Cache.Trim();
        (Subject Subject, TrialRequest Request)[] wanted =
        [
            .. subjects.SelectMany(subject => subject.Search.Next().Select(request => (subject, request))),
        ];
        return Scheduler.Map(wanted.Length, options with { Progress = null }, place =>
            Prepare(wanted[place].Subject, wanted[place].Request)
        );
    }

    private PreparedTrial Prepare(Subject subject, TrialRequest request)
    {
        bool isRough = false;
        RollCase Adjust(RollCase given)
        {
            RollCase adjusted = request.IsRough ? Rough(given) : given;
            isRough |= adjusted != given;
            return adjusted;
        }

        try
        {
            Node value = sought.NodeOf(request.Value);
            PreparedCase[] cases =
            [
                .. subject.Group.Cases.Select(each => scenario.ReadAt(each.Case, value, Adjust).Prepared),
            ];
            return new(subject, request with { IsRough = isRough && cases[0].IsRandom }, cases, Refusal: null);
        }
        catch (InputException error)
        {
            return new(subject, request with { IsRough = false }, [], error.Problems[0].Message);
        }
    }

    private Campaign CampaignOf(PreparedTrial[] trials)
    {
        List<PreparedCase> cases = [];
        List<string> names = [];
        List<RateGroup> groups = [];
        foreach (PreparedTrial trial in trials.Where(trial => trial.Refusal is null))
        {
            WeightedCase[] members = trial.Subject.Group.Cases;
            groups.Add(new([.. members.Select((each, place) => each with { Case = cases.Count + place })]));
            cases.AddRange(trial.Cases);
            names.AddRange(members.Select(each => $"{scenario.Cases[each.Case].Name}, at {At(trial.Request.Value)}"));
        }
        return new(cases) { NameOf = place => names[place], Groups = scenario.Document.Scatter is null ? [] : groups };
    }

    private void Record(PreparedTrial[] trials, CaseResult[] all)
    {
        int next = 0;
        foreach (var (subject, request, cases, refusal) in trials)
        {
            CaseResult[] results = all[next..(next + cases.Length)];
            next += cases.Length;
            Criteria? criteria = refusal is null ? CriteriaOf(subject, results) : null;
            subject.Search.Add(new(request.Value, request.IsRough, criteria));
            if (refusal is not null)
                subject.Refusals[request.Value] = refusal;
            else if (!request.IsRough)
                subject.Results[request.Value] = results;
        }
    }

    private Criteria CriteriaOf(Subject subject, CaseResult[] results)
    {
        if (scenario.Document.Scatter is null)
            return Criteria.Of(results[0]);
        var parts = subject.Group.Cases.Zip(results, (each, result) => new WeightedResult(result, each.Weight));
        return Criteria.Of(new Risk([.. parts]));
    }

    private StudyResult Finish(RunOptions options)
    {
        var values = new double[scenario.Cases.Count];
        var results = new CaseResult[scenario.Cases.Count];
        List<FoundLimit> found = [];
        foreach (Subject subject in subjects)
        {
            BoundarySearch search = subject.Search;

            CaseResult[] final = subject.Results[search.Final.Value];
            foreach (var (each, result) in subject.Group.Cases.Zip(final))
                (values[each.Case], results[each.Case]) = (search.Final.Value, result);
            found.Add(new(scenario, subject.Group, search, final));
        }

        Subject? cutShort = subjects.Where((_, place) => found[place].IsCutShort).FirstOrDefault();
        if (found.All(each => each.IsCutShort))
            throw new InputException(sought.Location, EndsWithShip(cutShort!));

        Scenario atBoundaries = scenario.At([.. values.Select(sought.NodeOf)], options);
        var study = new StudyResult(atBoundaries, results, index => WarningsAt(values[index], index, results[index]))
        {
            Found = found,
            Threads = options.ThreadCount,
        };
        if (cutShort is not null)
            return study.WithNotice(new Warning("find_range_cut", EndsWithShip(cutShort)));
        return subjects.FirstOrDefault(subject => subject.Refusals.Count > 0) is { } cut
            ? study.WithNotice(RangeCutNote(cut))
            : study;
    }

    /// <summary>A warning that was not drawn at the start of the range names the value that it holds for.</summary>
    private IEnumerable<Warning> WarningsAt(double value, int index, CaseResult result)
    {
        IReadOnlyList<Warning> atStart = scenario.Cases[index].Setup.Warnings;
        string place = $"{SweptWords.Name(sought.Name)} {NumberText.Plain(value, 4)} {sought.Unit}".TrimEnd();
        return result.WarningDetails.Select(each => atStart.Contains(each) ? each : each.WithRemark($"(At {place}.)"));
    }

    private string At(double value) => $"{sought.Name} = {sought.TextOf(value)}";

    private string Where(Subject subject) =>
        subjects.Length == 1 ? "" : $" (in {scenario.Cases[subject.Group.Cases[0].Case].Name})";

    /// <summary>The end of what can be built is no limit of the criteria, and must not pass for one.</summary>
    private string EndsWithShip(Subject subject) =>
        $"The criteria are still met at {At(subject.Search.Final.Value)}{Where(subject)}, "
        + "and just beyond that the case cannot be built, so they set no limit. The reason given there is: "
        + subject.Refusals[subject.Search.Deciding!.Value];

    private Warning RangeCutNote(Subject subject)
    {
        double first = subject.Search.Trials.First(trial => trial.Criteria is null).Value;
        return new Warning(
            "find_range_cut",
            $"Beyond the boundary, at {At(first)}{Where(subject)}, the case cannot be built and was not run. "
                + subject.Refusals[first]
        ).AsNoteIf(true);
    }

    /// <summary>One search: the cases that it judges together, and what its full trials gave at each value.</summary>
    private sealed record Subject(RateGroup Group, BoundarySearch Search)
    {
        public Dictionary<double, CaseResult[]> Results { get; } = [];

        public Dictionary<double, string> Refusals { get; } = [];
    }

    /// <summary>A trial that is ready to run, or has no cases and the reason why.</summary>
    private sealed record PreparedTrial(Subject Subject, TrialRequest Request, PreparedCase[] Cases, string? Refusal);

    private sealed class RoundProgress(IProgress<double>? whole, int round) : IProgress<double>
    {
        public void Report(double value) => whole?.Report(1 - Math.Pow(1 - ShareOfRound, round + value));
    }
}
