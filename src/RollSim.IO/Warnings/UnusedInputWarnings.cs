using RollSim.IO.Text;

namespace RollSim.IO.Warnings;

/// <summary>What must be known of a case to say why a key does nothing in it.</summary>
/// <param name="HasGzCurve">Whether its ship has one.</param>
/// <param name="IsRandom">Whether its realizations differ.</param>
/// <param name="FirstRound">The realizations with which a goal of precision starts; null without a goal.</param>
internal readonly record struct KeyContext(bool HasGzCurve, bool IsRandom, int? FirstRound);

/// <summary>Warnings about input that does nothing, or less than it seems to.</summary>
internal static class UnusedInputWarnings
{
    /// <summary>The variants are those that ignore the key; none if all do.</summary>
    public static Warning SweptKey(string key, string[] variants, KeyContext context)
    {
        string scope = variants.Length == 0 ? "" : $" in {Spelling.List(variants.Select(Spelling.Quote), "and")}";
        string text = $"The sweep of {key} has no effect{scope}: all its values give the same results. ";
        return new("swept_key_unused", text + Remedy(key, context)) { Subject = key };
    }

    /// <summary>The variant is the one that changes the keys; null for <c>--set</c>.</summary>
    public static Warning ChangedKey(IReadOnlyList<string> keys, string? variant, KeyContext context)
    {
        string names = Spelling.List(keys, "and");
        string remedy = Remedy(keys[0], context);
        if (variant is null)
            return new("override_unused", $"Changing {names} with --set has no effect. {remedy}") { Subject = keys[0] };
        string text = $"Changing {names} in the variant {Spelling.Quote(variant)} has no effect. {remedy}";
        return new("variant_key_unused", text) { Subject = keys[0] };
    }

    public static Warning VariantKeyIsSwept(string key, string variant) =>
        new(
            "variant_key_is_swept",
            $"{key} in the variant {Spelling.Quote(variant)} has no effect, because the sweep sets it afterwards. "
                + "Remove it from one of them."
        )
        {
            Subject = key,
        };

    public static Warning OverrideIsReplaced(string key) =>
        new(
            "override_is_replaced",
            $"--set {key} has no effect, because the variants or the sweep set it afterwards. "
                + "Set it there, by a path that starts with compare or sweep."
        )
        {
            Subject = key,
        };

    /// <summary>The keys are those in which the two are written differently.</summary>
    public static Warning SameVariants(string variant, string earlier, string[] keys, KeyContext context)
    {
        string text = $"The variant {Spelling.Quote(variant)} gives the same results as {Spelling.Quote(earlier)}";
        if (keys.Length == 0)
            return new("same_variants", $"{text}, since their keys are the same. Change or remove one of them.");
        text += $", although they differ in {Spelling.List(keys, "and")}. {Remedy(keys[0], context)}";
        return new("same_variants", text) { Subject = keys[0] };
    }

    public static Warning StabilityIgnoresKg(bool hasGzCurve) =>
        new(
            "stability_ignores_kg",
            $"ship.kg changes, but the ship's stability does not follow it. {KgRemedy(hasGzCurve)}"
        )
        {
            Subject = "ship.kg",
        };

    public static Warning StabilityIgnoresDisplacement(bool hasGzCurve)
    {
        string key = hasGzCurve ? "ship.gz" : "ship.gm";
        string text =
            $"ship.displacement changes, but {key} stays as given, so the ship's stability does not follow it. "
            + $"Give each loading its own {key} in a compare variant, or derive it from ship.hull.";
        return new("stability_ignores_displacement", text) { Subject = "ship.displacement" };
    }

    public static Warning IncludedListReplaced(string key, string lostFile, string replacingFile) =>
        new(
            $"included_{key}_replaced",
            $"The {key} of {lostFile} is not used, because that of {replacingFile} replaces it: lists do not add. "
                + $"To use both, write all their items in one {key} list. "
                + "To replace it on purpose, do so in a compare variant."
        )
        {
            Subject = lostFile,
        };

    private static string KgRemedy(bool hasGzCurve) =>
        hasGzCurve
            ? "Add ship.gz.kg, the KG for which the GZ curve holds, so that the curve moves with it."
            : "Change ship.gm with it, or give a GZ curve with ship.gz.kg.";

    private static string Remedy(string key, KeyContext context) =>
        key.Split('.') switch
        {
            ["ship", "kg"] => KgRemedy(context.HasGzCurve),
            ["speed"] => "Speed acts only through waves that are not on the beam, "
                + "and through damping that depends on it, such as type: predicted.",
            ["sea", .., "heading"] => "Calm water has no heading, and at rest the bow and the stern are alike.",
            ["ensemble", "realizations"] when context is { IsRandom: true, FirstRound: { } first } => Invariant(
                $"The goal of precision starts with {first:N0} realizations anyway, "
            ) + "and adds more as needed. Ask for more than that, or remove ensemble.until.",
            ["ensemble", ..] when !context.IsRandom =>
                "Only an irregular sea or a gusty wind has realizations that differ.",
            [.., "transition" or "reentry", "width"] => "A step has no width; choose a smooth shape.",
            [.., "transition" or "reentry", "nu"] => "Only shape: richards uses nu.",
            _ => "Remove it, or add the damping term, sea or ship's data that would use it.",
        };
}
