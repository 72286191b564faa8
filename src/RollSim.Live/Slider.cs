using RollSim.Ships;

namespace RollSim.Live;

/// <summary>A numeric key with the range of its slider. A typed value may lie outside that.</summary>
/// <param name="Key">The key.</param>
/// <param name="Group">The heading under which it stands.</param>
/// <param name="IsShown">Whether the page shows it without being asked.</param>
/// <param name="Min">The slider's left end.</param>
/// <param name="Max">Its right end.</param>
internal sealed record Slider(NumericKey Key, string Group, bool IsShown, double Min, double Max)
{
    /// <summary>The keys of the ship that make its loading, as against its design.</summary>
    private static readonly string[] Loading =
    [
        "kg",
        "gm",
        "tcg",
        "draft",
        "roll_period",
        "gyradius",
        "span",
        "emerges_at",
        "deck_immerses_at",
    ];

    public static IEnumerable<Slider> AllOf(LiveSource.Opened opened) =>
        opened.Keys.Select(key => For(key, opened)).OrderBy(slider => slider.Group == "Limits");

    public static Slider For(NumericKey key, LiveSource.Opened opened)
    {
        Scenario scenario = opened.Scenario;
        bool hasCourse = opened.Keys.Any(each => each is { Path: "course", IsGiven: true });
        string prefix = key.Variant is null ? "" : $"compare.{key.Variant}.";
        string[] path = key.Path[prefix.Length..].Split('.');
        Ship ship = scenario.Cases[0].Case.Ship;
        bool hasSea = scenario.Cases[0].Case.Seas.Count > 0;
        var (section, isShown) = path switch
        {
            ["speed"] => ("Sea and speed", true),
            ["sea", .., "heading"] => ("Sea and speed", hasSea && !hasCourse),
            ["sea" or "course", ..] => ("Sea and speed", key.IsGiven),
            ["ship", ..] => ("Loading", key.IsGiven && Loading.Contains(path[^1])),
            ["damping", .., var last] => (
                "Damping",
                key.IsGiven && !last.StartsWith("valid_", StringComparison.Ordinal)
            ),
            ["wind" or "moment" or "initial", ..] => ("Wind, moment and start", key.IsGiven),
            ["limits" or "points", ..] => ("Limits", key.IsGiven),
            _ => ("Run", false),
        };
        var (min, max) = RangeOf(key, path, ship);
        return new(key, key.Variant is null ? section : $"{section}: {key.Variant}", isShown, min, max);
    }

    private static (double Min, double Max) RangeOf(NumericKey key, string[] path, Ship ship)
    {
        // A Froude number of about 0.35, on the length that the displacement suggests.
        double length = ship.Particulars.Length ?? 6 * Math.Cbrt(ship.Displacement / ship.Particulars.WaterDensity);
        double fast = 0.35 * Math.Sqrt(ship.Gravity * length) * (key.Unit == "m/s" ? 1 : 3600 / 1852.0);
        double value = key.Value ?? 0;
        bool staysPositive =
            path is ["ship", ..] or [.., "period" or "peak_period" or "zero_crossing_period" or "frequency"];
        return (path, key.Unit) switch
        {
            (["speed"], _) => (0, Math.Max(value, fast > 10 ? 5 * Math.Round(fast / 5) : Math.Ceiling(fast))),
            ([.., "heading" or "direction" or "course"], "deg" or "°") => (Math.Min(value, 0), 360),
            (["ship", "tcg"], _) => (-ship.Gm / 4, ship.Gm / 4),
            (_, "deg" or "°") => (Math.Min(value, 0), Math.Clamp(2 * value, 20, Math.Max(value, 60))),
            _ when value == 0 => (0, 1),
            (["ship", "kg" or "draft"], _) => (0.75 * value, 1.25 * value),
            _ when staysPositive && value > 0 => (0.5 * value, 1.75 * value),
            _ => (Math.Min(0, 2.5 * value), Math.Max(0, 2.5 * value)),
        };
    }
}
