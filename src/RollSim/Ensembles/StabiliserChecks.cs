using RollSim.Damping;
using RollSim.Ships;
using RollSim.Solvers;
using RollSim.Terms;

namespace RollSim.Ensembles;

/// <summary>Finds tanks and fins that make the ship unstable, and tanks that leave the range of their model.</summary>
internal static class StabiliserChecks
{
    /// <summary>An amplitude, rad, at which only the linear part of the damping is left.</summary>
    private const double SmallRoll = 1e-4;

    /// <summary>What the case's tanks together take from the static GM.</summary>
    public static double GmLost(RollCase given) => given.Damping.OfType<UTank>().Sum(tank => tank.GmLost(given.Ship));

    /// <summary>The free motion of small roll about the static heel.</summary>
    public static CoupledModes ModesAtRest(PreparedCase prepared)
    {
        Ship ship = prepared.Case.Ship;
        double damping = Simulator.BareRatio(prepared, SmallRoll) * ship.CriticalDamping;
        IEnumerable<LinearForm> forms = prepared.Equation.Stabilisers.Select(each => each.Linearise(stateRate: 0));
        return new(ship, ship.Gz.Slope(prepared.Watch.Centre), damping, forms);
    }

    public static IEnumerable<Warning> BeforeRun(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        double lost = GmLost(given);
        double gm = Math.Min(given.Ship.Gm, given.Ship.Gz.Slope(given.Ship.Gz.Equilibrium));
        if (lost > 0 && lost >= gm)
            yield return StabiliserWarnings.TankLeavesNoGm(lost, gm);
        else if (UnstableGain(prepared) is { } gain)
            yield return StabiliserWarnings.UnstableFinLoop(gain);
    }

    public static IEnumerable<Warning> AfterRun(CaseResult result)
    {
        foreach (StabiliserResult each in result.Stabilisers)
        {
            if (each.Term is not UTank tank)
                continue;
            bool topIsNearer = tank.Height - tank.Level <= tank.Room;
            if (each.Max >= tank.Room)
                yield return StabiliserWarnings.TankAtLimit(each.Name, tank.Room, topIsNearer);
            else if (each.Max * ResultChecks.GrowthToFailure(result) >= tank.Room)
                yield return StabiliserWarnings.TankAtLimitInFailures(each.Name);
        }
    }

    /// <summary>The least gain of the case's fins, if small roll grows with them at work.</summary>
    private static double? UnstableGain(PreparedCase prepared)
    {
        double? gain = prepared.Case.Damping.OfType<Fins>().Min(fins => (double?)fins.Gain);
        bool areAtWork = gain is not null && prepared.Case.Speed > 0;
        return areAtWork && ModesAtRest(prepared).IsUnstable ? gain : null;
    }
}
