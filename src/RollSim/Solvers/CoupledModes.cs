using MathNet.Numerics;

namespace RollSim.Solvers;

/// <summary>
/// The free small motion of a ship with its stabilisers. Their states are eliminated, which leaves
/// Characteristic(s)·φ = Denominator(s)·M.
/// </summary>
internal sealed class CoupledModes
{
    /// <summary>A mode that grows by less than this share of its frequency does so only by rounding.</summary>
    private const double Rounding = 1e-7;

    /// <param name="ship">The ship.</param>
    /// <param name="gm">The slope of GZ where it rests.</param>
    /// <param name="damping">The linear damping of its other terms.</param>
    /// <param name="forms">Its stabilisers.</param>
    public CoupledModes(Ship ship, double gm, double damping, IEnumerable<LinearForm> forms)
    {
        Characteristic = new(ship.Weight * gm, damping, ship.Inertia);
        Denominator = new(1.0);
        foreach (LinearForm form in forms)
        {
            Characteristic = Characteristic * form.Own + form.Numerator * Denominator;
            Denominator *= form.Own;
        }
        Roots = Characteristic.Roots();
    }

    public Polynomial Characteristic { get; }

    public Polynomial Denominator { get; }

    /// <summary>Each mode goes as e^(root·t).</summary>
    public Complex[] Roots { get; }

    public bool IsUnstable => Roots.Any(root => root.Real > Rounding * root.Magnitude);

    /// <summary>The time in which the slowest mode falls by a factor of e; infinite if one does not fall.</summary>
    public double DecayTime => 1 / Math.Max(0, -Roots.Max(root => root.Real));
}
