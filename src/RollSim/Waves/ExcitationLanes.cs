namespace RollSim.Waves;

/// <summary>
/// The signals that drive a block of lanes, as functions of time: the sum of random waves, sinusoids, records and wind.
/// </summary>
internal sealed class ExcitationLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly RunSpan span;
    private readonly nint vectors;
    private readonly nint signals;
    private readonly RandomSeaLanes<T>? waves;
    private readonly Recording[] recordings;
    private readonly nint harmonics;

    /// <summary>
    /// For each vector and harmonic: its frequency in turns a second, then each signal's real and imaginary amplitude.
    /// </summary>
    private readonly Rows<T> sinusoids;

    /// <summary>The constant moment; empty if every lane's is zero.</summary>
    private readonly Buffer<T> meanMoment;
    private readonly RandomSeaLanes<T>? gusts;
    private readonly Buffer<T> gustSpeed;
    private readonly Buffer<WindLanes> wind;

    /// <summary>Takes each lane's excitation; all have the same shape.</summary>
    public ExcitationLanes(LaneBlock<T> block, IReadOnlyList<Excitation> lanes, ISeaNoise noise, RunSpan span)
    {
        Excitation first = lanes[0];
        this.span = span;
        vectors = block.Vectors;
        signals = first.Signals.Count;
        recordings = [.. first.Recordings];
        harmonics = first.Harmonics.Count;
        sinusoids = new(block.Gather(lane => Sinusoids(lanes[lane])), 1 + 2 * signals);

        if (first.Waves is not null)
            waves = new(block, Plans(lanes, excitation => excitation.Waves!), noise, RandomProcess.Waves, span);
        if (lanes.Any(excitation => excitation.Mean != 0))
            meanMoment = block.Row(lane => lanes[lane].Mean);
        if (first.Gusts is not null)
        {
            gusts = new(block, Plans(lanes, excitation => excitation.Gusts!), noise, RandomProcess.Gusts, span);
            gustSpeed = block.NewRow();
            wind = block.Gather<WindLanes>(lane => [lanes[lane].Wind!.Speed, lanes[lane].Wind!.MomentPerSpeedSquared]);
        }
    }

    /// <summary>The realized mean square of a lane's elevation; NaN if the run ended before time zero.</summary>
    public double RandomElevationMeanSquare(int lane) => waves?.ElevationMeanSquare(lane) ?? 0;

    /// <summary>Writes a row for each signal. The first is the heeling moment.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Evaluate(double time, Rows<T> values)
    {
        if (waves is not null)
            waves.Evaluate(time, values.All);
        else
            SetToZero(values.All);
        AddAllButRandomWaves(time, values);
    }

    /// <summary>The same at two rising times, which is quicker than one by one.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Evaluate(double time, Rows<T> values, double laterTime, Rows<T> laterValues)
    {
        if (waves is not null)
        {
            waves.Evaluate(time, values.All, laterTime, laterValues.All);
        }
        else
        {
            SetToZero(values.All);
            SetToZero(laterValues.All);
        }
        AddAllButRandomWaves(time, values);
        AddAllButRandomWaves(laterTime, laterValues);
    }

    [MethodImpl(AggressiveOptimization)]
    private void AddAllButRandomWaves(double time, Rows<T> values)
    {
        if (harmonics > 0)
            AddSinusoids(time, values);
        if (!meanMoment.IsEmpty)
            AddMean(values[0]);
        if (recordings.Length > 0)
            AddRecordings(time, values);
        if (gusts is not null)
            AddWind(gusts, time, values[0]);

        double sinceStart = time + span.Warmup;
        if (sinceStart < span.Ramp)
            Ramp(sinceStart / span.Ramp, values.All);
    }

    /// <summary>Each lane's plan, fetched once for each case, since fetching may build it.</summary>
    private static SeaPlan[] Plans(IReadOnlyList<Excitation> lanes, Func<Excitation, SeaPlan> planOf)
    {
        Dictionary<Excitation, SeaPlan> plans = lanes.Distinct().ToDictionary(excitation => excitation, planOf);
        return [.. lanes.Select(excitation => plans[excitation])];
    }

    private static double[] Sinusoids(Excitation excitation)
    {
        List<double> numbers = [];
        foreach (Harmonic harmonic in excitation.Harmonics)
        {
            numbers.Add(harmonic.Frequency / Math.Tau);
            foreach (Complex amplitude in harmonic.Amplitudes)
                numbers.AddRange(amplitude.Real, amplitude.Imaginary);
        }
        return [.. numbers];
    }

    [MethodImpl(AggressiveInlining)]
    private void SetToZero(Buffer<T> values)
    {
        for (nint i = 0; i < signals * vectors; i++)
            values[i] = 0.0;
    }

    [MethodImpl(AggressiveInlining)]
    private void AddMean(Buffer<T> moment)
    {
        for (nint v = 0; v < vectors; v++)
            moment[v] += meanMoment[v];
    }

    [MethodImpl(AggressiveOptimization)]
    private void AddSinusoids(double time, Rows<T> values)
    {
        for (nint v = 0; v < vectors; v++)
        {
            for (nint harmonic = 0; harmonic < harmonics; harmonic++)
            {
                Buffer<T> numbers = sinusoids[v * harmonics + harmonic];
                LaneMath.SinCosTurns(numbers[0] * time, out T sin, out T cos);
                Buffer<LaneComplex<T>> amplitudes = numbers.From(1).As<LaneComplex<T>>();
                for (nint signal = 0; signal < signals; signal++)
                {
                    ref T value = ref values[signal][v];
                    value = T.Fnma(amplitudes[signal].Imaginary, sin, T.Fma(amplitudes[signal].Real, cos, value));
                }
            }
        }
    }

    private void AddRecordings(double time, Rows<T> values)
    {
        foreach (Recording recording in recordings)
        {
            double timeInRecord = time + recording.Offset(span);
            for (int signal = 0; signal < signals; signal++)
            {
                T value = recording.At(signal, timeInRecord);
                for (nint v = 0; v < vectors; v++)
                    values[signal][v] += value;
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void AddWind(RandomSeaLanes<T> gusts, double time, Buffer<T> moment)
    {
        gusts.Evaluate(time, gustSpeed);
        for (nint v = 0; v < vectors; v++)
        {
            T speed = wind[v].MeanSpeed + gustSpeed[v];
            moment[v] = T.Fma(speed * speed, wind[v].MomentPerSpeedSquared, moment[v]);
        }
    }

    /// <summary>Scales every signal by sin², which rises from 0 to 1 as <paramref name="share"/> does.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Ramp(double share, Buffer<T> values)
    {
        LaneMath.SinCosTurns<T>(share / 4, out T sin, out _);
        for (nint i = 0; i < signals * vectors; i++)
            values[i] *= sin * sin;
    }

    private readonly record struct WindLanes(T MeanSpeed, T MomentPerSpeedSquared);
}
