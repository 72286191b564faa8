using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Hulls;

/// <summary>Draws a stand-in hull, which ends at the waterline.</summary>
internal sealed record StandInShape(StandInLines Lines, double Kg) : IHullShape
{
    public bool IsStandIn => true;

    public IReadOnlyList<double> Stations => Lines.Stations;

    public double Midship => 0;

    public double Lcg => 0;

    public double Draft => Lines.Size.Draft;

    public IReadOnlyList<Polyline> HalfSection(double x)
    {
        Point[] points = Lines.HalfSection(x);
        return [new(points.Select(point => point.Y), points.Select(point => point.Z + Draft))];
    }

    public IReadOnlyList<Polyline> Profile()
    {
        double bow = Lines.Size.Length / 2;
        return [new([-bow, -bow, bow, bow], [Draft, 0, 0, Draft])];
    }

    public double? WaterAboveG(double heel) => null;
}
