using RollSim.Numerics;

namespace RollSim.Damping;

/// <summary>The transition curves in lanes. Each reads four coefficients per vector; the first two give −u from |θ|.</summary>
internal static unsafe class TransitionLanes
{
    public const int CoefficientCount = 4;

    [MethodImpl(AggressiveOptimization)]
    public static void Fill<T>(TransitionShape shape, T* coefficients, T* angles, T* sides, T* weights, nint count)
        where T : unmanaged, ILanes<T>
    {
        if (shape == TransitionShape.Step)
            LaneSource.Fill(new Step<T>(coefficients, sides), weights, count);
        else if (shape == TransitionShape.Sigmoid)
            LaneSource.Fill(new Sigmoid<T>(coefficients, angles), weights, count);
        else if (shape == TransitionShape.Gompertz)
            LaneSource.Fill(new Gompertz<T>(coefficients, angles), weights, count);
        else
            LaneSource.Fill(new Richards<T>(coefficients, angles), weights, count);
    }

    [MethodImpl(AggressiveInlining)]
    private static T Argument<T>(T* coefficients, T* angles, nint index)
        where T : unmanaged, ILanes<T> =>
        T.Fma(T.Abs(angles[index]), coefficients[CoefficientCount * index], coefficients[CoefficientCount * index + 1]);

    public readonly struct Step<T>(T* coefficients, T* sides) : ILaneSource<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint index) => T.IfLess(T.Abs(sides[index]), coefficients[CoefficientCount * index + 1], 0.0, 1.0);
    }

    public readonly struct Sigmoid<T>(T* coefficients, T* angles) : ILaneSource<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint index) => LaneMath.FallingLogistic(Argument(coefficients, angles, index));
    }

    private readonly struct Gompertz<T>(T* coefficients, T* angles) : ILaneSource<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint index) => LaneMath.Exp(LaneMath.Exp(Argument(coefficients, angles, index)) ^ -0.0);
    }

    private readonly struct Richards<T>(T* coefficients, T* angles) : ILaneSource<T>
        where T : unmanaged, ILanes<T>
    {
        [MethodImpl(AggressiveInlining)]
        public T At(nint index)
        {
            // ln(1 + e^z), in the form that cannot overflow.
            T z = Argument(coefficients, angles, index) + coefficients[CoefficientCount * index + 2];
            T softplus = T.Max(z, 0.0) + LaneMath.Log(1.0 + LaneMath.Exp(z | -0.0));
            return LaneMath.Exp(softplus * coefficients[CoefficientCount * index + 3]);
        }
    }
}
