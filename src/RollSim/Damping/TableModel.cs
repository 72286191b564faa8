namespace RollSim.Damping;

/// <summary>
/// Damping whose coefficient follows a broken line against the envelope of roll. The line is a constant plus a ramp
/// from each point, which lanes can add up without looking anything up.
/// </summary>
/// <param name="damping">The coefficient, N·m·s, against the envelope.</param>
/// <param name="frequency">ω, which turns rate into an angle.</param>
/// <param name="rest">The heels from which the envelope counts.</param>
/// <param name="known">The amplitudes that the data cover.</param>
internal sealed class TableModel(Curve damping, double frequency, RestingHeels rest, AmplitudeRange known) : TermModel
{
    /// <summary>Ramps may add up to this many times the damping before floats lose too much of it.</summary>
    private const double MaxCancelling = 300;

    public override LaneShape Shape => new Form(damping.Xs.Length);

    public override double[] Coefficients { get; } =
    [1 / frequency, damping.Ys[0], rest.Port, rest.Starboard, .. Ramps(damping)];

    public override bool NeedsDoubles =>
        damping.Bends().Sum(Math.Abs) * Math.Max(damping.Xs[^1], 1) > MaxCancelling * damping.Ys.Max();

    public override AmplitudeRange KnownAmplitudes => known;

    public override bool GrowsWithEnvelope => damping.Ys[^1] > damping.Ys[0];

    /// <summary>A coefficient that grows as the amplitude squared makes the moment three times as steep.</summary>
    public override double MaxDampingSlope(double rate) => 3 * damping.Ys.Max();

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block, damping.Xs.Length);

    /// <summary>The start and the slope of each ramp in turn.</summary>
    private static IEnumerable<double> Ramps(Curve line) =>
        line.Xs.Zip(line.Bends(), (start, slope) => new[] { start, slope }).SelectMany(ramp => ramp);

    private sealed record Form(int Points) : LaneShape;

    private sealed class Lanes<T>(TermBlock<T> block, int points) : TermLanes<T>(block.Block)
        where T : unmanaged, ILanes<T>
    {
        private readonly RowPerVector<T> coefficients = block.Coefficients();

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(Stage<T> stage)
        {
            for (nint v = 0; v < Vectors; v++)
            {
                Buffer<T> own = coefficients[v];
                ref Head head = ref own.As<Head>()[0];
                Buffer<Ramp> ramps = own.From(Head.Size).As<Ramp>();

                T rate = stage.Rate[v];
                T swing = rate * head.InverseFrequency;
                T offset = EnvelopeLanes.FromRest(stage.Roll[v], head.PortRest, head.StarboardRest);
                T envelope = T.Sqrt(T.Fma(swing, swing, offset * offset));

                T damping = head.Constant;
                for (nint i = 0; i < points; i++)
                    damping = T.Fma(T.Max(envelope - ramps[i].Start, 0.0), ramps[i].Slope, damping);
                Moment[v] = damping * rate;
            }
        }

        /// <summary>The coefficients that come before the ramps.</summary>
        private readonly record struct Head(T InverseFrequency, T Constant, T PortRest, T StarboardRest)
        {
            public const int Size = 4;
        }

        private readonly record struct Ramp(T Start, T Slope);
    }
}
