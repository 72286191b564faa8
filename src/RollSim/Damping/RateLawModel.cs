namespace RollSim.Damping;

/// <summary>The moment b·φ′ of a <see cref="RateLaw"/>.</summary>
/// <param name="damping">b, N·m·s, against |φ′|/ω. Its knots are evenly spaced in the root of that.</param>
/// <param name="frequency">ω, which turns rate into an angle.</param>
/// <param name="known">The amplitudes that the data cover.</param>
internal sealed class RateLawModel(Curve damping, double frequency, AmplitudeRange known) : TermModel
{
    /// <summary>Lanes look the law up in one table.</summary>
    public override LaneShape Shape => new Form(damping, frequency);

    public override AmplitudeRange KnownAmplitudes => known;

    /// <inheritdoc cref="TableModel.MaxDampingSlope"/>
    public override double MaxDampingSlope(double rate) => 3 * damping.Ys.Max();

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) =>
        new Lanes<T>(block.Block, Cells(), lastRate: damping.Xs[^1] * frequency);

    /// <summary>From each knot on, b as a straight line in |φ′|. Beyond the last it holds.</summary>
    private double[] Cells()
    {
        List<double> cubics = [];
        for (int knot = 0; knot + 1 < damping.Xs.Length; knot++)
        {
            double slope = (damping.Ys[knot + 1] - damping.Ys[knot]) / (damping.Xs[knot + 1] - damping.Xs[knot]);
            cubics.AddRange(damping.Ys[knot] - slope * damping.Xs[knot], slope / frequency, 0, 0);
        }
        return [.. cubics, damping.Ys[^1], 0, 0, 0];
    }

    private sealed record Form(Curve Damping, double Frequency) : LaneShape;

    private sealed class Lanes<T>(LaneBlock<T> block, double[] cubics, double lastRate) : TermLanes<T>(block)
        where T : unmanaged, ILanes<T>
    {
        private readonly CubicCells table = CubicCells.For<T>(block.Memory, cubics);
        private readonly T lastCell = RateLaw.Knots - 1;
        private readonly T cellsPerRoot = (RateLaw.Knots - 1) / Math.Sqrt(lastRate);

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(Stage<T> stage)
        {
            CubicCells cells = table;
            Buffer<T> rates = stage.Rate;
            Buffer<T> moments = Moment;
            for (nint v = 0; v < Vectors; v++)
            {
                T size = T.Abs(rates[v]);
                T place = T.Fma(T.Sqrt(size), cellsPerRoot, -0.5);
                T cell = T.Min(place, lastCell) + LaneMath.Rounder<T>();
                moments[v] = T.LookUp(cells, cell).At(size) * rates[v];
            }
        }
    }
}
