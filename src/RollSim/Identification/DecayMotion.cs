using RollSim.Damping;
using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>A free decay about rest, by the classical Runge–Kutta method. Moments are per unit inertia.</summary>
internal sealed class DecayMotion(DecayRestoring restoring, PolynomialDamping damping, double step)
{
    /// <summary>The roll at these times after the start; null if it passes the runaway angle.</summary>
    public double[]? Rolls(DecayStart start, double[] times, double runawayAngle)
    {
        int steps = (int)(times.DefaultIfEmpty().Max() / step) + 1;
        var states = new State[steps + 1];
        states[0] = new(start.Roll, start.Rate);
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
