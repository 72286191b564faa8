namespace RollSim.Identification;

/// <summary>Decides when the options of a decay test cannot be used, and when its result is in doubt.</summary>
internal static class DecayChecks
{
    /// <summary>Holds for any test of a model.</summary>
    public const string AboutFriction =
        "The ship's damping is somewhat overstated, and so its roll understated: Froude scaling keeps the "
        + "model's damping ratio, though a model's friction is relatively larger than the ship's.";

    /// <summary>A residual above this share of the largest roll is more than noise.</summary>
    private const double MaxResidual = 0.03;

    /// <summary>Four cycles.</summary>
    private const int AmplePeaks = 8;

    /// <summary>With fewer samples the peaks, on which the classical methods rest, are poorly placed.</summary>
    private const int AmpleSamplesPerCycle = 8;

    // An amplitude within a thousandth of the range counts as inside it.
    private const double LowerMargin = 0.999;
    private const double UpperMargin = 1.001;

    /// <summary>A cubic term that multiplies the damping of large roll by less is no cause for concern.</summary>
    private const double NotableCubicFactor = 1.25;

    /// <summary>No curve with one equilibrium makes the smallest swing this much quicker than small roll.</summary>
    private const double MaxHardening = 2;

    private static readonly double KeelMayEmerge = Angle.FromDegrees(25);

    /// <summary>About where the damping decides whether a ship capsizes.</summary>
    private static readonly double LargeRoll = Angle.FromDegrees(40);

    public static void RequireValid(DecayOptions options)
    {
        ModelException.Positive(options.Scale, nameof(options.Scale));
        foreach (double amplitude in options.Amplitudes ?? [])
            ModelException.Positive(amplitude, nameof(options.Amplitudes));
        RequireSpeed(options.Speed ?? 0, nameof(options.Speed));
        RequireSpeed(options.ShipSpeed, nameof(options.ShipSpeed));
        if (options.Form is { } form && DampingForm.Named(form) is null)
        {
            string known = string.Join(", ", DampingForm.All.Select(each => each.Name));
            throw new ModelException(nameof(options.Form), $"The form '{form}' is not known. Choose from {known}.");
        }
    }

    /// <summary>Swings from one angle of loll through to the other fit only a ship with next to no GM.</summary>
    public static void RequireOneRest(DecayEquation fit)
    {
        FreeDecay decay = fit.Decay;
        if (decay.Frequency(decay.CycleCount - 1) <= MaxHardening * fit.Restoring.Frequency)
            return;
        throw decay.Record.Unusable(
            Invariant($"shows no natural period in its swings up to {decay.To:G4} s, as when a ship rolls through ")
                + "both its angles of loll. Choose the swings about one angle with --from."
        );
    }

    /// <summary>Doubts about the records and how well the equation follows them.</summary>
    public static IEnumerable<Warning> OfFit(IReadOnlyList<DecayEquation> fits, AmplitudeRange range)
    {
        FreeDecay[] decays = [.. fits.Select(fit => fit.Decay)];
        foreach (Warning warning in decays.SelectMany(decay => decay.Warnings))
            yield return warning;
        foreach (DecayEquation fit in fits.Where(fit => fit.Rms > MaxResidual * fit.Decay.LargestRoll))
            yield return PoorFitWarning(fit.Decay.Record.Label, fit.Rms);
        foreach (Warning warning in fits.Select(MisfitChecks.Of).OfType<Warning>())
            yield return warning;
        if (decays.Max(decay => decay.Peaks.Count) < AmplePeaks)
            yield return FewCyclesWarning();
        foreach (FreeDecay decay in decays.Where(decay => decay.Smooth.SamplesPerCycle < AmpleSamplesPerCycle))
            yield return new Warning(
                "decay_sparse_samples",
                $"{decay.Record.Label} has fewer than eight samples to a cycle, "
                    + "so only the fit of the equation can be trusted.",
                ("samples_per_cycle", decay.Smooth.SamplesPerCycle)
            ).About(decay.Record.Label);
        if (range.To > KeelMayEmerge)
            yield return KeelMayEmergeWarning(range.To);
    }

    /// <summary>The same doubts for a table of peaks.</summary>
    public static IEnumerable<Warning> OfPeaks(PeakTable table, PeakEnvelope fit)
    {
        double largest = table.Amplitudes.Max();
        if (fit.Rms > MaxResidual * largest)
            yield return PoorFitWarning(table.Name, fit.Rms);
        if (table.Amplitudes.Count * (int)table.Spacing < AmplePeaks)
            yield return FewCyclesWarning();
        if (largest > KeelMayEmerge)
            yield return KeelMayEmergeWarning(largest);
        if (fit.Damping.NegativeFrom is { } amplitude)
            yield return TurnsNegativeWarning(fit.Form.Name, amplitude);
    }

    /// <summary>Doubts about what the form of the damping does at large roll.</summary>
    /// <param name="range">The amplitudes of the records.</param>
    /// <param name="used">The damping that is given out.</param>
    /// <param name="usual">Linear + quadratic damping; null if it could not be fitted.</param>
    public static IEnumerable<Warning> OfForm(AmplitudeRange range, DecayPool used, DecayPool? usual)
    {
        if (used.Damping.NegativeFrom is { } amplitude)
            yield return TurnsNegativeWarning(used.Form.Name, amplitude);

        if (used.Damping.Cubic <= 0 || range.To >= LargeRoll || usual is null)
            yield break;
        double withCubic = used.Damping.Ratio(LargeRoll);
        double without = usual.Damping.Ratio(LargeRoll);
        double degrees = Angle.ToDegrees(LargeRoll);
        if (withCubic > NotableCubicFactor * without)
            yield return new Warning(
                "decay_cubic_extrapolates",
                Invariant($"Beyond the records the cubic term may overdamp the roll, which is unsafe: at {degrees:0}° ")
                    + $"it gives a ratio of {Plain(withCubic)}, and linear + quadratic {Plain(without)}. "
                    + "For large roll, use --form linear+quadratic or test from a larger angle.",
                ("amplitude_deg", degrees),
                ("ratio", withCubic),
                ("ratio_without_cubic", without)
            );
    }

    /// <summary>Doubts about carrying the result to other amplitudes, or to another scale.</summary>
    public static IEnumerable<Warning> OfUse(IEnumerable<double> amplitudes, AmplitudeRange range, double scale)
    {
        double from = Angle.ToDegrees(range.From);
        double to = Angle.ToDegrees(range.To);
        if (amplitudes.Any(amplitude => amplitude > UpperMargin * range.To || amplitude < LowerMargin * range.From))
            yield return new Warning(
                "decay_extrapolated",
                $"Values asked for outside {Significant(from, 2)}° to {Significant(to)}° "
                    + "are extrapolated from the fit.",
                ("valid_from_deg", from),
                ("valid_to_deg", to)
            );
        if (scale != 1)
            yield return new Warning("decay_friction_not_scaled", AboutFriction, ("scale", scale));
    }

    private static void RequireSpeed(double speed, string name)
    {
        if (!double.IsFinite(speed) || speed < 0)
            throw new ModelException(name, "A speed must be a number, and not negative.");
    }

    private static Warning FewCyclesWarning() =>
        new Warning(
            "decay_few_cycles",
            "Fewer than four free cycles were found, so how damping changes with amplitude is poorly known."
        );

    private static Warning PoorFitWarning(string file, double residual)
    {
        double degrees = Angle.ToDegrees(residual);
        string text =
            $"The fitted equation misses {file} by {Plain(degrees, 2)}° (root mean square). "
            + "Look at the residual: waves, coupling or a hand on the model may be in it.";
        return new Warning("decay_poor_fit", text, ("residual_deg", degrees)).About(file);
    }

    private static Warning KeelMayEmergeWarning(double largestRoll) =>
        new Warning(
            "decay_keel_may_emerge",
            "The record exceeds 25°, where a keel may leave the water. A polynomial smooths over that.",
            ("largest_roll_deg", Angle.ToDegrees(largestRoll))
        );

    private static Warning TurnsNegativeWarning(string form, double amplitude)
    {
        double degrees = Angle.ToDegrees(amplitude);
        string where = amplitude == 0 ? "the smallest roll" : Invariant($"a roll of {degrees:0.#}°");
        return new Warning(
            "decay_form_turns_negative",
            $"The {form} damping asked for turns negative at {where}, and would feed energy into a run there. "
                + "Leave out --form for one that stays positive.",
            ("negative_from_deg", degrees)
        );
    }
}
