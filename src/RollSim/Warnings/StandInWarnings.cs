namespace RollSim.Warnings;

/// <summary>What is said of a hull that was made up from particulars.</summary>
internal static class StandInWarnings
{
    public static Warning InUse() =>
        new(
            "hull_stand_in",
            "Strip theory uses a stand-in hull with the ship's dimensions, displacement and metacentre. "
                + "In bow and quartering seas its wave moment may be out by a factor of two or more. "
                + "Give ship.hull to use the real lines."
        );

    public static Warning MissesGm(double share)
    {
        string side = share < 0 ? "low" : "high";
        string text =
            Invariant($"No stand-in hull has quite this metacentre. The nearest has a GM {Math.Abs(share):0 %} ")
            + $"too {side}, and its moment in long waves is out by as much.";
        return new("stand_in_misses_gm", text, ("share", share));
    }
}
