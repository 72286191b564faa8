namespace RollSim.Identification;

/// <summary>The roll equation of a decay, as a function of the parameters that a fit varies.</summary>
/// <remarks>
/// The parameters are, in order: one for each term of the restoring; one for each term of the damping; and the first
/// roll, first rate and offset. All are scaled by a rough frequency and the largest amplitude, so that none is far
/// above 1.
/// </remarks>
/// <param name="Decay">What is fitted.</param>
/// <param name="Form">The terms of the damping.</param>
/// <param name="IsLopsided">Whether the restoring may differ between the two sides of rest.</param>
internal sealed record DecayModel(FreeDecay Decay, DampingForm Form, bool IsLopsided = false)
{
    /// <summary>Keeps the error of the Runge–Kutta steps well below that of any record.</summary>
    private const int StepsPerSwing = 24;

    /// <summary>The powers of roll in the restoring. A symmetric one has only the odd.</summary>
    private static readonly int[] RestoringPowers = [1, 3, 5, 2, 4];

    public double AmplitudeScale => Decay.Amplitude(0);

    public double FrequencyScale => Decay.MiddleFrequency;

    public int RestoringCount => IsLopsided ? 5 : 3;

    /// <summary>So far beyond the record that a trial which gets there is not worth finishing.</summary>
    private double RunawayAngle => 1.5 * AmplitudeScale + 0.3 * Decay.LargestRoll;

    public DecayRestoring Restoring(double[] parameters)
    {
        var coefficients = new double[RestoringPowers.Length];
        for (int term = 0; term < RestoringCount; term++)
        {
            int power = RestoringPowers[term];
            double unit = FrequencyScale * FrequencyScale / Math.Pow(AmplitudeScale, power - 1);
            coefficients[power - 1] = parameters[term] * unit;
        }
        return new(coefficients);
    }

    /// <summary>Per unit inertia.</summary>
    public PolynomialDamping Damping(double[] parameters)
    {
        var sizes = new double[3];
        foreach (var (term, power) in Form.Powers.Index())
            sizes[power - 1] = parameters[RestoringCount + term];
        return new(
            sizes[0] * UnitDamping(1).Linear,
            sizes[1] * UnitDamping(2).Quadratic,
            sizes[2] * UnitDamping(3).Cubic
        );
    }

    /// <summary>The damping ratio that a unit of each damping parameter gives.</summary>
    public double[] RatioPerParameter(double amplitude, double frequency) =>
        Array.ConvertAll(Form.Powers, power =>
            UnitDamping(power).EquivalentLinear(amplitude, frequency) / (2 * frequency)
        );

    /// <summary>The angle that the record shows at rest.</summary>
    public double Offset(double[] parameters) => parameters[^1] * AmplitudeScale;

    /// <summary>The simulated roll at these times; null if the ship is unstable at rest or runs away.</summary>
    public double[]? Simulate(double[] parameters, double[] times)
    {
        DecayRestoring restoring = Restoring(parameters);
        if (restoring.Frequency is not > 0)
            return null;
        double step = (Decay.To - Decay.From) / (StepsPerSwing * Decay.Peaks.Count);
        var motion = new DecayMotion(restoring, Damping(parameters), step);
        double firstRoll = parameters[^3] * AmplitudeScale;
        double firstRate = parameters[^2] * AmplitudeScale * FrequencyScale;
        double offset = Offset(parameters);
        double[] elapsed = Array.ConvertAll(times, time => time - Decay.From);
        double[]? rolls = motion.Rolls(firstRoll, firstRate, elapsed, RunawayAngle);
        return rolls is null ? null : Array.ConvertAll(rolls, roll => offset + roll);
    }

    /// <summary>Simulated less measured roll, scaled; null if the simulation fails.</summary>
    public double[]? Residuals(double[] parameters)
    {
        if (Simulate(parameters, Decay.Samples.Times) is not { } simulated)
            return null;
        return [.. simulated.Zip(Decay.Samples.Values, (roll, measured) => (roll - measured) / AmplitudeScale)];
    }

    /// <summary>The damping that a parameter of 1 stands for.</summary>
    private PolynomialDamping UnitDamping(int power) =>
        power switch
        {
            1 => new(2 * FrequencyScale),
            2 => new(0, 2 / AmplitudeScale),
            _ => new(0, 0, 2 / (AmplitudeScale * AmplitudeScale * FrequencyScale)),
        };
}

/// <summary>A free decay about rest, by the classical Runge–Kutta method. Moments are per unit inertia.</summary>
internal sealed class DecayMotion(DecayRestoring restoring, PolynomialDamping damping, double step)
{
    /// <summary>The roll at these times after the start; null if it passes the runaway angle.</summary>
    public double[]? Rolls(double firstRoll, double firstRate, double[] times, double runawayAngle)
    {
        int steps = (int)(times.DefaultIfEmpty().Max() / step) + 1;
        var states = new State[steps + 1];
        states[0] = new(firstRoll, firstRate);
        for (int k = 1; k <= steps; k++)
        {
            states[k] = Next(states[k - 1]);
            bool isBounded = Math.Abs(states[k].Roll) < runawayAngle;
            if (!isBounded)
                return null;
        }
        return Array.ConvertAll(times, time => RollAt(states, time));
    }

    private State Next(State now)
    {
        State first = Slope(now);
        State second = Slope(now.Plus(first, step / 2));
        State third = Slope(now.Plus(second, step / 2));
        State fourth = Slope(now.Plus(third, step));
        return now.Plus(first, step / 6).Plus(second, step / 3).Plus(third, step / 3).Plus(fourth, step / 6);
    }

    private State Slope(State state)
    {
        double speed = Math.Abs(state.Rate);
        double resistance = (damping.Linear + (damping.Quadratic + damping.Cubic * speed) * speed) * state.Rate;
        return new(state.Rate, -resistance - restoring.Moment(state.Roll));
    }

    /// <summary>The roll between steps, by the cubic that matches their rolls and rates.</summary>
    private double RollAt(State[] states, double time)
    {
        double place = time / step;
        int k = Math.Max((int)place, 0);
        State before = states[k];
        State after = states[k + 1];
        return LaneMath
            .Hermite<Lanes1>(before.Roll, before.Rate * step, after.Roll, after.Rate * step, place - k)
            .Value;
    }

    /// <summary>Roll and rate, or how fast each changes.</summary>
    private readonly record struct State(double Roll, double Rate)
    {
        public State Plus(State slope, double time) => new(Roll + slope.Roll * time, Rate + slope.Rate * time);
    }
}

/// <summary>
/// The restoring moment per unit inertia, as a polynomial in the roll from rest. Even powers are those of a ship that
/// rests at a list or a loll.
/// </summary>
/// <param name="coefficients">Those of φ, φ², φ³ and so on.</param>
internal sealed class DecayRestoring(double[] coefficients)
{
    /// <summary>The frequency of small roll, rad/s; not a number if rest is unstable.</summary>
    public double Frequency => Math.Sqrt(coefficients[0]);

    public double Moment(double roll)
    {
        double sum = 0;
        for (int i = coefficients.Length - 1; i >= 0; i--)
            sum = (sum + coefficients[i]) * roll;
        return sum;
    }

    public double PotentialEnergy(double roll)
    {
        double sum = 0;
        for (int i = coefficients.Length - 1; i >= 0; i--)
            sum = (sum + coefficients[i] / (i + 2)) * roll;
        return sum * roll;
    }
}
