namespace RollSim.Ensembles;

/// <summary>
/// Finds, in a case that keeps the calm-water GZ, waves that could bring parametric roll or take stability away on a
/// crest. The hull is not known, so it is taken to be as sensitive as a flared one.
/// </summary>
internal sealed class StabilityScreen
{
    public const string ParametricRollKind = "parametric_roll_left_out";

    public const string LossOnCrestKind = "loss_on_crest_left_out";

    /// <summary>Metres of GM lost per metre of crest: about a container ship's, and twice a destroyer's.</summary>
    private const double FlaredGmChange = 0.3;

    /// <summary>A usual length over the cube root of the volume.</summary>
    private const double Slenderness = 6;

    /// <summary>Mathieu's onset is at a swing of GM of 4 damping ratios; this warns somewhat sooner.</summary>
    private const double RegularOnset = 3;

    /// <summary>In a random sea, bursts begin when the swing's standard deviation is some 3 damping ratios.</summary>
    private const double RandomOnset = 3;

    /// <summary>The share by which the roll frequency may differ in waves and with amplitude.</summary>
    private const double FrequencyDoubt = 0.05;

    /// <summary>The part of a spectrum that acts lies within this share of twice the roll frequency.</summary>
    private const double Band = 0.15;

    /// <summary>No real ship has less damping, whatever a case gives.</summary>
    private const double MinRatio = 0.01;

    /// <summary>Under this share of the roll frequency, a crest stays amidships for a whole roll period.</summary>
    private const double KeepingPace = 0.5;

    /// <summary>From here up to twice the roll frequency, the first region of instability is the nearer.</summary>
    private const double SlowResonance = 1.5;

    // A crest that stays is a danger if it takes this share of GM, or if its height is this share of the length.
    private const double DangerousLoss = 0.5;
    private const double SteepWave = 1.0 / 30;

    private readonly PreparedCase prepared;
    private readonly Ship ship;
    private readonly EffectiveWave crest;
    private readonly List<MetWave> waves = [];

    /// <summary>Metres of GM lost per metre of crest.</summary>
    private readonly double gmChange;

    private StabilityScreen(PreparedCase prepared, double length, double gmChange)
    {
        this.gmChange = gmChange;
        this.prepared = prepared;
        ship = prepared.Case.Ship;
        crest = new(length, IsSine: false);
        foreach (Sea sea in prepared.Equation.Excitation.Seas.Where(RunsAlongShip))
            waves.AddRange(WaveLine.Of(sea).Select(line => Meet(line, isRegular: sea is HarmonicSea)));
    }

    public static IEnumerable<Warning> Warnings(PreparedCase prepared)
    {
        Ship ship = prepared.Case.Ship;
        string remedy = "Add ship.gz_in_waves: {method: hull}, a table, or a gm_change.";
        if (ship.Particulars.Length is null)
            remedy = $"The length is guessed from the displacement; give ship.length. {remedy}";

        var screen = new StabilityScreen(prepared, LengthOf(ship), FlaredGmChange);
        if (screen.RisksParametricRoll() || screen.RisksSlowResonance())
            yield return new Warning(
                ParametricRollKind,
                "Waves about as long as the ship are met near twice its roll frequency, or more slowly and take "
                    + "much of its GM. So parametric roll may be the main danger, and this result leaves it out. "
                    + remedy
            );
        if (screen.RisksLossOnCrest())
            yield return new Warning(
                LossOnCrestKind,
                "The ship nearly keeps pace with steep waves about as long as itself, so loss of stability on a crest "
                    + $"may be the main danger, and this result leaves it out. {remedy}"
            );
    }

    /// <summary>The same test for a ship whose GZ in waves is known, at a given damping ratio.</summary>
    public static bool AllowsBursts(PreparedCase prepared, WaveStabilityModel known, double dampingRatio)
    {
        double crest = known.Crest.Typical;
        double gmChange = Math.Abs(known.Gm(-crest, 0) - known.Gm(crest, 0)) / (2 * crest);
        return new StabilityScreen(prepared, known.CrestWave.Length, gmChange).GrowsAt(dampingRatio);
    }

    /// <summary>The ship's length, or a guess at it from the displacement.</summary>
    public static double LengthOf(Ship ship) => ship.Particulars.Length ?? Slenderness * Math.Cbrt(ship.Volume);

    public static bool RunsAlongShip(Sea sea) =>
        sea is SpectralSea { Spreading: not null } || WaveSignal.Along(sea.Heading) != 0;

    private MetWave Meet(WaveLine line, bool isRegular)
    {
        double encounter = Sea.Encounter(line.Frequency, line.Heading, prepared.Case.Speed, ship.Gravity);
        double tuning = Math.Abs(encounter) / ship.NaturalFrequency;
        return new(tuning, crest.Variance(line, ship.Gravity), isRegular, IsFollowing: encounter < line.Frequency);
    }

    /// <summary>The damping is costly to find, so it is found only if the least possible would not be enough.</summary>
    private bool RisksParametricRoll() =>
        GrowsAt(MinRatio) && GrowsAt(Math.Max(MinRatio, Simulator.RatioInSmallRoll(prepared)));

    private bool GrowsAt(double dampingRatio)
    {
        double Swing(double variance) => gmChange * Math.Sqrt(variance) / ship.Gm;
        bool PassesOnset(MetWave wave)
        {
            double detuning = Math.Max(0, wave.Detuning - FrequencyDoubt);
            return wave.IsRegular && Swing(2 * wave.Variance) > RegularOnset * double.Hypot(dampingRatio, detuning);
        }

        double inBand = waves.Where(wave => wave.Detuning < Band).Sum(wave => wave.Variance);
        return waves.Any(PassesOnset) || Swing(inBand) > RandomOnset * dampingRatio;
    }

    /// <summary>Mathieu's higher regions lie at and below the roll frequency, and open only to a large swing.</summary>
    private bool RisksSlowResonance()
    {
        IEnumerable<MetWave> slow = waves.Where(wave => wave.Tuning is >= KeepingPace and < SlowResonance);
        return gmChange * Amplitude(slow) > DangerousLoss * ship.Gm;
    }

    private bool RisksLossOnCrest()
    {
        double height = Amplitude(waves.Where(wave => wave.IsFollowing && wave.Tuning < KeepingPace));
        return gmChange * height > DangerousLoss * ship.Gm || 2 * height > SteepWave * crest.Length;
    }

    /// <summary>√2 standard deviations of c in a regular wave, and 2 in a random sea.</summary>
    private static double Amplitude(IEnumerable<MetWave> some) =>
        Math.Sqrt(some.Sum(wave => (wave.IsRegular ? 2 : 4) * wave.Variance));

    /// <summary>A wave's encounter frequency over the roll frequency, and the variance that it gives c.</summary>
    private readonly record struct MetWave(double Tuning, double Variance, bool IsRegular, bool IsFollowing)
    {
        public double Detuning => Math.Abs(Tuning / 2 - 1);
    }
}
