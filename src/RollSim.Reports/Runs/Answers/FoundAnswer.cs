namespace RollSim.Reports.Runs;

/// <summary>Says how far the key of <c>find</c> may go.</summary>
internal sealed class FoundAnswer(StudyResult study)
{
    /// <summary>A static heel of this share of the limit is part of the answer.</summary>
    private const double NotableHeel = 0.1;

    private readonly SoughtKey sought = study.Scenario.Sought!;

    /// <summary>The search that ends nearest to the start of the range.</summary>
    public FoundLimit Tightest => InOrder.First();

    /// <summary>Such as "Hs" or "KG".</summary>
    public string Name => SweptWords.Name(sought.Name);

    public string Title => $"Limiting {Name}";

    public string Label => sought.Unit == "" ? Title : $"{Title} ({sought.Unit})";

    private IEnumerable<FoundLimit> InOrder =>
        study.Found.OrderBy(found =>
            (found.Outcome != FindOutcome.NeverAcceptable, Math.Abs(found.Search.Final.Value - sought.From))
        );

    private string Unit =>
        sought.Unit switch
        {
            "" => "",
            "deg" => "°",
            var unit => $" {unit}",
        };

    public string Value(double value) => Show.Given(value, 2) + Unit;

    public IEnumerable<string> Sentences()
    {
        FoundLimit[] bounded = Those(found => found.Outcome == FindOutcome.Found);
        FoundLimit[] never = Those(found => found.Outcome == FindOutcome.NeverAcceptable);
        FoundLimit[] always = Those(found => found is { Outcome: FindOutcome.AlwaysAcceptable, IsCutShort: false });

        if (never.Length > 0)
            yield return $"The criteria are not met even at {Name} {Value(sought.From)}{Among(never)}: "
                + $"the {CriteriaAnswer.NameOf(never[0].Governing)} rules it out{Heel(never[0])}.";
        if (bounded is [var tightest, ..])
        {
            string direction = sought.To > sought.From ? "up to" : "down to";
            string opening = never.Length > 0 ? "Elsewhere they are" : "The criteria are";
            yield return $"{opening} met for {Name} {direction} {Boundary(tightest, Unit)}{At(tightest)}, "
                + $"where the {CriteriaAnswer.NameOf(tightest.Governing)} sets the limit{Heel(tightest)}.";
            if (bounded is [_, .., var widest])
                yield return $"That is the tightest limit; the widest found is {Boundary(widest, Unit)}{At(widest)}.";
        }
        if (always.Length > 0)
            yield return $"The criteria are met at every {Name} tried from {Value(sought.From)} to {Value(sought.To)}"
                + $"{Among(always)}.";
        if (Array.FindAll(always, found => found.Search.FirstInDoubt is not null) is [var doubtful, ..] inDoubt)
            yield return "That is by the best estimates only: the interval reaches past the limit "
                + $"{AtValue(doubtful.Search.FirstInDoubt!.Value, inDoubt)}.";
        if (Those(found => found.IsCutShort) is [_, ..] cut)
            yield return $"They are met for as far as the case can be built{Among(cut)}.";
        if (study.Found.Count(found => found.LeavesOutDanger) is > 0 and var count)
            yield return $"In {Show.Count(count, "case")} that leaves out {Screening.NameOfDanger(study.Results)}, "
                + "so the true limit may come sooner.";
    }

    /// <summary>What the boundaries alone would hide.</summary>
    public IEnumerable<string> Cautions()
    {
        foreach (string sentence in Guidance.OtherSide(study))
            yield return sentence;

        FoundLimit[] again = Those(found => found.MetAgainAt is not null);
        if (again is [var first, ..])
        {
            string how = first.Outcome == FindOutcome.Found ? "again" : "after all";
            yield return $"Further on they are met {how}, {AtValue(first.Search.MetAgainAt!.Value, again)}. "
                + "To find that boundary, search from there.";
        }
        if (study.Found.Any(found => found.AsWritten is { Low: null, High: null }))
            yield return "A boundary has no interval where a capsize sets it, since more realizations would find one "
                + "sooner; nor where the run is too short, or the range too narrow, to give one.";
    }

    public TextTable Table()
    {
        List<(string Heading, Func<FoundLimit, string> Cell)> columns = [];
        if (Tightest.Variant is not null || Tightest.Parameters.Count == 0)
            columns.Add(("Case", found => Show.Short(found.Variant ?? found.Name)));
        foreach (var (axis, parameter) in Tightest.Parameters.Index())
            columns.Add((Prose.Heading(parameter), found => SweptWords.Value(found.Parameters[axis])));
        columns.AddRange([
            (Label, Cell),
            ("Set by", found => CriteriaAnswer.NameOf(found.Governing)),
            ("Met again at", found => found.Search.MetAgainAt is { } value ? Value(value) : Show.Absent),
            ("Leaves out", found =>
                Screening.LeftOut(new([.. found.Cases.Select(index => new WeightedResult(study.Results[index], 1))]))
            ),
        ]);

        if (study.Found.Count <= CaseTable.MaxRows)
            return TextTable.Of(study.Found, [.. columns]);
        return TextTable
            .Of(InOrder.Take(CaseTable.RowsKept), [.. columns])
            .WithNote($"These limits are the tightest; cases.csv has all {Show.Count(study.Found.Count)}.");
    }

    /// <summary>A bound that lies outside the range is not known, but the other still tells something.</summary>
    private static string Boundary(FoundLimit found, string unit) =>
        Show.Interval(found.AsWritten, 1, unit)
        + found.AsWritten switch
        {
            { Low: null, High: { } high } => $" (at most {Show.Number(high)})",
            { Low: { } low, High: null } => $" (at least {Show.Number(low)})",
            _ => "",
        };

    private static string At(FoundLimit found) =>
        found switch
        {
            { Parameters.Count: > 0 } => $" at {Prose.Place(found.Variant, found.Parameters)}",
            { Variant: { } variant } => $" for {Spelling.Quote(variant)}",
            _ => "",
        };

    private FoundLimit[] Those(Func<FoundLimit, bool> holds) => [.. InOrder.Where(holds)];

    /// <summary>A steady heel may use up the limit before any wave does.</summary>
    private string Heel(FoundLimit found)
    {
        CaseResult most = study.ResultsAt(found.Cases).MaxBy(each => Math.Abs(each.Setup.StaticHeel))!;
        double heel = Math.Abs(most.Setup.StaticHeel);
        double steady = most.Case.Ship.Gravity * Math.Sin(heel);
        if (steady > NotableHeel * found.Governing?.Point?.AccelerationRms)
            return $"; a static heel of {Show.Degrees(heel)}° alone gives {Show.Number(steady)} m/s²";
        if (found.GovernedBy != Criterion.RateKey || heel < NotableHeel * most.Case.Limits.Roll)
            return "";
        return $"; a static heel takes up {Show.Degrees(heel)}° of the {Show.GivenDegrees(most.Case.Limits.Roll, 2)}° "
            + "allowed";
    }

    /// <summary>The value is that of the first search only.</summary>
    private string AtValue(double value, FoundLimit[] some)
    {
        string others = some.Length > 1 ? $" (and somewhere in {Show.Count(some.Length - 1, "other case")})" : "";
        return $"at {Name} {Value(value)}{At(some[0])}{others}";
    }

    private string Among(FoundLimit[] some)
    {
        if (some.Length == 1)
            return At(some[0]);
        return some.Length == study.Found.Count
            ? ", in every case"
            : $" in {Show.Count(some.Length, "case")}, such as{At(some[0])}";
    }

    private string Cell(FoundLimit found) =>
        found.Outcome switch
        {
            FindOutcome.Found => Boundary(found, ""),
            _ when found.IsCutShort => $"none, but cannot be built past {Show.Given(found.Search.Final.Value)}",
            FindOutcome.AlwaysAcceptable => $"beyond {Show.Given(sought.To)}",
            _ => $"not met at {Show.Given(sought.From)}",
        };
}
