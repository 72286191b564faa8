using RollSim.IO.Text;
using static RollSim.IO.Schema.CommonKeys;
using static RollSim.IO.Schema.NumberShape;

namespace RollSim.IO.Schema;

/// <summary>The keys of the terms that are stabilisers.</summary>
internal static class StabiliserKeys
{
    public static MapShape Tank { get; } =
        new(
            new Key("width", Distance, "Between the reservoirs' centres.").Required(),
            new Key("reservoir_width", Distance, "Of each reservoir, across the ship.").Required(),
            new Key("length", Distance, "Along the ship.").Required(),
            new Key("duct_height", Distance, "Inside the duct.").Required(),
            new Key("level", Distance, "Of the fluid at rest, above the duct's centre.").Required(),
            new Key("duct_below_g", Offset, "How far the duct's centre lies below G; negative above.").Required(),
            new("height", Distance, "The reservoirs' top, above the duct's centre. Left out, it is never reached."),
            new Key("density", Between(Dimension.Density, 100, 2e4), "Of the fluid.").Or("1000"),
            new Key("ratio", NotNegative(Dimension.Plain, 10), "The fluid's linear damping over its critical.").Or("0"),
            new Key("quadratic", NotNegative(Dimension.QuadraticDrag), "The coefficient of q′·abs(q′).").Or("0"),
            new("period", Period, "The fluid's measured natural period. Left out, it follows from the geometry.")
        );

    public static MapShape Fins { get; } =
        new(
            new Key("area", Positive(Dimension.Area, 1e3), "Of one fin of a pair.").Required(),
            new Key("arm", Distance, "The lever of a fin's lift about the roll axis.").Required(),
            new Key(
                "lift_slope",
                Positive(Dimension.Plain, 15),
                "The lift coefficient per radian of incidence."
            ).Required(),
            new Key("pairs", Whole(1, 20), "How many pairs there are.").Or("1"),
            new Key("gain", Signed(Dimension.Time, 1e3), "Fin angle over roll rate. Positive damps.").Required(),
            new Key("lag", Between(Dimension.Time, 1e-3, 1e2), "The time constant of the fins' drive.").Required(),
            new("max_angle", HeelAngle, "The largest fin angle. Left out, there is no limit."),
            new("max_rate", Positive(Dimension.AngularRate, 1e5), "The fastest that a fin turns; likewise."),
            new("stall", HeelAngle, "The incidence beyond which lift grows no more; likewise.")
        );
}
