using RollSim.Numerics;
using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>A block's running sums and maxima. Each lane adds its samples in time order, so its totals do not depend on its neighbours.</summary>
internal sealed unsafe class TotalLanes<T>
    where T : unmanaged, ILanes<T>
{
    // The rows: sums of samples first, then maxima, then one sum of power for the driving moment and for each term.
    private const int Roll = 0,
        RollSquares = 1,
        RateSquares = 2,
        AccelerationSquares = 3,
        LateralSquares = 4,
        Keel = 5,
        Deck = 6;
    private const int RateMax = 7,
        AccelerationMax = 8,
        Powers = 9;
    private readonly nint vectors;
    private readonly int rowCount;
    private readonly int[] momentFields;
    private readonly T* totals,
        firstSample,
        lastSample,
        thresholds;

    public TotalLanes(LaneBlock<T> block, IReadOnlyList<Watch> watches, RollEquation equation)
    {
        momentFields = [SampleField.Driving, .. Enumerable.Range(0, equation.Terms.Count).Select(equation.Field)];
        (vectors, rowCount) = (block.Vectors, Powers + momentFields.Length);
        totals = block.Rows(rowCount);
        firstSample = block.Rows(rowCount);
        lastSample = block.Rows(rowCount);
        if ((watches[0].KeelAngle ?? watches[0].DeckAngle) is not null)
            thresholds = block.Gather(2, (lane, i) =>
                (i == 0 ? watches[lane].KeelAngle : watches[lane].DeckAngle) ?? double.PositiveInfinity
            );
    }

    public void Begin(Samples<T> samples, T* lateral) => Add(firstSample, samples, lateral, 0, 0);

    public void Add(Samples<T> samples, T* lateral) => Add(totals, samples, lateral, 1, samples.Steps);

    /// <summary>Notes the run's last sample, which like the first has half weight. A lane that ends early never needs this.</summary>
    public void End(Samples<T> samples, T* lateral) => Add(lastSample, samples, lateral, samples.Steps, samples.Steps);

    public RollSums Sums(int lane, double time, double step) =>
        new(time, Integral(Roll, lane, step), Integral(RollSquares, lane, step));

    public void Write(int lane, double step, ref RunRecord record, Span<double> energy)
    {
        record.RollSum = Integral(Roll, lane, step);
        record.RollSquares = Integral(RollSquares, lane, step);
        record.RateSquares = Integral(RateSquares, lane, step);
        record.AccelerationSquares = Integral(AccelerationSquares, lane, step);
        record.LateralSquares = Integral(LateralSquares, lane, step);
        record.KeelTime = Integral(Keel, lane, step);
        record.DeckTime = Integral(Deck, lane, step);
        record.Work = Integral(Powers, lane, step);
        record.RateMax = Math.Max(Value(totals, RateMax, lane), Value(firstSample, RateMax, lane));
        record.AccelerationMax = Math.Max(
            Value(totals, AccelerationMax, lane),
            Value(firstSample, AccelerationMax, lane)
        );
        for (int term = 0; term < energy.Length; term++)
            energy[term] = Integral(Powers + 1 + term, lane, step);
    }

    private double Value(T* rows, int row, int lane) => ((double*)(rows + row * vectors))[lane];

    private double Integral(int row, int lane, double step) =>
        step * (Value(totals, row, lane) + (Value(firstSample, row, lane) - Value(lastSample, row, lane)) / 2);

    [MethodImpl(AggressiveOptimization)]
    private void Add(T* rows, Samples<T> samples, T* lateral, nint from, nint to)
    {
        nint n = vectors,
            stride = samples.Stride;
        for (nint v = 0; v < n; v++)
        {
            T* row = rows + v,
                first = samples.First + from * stride + v,
                last = samples.First + to * stride + v;
            T sum = row[Roll * n],
                squares = row[RollSquares * n],
                rates = row[RateSquares * n],
                accelerations = row[AccelerationSquares * n];
            T fastest = row[RateMax * n],
                hardest = row[AccelerationMax * n],
                work = row[Powers * n];
            for (T* sample = first; sample <= last; sample += stride)
            {
                T roll = *sample,
                    rate = sample[SampleField.Rate * n],
                    acceleration = sample[SampleField.Acceleration * n];
                sum += roll;
                squares = T.Fma(roll, roll, squares);
                rates = T.Fma(rate, rate, rates);
                accelerations = T.Fma(acceleration, acceleration, accelerations);
                fastest = T.Max(fastest, T.Abs(rate));
                hardest = T.Max(hardest, T.Abs(acceleration));
                work = T.Fma(sample[SampleField.Driving * n], rate, work);
            }
            row[Roll * n] = sum;
            row[RollSquares * n] = squares;
            row[RateSquares * n] = rates;
            row[AccelerationSquares * n] = accelerations;
            row[RateMax * n] = fastest;
            row[AccelerationMax * n] = hardest;
            row[Powers * n] = work;
            for (int i = 1; i < momentFields.Length; i++)
                row[(Powers + i) * n] = AddProducts(
                    row[(Powers + i) * n],
                    first + momentFields[i] * n,
                    first + SampleField.Rate * n,
                    stride,
                    to - from
                );
            if (lateral is not null)
                row[LateralSquares * n] = AddProducts(
                    row[LateralSquares * n],
                    lateral + from * n + v,
                    lateral + from * n + v,
                    n,
                    to - from
                );
            if (thresholds is null)
                continue;
            T keel = row[Keel * n],
                deck = row[Deck * n];
            for (T* sample = first; sample <= last; sample += stride)
            {
                keel = T.IfLess(thresholds[2 * v], T.Abs(*sample), keel + 1.0, keel);
                deck = T.IfLess(thresholds[2 * v + 1], T.Abs(*sample), deck + 1.0, deck);
            }
            row[Keel * n] = keel;
            row[Deck * n] = deck;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static T AddProducts(T sum, T* a, T* b, nint stride, nint lastIndex)
    {
        for (nint i = 0; i <= lastIndex * stride; i += stride)
            sum = T.Fma(a[i], b[i], sum);
        return sum;
    }
}
