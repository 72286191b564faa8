namespace RollSim.Ships;

/// <summary>Where a GZ curve rests, peaks and vanishes.</summary>
internal sealed class GzLandmarks
{
    private const int ToStarboard = 1;
    private const int ToPort = -1;

    /// <summary>A lever, in metres, or a heel, in radians, that is only rounding error.</summary>
    private const double Negligible = 1e-12;

    /// <summary>A table whose last lever is under this, in metres, ends where stability vanishes.</summary>
    private const double VanishedLever = 1e-9;

    /// <summary>Enough to place the peak within an eighth of a degree, even on a curve that reaches 180°.</summary>
    private const int PeakSamples = 1441;

    /// <summary>The step of the search for zeros: a quarter of a degree, too short to hold two crossings.</summary>
    private const double Step = Math.PI / 720;

    private readonly GzCurve curve;

    public GzLandmarks(GzCurve curve)
    {
        this.curve = curve;
        Equilibrium = FindEquilibrium();
        Upper = FirstHeel(StarboardmostRest(), ToStarboard, heel => curve.Lever(heel) < 0);
        Lower = FirstHeel(PortmostRest(), ToPort, heel => curve.Lever(heel) > 0);
    }

    /// <summary>The stable resting heel.</summary>
    public double Equilibrium { get; }

    /// <summary>The heel to starboard at which stability vanishes; null if the curve ends first.</summary>
    public double? Upper { get; }

    /// <summary>The heel to port at which stability vanishes; null if the curve ends first.</summary>
    public double? Lower { get; }

    /// <summary>The heel of greatest GZ before stability vanishes or the curve ends.</summary>
    public double Peak => Numeric.Linspace(Equilibrium, Upper ?? curve.MaxHeel, PeakSamples).MaxBy(curve.Lever);

    /// <summary>Where the ship rests under a steady heeling lever; null if GZ never equals it.</summary>
    public RestingHeels? Balance(double lever)
    {
        if (BalanceFrom(PortmostRest(), lever) is not { } fromPort)
            return null;
        if (BalanceFrom(StarboardmostRest(), lever) is not { } fromStarboard)
            return null;

        // A strong lever carries a lolling ship across from one side, and both searches then end at the same heel.
        bool isOneHeel = fromStarboard - fromPort < Step;
        return isOneHeel ? new(fromStarboard, fromStarboard) : new(fromPort, fromStarboard);
    }

    /// <summary>The same where a tank's fluid runs to the low side, and so adds <paramref name="gmLost"/>·φ.</summary>
    public RestingHeels? Balance(double lever, double gmLost)
    {
        RestingHeels? withFluidFrozen = Balance(lever);
        if (withFluidFrozen is not { } frozen || gmLost == 0)
            return withFluidFrozen;

        double? RunOn(double heel)
        {
            if (Math.Abs(heel) < Negligible)
                return heel;
            int direction = Math.Sign(heel);
            return FirstHeel(heel, direction, at => direction * (curve.Lever(at) - gmLost * at - lever) > 0);
        }
        return RunOn(frozen.Port) is { } port && RunOn(frozen.Starboard) is { } starboard ? new(port, starboard) : null;
    }

    private double? BalanceFrom(double rest, double lever)
    {
        if (lever == 0)
            return rest;
        int direction = Math.Sign(lever);
        return FirstHeel(rest, direction, heel => direction * (curve.Lever(heel) - lever) > 0);
    }

    private double FindEquilibrium()
    {
        double uprightLever = curve.Lever(0);
        bool balancedUpright = Math.Abs(uprightLever) < Negligible;
        if (balancedUpright && !curve.Lolls)
            return 0;

        bool fallsToPort = !balancedUpright && uprightLever > 0;
        return Rest(fallsToPort ? ToPort : ToStarboard)
            ?? throw new ModelException(
                "ship.gz",
                "The GZ curve has no stable equilibrium, so the ship cannot float at rest. "
                    + "Check the sign of GZ: it is positive when it rights a positive heel."
            );
    }

    // A lolling ship may flop to its other side, so each limit lies beyond the resting heel on its own side.
    private double StarboardmostRest() =>
        curve.Lolls && Equilibrium < 0 ? Rest(ToStarboard) ?? Equilibrium : Equilibrium;

    private double PortmostRest() => curve.Lolls ? Math.Min(Rest(ToPort) ?? Equilibrium, Equilibrium) : Equilibrium;

    /// <summary>The first heel to one side at which the curve starts to right the ship.</summary>
    private double? Rest(int direction) =>
        FirstHeel(0, direction, heel => direction * curve.Lever(heel) > 0 && curve.Slope(heel) > 0);

    /// <summary>The first heel beyond the start at which a condition holds; null if the curve ends first.</summary>
    private double? FirstHeel(double start, int direction, Func<double, bool> holds)
    {
        double end = direction > 0 ? curve.MaxHeel : curve.MinHeel;
        for (double before = start; direction * (end - before) > Negligible; before += direction * Step)
        {
            double after = direction > 0 ? Math.Min(before + Step, end) : Math.Max(before - Step, end);
            if (holds(after))
                return Numeric.Bisect(holds, before, after);
        }

        bool tableEndsAtZero = curve is TableGz && end != start && Math.Abs(curve.Lever(end)) < VanishedLever;
        return tableEndsAtZero ? end : null;
    }
}
