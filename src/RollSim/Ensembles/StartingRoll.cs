using RollSim.Solvers;
using RollSim.Waves;

namespace RollSim.Ensembles;

/// <summary>Chooses the roll at which a case's realizations begin.</summary>
internal static class StartingRoll
{
    /// <summary>
    /// A warm-up under random forcing is there to forget the start. It begins at the static heel, since the overshoot
    /// of a wind that comes as a step could capsize a ship that the wind itself would not.
    /// </summary>
    public static double Of(RollCase given, RollEquation equation)
    {
        Excitation excitation = equation.Excitation;
        bool hasWarmup = given.Warmup is { } warmup ? warmup > 0 : excitation.Recordings.Count == 0;
        bool forgetsStart = excitation.IsRandom && hasWarmup && given.Ramp == 0;
        if (given.StatedInitialRoll is not null || !forgetsStart || excitation.MeanMoment == 0)
            return given.InitialRoll;
        double staticHeel = excitation.MeanMoment < 0 ? equation.Rest.Port : equation.Rest.Starboard;
        return staticHeel + given.Disturbance;
    }
}
