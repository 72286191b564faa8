using RollSim.Damping;
using RollSim.IO.Schema;

namespace RollSim.IO.Scenarios;

/// <summary>Builds a tank or fins from one item of <c>damping</c>.</summary>
internal static class StabiliserReader
{
    public static UTank Tank(Entry entry) =>
        new(
            entry["width"].Number,
            entry["reservoir_width"].Number,
            entry["length"].Number,
            entry["duct_height"].Number,
            entry["level"].Number,
            entry["duct_below_g"].Number
        )
        {
            Density = entry["density"].Number,
            Ratio = entry["ratio"].Number,
            Quadratic = entry["quadratic"].Number,
            Period = entry.NumberOf("period"),
            Height = entry.NumberOf("height"),
        };

    public static Fins Fins(Entry entry) =>
        new(
            entry["area"].Number,
            entry["arm"].Number,
            entry["lift_slope"].Number,
            entry["gain"].Number,
            entry["lag"].Number
        )
        {
            Pairs = (int)entry["pairs"].Number,
            MaxAngle = entry.NumberOf("max_angle"),
            MaxRate = entry.NumberOf("max_rate"),
            Stall = entry.NumberOf("stall"),
        };
}
