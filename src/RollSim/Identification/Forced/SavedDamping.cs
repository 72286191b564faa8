namespace RollSim.Identification;

/// <summary>Chooses the table or polynomial that a test with no threshold gives for the ship's own frequency.</summary>
internal sealed class SavedDamping
{
    /// <summary>A polynomial that misses a record by a greater share does not stand for it.</summary>
    private const double NotableMiss = 0.1;

    private readonly ForcedAnalysis analysis;
    private readonly ForcedCycle[] cycles;
    private readonly bool borrowsQuadratic;
    private readonly double miss;

    public SavedDamping(ForcedAnalysis analysis)
    {
        this.analysis = analysis;
        Bracket<FrequencyGroup>? near = analysis.AtNatural;

        // Frequencies with a single amplitude would spoil the others' result, so they count only where they must.
        bool isFullThere = near is { Below.Quadratic: not null, Above.Quadratic: not null };
        Groups = [.. analysis.ByFrequency.Where(group => !isFullThere || group.Quadratic is not null)];
        cycles = [.. analysis.Cycles.Intersect(Groups.SelectMany(group => group.Cycles))];
        borrowsQuadratic = near is not null && !isFullThere && Groups.Any(group => group.Quadratic is not null);

        PolynomialDamping fit = cycles.FitPolynomial();
        miss = cycles.WorstMiss(fit);
        if (borrowsQuadratic)
        {
            // Unlike the linear part, the quadratic one hardly changes with frequency.
            double quadratic = FrequencyGroup.MeanQuadratic(Groups);
            double LinearOf(FrequencyGroup group) => Math.Max(0, group.LinearBeside(quadratic));
            fit = new(near!.Between(LinearOf), quadratic);
            miss = Groups.Max(group => group.Cycles.WorstMiss(new(LinearOf(group), quadratic)));
        }
        var (from, to) = cycles.Amplitudes();
        DampingConditions conditions = near is null ? analysis.Conditions : analysis.Conditions.At(near.Frequency);
        Polynomial = conditions.AppliedTo(fit) with { ValidFrom = from, ValidUpTo = to };
    }

    /// <summary>The frequencies on which it rests.</summary>
    public FrequencyGroup[] Groups { get; }

    /// <summary>Whether those are several, each with several amplitudes.</summary>
    public bool IsTable => Groups.Length > 1 && Groups.All(group => group.Quadratic is not null);

    /// <summary>What is saved if it is no table.</summary>
    public PolynomialDamping Polynomial { get; }

    public static Warning QuadraticBorrowedNote(double frequency) =>
        new Warning(
            "forced_quadratic_borrowed",
            $"One amplitude at {Plain(frequency)} rad/s shows no quadratic damping, "
                + "so that of other frequencies is used.",
            ("frequency_rad_s", frequency)
        );

    public IEnumerable<Warning> Doubts()
    {
        foreach (FrequencyGroup group in analysis.ByFrequency.Except(Groups))
            yield return new Warning(
                "forced_frequency_left_out",
                $"Only one amplitude was tested at {Plain(group.Frequency)} rad/s, so damping.yaml leaves it out.",
                ("frequency_rad_s", group.Frequency)
            );
        if (IsTable)
            yield break;

        if (Polynomial.ValidPeriod is { } tested && analysis.Conditions.Period is { } own && tested != own)
            yield return new Warning(
                "forced_at_other_frequency",
                $"The damping was found at a period of {Plain(tested)} s, and may not hold at the ship's own, "
                    + $"{Plain(own)} s. Test near that too.",
                ("period_s", tested)
            );
        if (borrowsQuadratic)
            yield return QuadraticBorrowedNote(analysis.AtNatural!.Frequency);
        else if (Groups.Length > 1 && cycles.HasNegativePart())
            yield return new Warning(
                "forced_pooled_part_set_to_zero",
                "In the one polynomial through all frequencies, the linear or quadratic part came out negative, "
                    + "and is set to zero."
            );
        if (Groups.Length > 1 && cycles.CanShowQuadratic() && Groups.All(group => group.Quadratic is null))
            yield return new Warning(
                "forced_amplitude_with_frequency",
                "Each frequency has one amplitude, so all the change in damping is put down to amplitude."
            );
        if (miss > NotableMiss)
            yield return new Warning(
                "forced_polynomial_misses_records",
                Invariant($"The one polynomial misses a record's damping by {100 * miss:0} %. ")
                    + "Test several amplitudes at each frequency, or give --threshold if it changes at some angle.",
                ("miss", miss)
            );
    }
}
