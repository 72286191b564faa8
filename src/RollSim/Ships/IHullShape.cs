namespace RollSim.Ships;

/// <summary>What can be drawn of a floating hull of any source. Metres, with heights from the baseline.</summary>
internal interface IHullShape
{
    /// <summary>Whether the lines are made up from the particulars.</summary>
    bool IsStandIn => false;

    /// <summary>The places along the ship at which to draw sections, from aft.</summary>
    IReadOnlyList<double> Stations { get; }

    /// <summary>The place of the fullest section.</summary>
    double Midship { get; }

    /// <summary>The place of G along the ship.</summary>
    double Lcg { get; }

    /// <summary>The height of G.</summary>
    double Kg { get; }

    /// <summary>The height of the upright waterline.</summary>
    double Draft { get; }

    /// <summary>One side of a section, as height against half-breadth.</summary>
    IReadOnlyList<Polyline> HalfSection(double x);

    /// <summary>The outline from the side, as height against x.</summary>
    IReadOnlyList<Polyline> Profile();

    /// <summary>The height of the water over G at the midship section, at a heel in radians; null if unknown.</summary>
    double? WaterAboveG(double heel);
}
