namespace RollSim.Damping.Kernels;

/// <summary>
/// Keeps a block's past roll on the grid of a <see cref="ConvolutionModel"/>, and sums the memory over it.
/// </summary>
internal sealed class ConvolutionLanes<T> : KernelLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly ConvolutionModel model;
    private readonly int taps;

    /// <summary>
    /// For each vector, a ring of past angles, newest first and stored twice over so that no sum wraps.
    /// </summary>
    private readonly Rows<T> history;
    private readonly Buffer<T> lastRoll;
    private readonly Buffer<T> lastRate;
    private readonly Buffer<double> weights;
    private bool hasStarted;
    private double startTime;
    private double lastTime;

    /// <summary>The number of the latest point of the grid that has been passed.</summary>
    private long newest;

    /// <summary>The share of a grid step for which <see cref="weights"/> hold.</summary>
    private double weighedAt = double.NaN;

    public ConvolutionLanes(TermBlock<T> block, ConvolutionModel model)
        : base(block)
    {
        this.model = model;
        taps = model.Taps;
        history = new(block.Block.NewRows(2L * taps).All, 2 * taps);
        lastRoll = block.Block.NewRow();
        lastRate = block.Block.NewRow();
        weights = block.Block.Memory.Allocate<double>(taps);
    }

    public override void Accept(Stage<T> stage)
    {
        if (!hasStarted)
            StartFromRest(stage);
        while (GridTime(newest + 1) <= stage.Time)
            AddGridPoint(stage);

        lastTime = stage.Time;
        stage.Roll.CopyTo(lastRoll, Vectors);
        stage.Rate.CopyTo(lastRate, Vectors);
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(Stage<T> stage)
    {
        double step = model.Step;
        double age = Math.Max(stage.Time - startTime - newest * step, 0);
        double place = age / step;
        double share = place - Math.Floor(place);
        int unseen = Math.Min((int)place, taps);
        int known = taps - unseen;
        Weigh(share);

        // Euler and Maclaurin's term for a grid that does not start at τ = 0.
        double correction = step * step * step * share * (share - 0.5) * (share - 1) / 3 * model.Curvature;
        double direct = model.Target.Curve.AtInfinity - correction;
        Buffer<double> knownWeights = weights.From(unseen);
        for (nint v = 0; v < Vectors; v++)
        {
            Buffer<T> past = Past(v);
            T roll = stage.Roll[v];
            T rate = stage.Rate[v];

            // Two sums, so that one addition need not wait for the other.
            T even = rate * direct;
            T odd = 0.0;

            // Grid points inside the current step lie on the parabola from this stage back to the newest one known.
            for (int j = 0; j < unseen; j++)
            {
                double back = (j + share) * step;
                T bend = T.Fma(rate, age, past[0] - roll) * (back * back / (age * age));
                even = T.Fma(T.Fnma(rate, back, bend), weights[j], even);
            }
            for (nint j = 0; j + 1 < known; j += 2)
            {
                even = T.Fma(past[j] - roll, knownWeights[j], even);
                odd = T.Fma(past[j + 1] - roll, knownWeights[j + 1], odd);
            }
            Moment[v] = even + odd;
        }
    }

    private double GridTime(long point) => startTime + point * model.Step;

    /// <summary>One vector's history, from the newest point backwards.</summary>
    private Buffer<T> Past(nint vector) => history[vector].From((nint)(taps - 1 - newest % taps));

    /// <summary>Fills the history as if the ship had always been held at its initial angle.</summary>
    private void StartFromRest(Stage<T> stage)
    {
        hasStarted = true;
        startTime = stage.Time;
        for (nint v = 0; v < Vectors; v++)
        {
            for (nint i = 0; i < history.Width; i++)
                history[v][i] = stage.Roll[v];
        }
    }

    /// <summary>Adds the next point, from the cubic between the state last accepted and this one.</summary>
    private void AddGridPoint(Stage<T> stage)
    {
        newest++;
        double span = stage.Time - lastTime;
        T share = (GridTime(newest) - lastTime) / span;
        for (nint v = 0; v < Vectors; v++)
        {
            T roll = LaneMath.Hermite(lastRoll[v], lastRate[v] * span, stage.Roll[v], stage.Rate[v] * span, share);
            Buffer<T> past = Past(v);
            past[0] = roll;
            past[taps] = roll;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void Weigh(double share)
    {
        if (share == weighedAt)
            return;
        weighedAt = share;
        for (int tap = 0; tap < taps; tap++)
        {
            ReadOnlySpan<double> c = model.SlopeCubics.AsSpan(4 * tap, 4);
            weights[tap] = c[0] + share * (c[1] + share * (c[2] + share * c[3]));
        }
    }
}
