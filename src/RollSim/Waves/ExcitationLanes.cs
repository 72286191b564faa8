using RollSim.Numerics;

namespace RollSim.Waves;

/// <summary>The stretch of time that a run covers, and how long its excitation takes to build up from the start.</summary>
internal readonly record struct RunSpan(double Warmup, double Duration, double Ramp);

/// <summary>The signals that drive a block of lanes, as functions of time.</summary>
internal sealed unsafe class ExcitationLanes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly RandomSeaLanes<T>? waves,
        gusts;
    private readonly nint vectors,
        signals,
        harmonics;
    private readonly T* mean,
        sinusoids,
        wind,
        gust;
    private readonly RunSpan span;
    private readonly Recording[] recordings;

    public ExcitationLanes(
        LaneBlock<T> block,
        IReadOnlyList<(Excitation Excitation, long Seed, long Realization)> lanes,
        RunSpan span
    )
    {
        Excitation first = lanes[0].Excitation;
        (vectors, signals, harmonics, this.span) = (block.Vectors, first.Signals.Count, first.Harmonics.Count, span);
        RandomSeaLanes<T> Random(Func<Excitation, SeaPlan?> plan, int process)
        {
            var plans = lanes.Select(lane => lane.Excitation).Distinct().ToDictionary(excitation => excitation, plan);
            return new(
                block,
                [
                    .. lanes.Select(lane => new SeaIdentity(
                        plans[lane.Excitation]!,
                        lane.Seed,
                        lane.Realization,
                        process
                    )),
                ],
                -span.Warmup,
                span.Duration
            );
        }
        recordings = [.. first.Recordings];
        if (first.Waves is not null)
            waves = Random(excitation => excitation.Waves, 0);
        if (first.Gusts is not null)
        {
            gusts = Random(excitation => excitation.Gusts, 1);
            gust = block.Rows();
            wind = block.Gather(2, (lane, i) =>
                i == 0 ? lanes[lane].Excitation.Wind!.Speed : lanes[lane].Excitation.Wind!.MomentPerSpeedSquared
            );
        }
        if (lanes.Any(lane => lane.Excitation.Mean != 0))
            mean = block.Row(lane => lanes[lane].Excitation.Mean);
        int each = 1 + 2 * first.Signals.Count;
        sinusoids = block.Gather(first.Harmonics.Count * each, (lane, i) =>
        {
            Harmonic harmonic = lanes[lane].Excitation.Harmonics[i / each];
            int field = i % each - 1;
            return field < 0 ? harmonic.Frequency / Math.Tau
                : field % 2 == 0 ? harmonic.Amplitudes[field / 2].Real
                : harmonic.Amplitudes[field / 2].Imaginary;
        });
    }

    /// <summary>The mean square of a lane's random elevation as realized; NaN if the run ended before time zero.</summary>
    public double RandomElevationMeanSquare(int lane) => waves?.ElevationMeanSquare(lane) ?? 0;

    /// <summary>Writes a row for each signal.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Evaluate(double time, T* values)
    {
        if (waves is not null)
            waves.Evaluate(time, values);
        else
            for (nint i = 0; i < signals * vectors; i++)
                values[i] = 0.0;
        if (harmonics > 0)
            AddSinusoids(time, values);
        if (mean is not null)
            for (nint v = 0; v < vectors; v++)
                values[v] += mean[v];
        if (recordings.Length > 0)
            AddRecordings(time, values);
        if (gusts is not null)
            AddWind(time, values);
        if (time + span.Warmup < span.Ramp)
            Ramp((time + span.Warmup) / span.Ramp, values);
    }

    [MethodImpl(AggressiveOptimization)]
    private void AddSinusoids(double time, T* values)
    {
        T* c = sinusoids;
        for (nint v = 0; v < vectors; v++)
        {
            for (nint h = 0; h < harmonics; h++)
            {
                LaneMath.SinCosTurns(*c++ * time, out T sin, out T cos);
                for (nint i = v; i < signals * vectors; i += vectors, c += 2)
                    values[i] = T.Fnma(c[1], sin, T.Fma(c[0], cos, values[i]));
            }
        }
    }

    private void AddRecordings(double time, T* values)
    {
        foreach (Recording recording in recordings)
        {
            for (int signal = 0; signal < signals; signal++)
            {
                T value = recording.At(signal, time + recording.Offset(span));
                for (nint v = 0; v < vectors; v++)
                    values[signal * vectors + v] += value;
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void AddWind(double time, T* values)
    {
        gusts!.Evaluate(time, gust);
        for (nint v = 0; v < vectors; v++)
        {
            T speed = wind[2 * v] + gust[v];
            values[v] = T.Fma(speed * speed, wind[2 * v + 1], values[v]);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private void Ramp(double share, T* values)
    {
        LaneMath.SinCosTurns<T>(share / 4, out T sin, out _);
        for (nint i = 0; i < signals * vectors; i++)
            values[i] *= sin * sin;
    }
}
