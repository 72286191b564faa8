using RollSim.Numerics;
using RollSim.Solvers;
using RollSim.Terms;

namespace RollSim.Statistics;

/// <summary>What is kept of one stabiliser's state in one realization, in the unit of its output.</summary>
/// <param name="Squares">The integral of its square over time.</param>
/// <param name="Max">Its largest size at a sample.</param>
/// <param name="TimeAtLimit">The time for which it was at a limit.</param>
internal readonly record struct StabiliserSums(double Squares, double Max, double TimeAtLimit);

/// <summary>Sums the state of each of a block's stabilisers over every sample after the first.</summary>
internal sealed class StabiliserLanes<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Where each stabiliser's moment lies in a sample.</summary>
    private readonly int[] fields;
    private readonly Rows<Sums> sums;

    public StabiliserLanes(LaneBlock<T> block, RollEquation equation)
    {
        IEnumerable<int> terms = Enumerable.Range(0, equation.Terms.Count);
        fields = [.. terms.Where(term => equation.Terms[term] is StabiliserModel).Select(equation.Field)];
        sums = new(block.Memory.Allocate<Sums>(fields.Length * block.Vectors), block.Vectors);
    }

    [MethodImpl(AggressiveOptimization)]
    public void Add(Samples<T> samples)
    {
        for (int i = 0; i < fields.Length; i++)
        {
            for (nint v = 0; v < sums.Width; v++)
            {
                Buffer<T> states = samples.Column(fields[i] + StabiliserModel.StateRow, v);
                Buffer<T> uses = samples.Column(fields[i] + StabiliserModel.LimitUseRow, v);
                Add(ref sums[i][v], states, uses, samples.Stride, samples.Steps);
            }
        }
    }

    public void Write(int lane, double step, Span<StabiliserSums> results)
    {
        for (int i = 0; i < results.Length; i++)
        {
            Buffer<T> ofVector = sums[i].From(lane / T.Count).As<T>();
            double Field(int place) => ofVector.From(place).Lane(lane % T.Count);
            results[i] = new(Squares: step * Field(0), Max: Field(1), TimeAtLimit: step * Field(2));
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Add(ref Sums sums, Buffer<T> states, Buffer<T> uses, nint stride, nint steps)
    {
        T squares = sums.Squares;
        T max = sums.Max;
        T atLimit = sums.AtLimit;
        for (nint i = stride; i <= steps * stride; i += stride)
        {
            squares = T.Fma(states[i], states[i], squares);
            max = T.Max(max, T.Abs(states[i]));
            atLimit = T.IfLess(uses[i], 1.0, atLimit, atLimit + 1.0);
        }
        sums = new(squares, max, atLimit);
    }

    private readonly record struct Sums(T Squares, T Max, T AtLimit);
}
