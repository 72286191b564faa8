namespace RollSim.Identification;

/// <summary>Every form of damping fitted to one decay, and the one to use.</summary>
internal sealed class FormChoice
{
    /// <summary>A swing has a size and a duration; its samples are not independent of each other.</summary>
    private const int IndependentValuesPerSwing = 2;

    /// <summary>A further term is kept only if it moves the damping ratio by more than this share somewhere.</summary>
    private const double NegligibleChange = 0.01;

    /// <summary>
    /// A cubic term can greatly overdamp large roll, and lopsided restoring can mimic a drifting sensor. So each must
    /// divide the residual by this much.
    /// </summary>
    private const double ClearGain = 1.5;

    /// <summary>A residual below this share of the peak roll leaves nothing for lopsided restoring to mend.</summary>
    private const double NegligibleResidual = 1e-3;

    /// <summary>Damping this many times too high at the top of the range grows further from the truth beyond.</summary>
    private const double NotableExcess = 1.05;

    /// <summary>Keeps the logarithm of a perfect fit finite.</summary>
    private const double MinVariance = 1e-30;

    /// <param name="decay">What to fit.</param>
    /// <param name="asked">The form to use; null to choose one.</param>
    public FormChoice(FreeDecay decay, DampingForm? asked)
    {
        Decay = decay;
        Fits = FitEveryForm(asked);
        DecayEquation? best = asked is null ? Choose() : Fit(asked);
        string damping = asked?.Name ?? "any positive";
        Best = best
            ?? throw decay.Record.Unusable(
                $"could not be fitted by {damping} damping. Choose a cleaner part with --from and --to, "
                    + "and leave out any swings through both angles of loll."
            );
    }

    public FreeDecay Decay { get; }

    /// <summary>The forms that could be fitted.</summary>
    public DecayEquation[] Fits { get; }

    public DecayEquation Best { get; }

    /// <summary>
    /// A fit with a negative term that follows the record clearly better, and shows that the one used overdamps the
    /// largest roll; null if there is none. It holds only over the record's amplitudes.
    /// </summary>
    public DecayEquation? LevellingOff
    {
        get
        {
            DecayEquation closest = Fits.MinBy(fit => fit.Rms)!;
            bool isClear = ClearGain * closest.Rms < Best.Rms && !closest.Damping.HasNoNegativeTerm;
            bool overdamps = Best.Ratio(Decay.LargestRoll) > NotableExcess * closest.Ratio(Decay.LargestRoll);
            bool staysPositive = Decay.ComparedAmplitudes.All(amplitude => closest.Ratio(amplitude) > 0);
            return isClear && overdamps && staysPositive ? closest : null;
        }
    }

    /// <summary>The fit of one form; null if there is none.</summary>
    public DecayEquation? Fit(DampingForm form) => Array.Find(Fits, fit => fit.Form == form);

    /// <summary>Why the one chosen is preferred to the others, as a clause.</summary>
    public string Reason()
    {
        List<string> reasons = [];
        DecayEquation[] sound = SoundFits();
        DecayEquation? simpler = sound.Where(fit => fit.Form.TermCount < Best.Form.TermCount).MinBy(fit => fit.Rms);
        if (Best.Form.HasCubic)
            simpler = sound.Where(fit => !fit.Form.HasCubic).MinBy(fit => fit.Rms);
        if (simpler is not null)
        {
            string times = Plain(simpler.Rms / Best.Rms, 2);
            reasons.Add($"{simpler.Form.Name} damping misses the record by {times} times as much");
        }
        if (!Best.Form.HasCubic && sound.Any(fit => fit.Form.HasCubic))
            reasons.Add("a cubic term, which can overdamp large roll, does not clearly improve the fit");
        foreach (DecayEquation fit in Fits.Where(fit => fit.Rms < Best.Rms).Except(sound))
            reasons.Add($"{fit.Form.Name} damping has a negative term");
        return reasons.Count == 0 ? "no other form does notably better" : string.Join("; ", reasons);
    }

    private DecayEquation[] SoundFits() => Array.FindAll(Fits, fit => fit.Damping.HasNoNegativeTerm);

    /// <summary>The usual form is fitted first, and the others start from it.</summary>
    private DecayEquation[] FitEveryForm(DampingForm? asked)
    {
        DecayEquation? usual = FitUsualForm();
        bool isLopsided = usual is { Model.IsLopsided: true };

        // Quadratic alone is the usual form with its linear term held at zero.
        bool needsQuadratic = asked == DampingForm.Quadratic || usual is { Damping.Linear: < 0 };
        List<DecayEquation?> fits = [];
        foreach (DampingForm form in DampingForm.All)
        {
            if (form == DampingForm.LinearQuadratic)
                fits.Add(usual);
            else if (form != DampingForm.Quadratic || needsQuadratic)
                fits.Add(DecayEquation.Fit(new(Decay, form, isLopsided), usual));
        }
        return [.. fits.OfType<DecayEquation>()];
    }

    /// <summary>With symmetric restoring, unless the record clearly shows a list or a loll.</summary>
    private DecayEquation? FitUsualForm()
    {
        var model = new DecayModel(Decay, DampingForm.LinearQuadratic);
        DecayEquation? symmetric = DecayEquation.Fit(model);
        if (symmetric is null || symmetric.Rms < NegligibleResidual * Decay.LargestRoll)
            return symmetric;
        DecayEquation? lopsided = DecayEquation.Fit(model with { IsLopsided = true }, symmetric);
        return lopsided is not null && ClearGain * lopsided.Rms < symmetric.Rms ? lopsided : symmetric;
    }

    /// <summary>The simplest fit with no negative term that the record supports; null if there is none.</summary>
    private DecayEquation? Choose()
    {
        DecayEquation[] sound = SoundFits();
        if (sound.Where(fit => !fit.Form.HasCubic).MinBy(fit => fit.Rms) is not { } withoutCubic)
            return null;
        bool IsSupported(DecayEquation fit) => !fit.Form.HasCubic || ClearGain * fit.Rms < withoutCubic.Rms;
        DecayEquation[] candidates = Array.FindAll(sound, IsSupported);
        DecayEquation likeliest = candidates.MinBy(SchwarzCriterion)!;
        DecayEquation[] alike = Array.FindAll(candidates, fit => Agree(fit, likeliest));
        return alike.OrderBy(fit => fit.Form.HasCubic).ThenBy(fit => fit.Form.TermCount).ThenBy(fit => fit.Rms).First();
    }

    /// <summary>The Bayesian information criterion n·ln σ² + k·ln n, for n values and k terms (Schwarz 1978).</summary>
    private double SchwarzCriterion(DecayEquation fit)
    {
        double values = IndependentValuesPerSwing * Decay.Peaks.Count;
        return values * Math.Log(fit.Rms * fit.Rms + MinVariance) + fit.Form.TermCount * Math.Log(values);
    }

    private bool Agree(DecayEquation fit, DecayEquation reference)
    {
        bool AgreeAt(double amplitude)
        {
            double expected = reference.Ratio(amplitude);
            return Math.Abs(fit.Ratio(amplitude) - expected) <= NegligibleChange * expected;
        }
        return Decay.ComparedAmplitudes.All(AgreeAt);
    }
}
