namespace RollSim.Tests.Numerics;

public class LeastSquaresTests
{
    private static readonly double[][] Identity =
    [
        [1, 0],
        [0, 1],
    ];

    [Fact]
    public void A_solution_that_would_be_negative_stops_at_zero()
    {
        double[] solution = LeastSquares.NonNegative(Identity, [2, -3]);
        Near(2, solution[0], 1e-9);
        Near(0, solution[1], 1e-9);
    }

    [Fact]
    public void A_constrained_solution_is_the_projection_onto_the_constraint()
    {
        // The point nearest (1, 2) with x + y ≥ 4.
        double[] sumOfBoth = [1, 1];
        double[] solution = LeastSquares.Constrained(Identity, [1, 2], [sumOfBoth], [4], 0);
        Near(1.5, solution[0], 1e-7);
        Near(2.5, solution[1], 1e-7);
    }
}
