namespace RollSim.Terms;

/// <summary>The moment of stability in waves, which reports the effective wave beside it.</summary>
internal abstract class WaveStabilityLanes<T>(TermBlock<T> block) : TermLanes<T>(block.Block)
    where T : unmanaged, ILanes<T>
{
    private readonly int signals = block.Model(0).Signals.Count;

    /// <summary>Each lane's one coefficient.</summary>
    protected Buffer<T> Factors { get; } = block.Coefficients<T>();

    /// <summary>The signal that is c. Any s follows it.</summary>
    protected int CrestRow { get; } = block.First.Signals;

    [MethodImpl(AggressiveOptimization)]
    public override void Report(Stage<T> stage, Rows<T> rows)
    {
        Moment.CopyTo(rows[0], Vectors);
        stage.Signals.From(CrestRow).All.CopyTo(rows.From(1).All, signals * Vectors);
    }
}

/// <summary>A moment in proportion to c·sin φ.</summary>
internal sealed class GmChangeLanes<T>(TermBlock<T> block) : WaveStabilityLanes<T>(block)
    where T : unmanaged, ILanes<T>
{
    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(Stage<T> stage)
    {
        Buffer<T> roll = stage.Roll;
        Buffer<T> crest = stage.Signals[CrestRow];
        for (nint v = 0; v < Vectors; v++)
        {
            LaneMath.SinCosTurns(roll[v] * (1 / Math.Tau), out T sin, out _);
            Moment[v] = Factors[v] * crest[v] * sin;
        }
    }
}

/// <summary>
/// <see cref="TabulatedGzInWaves.Change"/> in lanes, times the weight. It goes in several short passes, because the
/// compiler stops inlining in one long one, which is then ten times slower.
/// </summary>
internal sealed class WaveTableLanes<T>(TermBlock<T> block, TabulatedGzInWaves table) : WaveStabilityLanes<T>(block)
    where T : unmanaged, ILanes<T>
{
    private readonly CubicCells cubics = CubicCells.For<T>(block.Block.Memory, table.Cubics);
    private readonly Axis heels = new(table.Heels);
    private readonly Axis crests = new(table.Crests);
    private readonly Axis sines = new(table.Sines);
    private readonly T crestStride = table.CrestStride;
    private readonly T sineStride = table.SineStride;

    /// <summary>A triangle has three; without s, a line has two.</summary>
    private readonly int cornerCount = table.Sines.Count > 1 ? 3 : 2;

    private readonly Buffer<Triangle> triangles = block.Block.Memory.Allocate<Triangle>(block.Block.Vectors);
    private readonly Buffer<T> heelCells = block.Block.NewRow();

    /// <summary>The corners' cubics in those cells, weighted and added.</summary>
    private readonly Buffer<LaneCubic<T>> blends = block.Block.Memory.Allocate<LaneCubic<T>>(block.Block.Vectors);

    /// <summary>The waves depend on time alone, and Runge–Kutta's stages come in pairs at one time.</summary>
    private double timeOfCorners = double.NaN;

    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(Stage<T> stage)
    {
        bool isNewTime = stage.Time != timeOfCorners;
        if (isNewTime)
        {
            Rows<T> wave = stage.Signals.From(CrestRow);
            if (cornerCount == 3)
                FindTriangles(wave[0], wave[1]);
            else
                FindLines(wave[0]);
            timeOfCorners = stage.Time;
        }
        ReadAtHeels(stage.Roll, isNewTime);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void FindLines(Buffer<T> crest)
    {
        for (nint v = 0; v < Vectors; v++)
        {
            T near = crests.Locate(crest[v], out T alongCrest) * crestStride;
            T further = Factors[v] * alongCrest;
            triangles[v] = new(new(near, Factors[v] - further), new(near + crestStride, further), default);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void FindTriangles(Buffer<T> crest, Buffer<T> sine)
    {
        for (nint v = 0; v < Vectors; v++)
        {
            T inCrest = crests.Locate(crest[v], out T alongCrest) * crestStride;
            T near = T.Fma(sines.Locate(sine[v], out T alongSine), sineStride, inCrest);
            T further = Factors[v] * T.Max(alongCrest, alongSine);
            T lesser = Factors[v] * T.Min(alongCrest, alongSine);

            ref Triangle triangle = ref triangles[v];
            triangle.Near.Curve = near;
            triangle.Near.Share = Factors[v] - further;
            triangle.Middle.Curve = near + T.IfLess(alongSine, alongCrest, crestStride, sineStride);
            triangle.Middle.Share = further - lesser;
            triangle.Far.Curve = near + crestStride + sineStride;
            triangle.Far.Share = lesser;
        }
    }

    /// <summary>At the same time, the heels are mostly still in their cells, and the blend can be used again.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void ReadAtHeels(Buffer<T> roll, bool isNewTime)
    {
        for (nint v = 0; v < Vectors; v++)
        {
            T cell = heels.Locate(roll[v], out T along) + LaneMath.Rounder<T>();
            if (isNewTime || T.LessBits(0.0, T.Abs(cell - heelCells[v])) != 0)
            {
                heelCells[v] = cell;
                Blend(v);
            }
            Moment[v] = blends[v].At(along);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Blend(nint v)
    {
        Buffer<Corner> corners = triangles.From(v).As<Corner>();
        LaneCubic<T> sum = default;
        for (nint i = 0; i < cornerCount; i++)
            sum = T.LookUp(cubics, heelCells[v] + corners[i].Curve).AddTo(sum, corners[i].Share);
        blends[v] = sum;
    }

    /// <summary>The first cubic of one node's curve against heel, and that node's share of the weight.</summary>
    private struct Corner(T curve, T share)
    {
        public T Curve = curve;
        public T Share = share;
    }

    private struct Triangle(Corner near, Corner middle, Corner far)
    {
        public Corner Near = near;
        public Corner Middle = middle;
        public Corner Far = far;
    }

    /// <summary><see cref="EvenAxis.Locate"/> in lanes.</summary>
    private readonly struct Axis(EvenAxis nodes)
    {
        private readonly T cellsPerUnit = 1 / nodes.Step;
        private readonly T placeOfZero = -nodes.First / nodes.Step;
        private readonly T lastCell = nodes.Count - 2;

        [MethodImpl(AggressiveInlining)]
        public T Locate(T value, out T share)
        {
            T place = T.Fma(value, cellsPerUnit, placeOfZero);
            T cell = T.Max(T.Min(place - 0.5, lastCell), 0.0) + LaneMath.Rounder<T>() - LaneMath.Rounder<T>();
            share = place - cell;
            return cell;
        }
    }
}
