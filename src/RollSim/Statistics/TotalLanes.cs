using RollSim.Solvers;

namespace RollSim.Statistics;

/// <summary>
/// A block's integrals over time, by the trapezoid rule, and its largest rate and acceleration. Each lane adds its
/// samples in time order, so its totals do not depend on its neighbours.
/// </summary>
internal sealed class TotalLanes<T>
    where T : unmanaged, ILanes<T>
{
    // The rows of the totals. After the work of the heeling moment comes the energy of each term, and then
    // the square of each lateral acceleration.
    private const int Roll = 0;
    private const int RollSquares = 1;
    private const int RateSquares = 2;
    private const int AccelerationSquares = 3;
    private const int KeelOut = 4;
    private const int DeckUnder = 5;
    private const int Work = 6;
    private const int FirstEnergy = 7;

    private readonly nint vectors;
    private readonly LateralLanes<T>[] laterals;

    /// <summary>Where each term's moment lies in a sample.</summary>
    private readonly int[] termFields;

    /// <summary>Sums over every sample after the first.</summary>
    private readonly Rows<RunningSum<T>> totals;

    // The first and last samples have half weight, so they are kept apart.
    private readonly Rows<RunningSum<T>> firstSample;
    private readonly Rows<RunningSum<T>> lastSample;
    private readonly Buffer<T> largestRates;
    private readonly Buffer<T> largestAccelerations;

    // Empty if neither angle is known.
    private readonly Buffer<T> keelAngles;
    private readonly Buffer<T> deckAngles;

    public TotalLanes(
        LaneBlock<T> block,
        IReadOnlyList<Thresholds> laneThresholds,
        RollEquation equation,
        LateralLanes<T>[] laterals
    )
    {
        this.laterals = laterals;
        vectors = block.Vectors;
        termFields = [.. Enumerable.Range(0, equation.Terms.Count).Select(equation.Field)];
        int rows = FirstLateral + laterals.Length;
        totals = block.NewSums(rows);
        firstSample = block.NewSums(rows);
        lastSample = block.NewSums(rows);
        largestRates = block.NewRow();
        largestAccelerations = block.NewRow();
        if (laneThresholds[0].HasThresholds)
        {
            keelAngles = block.Row(lane => laneThresholds[lane].KeelAngle ?? double.PositiveInfinity);
            deckAngles = block.Row(lane => laneThresholds[lane].DeckAngle ?? double.PositiveInfinity);
        }
    }

    private int FirstLateral => FirstEnergy + termFields.Length;

    /// <summary>Notes the sample at time zero.</summary>
    public void Begin(Samples<T> samples) => Add(firstSample, samples, 0, 0);

    public void Add(Samples<T> samples) => Add(totals, samples, 1, samples.Steps);

    /// <summary>Notes the run's last sample. A lane that ends early never needs this.</summary>
    public void End(Samples<T> samples) => Add(lastSample, samples, samples.Steps, samples.Steps);

    /// <summary>A lane's sums so far, which cover <paramref name="time"/>.</summary>
    public RollSums Sums(int lane, double time, double step) =>
        new(time, Integral(Roll, lane, step), Integral(RollSquares, lane, step));

    public double LateralSquares(int gauge, int lane, double step) => Integral(FirstLateral + gauge, lane, step);

    public void Write(int lane, double step, ref RunRecord record, Span<double> energy)
    {
        record.RollSum = Integral(Roll, lane, step);
        record.RollSquares = Integral(RollSquares, lane, step);
        record.RateSquares = Integral(RateSquares, lane, step);
        record.AccelerationSquares = Integral(AccelerationSquares, lane, step);
        record.KeelTime = Integral(KeelOut, lane, step);
        record.DeckTime = Integral(DeckUnder, lane, step);
        record.Work = Integral(Work, lane, step);
        record.RateMax = largestRates.Lane(lane);
        record.AccelerationMax = largestAccelerations.Lane(lane);
        for (int term = 0; term < energy.Length; term++)
            energy[term] = Integral(FirstEnergy + term, lane, step);
    }

    /// <summary>Adds the products of two columns, from one sample to another, to a sum.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void AddProducts(ref RunningSum<T> total, Buffer<T> a, Buffer<T> b, nint stride, nint from, nint to)
    {
        T sum = 0.0;
        for (nint i = from * stride; i <= to * stride; i += stride)
            sum = T.Fma(a[i], b[i], sum);
        total.Add(sum);
    }

    private double Integral(int row, int lane, double step)
    {
        double ends = (firstSample[row].Lane(lane) - lastSample[row].Lane(lane)) / 2;
        return step * (totals[row].Lane(lane) + ends);
    }

    /// <summary>Adds the samples from one to another, both included.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Add(Rows<RunningSum<T>> sums, Samples<T> samples, nint from, nint to)
    {
        for (nint v = 0; v < vectors; v++)
        {
            AddMotion(sums, samples, v, from, to);
            Buffer<T> rates = samples.Column(SampleField.Rate, v);
            for (int term = 1; term < termFields.Length; term++)
            {
                Buffer<T> moments = samples.Column(termFields[term], v);
                AddProducts(ref sums[FirstEnergy + term][v], moments, rates, samples.Stride, from, to);
            }
            for (int gauge = 0; gauge < laterals.Length; gauge++)
            {
                Buffer<T> felt = laterals[gauge].Values.All.From(v);
                AddProducts(ref sums[FirstLateral + gauge][v], felt, felt, vectors, from, to);
            }
            if (!keelAngles.IsEmpty)
                AddTimeBeyond(sums, samples, v, from, to);
        }
    }

    /// <summary>
    /// All that every run needs, with the first term's energy, in one pass so that the sums stay in registers.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void AddMotion(Rows<RunningSum<T>> sums, Samples<T> samples, nint v, nint from, nint to)
    {
        Buffer<T> rolls = samples.Column(SampleField.Roll, v);
        Buffer<T> rates = samples.Column(SampleField.Rate, v);
        Buffer<T> accelerations = samples.Column(SampleField.Acceleration, v);
        Buffer<T> heelingMoments = samples.Column(SampleField.Driving, v);

        // Without a term, a stand-in is summed and dropped.
        Buffer<T> firstMoments = termFields.Length > 0 ? samples.Column(SampleField.FirstTerm, v) : heelingMoments;
        T rollSum = 0.0;
        T rollSquares = 0.0;
        T rateSquares = 0.0;
        T accelerationSquares = 0.0;
        T rateMax = largestRates[v];
        T accelerationMax = largestAccelerations[v];
        T work = 0.0;
        T firstEnergy = 0.0;
        nint stride = samples.Stride;
        for (nint i = from * stride; i <= to * stride; i += stride)
        {
            T roll = rolls[i];
            T rate = rates[i];
            T acceleration = accelerations[i];
            rollSum += roll;
            rollSquares = T.Fma(roll, roll, rollSquares);
            rateSquares = T.Fma(rate, rate, rateSquares);
            accelerationSquares = T.Fma(acceleration, acceleration, accelerationSquares);
            rateMax = T.Max(rateMax, T.Abs(rate));
            accelerationMax = T.Max(accelerationMax, T.Abs(acceleration));
            work = T.Fma(heelingMoments[i], rate, work);
            firstEnergy = T.Fma(firstMoments[i], rate, firstEnergy);
        }
        sums[Roll][v].Add(rollSum);
        sums[RollSquares][v].Add(rollSquares);
        sums[RateSquares][v].Add(rateSquares);
        sums[AccelerationSquares][v].Add(accelerationSquares);
        largestRates[v] = rateMax;
        largestAccelerations[v] = accelerationMax;
        sums[Work][v].Add(work);
        if (termFields.Length > 0)
            sums[FirstEnergy][v].Add(firstEnergy);
    }

    /// <summary>Counts the samples with a keel out, and with the deck edge under.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void AddTimeBeyond(Rows<RunningSum<T>> sums, Samples<T> samples, nint v, nint from, nint to)
    {
        Buffer<T> rolls = samples.Column(SampleField.Roll, v);
        T keelOut = 0.0;
        T deckUnder = 0.0;
        nint stride = samples.Stride;
        for (nint i = from * stride; i <= to * stride; i += stride)
        {
            T heel = T.Abs(rolls[i]);
            keelOut = T.IfLess(keelAngles[v], heel, keelOut + 1.0, keelOut);
            deckUnder = T.IfLess(deckAngles[v], heel, deckUnder + 1.0, deckUnder);
        }
        sums[KeelOut][v].Add(keelOut);
        sums[DeckUnder][v].Add(deckUnder);
    }
}
