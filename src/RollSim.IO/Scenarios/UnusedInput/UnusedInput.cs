using RollSim.IO.Schema;

namespace RollSim.IO.Scenarios;

/// <summary>Finds, before a run, what is swept, varied or set and yet changes nothing.</summary>
internal sealed class UnusedInput(Scenario scenario)
{
    /// <summary>A variant is compared with no more than the first so many, since pairs grow as the square.</summary>
    private const int MaxVariantsCompared = 20;

    private readonly ScenarioDocument document = scenario.Document;

    public List<Warning> Warnings(RunOptions options)
    {
        List<Warning> warnings = [.. Enumerable.Range(0, document.Axes.Count).Select(OfAxis).OfType<Warning>()];

        List<ChangedKey> keys = ChangedKey.AllOf(document);
        Warning?[] ofKeys = Scheduler.Map(keys.Count, options, place => new KeyTrial(scenario, keys[place]).Run());
        warnings.AddRange(ofKeys.OfType<Warning>());

        // A variant whose key is already named needs no second warning.
        HashSet<Variant?> named = [.. keys.Where((_, place) => ofKeys[place] is not null).Select(key => key.Variant)];
        var others = Enumerable.Range(0, scenario.VariantCount).Where(i => !named.Contains(document.Variants[i]));
        warnings.AddRange(RepeatedVariants([.. others]));

        Warning[] ofLoading = [.. LoadingChecks.Warnings(scenario)];
        return [.. warnings, .. ofLoading.ExceptBy(warnings.Select(each => each.Subject), each => each.Subject)];
    }

    private Warning? OfAxis(int place)
    {
        SweepAxis axis = document.Axes[place];
        if (axis == document.Scatter?.Axis || axis.Values.Count < 2)
            return null;
        int[] unmoved = [.. Enumerable.Range(0, scenario.VariantCount).Where(variant => !SweepChanges(variant, place))];
        if (unmoved.Length == 0)
            return null;

        bool isEveryVariant = unmoved.Length == scenario.VariantCount;
        string[] names = isEveryVariant ? [] : [.. unmoved.Select(NameOf)];
        return SweptKeyWarning(axis.Name, names, scenario.Cases[unmoved[0]]);
    }

    /// <summary>Whether a step along an axis changes a variant anywhere in the sweep.</summary>
    private bool SweepChanges(int variant, int axis)
    {
        int stride = document.Stride(axis);
        bool HasNext(int index) => document.Place(index, axis) < document.Axes[axis].Values.Count - 1;
        return CasesOf(variant).Any(index => HasNext(index) && !Match(index, index + stride));
    }

    private IEnumerable<Warning> RepeatedVariants(int[] variants)
    {
        foreach (int later in variants)
        {
            foreach (int earlier in variants.Take(MaxVariantsCompared).Where(variant => variant < later))
            {
                if (!CasesOf(earlier).Zip(CasesOf(later), Match).All(matches => matches))
                    continue;
                var differences = Difference.Between(scenario.KeysOfCase(earlier), scenario.KeysOfCase(later));
                string[] keys = [.. differences.Select(each => each.Path)];
                yield return SameVariantsWarning(NameOf(later), NameOf(earlier), keys, scenario.Cases[later]);
                break;
            }
        }
    }

    private IEnumerable<int> CasesOf(int variant)
    {
        for (int index = variant; index < scenario.Cases.Count; index += scenario.VariantCount)
            yield return index;
    }

    private string NameOf(int variant) => document.Variants[variant].Name ?? "";

    private bool Match(int first, int second) =>
        CaseFingerprint.Match(scenario.Cases[first].Setup.Prepared, scenario.Cases[second].Setup.Prepared);

    /// <summary>The variants are those that ignore the key; none if all do.</summary>
    private static Warning SweptKeyWarning(string key, string[] variants, ScenarioCase example)
    {
        string scope = variants.Length == 0 ? "" : $" in {Spelling.List(variants.Select(Spelling.Quote), "and")}";
        string text = $"The sweep of {key} has no effect{scope}: all its values give the same results. ";
        return new Warning("swept_key_unused", text + Remedy(key, example)).About(key).AsNoteIf(variants.Length > 0);
    }

    /// <summary>The keys are those in which the two are written differently.</summary>
    private static Warning SameVariantsWarning(string variant, string earlier, string[] keys, ScenarioCase example)
    {
        string text = $"The variant {Spelling.Quote(variant)} gives the same results as {Spelling.Quote(earlier)}";
        if (keys.Length == 0)
            return new Warning(
                "same_variants",
                $"{text}, since their keys are the same. Change or remove one of them."
            );
        text += $", although they differ in {Spelling.List(keys, "and")}. {Remedy(keys[0], example)}";
        return new Warning("same_variants", text).About(keys[0]);
    }

    /// <summary>Why a key does nothing in a case, and what to do about it.</summary>
    public static string Remedy(string key, ScenarioCase example) =>
        key.Split('.') switch
        {
            ["ship", "kg"] => LoadingChecks.KgRemedy(example.Case.Ship.HasGzCurve),
            ["speed"] => "Speed acts only through waves that are not on the beam, "
                + "and through damping that depends on it, such as type: predicted.",
            ["course"] =>
                "Only a sea or wind with a direction feels the course, and at rest the bow and the stern are alike.",
            ["sea", .., "heading" or "direction"] =>
                "Calm water has no heading, and at rest the bow and the stern are alike.",
            ["ensemble", "realizations"] when example.Setup.IsRandom && example.Case.Until is not null => Invariant(
                $"The goal of precision starts with {example.Setup.Realizations:N0} realizations anyway, "
            ) + "and adds more as needed. Ask for more than that, or remove ensemble.until.",
            ["ensemble", ..] when !example.Setup.IsRandom =>
                "Only an irregular sea or a gusty wind has realizations that differ.",
            [.., "file"] => "The files give the same numbers, or the scenario does not use them.",
            [.., "transition" or "reentry", "width"] => "A step has no width; choose a smooth shape.",
            [.., "transition" or "reentry", "nu"] => "Only shape: richards uses nu.",
            _ => "Remove it, or add the damping term, sea or ship's data that would use it.",
        };
}
