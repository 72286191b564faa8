namespace RollSim.IO.Scenarios;

/// <summary>Condenses the warnings of a study's many cases into a list that a person can read.</summary>
internal sealed class WarningDigest(IReadOnlyList<ScenarioCase> cases, int variantCount)
{
    private const int MaxCasesNamed = 2;

    /// <summary>Says each kind and subject once: the general warnings, and then those of the cases.</summary>
    public IReadOnlyList<Warning> Gather(IEnumerable<Warning> general, Func<int, IEnumerable<Warning>> ofCase)
    {
        IEnumerable<Raised> ofCases = Enumerable
            .Range(0, cases.Count)
            .SelectMany(index => ofCase(index).Select(warning => new Raised(warning, index)));
        IEnumerable<Raised> raised = general.Select(warning => new Raised(warning, Case: null)).Concat(ofCases);
        return WarningKinds.OncePerCause(raised.GroupBy(each => Topic(each.Warning)).Select(Condense));
    }

    public static (string Kind, string? Subject) Topic(Warning warning) => (warning.Kind, warning.Subject);

    /// <summary>The first of a topic's gravest warnings, with the cases that it stands for.</summary>
    private Warning Condense(IEnumerable<Raised> topic)
    {
        Severity gravest = topic.Max(each => each.Warning.Severity);
        Raised[] alike = [.. topic.Where(each => each.Warning.Severity == gravest)];
        Warning first = alike[0].Warning;
        bool isOneWording = alike.All(each => each.Warning.Equals(first));
        if (alike[0].Case is not { } firstCase)
            return isOneWording ? first : first.WithRemark("(Likewise elsewhere.)");

        int[] concerned = [.. alike.Select(each => each.Case!.Value).Distinct()];
        if (isOneWording)
            return WithScope(first, concerned);
        if (concerned.Length == 1)
            return WithScope(first.WithRemark("(Likewise elsewhere.)"), concerned);
        string others = concerned.Length == 2 ? "1 other case" : Invariant($"{concerned.Length - 1} other cases");
        return first.WithRemark($"(In {InWords(firstCase)}; also, with other values, in {others}.)");
    }

    /// <summary>Names the variants or cases that a warning concerns, unless it concerns them all.</summary>
    private Warning WithScope(Warning warning, int[] concerned)
    {
        if (concerned.Length == cases.Count)
            return warning;

        string[] variants = [.. concerned.Select(index => cases[index].Variant ?? "").Distinct()];
        bool coversWholeVariants = concerned.Length * variantCount == variants.Length * cases.Count;
        if (coversWholeVariants)
            return warning.WithRemark($"(In {Spelling.List(variants.Select(Spelling.Quote), "and")}.)");
        if (concerned.Length <= MaxCasesNamed)
            return warning.WithRemark($"(In {string.Join("; and ", concerned.Select(InWords))}.)");
        string example = InWords(concerned[0]);
        return warning.WithRemark(Invariant($"(In {concerned.Length} of {cases.Count} cases, such as {example}.)"));
    }

    /// <summary>Such as "'with keels' at speed 5 kn, heading 60°".</summary>
    private string InWords(int index)
    {
        ScenarioCase each = cases[index];
        if (each.Parameters.Count == 0)
            return Spelling.Quote(each.Name);
        string subject = each.Variant is null ? "the case" : Spelling.Quote(each.Variant);
        return $"{subject} at {string.Join(", ", each.Parameters.Select(SweptWords.Of))}";
    }

    /// <summary>A warning and the index of the case that gave it; null if reading the scenario did.</summary>
    private readonly record struct Raised(Warning Warning, int? Case);
}
