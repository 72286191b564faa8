using MathNet.Numerics.LinearAlgebra;
using RollSim.Solvers;

namespace RollSim.Inspection;

/// <summary>
/// Floquet's test for a ship with stabilisers whose stiffness varies by k(t). With φ = Denominator(s)·z, the equation
/// is Characteristic(s)·z = −k·φ, and its state is z and its derivatives.
/// </summary>
internal sealed class StabilisedFloquet
{
    private readonly Matrix<double> calm;

    /// <summary>What a unit of k adds to that.</summary>
    private readonly Matrix<double> perStiffness;
    private readonly double fastest;

    public StabilisedFloquet(CoupledModes modes)
    {
        double[] characteristic = modes.Characteristic.Coefficients;
        double[] denominator = modes.Denominator.Coefficients;
        int order = modes.Characteristic.Degree;
        calm = Matrix<double>.Build.Dense(order, order, (row, column) => column == row + 1 ? 1 : 0);
        perStiffness = Matrix<double>.Build.Dense(order, order);
        for (int power = 0; power < order; power++)
        {
            calm[order - 1, power] = -characteristic[power] / characteristic[order];
            perStiffness[order - 1, power] = -denominator.ElementAtOrDefault(power) / characteristic[order];
        }
        fastest = modes.Roots.Max(root => root.Magnitude);
    }

    /// <summary>
    /// The most by which one period multiplies any motion, with k held through each of its equal steps.
    /// </summary>
    public double Multiplier(double[] addedStiffness, double period)
    {
        double step = period / addedStiffness.Length;
        Matrix<double> whole = Matrix<double>.Build.DenseIdentity(calm.RowCount);
        foreach (double stiffness in addedStiffness)
            whole = Exponential(calm + stiffness * perStiffness, step) * whole;
        return whole.Evd().EigenValues.Max(value => value.Magnitude);
    }

    /// <summary>Taylor's series over a time short enough for four terms, squared up to the whole.</summary>
    private Matrix<double> Exponential(Matrix<double> system, double time)
    {
        const double shortEnough = 0.1;
        int halvings = (int)Math.Max(0, Math.Ceiling(Math.Log2(fastest * time / shortEnough)));
        Matrix<double> small = system * Math.ScaleB(time, -halvings);
        Matrix<double> identity = Matrix<double>.Build.DenseIdentity(system.RowCount);
        Matrix<double> result = identity;
        for (int term = 4; term >= 1; term--)
            result = identity + small * result / term;
        for (int i = 0; i < halvings; i++)
            result *= result;
        return result;
    }
}
