using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>The roll equation with one form of damping, as fitted to the decays.</summary>
public sealed class DecayFit
{
    private readonly DecayEquation equation;

    internal DecayFit(DecayEquation equation, AmplitudeRange range, double scale)
    {
        this.equation = equation;
        NaturalPeriod = equation.Ship.NaturalPeriod * Math.Sqrt(scale);
        StaysPositive = equation.StaysPositive(range.To);
    }

    /// <summary>The terms of the damping, such as "linear + quadratic".</summary>
    public string Form => equation.Form.Name;

    /// <summary>The root mean square by which the equation misses the records, rad.</summary>
    public double Residual => equation.Rms;

    /// <summary>The period of small roll at full scale, s.</summary>
    public double NaturalPeriod { get; }

    /// <summary>Whether the damping is positive from rest to the largest roll, as a recommended one must be.</summary>
    public bool StaysPositive { get; }

    /// <summary>The equivalent linear damping as a fraction of critical.</summary>
    /// <param name="amplitude">The roll amplitude, rad. Outside the analysis's range the fit is extrapolated.</param>
    public double Ratio(double amplitude) => equation.Ratio(amplitude);
}
