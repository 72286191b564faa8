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
}
