using RollSim.Ensembles;

namespace RollSim.Inspection;

/// <summary>What a case's waves do to its ship's stability. SI units and radians.</summary>
public sealed class StabilityInWaves
{
    /// <summary>The search is costly, and the summary, the answer and a table each ask for it.</summary>
    private static readonly ConditionalWeakTable<PreparedCase, Lazy<ParametricOnset?>> Onsets = [];

    private readonly CaseSetup setup;
    private readonly WaveStabilityModel model;

    internal StabilityInWaves(CaseSetup setup, WaveStabilityModel model)
    {
        this.setup = setup;
        this.model = model;
    }

    /// <summary>The amplitude of c in a regular wave, and twice its standard deviation in any other sea.</summary>
    public double Crest => model.Crest.Typical;

    /// <summary>The heel up to which GZ is known both in calm water and in waves.</summary>
    public double LargestHeel =>
        Math.Min(setup.Case.Ship.Gz.MaxHeel, (model.Change as Ships.TabulatedGzInWaves)?.Heels.Last ?? Math.PI);

    /// <summary>
    /// The lowest regular wave that starts parametric roll at the case's speed and first heading. It has the case's own
    /// period if the sea is one regular wave, and is otherwise the least over all periods. Null if there is none
    /// short of breaking, or within the table.
    /// </summary>
    public ParametricOnset? Onset =>
        Onsets.GetValue(setup.Prepared, prepared => new(() => OnsetSearch.Find(prepared, model))).Value;

    /// <summary>GZ with a crest of this height amidships; a negative one is a trough.</summary>
    public double Gz(double heel, double crest) => setup.Case.Ship.Gz.Lever(heel) + model.Change.Change(heel, crest);

    /// <summary>
    /// GM at a phase of the passing wave, which is 0 with the crest amidships. In any sea but one regular wave, that
    /// wave is as long as the ship and has the amplitude <see cref="Crest"/>.
    /// </summary>
    public double GmAsWavePasses(double phase)
    {
        if (setup.Case.Seas is not [HarmonicSea { Waves: [var wave] } sea])
        {
            double sense = setup.Case.Seas is [var first, ..] ? Math.Sign(WaveSignal.Along(first.Heading)) : 0;
            return model.Gm(Crest * Math.Cos(phase), sense * Crest * Math.Sin(phase));
        }

        double gravity = setup.Case.Ship.Gravity;
        Complex crest = model.CrestWave.Transfer(wave.Frequency, sea.Heading, gravity);
        Complex sine = model.SineWave.Transfer(wave.Frequency, sea.Heading, gravity);
        Complex now = Complex.FromPolarCoordinates(wave.Amplitude, phase - crest.Phase);
        return model.Gm((crest * now).Real, (sine * now).Real);
    }
}

/// <summary>The regular wave at which parametric roll sets in.</summary>
/// <param name="Height">From crest to trough, m.</param>
/// <param name="Period">As seen from a fixed point, s.</param>
public readonly record struct ParametricOnset(double Height, double Period);
