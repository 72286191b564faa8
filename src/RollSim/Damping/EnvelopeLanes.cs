namespace RollSim.Damping;

/// <summary>Helpers for damping terms that depend on the roll envelope.</summary>
internal static class EnvelopeLanes
{
    /// <summary>How far roll is from the nearer of the ship's <see cref="Ships.RestingHeels"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static T FromRest<T>(T roll, T portRest, T starboardRest)
        where T : unmanaged, ILanes<T> => T.Min(T.Abs(roll - portRest), T.Abs(roll - starboardRest));
}
