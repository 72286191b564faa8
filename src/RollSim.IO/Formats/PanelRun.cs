using RollSim.Hulls;
using RollSim.IO.Warnings;

namespace RollSim.IO.Formats;

/// <summary>The settings of a panel code's run, as far as its files state them; null where they do not.</summary>
/// <param name="File">The name of the file that states them.</param>
internal sealed record PanelRun(string File)
{
    /// <summary>Passes a rounded density, such as 1026 for 1025, but not fresh water for salt.</summary>
    private const double DensityTolerance = 0.005;

    /// <summary>Points that are closer than this, m, differ only by rounding.</summary>
    private const double SamePlace = 0.006;

    /// <summary>The point that rotations and moments are about, m, with z from the waterline.</summary>
    public Point? Origin { get; init; }

    /// <summary>The density of the water, kg/m³, if the data are dimensional and so hold it.</summary>
    public double? Density { get; init; }

    /// <summary>The depth of the water, m, which may be infinite.</summary>
    public double? Depth { get; init; }

    /// <summary>The length by which files in WAMIT's style are scaled, m.</summary>
    public double? LengthScale { get; init; }

    /// <summary>What the first column of such files holds.</summary>
    public WamitColumn? FirstColumn { get; init; }

    /// <summary>The depth, m, for which a wave number or wavelength in that column holds.</summary>
    public double? DepthOfColumn { get; init; }

    /// <summary>The reference point. A height that the user states wins over the files'.</summary>
    public Point ChooseOrigin(double? statedHeight, bool hasSway, List<Warning> warnings)
    {
        if (Origin is not { } origin)
        {
            // Without sway the data cannot be moved, wherever their origin is.
            if (statedHeight is null && hasSway)
                warnings.Add(PanelWarnings.OriginAssumed(File));
            return new(0, 0, statedHeight ?? 0);
        }

        if (Math.Abs(origin.Y) > SamePlace)
            warnings.Add(PanelWarnings.AxisOffCentreline(File, origin.Y));
        if (statedHeight is not { } height)
            return origin;
        if (Math.Abs(height - origin.Z) > SamePlace)
            warnings.Add(PanelWarnings.OriginDiffers(File, height, origin.Z));
        return origin with { Z = height };
    }

    /// <summary>Warns where the run's water is not the ship's.</summary>
    public void CompareWater(double waterDensity, List<Warning> warnings)
    {
        if (Density is { } density && Math.Abs(density / waterDensity - 1) > DensityTolerance)
            warnings.Add(PanelWarnings.OtherDensity(File, density, waterDensity));
        if (Depth is { } depth && depth < double.PositiveInfinity)
            warnings.Add(PanelWarnings.FiniteDepth(File, depth));
    }
}
