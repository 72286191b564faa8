namespace RollSim.Damping;

/// <summary>Damping that holds from an angle outwards.</summary>
/// <param name="From">The threshold, rad.</param>
/// <param name="Damping">A polynomial, table or custom term.</param>
public sealed record DampingRegion(double From, DampingTerm Damping);

/// <summary>
/// Separate damping for ranges of angle (Bassler 2013, eqs. 6.6 to 6.8). Each region in turn is blended in: D ← D +
/// w·(Dᵢ − D).
/// </summary>
/// <param name="Inner">The damping near upright.</param>
/// <param name="Regions">The later regions. Where two are passed, the one listed later holds.</param>
public sealed record PiecewiseDamping(DampingTerm Inner, IReadOnlyList<DampingRegion> Regions) : ThresholdDamping
{
    internal const string OverriddenKind = "region_overridden";

    internal override string Kind => "piecewise";

    /// <summary>The threshold that stands for a keel leaving the water, if one is known to.</summary>
    internal double? KeelEmergesAt { get; init; }

    /// <summary>
    /// Bassler's rule of thumb (§6.3.3.5): the keels give <paramref name="keelShare"/> of the damping, and half of that
    /// goes while one is out. He suggests 0.5 to 0.6 for warships and 0.3 to 0.4 for merchant ships.
    /// </summary>
    public static PiecewiseDamping FromKeelShare(PolynomialDamping damping, double keelShare, double emergesAt)
    {
        if (keelShare is not (>= 0 and <= 1))
            throw new ModelException("damping.keel_share", "The keels' share of the damping must lie between 0 and 1.");
        double left = 1 - keelShare / 2;
        var oneKeelOut = new PolynomialDamping(left * damping.Linear, left * damping.Quadratic, left * damping.Cubic);
        return new(damping, [new(emergesAt, oneKeelOut)]) { KeelEmergesAt = emergesAt };
    }

    internal override TermModel Prepare(DampingContext context)
    {
        double[] thresholds = [.. Regions.Select(region => region.From)];
        if (!thresholds.All(threshold => threshold > 0))
            throw new ModelException("damping", "Each region but the first must start above zero. Correct its 'from'.");
        for (int region = 0; region < thresholds.Length; region++)
        {
            double later = thresholds.Skip(region + 1).DefaultIfEmpty(double.PositiveInfinity).Min();
            if (later <= thresholds[region])
                context.Warnings.Add(
                    OverriddenWarning(region + 2, later).AsNoteIf(later == context.Ship.Particulars.DeckImmersesAt)
                );
        }
        DampingTerm[] parts = [Inner, .. Regions.Select(region => region.Damping)];
        if (parts.Any(part => part is ThresholdDamping or KernelDamping or Fins or UTank))
            throw new ModelException(
                "damping",
                "A region takes polynomial, table or custom damping. Add other kinds as terms of their own."
            );
        TermModel[] models = [.. parts.Select(part => part.Prepare(context))];
        return new PiecewiseModel(this, thresholds, models) { HoldsAt = models[0].HoldsAt };
    }

    private static Warning OverriddenWarning(int region, double from) =>
        new Warning(
            OverriddenKind,
            Invariant($"Region {region} of the piecewise damping never holds, ")
                + $"since one listed after it starts no later, at {AngleText(from)}. "
                + "If that is not meant, list the regions from upright outwards.",
            ("from_deg", Angle.ToDegrees(from))
        );
}
