using RollSim.Numerics;
using RollSim.Ships;
using RollSim.Terms;

namespace RollSim.Damping;

/// <summary>
/// Damping whose coefficient follows a broken line: against the envelope of roll, or against the rate alone.
/// </summary>
/// <param name="damping">The coefficient, N·m·s, against the envelope or against |φ′|/ω.</param>
/// <param name="frequency">ω, which turns rate into an angle.</param>
/// <param name="rest">The heels from which the envelope counts; null for a function of the rate.</param>
/// <param name="known">The amplitudes that the data cover.</param>
internal sealed class TableModel(Curve damping, double frequency, RestingHeels? rest, AmplitudeRange known) : TermModel
{
    /// <summary>Ramps may add up to this many times the damping before floats lose too much of it.</summary>
    private const double MostCancelling = 300;

    /// <summary>Lanes share the line, so that its ramps can stay in registers.</summary>
    public override LaneShape Shape => new Form(damping, rest is not null);

    public override double[] Coefficients { get; } = [1 / frequency, rest?.Port ?? 0, rest?.Starboard ?? 0];

    public override bool NeedsDoubles =>
        damping.Bends().Sum(Math.Abs) * Math.Max(damping.Xs[^1], 1) > MostCancelling * damping.Ys.Max();

    public override AmplitudeRange KnownAmplitudes => known;

    public override bool GrowsWithEnvelope => rest is not null && damping.Ys[^1] > damping.Ys[0];

    /// <summary>
    /// A coefficient that grows as the square of the amplitude makes the moment three times as steep.
    /// </summary>
    public override double Stiffness(double rate) => 3 * damping.Ys.Max();

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) =>
        new Lanes<T>(block, damping, followsEnvelope: rest is not null);

    private sealed record Form(Curve Damping, bool FollowsEnvelope) : LaneShape;

    private sealed class Lanes<T>(TermBlock<T> block, Curve damping, bool followsEnvelope) : TermLanes<T>(block.Block)
        where T : unmanaged, ILanes<T>
    {
        private readonly Buffer<Fields> fields = block.Coefficients<Fields>();
        private readonly BrokenLineLanes<T> line = new(block.Block, damping);
        private readonly Buffer<T> arguments = block.Block.NewRow();

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(Stage<T> stage)
        {
            Buffer<T> rates = stage.Rate;
            Buffer<T> moments = Moment;
            FindArguments(stage.Roll, rates);
            line.Evaluate(arguments, moments);
            for (nint v = 0; v < Vectors; v++)
                moments[v] *= rates[v];
        }

        [MethodImpl(AggressiveInlining)]
        private void FindArguments(Buffer<T> rolls, Buffer<T> rates)
        {
            for (nint v = 0; v < Vectors; v++)
            {
                ref Fields own = ref fields[v];
                T swing = rates[v] * own.InverseFrequency;
                T argument = T.Abs(swing);
                if (followsEnvelope)
                {
                    T offset = EnvelopeLanes.FromRest(rolls[v], own.PortRest, own.StarboardRest);
                    argument = T.Sqrt(T.Fma(swing, swing, offset * offset));
                }
                arguments[v] = argument;
            }
        }

        private readonly record struct Fields(T InverseFrequency, T PortRest, T StarboardRest);
    }
}
