namespace RollSim.Damping;

/// <summary>The weight of a <see cref="Transition"/> against θ, for one vector of lanes.</summary>
/// <param name="Slope">With the offset, gives the curve's argument −u from |θ|.</param>
/// <param name="Offset">For a step, the threshold itself.</param>
/// <param name="LogNu">ln ν, for Richards's curve.</param>
/// <param name="Exponent">−1/ν, for Richards's curve.</param>
internal readonly record struct TransitionCurve<T>(T Slope, T Offset, T LogNu, T Exponent)
    where T : unmanaged, ILanes<T>
{
    public T Weight(TransitionShape shape, T angle) =>
        shape switch
        {
            TransitionShape.Step => Step(angle),
            TransitionShape.Sigmoid => Sigmoid(angle),
            TransitionShape.Gompertz => Gompertz(angle),
            _ => Richards(angle),
        };

    [MethodImpl(AggressiveInlining)]
    public T Step(T angle) => T.IfLess(T.Abs(angle), Offset, 0.0, 1.0);

    /// <summary>The sigmoid, 1/(1 + e^−u) (Bassler 2013, eq. 6.10, in angle instead of time).</summary>
    [MethodImpl(AggressiveInlining)]
    public T Sigmoid(T angle) => LaneMath.FallingLogistic(Argument(angle));

    /// <summary>Gompertz's curve, exp(−e^−u) (Bassler 2013, eq. 6.11, in angle instead of time).</summary>
    [MethodImpl(AggressiveInlining)]
    public T Gompertz(T angle) => LaneMath.Exp(LaneMath.Negate(LaneMath.Exp(Argument(angle))));

    /// <summary>Richards's curve, (1 + ν·e^−u)^(−1/ν) (Bassler 2013, eq. 6.12, in angle and with Q = ν).</summary>
    [MethodImpl(AggressiveInlining)]
    public T Richards(T angle)
    {
        // ln(1 + e^z), in the form that cannot overflow.
        T z = Argument(angle) + LogNu;
        T minusSize = z | LaneMath.SignBit;
        T logarithm = T.Max(z, 0.0) + LaneMath.Log(1.0 + LaneMath.Exp(minusSize));
        return LaneMath.Exp(logarithm * Exponent);
    }

    [MethodImpl(AggressiveInlining)]
    private T Argument(T angle) => T.Fma(T.Abs(angle), Slope, Offset);
}
