namespace RollSim.Ships;

/// <summary>The wave loads of strip theory at one speed. Each heading is worked out when first asked for.</summary>
internal sealed class UnderWay
{
    /// <summary>A frequency this close, relatively, to the highest is still within the data.</summary>
    private const double FrequencyRounding = 1e-6;

    private readonly IStrips strips;
    private readonly Lazy<SpeedEffects[]>[] byHeading;

    public UnderWay(Ship ship, IStrips strips, double speed, SetupCache cache)
    {
        this.strips = strips;
        Equations = new(ship, strips, speed);
        if (ship.Steering is not null && !Equations.HoldsCourse)
            throw new ModelException(
                "ship.steering",
                Invariant($"At {speed:0.##} m/s this autopilot does not hold the course: sway and yaw grow. ")
                    + "Raise ship.steering.rate_gain or gain, and check the rudder's area and place."
            );

        SpeedEffects[] Solve(int number)
        {
            double heading = strips.Headings[number];
            double[] frequencies = strips.Frequencies;
            double[] encounters = Array.ConvertAll(frequencies, frequency => Equations.Encounter(frequency, heading));
            StripLoad[] loads = strips.Loads(number, encounters, cache);
            return [.. frequencies.Zip(loads, (frequency, load) => Equations.OfWave(frequency, heading, load))];
        }

        byHeading = [.. strips.Headings.Select((_, number) => new Lazy<SpeedEffects[]>(() => Solve(number)))];
    }

    public SpeedEquations Equations { get; }

    /// <summary>One effect of a unit wave. Below the data it follows the wave slope; above them it is zero.</summary>
    public Complex At(double frequency, double heading, Func<SpeedEffects, Complex> effect)
    {
        double[] frequencies = strips.Frequencies;
        if (frequency > frequencies[^1] * (1 + FrequencyRounding))
            return 0;

        // Waves from port move a symmetric hull the other way.
        double signed = Math.IEEERemainder(heading, Math.Tau);
        double place = Math.Round(Math.Abs(signed) / strips.Headings[1], 9);
        int first = (int)place;
        var (below, share) = Curve.Locate(frequencies, frequency);
        Complex OnHeading(int number) =>
            (1 - share) * effect(byHeading[number].Value[below]) + share * effect(byHeading[number].Value[below + 1]);

        Complex value =
            place == first
                ? OnHeading(first)
                : (first + 1 - place) * OnHeading(first) + (place - first) * OnHeading(first + 1);
        return Math.Sign(signed) * Math.Min(1, Math.Pow(frequency / frequencies[0], 2)) * value;
    }

    /// <summary>How far a point forward of G moves to port, in phase with a radian of roll at this frequency.</summary>
    public double SwayPerRoll(double frequency, double forward)
    {
        SpeedEffects effects = Equations.OfRoll(frequency);
        return -(effects.Sway + forward * effects.Yaw).Real / (frequency * frequency);
    }
}
