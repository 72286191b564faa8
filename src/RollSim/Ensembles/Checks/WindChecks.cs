namespace RollSim.Ensembles;

/// <summary>Finds a wind whose direction is probably not the one meant.</summary>
internal static class WindChecks
{
    public static IEnumerable<Warning> Warnings(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        if (IsLeftOnBeam(given))
            yield return new Warning(
                "beam_wind_in_other_seas",
                $"The wind stays on the beam, though the waves have a heading of {AngleText(given.Seas[0].Heading)}. "
                    + "Add heading: waves to the wind to turn it with them, or heading: 90 if this is meant.",
                ("sea_heading_deg", Angle.ToDegrees(given.Seas[0].Heading))
            );

        if (given.Wind is { StatedHeading: not null, Lever: < 0, Speed: > 0, MomentPerSpeedSquared: not 0 })
            yield return new Warning(
                "wind_side",
                "With a negative lever, the wind heels the ship to windward. "
                    + "A wind with a heading or direction finds the side itself, so make wind.lever positive."
            ).About("wind.lever");

        if (given.Wind is { StatedHeading: null, Speed: > 0, Lever: not 0 } wind && Symmetry.SideOfWindMatters(given))
        {
            string side = wind.Lever > 0 ? "starboard" : "port";
            yield return new Warning(
                "wind_side",
                $"The wind has no heading, so it heels the ship to {side}, and the other side would give another "
                    + "answer. Give wind.heading or wind.direction; heading: waves blows with the waves."
            ).About(side);
        }
    }

    /// <summary>Whether a wind has no heading, in a sea from nearer the bow or stern than the beam.</summary>
    public static bool IsLeftOnBeam(RollCase given) =>
        given.Wind is { StatedHeading: null, Speed: > 0 } && given.Seas is [var first, ..] && IsEndOn(first);

    private static bool IsEndOn(Sea sea) => Math.Abs(Math.Cos(sea.Heading)) > Math.Abs(Math.Sin(sea.Heading)) + 1e-9;
}
