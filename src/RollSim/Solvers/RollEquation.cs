using RollSim.Damping;
using RollSim.Numerics;
using RollSim.Ships;
using RollSim.Waves;

namespace RollSim.Solvers;

/// <summary>I·φ″ + D + W·GZ = M for one case.</summary>
internal sealed class RollEquation
{
    public RollEquation(Ship ship, IReadOnlyList<DampingModel> terms, Excitation excitation)
    {
        (Ship, Terms, Excitation) = (ship, terms, excitation);
        Inertia = ship.Inertia + terms.Sum(term => term.InertiaShift);
        if (!(Inertia > 0.05 * ship.Inertia))
            throw new ModelException(
                "damping",
                "The kernel implies more added inertia at the natural frequency than the ship's whole inertia allows. Check the units of B(ω) and the ship's period."
            );
        if (!(LeastInertia > 0.3 * Inertia))
            throw new ModelException(
                "damping",
                "An emerging keel would take away most of the ship's inertia. Check the keels' span, length and radius, and their units."
            );
    }

    public Ship Ship { get; }

    public IReadOnlyList<DampingModel> Terms { get; }

    public Excitation Excitation { get; }

    /// <summary>The inertia that multiplies φ″, with each kernel's share of it taken out.</summary>
    public double Inertia { get; }

    public double LeastInertia => Inertia - Terms.Sum(term => term.MostInertiaLost);

    public int Oscillators => 1 + Terms.Sum(term => term.Oscillators);

    /// <summary>Equal for equations that can share a block of lanes.</summary>
    public object Shape => (Ship.Gz.Shape, Excitation.Shape, new ValueList<object>(Terms.Select(term => term.Shape)));

    public int FirstSignal(int term) => 1 + Terms.Take(term).Sum(earlier => earlier.Signals.Count);

    /// <summary>Where a term's moment lies in a sample; its outputs follow it.</summary>
    public int Field(int term) => SampleField.FirstTerm + Terms.Take(term).Sum(earlier => 1 + earlier.Outputs.Count);
}

/// <summary>The leading rows of a sample.</summary>
internal static class SampleField
{
    public const int Roll = 0,
        Rate = 1,
        Acceleration = 2,
        Driving = 3,
        FirstTerm = 4;
}
