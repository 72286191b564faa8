namespace RollSim.Warnings;

/// <summary>What is said of a hull that was made up from particulars.</summary>
internal static class StandInWarnings
{
    public static Warning InUse() =>
        new(
            "hull_stand_in",
            "Strip theory uses a stand-in hull with the ship's dimensions, displacement and metacentre. "
                + "Its wave loads are estimates, least sure in bow and quartering seas. "
                + "Give ship.hull to use the real lines."
        );
}
