using RollSim.Numerics;
using RollSim.Terms;

namespace RollSim.Damping;

/// <summary>
/// Linear damping that follows the envelope of roll along a broken line. The line is a constant plus a ramp from each
/// point, which lanes can add up without looking anything up.
/// </summary>
/// <param name="damping">The coefficient, N·m·s, against amplitude.</param>
/// <param name="naturalFrequency">Turns rate into its part of the envelope.</param>
/// <param name="known">The amplitudes that the data cover.</param>
internal sealed class TableModel(Curve damping, double naturalFrequency, AmplitudeRange known) : TermModel
{
    /// <summary>The coefficients before those of the ramps: 1/ω₀ and the constant.</summary>
    private const int Leading = 2;

    public override LaneShape Shape => new Form(damping.Xs.Length);

    public override double[] Coefficients { get; } = [1 / naturalFrequency, damping.Ys[0], .. Ramps(damping)];

    public override AmplitudeRange KnownAmplitudes => known;

    /// <summary>
    /// A coefficient that grows as the square of the amplitude makes the moment three times as steep.
    /// </summary>
    public override double Stiffness(double rate) => 3 * damping.Ys.Max();

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block, damping.Xs.Length);

    private static IEnumerable<double> Ramps(Curve line)
    {
        foreach (var (start, slope) in line.Xs.Zip(line.Bends()))
        {
            yield return start;
            yield return slope;
        }
    }

    private sealed record Form(int Points) : LaneShape;

    private sealed class Lanes<T>(TermBlock<T> block, int points) : TermLanes<T>(block.Block)
        where T : unmanaged, ILanes<T>
    {
        private readonly Rows<T> coefficients = block.Coefficients();

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(Stage<T> stage)
        {
            for (nint v = 0; v < Vectors; v++)
            {
                Buffer<T> own = coefficients[v];
                T inverseFrequency = own[0];
                T damping = own[1];
                Buffer<Ramp> ramps = own.From(Leading).As<Ramp>();

                T roll = stage.Roll[v];
                T rate = stage.Rate[v];
                T swing = rate * inverseFrequency;
                T envelope = T.Sqrt(T.Fma(swing, swing, roll * roll));
                for (nint i = 0; i < points; i++)
                    damping = T.Fma(T.Max(envelope - ramps[i].Start, 0.0), ramps[i].Slope, damping);
                Moment[v] = damping * rate;
            }
        }

        private readonly record struct Ramp(T Start, T Slope);
    }
}
