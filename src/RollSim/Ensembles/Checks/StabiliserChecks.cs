using RollSim.Solvers;

namespace RollSim.Ensembles;

/// <summary>Finds tanks and fins that make the ship unstable, and tanks that leave the range of their model.</summary>
internal static class StabiliserChecks
{
    /// <summary>A free-surface correction of over this share of a tank's own may well include it.</summary>
    private const double LikeTheTank = 0.8;

    /// <summary>Fins at a limit for more of the time than this only slam from side to side.</summary>
    private const double MostlySaturated = 0.9;

    /// <summary>What the case's tanks together take from the static GM.</summary>
    public static double GmLost(RollCase given) => given.Damping.OfType<UTank>().Sum(tank => tank.GmLost(given.Ship));

    /// <summary>The free motion of small roll about the static heel, with some of the stabilisers.</summary>
    public static CoupledModes ModesAtRest(PreparedCase prepared, IEnumerable<StabiliserModel> working)
    {
        Ship ship = prepared.Case.Ship;
        double damping = Simulator.LinearRatio(prepared) * ship.CriticalDamping;
        IEnumerable<LinearForm> forms = working.Select(each => each.Linearise(stateRate: 0));
        return new(ship, ship.Gz.Slope(prepared.Thresholds.Centre), damping, forms);
    }

    public static IEnumerable<Warning> BeforeRun(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        double lost = GmLost(given);
        double gm = Math.Min(given.Ship.Gm, given.Ship.Gz.Slope(given.Ship.Gz.Equilibrium));
        if (lost > 0 && lost >= gm)
            yield return new Warning(
                "tank_leaves_no_gm",
                $"The tank's free surfaces take {Plain(lost)} m from a GM of {Plain(gm)} m, which leaves none. "
                    + "The ship lolls or capsizes, and amplitudes and the static heel mean little. Use a smaller tank.",
                ("gm_lost_m", lost),
                ("gm_m", gm)
            );
        else if (UnstableGain(prepared) is { } gain)
            yield return new Warning(
                "fin_loop_unstable",
                $"A fin gain of {Plain(gain)} s makes the loop unstable, so the fins themselves roll the ship. "
                    + "A positive gain damps the roll.",
                ("gain_s", gain)
            );
        else if (given.Damping.OfType<Fins>().Any(fins => fins.Gain < 0))
            yield return new Warning(
                "fin_gain_negative",
                "The fins' gain is negative, so turning them adds to the roll. A positive gain damps it."
            );

        double freeSurface = given.Ship.Particulars.FreeSurface;
        if (lost > 0 && freeSurface > LikeTheTank * lost)
            yield return new Warning(
                "tank_may_be_in_free_surface",
                $"The tank takes {Plain(lost, 2)} m from GM by itself. If the free_surface of {Plain(freeSurface)} m "
                    + "includes the tank, it is counted twice; take it out there.",
                ("gm_lost_m", lost)
            );
    }

    public static IEnumerable<Warning> AfterRun(CaseResult result)
    {
        foreach (StabiliserResult each in result.Stabilisers)
        {
            if (each.Term is Fins && each.AtLimitShare > MostlySaturated)
                yield return new Warning(
                    "fins_mostly_saturated",
                    "The fins are at a limit nearly all the time, so linear theory overrates them. "
                        + "Check their gain and limits."
                );
            if (each.Term is not UTank tank)
                continue;
            bool topIsNearer = tank.Height - tank.Level <= tank.Room;
            if (each.Max >= tank.Room)
                yield return new Warning(
                    "tank_at_limit",
                    $"The level in the tank ({each.Name}) moves by more than {Rounded(tank.Room, 2)} m, and so "
                        + (topIsNearer ? "reaches the top. " : "falls to the duct. ")
                        + "The model lets it go on, so it overstates what the tank does in the largest rolls.",
                    ("room_m", tank.Room)
                ).About(each.Name);
            if (result.RarePart is { Rate: > 0 } && each.Max * ResultChecks.GrowthToFailure(result) >= tank.Room)
                yield return new Warning(
                    "tank_at_limit_in_failures",
                    $"In rolls as large as a failure, the level in the tank ({each.Name}) would probably reach "
                        + "the duct or the top. The model lets it go on, so the failure rate may be far too low. "
                        + "Compare the ship without it."
                ).About(each.Name);
        }
    }

    /// <summary>The least gain of the case's fins, if small roll grows with them at work.</summary>
    private static double? UnstableGain(PreparedCase prepared)
    {
        double? gain = prepared.Case.Damping.OfType<Fins>().Min(fins => (double?)fins.Gain);
        bool areAtWork = gain is not null && prepared.Case.Speed > 0;
        return areAtWork && ModesAtRest(prepared, prepared.Equation.Stabilisers).IsUnstable ? gain : null;
    }
}
