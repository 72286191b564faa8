using RollSim.Solvers;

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

    // A row for each stabiliser.
    private readonly Rows<RunningSum<T>> squares;
    private readonly Rows<RunningSum<T>> samplesAtLimit;
    private readonly Rows<T> largest;

    public StabiliserLanes(LaneBlock<T> block, RollEquation equation)
    {
        IEnumerable<int> terms = Enumerable.Range(0, equation.Terms.Count);
        fields = [.. terms.Where(term => equation.Terms[term] is StabiliserModel).Select(equation.Field)];
        squares = block.NewSums(fields.Length);
        samplesAtLimit = block.NewSums(fields.Length);
        largest = block.NewRows(fields.Length);
    }

    public void Add(Samples<T> samples)
    {
        for (int i = 0; i < fields.Length; i++)
            Add(samples, i);
    }

    public void Write(int lane, double step, Span<StabiliserSums> results)
    {
        for (int i = 0; i < results.Length; i++)
            results[i] = new(step * squares[i].Lane(lane), largest[i].Lane(lane), step * samplesAtLimit[i].Lane(lane));
    }

    [MethodImpl(AggressiveOptimization)]
    private void Add(Samples<T> samples, int stabiliser)
    {
        nint stride = samples.Stride;
        nint last = samples.Steps * stride;
        for (nint v = 0; v < largest.Width; v++)
        {
            Buffer<T> states = samples.Column(fields[stabiliser] + StabiliserModel.StateRow, v);
            Buffer<T> uses = samples.Column(fields[stabiliser] + StabiliserModel.LimitUseRow, v);
            T sum = 0.0;
            T atLimit = 0.0;
            T max = largest[stabiliser][v];
            for (nint i = stride; i <= last; i += stride)
            {
                sum = T.Fma(states[i], states[i], sum);
                max = T.Max(max, T.Abs(states[i]));
                atLimit = T.IfLess(uses[i], 1.0, atLimit, atLimit + 1.0);
            }
            squares[stabiliser][v].Add(sum);
            samplesAtLimit[stabiliser][v].Add(atLimit);
            largest[stabiliser][v] = max;
        }
    }
}
