using MathNet.Numerics;

namespace RollSim.Terms;

/// <summary>
/// A stabiliser's equations for small motion, as polynomials in s = d/dt. With x its state and y its signal:
/// Own·x = FromRoll·φ + FromSignal·y, and its moment is MomentOfState·x + MomentOfRoll·φ.
/// </summary>
internal sealed record LinearForm(Polynomial Own, Polynomial FromRoll, Polynomial MomentOfState)
{
    public double FromSignal { get; init; }

    public Polynomial MomentOfRoll { get; init; } = new(0.0);

    /// <summary>In calm water the moment is this over <see cref="Own"/>, times roll.</summary>
    public Polynomial Numerator => MomentOfState * FromRoll + MomentOfRoll * Own;

    public FrequencyResponse At(double frequency)
    {
        var s = new Complex(0, frequency);
        Complex own = Own.Evaluate(s);
        Complex statePerRoll = FromRoll.Evaluate(s) / own;
        Complex statePerSignal = FromSignal / own;
        Complex perState = MomentOfState.Evaluate(s);
        return new(
            statePerRoll,
            statePerSignal,
            MomentPerRoll: perState * statePerRoll + MomentOfRoll.Evaluate(s),
            MomentPerSignal: perState * statePerSignal
        );
    }
}

/// <summary>What a unit of roll, and of its signal, does to a stabiliser at one frequency.</summary>
internal readonly record struct FrequencyResponse(
    Complex StatePerRoll,
    Complex StatePerSignal,
    Complex MomentPerRoll,
    Complex MomentPerSignal
);
