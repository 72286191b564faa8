using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Terms;

/// <summary>The moment of stability in waves, which reports the effective wave beside it.</summary>
internal abstract class WaveStabilityLanes<T>(TermBlock<T> block) : TermLanes<T>(block.Block)
    where T : unmanaged, ILanes<T>
{
    private readonly int signals = block.Model(0).Signals.Count;

    /// <summary>Each lane's one coefficient.</summary>
    protected Buffer<T> Factors { get; } = block.Coefficients().All;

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

/// <summary><see cref="TabulatedGzInWaves.Change"/> in lanes, times the weight.</summary>
internal sealed class WaveTableLanes<T>(TermBlock<T> block, TabulatedGzInWaves table) : WaveStabilityLanes<T>(block)
    where T : unmanaged, ILanes<T>
{
    private readonly CubicCells cubics = new(block.Block.Memory, table.Cubics);
    private readonly Axis heels = new(table.Heels);
    private readonly Axis crests = new(table.Crests);
    private readonly Axis sines = new(table.Sines);
    private readonly T crestStride = table.CrestStride;
    private readonly T sineStride = table.SineStride;
    private readonly bool hasSine = table.Sines.Count > 1;

    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(Stage<T> stage)
    {
        Buffer<T> roll = stage.Roll;
        Rows<T> wave = stage.Signals.From(CrestRow);
        for (nint v = 0; v < Vectors; v++)
        {
            // With the rounder added, a whole number stands in a double's low bits, where a cubic's number is read.
            T heelCell = heels.Locate(roll[v], out T alongHeel) + LaneMath.Rounder;
            T near = T.Fma(crests.Locate(wave[0][v], out T alongCrest), crestStride, heelCell);
            T change = hasSine
                ? OverTriangle(near, alongHeel, alongCrest, wave[1][v])
                : AlongLine(near, alongHeel, alongCrest);
            Moment[v] = Factors[v] * change;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private T AlongLine(T near, T alongHeel, T alongCrest)
    {
        T first = T.Cubic(cubics, near, alongHeel);
        return T.Fma(alongCrest, T.Cubic(cubics, near + crestStride, alongHeel) - first, first);
    }

    [MethodImpl(AggressiveInlining)]
    private T OverTriangle(T nearInCrest, T alongHeel, T alongCrest, T sine)
    {
        T near = T.Fma(sines.Locate(sine, out T alongSine), sineStride, nearInCrest);
        T first = T.Cubic(cubics, near, alongHeel);
        T corner = T.Cubic(cubics, near + T.IfLess(alongSine, alongCrest, crestStride, sineStride), alongHeel);
        T last = T.Cubic(cubics, near + crestStride + sineStride, alongHeel);
        T toCorner = T.Fma(T.Max(alongCrest, alongSine), corner - first, first);
        return T.Fma(T.Min(alongCrest, alongSine), last - corner, toCorner);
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
            T cell = T.Max(T.Min(place - 0.5, lastCell), 0.0) + LaneMath.Rounder - LaneMath.Rounder;
            share = place - cell;
            return cell;
        }
    }
}
