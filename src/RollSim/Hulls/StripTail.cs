using RollSim.Ships;

namespace RollSim.Hulls;

/// <summary>
/// Continues strip theory to waves too short for its panels, by the asymptotes of a wall that makes waves: damping
/// falls as ω⁻³, and added mass nears its limit as ω⁻².
/// </summary>
internal static class StripTail
{
    /// <summary>The ratio of each frequency to the one before. Straight lines then follow ω⁻³ within 1 %.</summary>
    private const double Spacing = 1.08;

    /// <summary>These reach five times the last frequency, where under 1 % of its damping is left.</summary>
    private const int RowCount = 21;

    /// <summary>The rows beyond the last two that were solved.</summary>
    public static IEnumerable<Radiation> Beyond(Radiation before, Radiation last)
    {
        double lastStep = Math.Pow(last.Frequency / before.Frequency, 2) - 1;
        for (int i = 1; i <= RowCount; i++)
        {
            double ratio = Math.Pow(Spacing, i);
            double steps = (1 - 1 / (ratio * ratio)) / lastStep;
            double Mass(Func<Radiation, double> of) => of(last) + steps * (of(last) - of(before));
            double Damping(double atLast) => atLast / Math.Pow(ratio, 3);

            yield return StripTheory.Symmetric(
                last.Frequency * ratio,
                roll: new(Mass(row => row.A44), Damping(last.B44)),
                sway: new(Mass(row => row.A22), Damping(last.B22)),
                yaw: new(Mass(row => row.Yaw.A66), Damping(last.Yaw.B66)),
                swayRoll: new(Mass(row => row.A24), Damping(last.B24)),
                swayYaw: new(Mass(row => row.Yaw.A26), Damping(last.Yaw.B26)),
                rollYaw: new(Mass(row => row.Yaw.A46), Damping(last.Yaw.B46))
            );
        }
    }
}
