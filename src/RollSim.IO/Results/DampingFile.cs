namespace RollSim.IO.Results;

/// <summary>Writes damping terms as a file that a scenario can include.</summary>
internal static class DampingFile
{
    public const string Name = "damping.yaml";

    // More digits than any test can justify, so that the file loses nothing.
    private const int CoefficientDigits = 6;
    private const int AngleDigits = 4;

    /// <summary>The text of a file with these comments at its head, and these terms.</summary>
    public static string Write(IEnumerable<string> comments, params string[] terms) =>
        Text(comments, ["damping:", .. terms.Select(term => $"  - {term}")]);

    /// <summary>The text of a file that sets terms against each other, each as a variant of this name.</summary>
    public static string Compare(IEnumerable<string> comments, IEnumerable<KeyValuePair<string, string>> terms)
    {
        static string Variant(string name, string term) =>
            $"  {name}:\n    damping:\n      - " + term.Replace("\n", "\n    ", StringComparison.Ordinal);
        return Text(comments, ["compare:", .. terms.Select(term => Variant(term.Key, term.Value))]);
    }

    /// <summary>A term on several lines, with the amplitudes for which it holds.</summary>
    public static string Term(string type, AmplitudeRange? valid, params IEnumerable<string> keys)
    {
        List<string> lines = [$"type: {type}", .. keys];
        if (valid is { } range)
        {
            if (range.From > 0)
                lines.Add($"valid_from: {Degrees(range.From)}");
            lines.Add($"valid_to: {Degrees(range.To)}");
        }
        return string.Join("\n    ", lines);
    }

    public static string Polynomial(PolynomialDamping damping) =>
        Term("polynomial", RangeOf(damping), Coefficients(damping));

    /// <summary>A piecewise term whose regions are all polynomials.</summary>
    public static string Piecewise(PiecewiseDamping damping)
    {
        List<string> lines = ["regions:", "  - " + Inline(Coefficients((PolynomialDamping)damping.Inner))];
        foreach (DampingRegion region in damping.Regions)
        {
            string[] keys = [$"from: {Degrees(region.From)}", .. Coefficients((PolynomialDamping)region.Damping)];
            lines.Add("  - " + Inline(keys));
        }
        lines.Add("transition: " + Inline(TransitionKeys(damping.Transition)));
        if (damping.Reentry is { } reentry)
            lines.Add("reentry: " + Inline([.. TransitionKeys(reentry), $"lag: {Degrees(damping.ReentryLag)}"]));
        return Term("piecewise", RangeOf(damping), lines);
    }

    /// <summary>A term with the speed and size for which it holds.</summary>
    public static string HeldTo(string term, DampingConditions conditions)
    {
        List<string> lines = [term, $"valid_speed: {Number(conditions.Speed)} m/s"];
        if (conditions.Period is { } period)
            lines.Add($"valid_period: {Number(period)} s");
        if (conditions.Displacement is { } displacement)
            lines.Add($"valid_displacement: {Number(displacement)} kg");
        if (conditions.Stiffness is { } stiffness)
            lines.Add($"valid_stiffness: {Number(stiffness)} N m");
        return string.Join("\n    ", lines);
    }

    /// <summary>A coefficient. Adding zero turns −0 into 0.</summary>
    public static string Number(double value) => Numbers.Exact(Numbers.Significant(value, CoefficientDigits) + 0.0);

    public static string List(IEnumerable<double> values) => "[" + string.Join(", ", values.Select(Number)) + "]";

    private static AmplitudeRange RangeOf(DampingTerm term) => new(term.ValidFrom ?? 0, term.ValidUpTo!.Value);

    private static string Text(IEnumerable<string> comments, string[] body)
    {
        var head = comments.Append("Use it with include: [path to this file].").Select(each => $"# {OnOneLine(each)}");
        return string.Join('\n', head.Concat(body)) + "\n";
    }

    private static string Degrees(double angle)
    {
        double degrees = Numbers.Significant(Angle.ToDegrees(angle), AngleDigits);
        return $"{Numbers.Exact(degrees)} deg";
    }

    private static IEnumerable<string> Coefficients(PolynomialDamping damping)
    {
        yield return $"linear: {Number(damping.Linear)} N m s";
        if (damping.Quadratic != 0)
            yield return $"quadratic: {Number(damping.Quadratic)} N m s2";
        if (damping.Cubic != 0)
            yield return $"cubic: {Number(damping.Cubic)} N m s3";
    }

    private static IEnumerable<string> TransitionKeys(Transition transition)
    {
        yield return "shape: " + transition.Shape.ToString().ToLowerInvariant();
        if (transition.Width > 0)
            yield return $"width: {Degrees(transition.Width)}";
        if (transition.Shape == TransitionShape.Richards)
            yield return $"nu: {Number(transition.Nu)}";
    }

    private static string Inline(IEnumerable<string> keys) => "{" + string.Join(", ", keys) + "}";

    /// <summary>YAML ends a comment at Unicode's line and paragraph separators too.</summary>
    private static string OnOneLine(string comment) =>
        Spelling.Printable(comment).Replace('\u2028', ' ').Replace('\u2029', ' ');
}
