using RollSim.Damping;
using RollSim.IO.Text;
using RollSim.Numerics;

namespace RollSim.IO.Results;

/// <summary>Writes damping terms as a file that a scenario can include.</summary>
internal static class DampingFile
{
    public const string Name = "damping.yaml";

    public static string Write(IEnumerable<string> comments, params string[] terms) =>
        string.Concat(
            comments
                .Append("Use it with include: [path to this file].")
                .Select(comment => $"# {Spelling.Printable(comment).Replace('\u2028', ' ').Replace('\u2029', ' ')}\n")
        )
        + "damping:\n"
        + string.Concat(terms.Select(term => $"  - {term}\n"));

    /// <summary>A term on several lines, with the amplitudes for which it holds.</summary>
    public static string Term(string type, (double From, double To)? valid, params IEnumerable<string> keys) =>
        string.Join(
            "\n    ",
            [
                $"type: {type}",
                .. keys,
                .. valid is { From: > 0 } ? [$"valid_from: {Degrees(valid.Value.From)}"] : Array.Empty<string>(),
                .. valid is { } range ? [$"valid_to: {Degrees(range.To)}"] : Array.Empty<string>(),
            ]
        );

    public static string Number(double value) => Numbers.Exact(Numbers.Significant(value, 6) + 0.0);

    public static string Degrees(double angle) =>
        $"{Numbers.Exact(Numbers.Significant(Angle.ToDegrees(angle), 4))} deg";

    public static string List(IEnumerable<double> values) => $"[{string.Join(", ", values.Select(Number))}]";

    public static IEnumerable<string> Coefficients(PolynomialDamping damping) =>
        new[] { ("linear", damping.Linear, ""), ("quadratic", damping.Quadratic, "2"), ("cubic", damping.Cubic, "3") }
            .Where(part => part.Item2 != 0 || part.Item1 == "linear")
            .Select(part => $"{part.Item1}: {Number(part.Item2)} N m s{part.Item3}");

    public static string Piecewise(PiecewiseDamping damping, (double From, double To) valid)
    {
        static string Inline(DampingTerm region) => string.Join(", ", Coefficients((PolynomialDamping)region));
        Transition shape = damping.Transition;
        return Term(
            "piecewise",
            valid,
            [
                "regions:",
                $"  - {{{Inline(damping.Inner)}}}",
                .. damping.Regions.Select(region => $"  - {{from: {Degrees(region.From)}, {Inline(region.Damping)}}}"),
                $"transition: {{shape: {shape.Shape.ToString().ToLowerInvariant()}{(shape.Width > 0 ? $", width: {Degrees(shape.Width)}" : "")}{(shape.Shape == TransitionShape.Richards ? $", nu: {Number(shape.Nu)}" : "")}}}",
            ]
        );
    }
}
