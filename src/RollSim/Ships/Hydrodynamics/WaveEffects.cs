namespace RollSim.Ships;

/// <summary>What waves of unit amplitude do to a ship whose roll is held, from its hydrodynamic data.</summary>
internal sealed class WaveEffects(WaveTable moment, Lazy<WaveTable> sway, Lazy<WaveTable> yaw)
{
    /// <summary>The roll moment about G.</summary>
    public WaveTable Moment => moment;

    /// <summary>The acceleration of G to port. Like that in yaw, it is tabulated only for a case that asks.</summary>
    public WaveTable Sway => sway.Value;

    /// <summary>The acceleration in yaw.</summary>
    public WaveTable Yaw => yaw.Value;

    /// <param name="loads">The loads about the origin.</param>
    /// <param name="frequencies">Those of the added mass and damping.</param>
    /// <param name="effects">What a load does at each of them.</param>
    /// <param name="phaseOfData">The wave's phase where the data measure it, when its crest is at G.</param>
    public static WaveEffects Of(
        WaveLoad[] loads,
        double[] frequencies,
        LoadEffects[] effects,
        Func<WaveLoad, double> phaseOfData
    )
    {
        Complex Effect(WaveLoad load, Func<LoadEffects, SwayYaw> pick)
        {
            var (below, share) = Curve.Locate(frequencies, load.Frequency);
            var sideways = new SwayYaw(load.Force, Complex.IsFinite(load.YawMoment) ? load.YawMoment : 0);
            Complex atBelow = pick(effects[below]).Dot(sideways);
            return atBelow + share * (pick(effects[below + 1]).Dot(sideways) - atBelow);
        }

        WaveTable Table(Func<WaveLoad, Complex> valueOf)
        {
            Complex AtG(WaveLoad load) => valueOf(load) * Complex.FromPolarCoordinates(1, phaseOfData(load));
            return new(loads.Select(load => new WaveValue(load.Frequency, load.Heading, AtG(load))));
        }

        return new(
            moment: Table(load => load.Moment + Effect(load, each => each.Lever)),
            sway: new(() => Table(load => Effect(load, each => each.Sway))),
            yaw: new(() => Table(load => Effect(load, each => each.Yaw)))
        );
    }
}
