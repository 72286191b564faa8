using RollSim.IO.Schema;

namespace RollSim.IO.Scenarios;

/// <summary>Turns the compass direction from which a sea or wind comes into its heading on the ship's course.</summary>
internal static class Compass
{
    /// <summary>Rounding degrees to this many decimals keeps a head or beam sea exactly so.</summary>
    private const int Decimals = 9;

    /// <summary>χ = course − direction − 180°, in radians from 0 to 2π.</summary>
    public static double Heading(Entry direction, double? course)
    {
        if (course is not { } steered)
            throw direction.Error(
                $"{direction.Path} is by the compass, so it needs the ship's course. Add one, as in course: 45 deg."
            );

        double degrees = Math.Round(Angle.ToDegrees(steered - direction.Number), Decimals) - 180;
        return Angle.FromDegrees(degrees - 360 * Math.Floor(degrees / 360));
    }

    /// <summary>A sea or wind without a direction turns with the ship, whatever its course.</summary>
    public static void CheckAllAreFixed(Entry root, ParseContext context)
    {
        if (!root.Has("course"))
            return;

        List<Entry> weather = [.. root["sea"].Items.Where(sea => sea.Text != "calm")];
        if (root.Find("wind") is { } wind && wind.Find("heading")?.Text != "waves")
            weather.Add(wind);

        foreach (Entry each in weather.Where(each => !each.Has("direction")))
        {
            string text =
                $"{each.Path} has no compass direction, so it turns with the ship, whatever the course. "
                + "Give it a direction in place of a heading.";
            context.Warn(new Warning("heading_ignores_course", text).About(each.Path));
        }
    }
}
