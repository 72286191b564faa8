using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace RollSim.Identification;

/// <summary>The motion at one instant of a forced record, at full scale.</summary>
/// <param name="Angle">|θ|.</param>
/// <param name="Rate">φ′.</param>
/// <param name="Peak">θmax, the largest |θ| of this swing.</param>
/// <param name="IsReturning">Whether θ·φ′ is negative.</param>
internal readonly record struct MotionSample(double Angle, double Rate, double Peak, bool IsReturning);

/// <summary>The steady samples of a forced record at full scale, less the moments of inertia and restoring.</summary>
internal sealed class DampingTrace
{
    /// <summary>The bands of angle in which errors are averaged: enough to show a transition.</summary>
    private const int Bands = 16;

    /// <summary>Noise alone exceeds this many times its expected share of the bands once in a thousand.</summary>
    private const double NoiseAllowance = 2.5;

    /// <summary>Ample for a fit of a few coefficients.</summary>
    private const int MaxSamples = 1000;

    /// <summary>Roll is a pure sine if its higher harmonics add less than this share to the acceleration.</summary>
    private const double NegligibleShare = 0.01;

    /// <summary>An orthonormal basis of the moments that inertia and restoring could give.</summary>
    private readonly Matrix<double> conservative;

    public DampingTrace(ForcedCycle cycle)
    {
        SteadyCycle steady = cycle.Steady;
        int[] rows = steady.Window.Rows(MaxSamples);
        double[] times = Array.ConvertAll(rows, i => steady.MomentSignal.Times[i]);
        double[] rolls = Array.ConvertAll(times, time => steady.Roll.At(time));
        double highest = rolls.Max();
        double lowest = rolls.Min();
        MotionSample SampleAt(double time, double roll)
        {
            double rate = steady.Roll.At(time, derivative: 1) / cycle.Scale.Time;
            return new(Math.Abs(roll), rate, roll > 0 ? highest : -lowest, roll * rate < 0);
        }
        Samples = [.. times.Zip(rolls, SampleAt)];

        // In a pure sine, acceleration is a multiple of roll, and as a term of its own would fit only rounding error.
        int[] powers = [0, 1, 3, 5];
        List<IEnumerable<double>> terms = [.. powers.Select(power => rolls.Select(roll => Math.Pow(roll, power)))];
        if (!IsSine(steady.Roll))
            terms.Add(times.Select(time => steady.Roll.At(time, derivative: 2)));
        conservative = Matrix<double>.Build.DenseOfColumns(terms).QR(QRMethod.Thin).Q;
        Moments = LessConservative(Array.ConvertAll(rows, i => steady.MomentSignal.Values[i] * cycle.Scale.Moment));
    }

    public MotionSample[] Samples { get; }

    public double[] Moments { get; }

    /// <summary>
    /// A moment less all that inertia and restoring could explain. A late re-entry has such a part, so a model must
    /// lose it too before it is set against the record.
    /// </summary>
    public double[] LessConservative(double[] moments)
    {
        var whole = CreateVector.Dense(moments);
        return (whole - conservative * conservative.TransposeThisAndMultiply(whole)).AsArray();
    }

    /// <summary>
    /// The root mean square of the errors that repeat from swing to swing, as a share of the damping moment's. They
    /// are averaged along the motion in bands of angle, where noise and any error in the restoring cancel.
    /// </summary>
    public double Miss(double[] errors)
    {
        var bands = Samples
            .Zip(errors, (sample, error) => (sample, Error: error * Math.Sign(sample.Rate)))
            .GroupBy(each => (int)Math.Min(Bands * each.sample.Angle / each.sample.Peak, Bands - 1));
        double betweenBands = bands.Sum(band => band.Count() * Math.Pow(band.Average(each => each.Error), 2));
        double withinBands = errors.Sum(error => error * error) - betweenBands;
        double fromNoise = NoiseAllowance * Bands * withinBands / Math.Max(errors.Length - Bands, 1);
        return Math.Sqrt(Math.Max(betweenBands - fromNoise, 0) / Moments.Sum(moment => moment * moment));
    }

    private static bool IsSine(FourierSeries roll)
    {
        Complex[] harmonics = roll.Coefficients;
        double higher = 0;
        for (int n = 2; n < harmonics.Length; n++)
            higher += n * n * harmonics[n].Magnitude;
        return higher < NegligibleShare * roll.FirstHarmonic.Magnitude;
    }
}
