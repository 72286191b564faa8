namespace RollSim.Damping;

/// <summary>
/// A <see cref="TableModel"/> of the envelope with too many points to add up. Each lane looks its value up in a table
/// that lanes and cases share.
/// </summary>
/// <param name="ratios">The damping as a fraction of critical, against the envelope.</param>
/// <param name="ship">The ship, for its critical damping.</param>
/// <param name="frequency">ω, which turns rate into an angle.</param>
/// <param name="rest">The heels from which the envelope counts.</param>
/// <param name="known">The amplitudes that the data cover.</param>
internal sealed class LongTableModel(
    IndexedCurve ratios,
    Ship ship,
    double frequency,
    RestingHeels rest,
    AmplitudeRange known
) : TermModel
{
    public override LaneShape Shape => new Form();

    public override double[] Coefficients { get; } = [1 / frequency, ship.CriticalDamping, rest.Port, rest.Starboard];

    public override IEnumerable<double[]> Fingerprint => [Coefficients, ratios.Curve.Xs, ratios.Curve.Ys];

    public override AmplitudeRange KnownAmplitudes => known;

    public override bool GrowsWithEnvelope => ratios.Curve.Ys[^1] > ratios.Curve.Ys[0];

    private IndexedCurve Ratios => ratios;

    /// <inheritdoc cref="TableModel.MaxDampingSlope"/>
    public override double MaxDampingSlope(double rate) => 3 * (ship.CriticalDamping * ratios.Greatest);

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block);

    private sealed record Form : LaneShape;

    private sealed class Lanes<T>(TermBlock<T> block) : TermLanes<T>(block.Block)
        where T : unmanaged, ILanes<T>
    {
        private readonly Buffer<Fields> fields = block.Coefficients<Fields>();
        private readonly Buffer<T> envelopes = block.Block.NewRow();
        private readonly Buffer<T> ratios = block.Block.NewRow();
        private readonly IndexedCurve[] tables =
        [
            .. Enumerable.Range(0, block.Block.Lanes).Select(lane => ((LongTableModel)block.Model(lane)).Ratios),
        ];

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(Stage<T> stage)
        {
            for (nint v = 0; v < Vectors; v++)
            {
                ref Fields own = ref fields[v];
                T swing = stage.Rate[v] * own.InverseFrequency;
                T offset = EnvelopeLanes.FromRest(stage.Roll[v], own.PortRest, own.StarboardRest);
                envelopes[v] = T.Sqrt(T.Fma(swing, swing, offset * offset));
            }

            // The padding of the last vector copies the last lane.
            for (int lane = 0; lane < Vectors * T.Count; lane++)
                ratios.SetLane(lane, tables[Math.Min(lane, tables.Length - 1)].At(envelopes.Lane(lane)));
            for (nint v = 0; v < Vectors; v++)
                Moment[v] = fields[v].CriticalDamping * ratios[v] * stage.Rate[v];
        }

        private readonly record struct Fields(T InverseFrequency, T CriticalDamping, T PortRest, T StarboardRest);
    }
}
