using RollSim.Ensembles;
using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>Every form of damping fitted to the same decays, and the one to recommend.</summary>
internal sealed class FormChoice
{
    /// <summary>A swing has a size and a duration; its samples are not independent of each other.</summary>
    private const int IndependentValuesPerSwing = 2;

    /// <summary>A further term is kept only if it moves the damping ratio by more than this share somewhere.</summary>
    private const double NegligibleChange = 0.01;

    private const int ComparedAmplitudes = 9;

    /// <summary>Keeps the logarithm of a perfect fit finite.</summary>
    private const double LeastVariance = 1e-30;

    private readonly AmplitudeRange range;

    /// <summary>The fits whose damping stays positive.</summary>
    private readonly DecayEquation[] sound;

    public FormChoice(IReadOnlyList<FreeDecay> decays, AmplitudeRange range)
    {
        this.range = range;
        Fits = FitEveryForm(decays);
        sound = Array.FindAll(Fits, fit => fit.StaysPositive(range.To));
        if (sound.Length == 0)
        {
            const string why =
                "could not be fitted by any positive damping. Choose a cleaner part with --from and --to.";
            throw decays[0].Record.Unusable(why);
        }
        DecayEquation likeliest = BySchwarzCriterion(decays.Sum(decay => decay.Peaks.Count));
        Best = SimplestLike(likeliest);
    }

    /// <summary>The forms that could be fitted.</summary>
    public DecayEquation[] Fits { get; }

    public DecayEquation Best { get; }

    /// <summary>Why the best is preferred to the others, as a clause.</summary>
    public string Reason()
    {
        List<string> reasons = [];
        DecayEquation? simpler = sound.Where(fit => fit.Form.TermCount < Best.Form.TermCount).MinBy(fit => fit.Rms);
        if (simpler is not null)
        {
            double times = simpler.Rms / Best.Rms;
            reasons.Add(Invariant($"{simpler.Form.Name} leaves {times:0.0} times its residual"));
        }
        if (sound.Any(fit => fit.Form.TermCount > Best.Form.TermCount))
            reasons.Add("a further term gains nothing that the record can show");
        foreach (DecayEquation fit in Fits.Except(sound))
            reasons.Add($"{fit.Form.Name} turns negative");
        return reasons.Count == 0 ? "it is the only form that could be fitted" : string.Join("; ", reasons);
    }

    /// <summary>The usual form is fitted first, and the others start from it.</summary>
    private static DecayEquation[] FitEveryForm(IReadOnlyList<FreeDecay> decays)
    {
        DecayEquation? usual = DecayEquation.Fit(decays, DampingForm.LinearQuadratic);
        DecayEquation? Fit(DampingForm form) =>
            form == DampingForm.LinearQuadratic ? usual : DecayEquation.Fit(decays, form, usual);
        DecayEquation?[] fits = Scheduler.Map(DampingForm.All.Count, new(), i => Fit(DampingForm.All[i]));
        return [.. fits.OfType<DecayEquation>()];
    }

    /// <summary>The sound fit with the least n·ln σ² + k·ln n, for n values and k terms.</summary>
    private DecayEquation BySchwarzCriterion(int swings)
    {
        double values = IndependentValuesPerSwing * swings;
        double Criterion(DecayEquation fit) =>
            values * Math.Log(fit.Rms * fit.Rms + LeastVariance) + fit.Form.TermCount * Math.Log(values);
        return sound.MinBy(Criterion)!;
    }

    /// <summary>Of the sound fits that give much the same damping as one, that with the fewest terms.</summary>
    private DecayEquation SimplestLike(DecayEquation reference) =>
        sound.Where(fit => Agree(fit, reference)).OrderBy(fit => fit.Form.TermCount).ThenBy(fit => fit.Rms).First();

    private bool Agree(DecayEquation fit, DecayEquation reference)
    {
        bool AgreeAt(double amplitude)
        {
            double expected = reference.Ratio(amplitude);
            return Math.Abs(fit.Ratio(amplitude) - expected) <= NegligibleChange * expected;
        }
        return Numeric.Spaced(range.From, range.To, ComparedAmplitudes).All(AgreeAt);
    }
}
