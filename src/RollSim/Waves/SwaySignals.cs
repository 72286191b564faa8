namespace RollSim.Waves;

/// <summary>
/// The acceleration to port of a point on the centreline at the height of G: the waves' part, and the part that roll
/// brings with it. The first is a force over a mass, so it is finite at any encounter frequency.
/// </summary>
/// <param name="Forward">How far the point lies forward of G, m.</param>
/// <param name="FromWaves">The acceleration with roll held.</param>
/// <param name="PerRoll">The acceleration that a unit of φ″ adds, m; that of the natural frequency.</param>
internal sealed record SwayAt(double Forward, WaveSignal FromWaves, double PerRoll)
{
    public static SwayAt Point(Ship ship, double forward)
    {
        RollHydrodynamics? data = ship.Hydrodynamics;
        if (data is { Data.SwayIsFixed: true })
            return new(forward, new SlopeSignal(Factor: 0), PerRoll: 0);
        // The data are taken about the virtual G, which free surfaces put above the G from which heights count.
        double? ofVirtualG = ship.UnderWay?.SwayPerRoll(ship.NaturalFrequency, forward)
            ?? data?.SwayPerRoll(ship.NaturalFrequency, forward);
        double perRoll = ofVirtualG + ship.Particulars.FreeSurface ?? 0;
        return new(forward, SignalOf(ship, forward), perRoll);
    }

    private static WaveSignal SignalOf(Ship ship, double forward)
    {
        if (ship.UnderWay is { } underWay)
            return new SwayUnderWaySignal(underWay, forward);
        if (ship.Hydrodynamics is { Sways: true, Effects: { } effects })
            return new DataSwaySignal(effects, forward);
        if (EquivalentBox.Of(ship) is { } box)
            return new WaterSwaySignal(box, forward);

        // The effective slope is the tilt of the apparent vertical that the ship as a whole feels.
        return new SlopeSignal(Factor: -ship.Gravity);
    }
}

/// <summary>The acceleration of a point forward of G, from hydrodynamic data.</summary>
internal sealed record DataSwaySignal(WaveEffects Effects, double Forward) : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity) =>
        Effects.Sway.At(frequency, heading) + Forward * Effects.Yaw.At(frequency, heading);
}

/// <summary>The same from strip theory at speed.</summary>
internal sealed record SwayUnderWaySignal(UnderWay Loads, double Forward) : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity) =>
        Loads.At(frequency, heading, effects => effects.Sway)
        + Forward * Loads.At(frequency, heading, effects => effects.Yaw);
}

/// <summary>The acceleration of a point forward of G, on a ship that moves with the water that it displaces.</summary>
internal sealed record WaterSwaySignal(EquivalentBox Box, double Forward) : WaveSignal
{
    public override Complex Transfer(double frequency, double heading, EffectiveSlope slope, double gravity) =>
        Box.Acceleration(frequency * frequency / gravity, heading, Forward, gravity);
}
