namespace RollSim.Identification;

/// <summary>Two readings of damping from the filtered signals themselves (Handschel et al. 2015 §3.2).</summary>
internal sealed class LoopMethods(SteadyCycle cycle)
{
    /// <summary>Finds a sinusoid's crest to about a ten-thousandth.</summary>
    private const int SamplesPerCycle = 200;

    private const int CrossingHalvings = 16;

    private readonly double[] times = Numeric.Linspace(
        cycle.Window.From,
        cycle.Window.To,
        SamplesPerCycle * cycle.CycleCount + 1
    )[1..];

    /// <summary>B = M·sin ε/(ω·φ), with the lag ε between zero crossings (Handschel et al. 2015, eq. 19).</summary>
    /// <remarks>
    /// It holds for sinusoids. Nonlinear damping or GZ adds harmonics that move crossings and crests but do no work on
    /// a sinusoidal roll, so they are taken off first.
    /// </remarks>
    public double DampingByPhase()
    {
        SmoothSignal roll = WithoutHigherHarmonics(cycle.Record.RollSignal, cycle.Roll);
        SmoothSignal moment = WithoutHigherHarmonics(cycle.MomentSignal, cycle.Moment);
        Complex ofRoll = CrossingPhasor(roll, cycle.Roll.Mean);
        Complex ofMoment = CrossingPhasor(moment, cycle.Moment.Mean);
        double lag = (ofRoll * Complex.Conjugate(ofMoment)).Phase;
        return Amplitude(moment) * Math.Sin(lag) / (cycle.Frequency * Amplitude(roll));
    }

    /// <summary>From the area of the Lissajous loop, the work per cycle (Handschel et al. 2015, eq. 21).</summary>
    public double DampingByArea()
    {
        var roll = new SmoothSignal(cycle.Record.RollSignal, cycle.Frequency);
        var moment = new SmoothSignal(cycle.MomentSignal, cycle.Frequency);
        double meanPower = times.Average(time => (moment.At(time) - cycle.Moment.Mean) * roll.Rate(time));
        double rateAmplitude = cycle.Frequency * Amplitude(roll);
        return 2 * meanPower / Math.Pow(rateAmplitude, 2);
    }

    private SmoothSignal WithoutHigherHarmonics(SampledSignal signal, FourierSeries series)
    {
        FourierSeries higher = series with { Coefficients = [0, 0, .. series.Coefficients[2..]] };
        double[] rest = [.. signal.Times.Zip(signal.Values, (time, value) => value - higher.At(time))];
        return new(signal with { Values = rest }, cycle.Frequency);
    }

    /// <summary>Half the range of a cycle, averaged over the cycles.</summary>
    private double Amplitude(SmoothSignal signal) =>
        times.Chunk(SamplesPerCycle).Average(within => (within.Max(signal.At) - within.Min(signal.At)) / 2);

    /// <summary>Σ e^(iωt) over crossings of the mean, negated for falls. It has the phase of a rise.</summary>
    private Complex CrossingPhasor(SmoothSignal signal, double mean)
    {
        bool IsBelow(double time) => signal.At(time) < mean;
        Complex sum = Complex.Zero;
        for (int i = 1; i < times.Length; i++)
        {
            bool wasBelow = IsBelow(times[i - 1]);
            if (IsBelow(times[i]) == wasBelow)
                continue;
            double crossing = Numeric.Bisect(t => IsBelow(t) != wasBelow, times[i - 1], times[i], CrossingHalvings);
            sum += Complex.FromPolarCoordinates(wasBelow ? 1 : -1, cycle.Frequency * crossing);
        }
        return sum;
    }
}
