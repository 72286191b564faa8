using RollSim.Damping;
using RollSim.Inspection;
using RollSim.IO.Text;

namespace RollSim.Reports.Ships;

/// <summary>The regular wave in which parametric roll sets in, for the answer and the table of a check.</summary>
internal static class Onset
{
    /// <summary>A sentence on the first variant that has GZ in waves, if that is in a sea.</summary>
    public static IEnumerable<string> Answer(ShownCase[] cases, bool isSwept)
    {
        foreach (ShownCase shown in cases)
        {
            if (shown.Case.Seas.Count > 0 && shown.Setup.InspectStability() is { } stability)
                return [$"{Opening(shown, isSwept)}, {InWords(stability.Onset)}.{AboutFins(shown)}"];
        }
        return [];
    }

    public static IEnumerable<string[]> Rows(ShownCase[] cases)
    {
        ParametricOnset?[] onsets = [.. cases.Select(each => each.Setup.InspectStability()?.Onset)];
        if (onsets.All(onset => onset is null))
            yield break;
        yield return ["Parametric roll from a wave height of (m)", .. onsets.Select(Height)];
        yield return ["Period of that wave (s)", .. onsets.Select(Period)];
    }

    private static string AboutFins(ShownCase shown) =>
        shown.Case.Damping.OfType<Fins>().Any() ? " That is without the fins, which a large roll saturates." : "";

    private static string Height(ParametricOnset? onset) => Show.Number(onset?.Height);

    private static string Period(ParametricOnset? onset) => Show.Number(onset?.Period);

    private static string Opening(ShownCase shown, bool isSwept)
    {
        string course = isSwept ? "the first case's speed and heading" : "this speed and heading";
        return shown.Label is null ? $"At {course}" : $"For the variant {Spelling.Quote(shown.Label)}, at {course}";
    }

    private static string InWords(ParametricOnset? onset)
    {
        if (onset is null)
            return "no onset of parametric roll was found, though waves of another period may start it";
        return $"parametric roll sets in once regular waves with a period of {Period(onset)} s "
            + $"are more than {Height(onset)} m high";
    }
}
