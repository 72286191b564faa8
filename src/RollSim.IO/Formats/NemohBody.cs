using System.Numerics;
using RollSim.Hulls;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>The motions and forces of the body whose roll is read, in the usual axes and about one point.</summary>
internal sealed class NemohBody
{
    private readonly NemohLayout layout;
    private readonly string body;

    /// <summary>The height of the axis of roll above the point that the roll moment is about, m.</summary>
    private readonly double momentLever;

    /// <summary>Takes the body that has the stated place of roll, or else the first that rolls.</summary>
    public NemohBody(NemohLayout layout, int? rollPlace, string path)
    {
        this.layout = layout;
        NemohMode? roll = rollPlace is { } place
            ? layout.Motions[place - 1]
            : Array.Find(layout.Motions, motion => motion.Mode == PanelMode.Roll);
        body = roll?.Body ?? throw PanelData.NoRoll(path);
        Origin = roll.Centre;

        int moment = IndexOf(layout.Forces, PanelMode.Roll);
        if (moment < 0)
            throw new InputException(new(path), "The run has no roll moment among its forces. Run Nemoh with one.");
        if (Origin is { } axis && layout.Forces[moment].Centre is { } momentCentre)
            momentLever = axis.Z - momentCentre.Z;
        if (momentLever != 0 && IndexOf(layout.Forces, PanelMode.Sway) < 0)
            throw new InputException(
                new(path),
                "In Nemoh.cal roll and its moment are about different points, and there is no sway force "
                    + "by which to move the moment. Run Nemoh with one point for both."
            );
    }

    /// <summary>The point that roll is about, if it is known.</summary>
    public Point? Origin { get; }

    public bool HasNeighbours => layout.Motions.Any(motion => motion.Body != body);

    /// <summary>Whether the run has both the motion and the force of a mode.</summary>
    public bool Has(PanelMode mode) => IndexOf(layout.Motions, mode) >= 0 && IndexOf(layout.Forces, mode) >= 0;

    /// <summary>A motion's result, given that of each zone by its index.</summary>
    public Complex Motion(PanelMode mode, Func<int, Complex> ofZone) => Pick(layout.Motions, mode, ofZone);

    /// <summary>A force, given the value of each pair of columns by its index; zero if the run lacks it.</summary>
    public Complex Force(PanelMode mode, Func<int, Complex> ofPair)
    {
        Complex force = Pick(layout.Forces, mode, ofPair);
        if (mode == PanelMode.Roll && momentLever != 0)
            return force + momentLever * Force(PanelMode.Sway, ofPair);
        return force;
    }

    private Complex Pick(NemohMode[] modes, PanelMode mode, Func<int, Complex> valueAt)
    {
        int index = IndexOf(modes, mode);
        return index < 0 ? Complex.Zero : modes[index].Sign * valueAt(index);
    }

    private int IndexOf(NemohMode[] modes, PanelMode mode) =>
        Array.FindIndex(modes, each => each.Body == body && each.Mode == mode);
}
