namespace RollSim.Identification;

/// <summary>The part of one record that was used, and how its own fit of the equation follows it.</summary>
public sealed class FittedDecay
{
    private readonly DecayEquation equation;

    internal FittedDecay(DecayEquation equation) => this.equation = equation;

    /// <summary>The whole record.</summary>
    public RollRecord Record => Decay.Record;

    /// <summary>When the free swinging starts, s on the record's clock.</summary>
    public double From => Decay.From;

    /// <summary>When it ends, or sinks into the noise, s.</summary>
    public double To => Decay.To;

    /// <summary>The angle that the record shows at rest, rad.</summary>
    public double Offset => equation.Offset;

    /// <summary>
    /// Measured less simulated roll, rad, against time, s, at the samples that were fitted. Those of a densely sampled
    /// record are filtered. <see cref="DecayFit.Residual"/> is the root mean square of this.
    /// </summary>
    public Curve Residual
    {
        get
        {
            SampledSignal fitted = Decay.Samples;
            double[] simulated = equation.Simulate(fitted.Times);
            return new(fitted.Times, fitted.Values.Zip(simulated, (measured, roll) => measured - roll));
        }
    }

    private FreeDecay Decay => equation.Decay;

    /// <summary>The roll that the equation gives, rad, with the offset.</summary>
    /// <param name="times">Times from <see cref="From"/> to <see cref="To"/>, s.</param>
    public IReadOnlyList<double> Simulate(IEnumerable<double> times)
    {
        double[] asked = [.. times];

        // An even grid may overshoot its end in the last digit.
        double rounding = 1e-9 * (To - From) + 1e-15 * Math.Abs(To);
        if (!asked.All(time => time >= From - rounding && time <= To + rounding))
            throw Record.Unusable(Invariant($"is fitted only from {From:G6} to {To:G6} s. Ask for times between."));
        return equation.Simulate(asked);
    }
}
