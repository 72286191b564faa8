namespace RollSim.Identification;

/// <summary>What is known about a test in regular waves besides its response curve.</summary>
public sealed record ResponseOptions
{
    /// <summary>
    /// The effective wave slope at resonance, as a share of the true slope. In long waves it is the dry inertia over
    /// the total. If it is null, 1 is taken, with a warning.
    /// </summary>
    public double? EffectiveSlope { get; init; }

    /// <summary>The model or the ship; its period tells which. The damping then holds for its displacement.</summary>
    public Ship? Ship { get; init; }

    /// <summary>The ship's length over the model's. The default is 1.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>The test's speed at the records' scale, m/s. By default it follows <see cref="ShipSpeed"/>.</summary>
    public double? Speed { get; init; }

    /// <summary>The speed at the scale of <see cref="Ship"/>, m/s. The default is 0.</summary>
    public double ShipSpeed { get; init; }
}

/// <summary>The damping ratio from the peak of a response curve (Saad 2014 §3.4).</summary>
public sealed class ResponseAnalysis
{
    /// <summary>A peak further than this factor from the natural period is not that ship's resonance.</summary>
    private const double PeriodFactor = 1.15;

    private ResponseAnalysis(ResponseRecord record, ResponsePoint peak, ResponseOptions options)
    {
        Record = record;
        Scale = options.Scale;
        var scale = new FroudeScale(Scale);
        PeakFrequency = peak.Frequency / scale.Time;
        PeakHeight = peak.Height;

        // Saad 2014, §3.4, writes the effective slope as 1 − q, where q is the added inertia over the total.
        double addedShare = 1 - (options.EffectiveSlope ?? 1);
        Ratio = (1 - addedShare) / (2 * Math.Sqrt(PeakHeight * PeakHeight - 1));

        List<Warning> warnings =
        [
            .. record.Warnings,
            new Warning(
                "response_peak_only",
                "Damping from a peak holds only at that peak's roll amplitude, "
                    + "and only if the wave moment is that of long waves."
            ),
            SlopeWarning(options.EffectiveSlope),
        ];
        if (Scale != 1)
            warnings.Add(ForcedChecks.FrictionNotScaledWarning(Scale));

        double period = Math.Tau / PeakFrequency;
        TestedShip? ship = options.Ship is { } given ? TestedShip.Matching(given, period / scale.Time, scale) : null;
        ShipIsModel = ship?.IsModel;
        Conditions = DampingConditions.AtSpeed(options.Speed, scale, options.ShipSpeed, ship) with { Period = period };
        if (ship is not null && Math.Abs(Math.Log(period / ship.NaturalPeriod)) > Math.Log(PeriodFactor))
            warnings.Add(PeakAtOtherPeriodWarning(period, ship.NaturalPeriod));
        else
            Conditions = Conditions with { Displacement = ship?.Displacement };
        Warnings = warnings;
    }

    /// <summary>The record's name without folder or extension.</summary>
    public string Name => Path.GetFileNameWithoutExtension(Record.Name);

    /// <summary>The curve analysed, at its own scale.</summary>
    public ResponseRecord Record { get; }

    /// <summary>The ship's length over the model's.</summary>
    public double Scale { get; }

    /// <summary>The speed for which the damping holds, m/s at full scale.</summary>
    public double Speed => Conditions.Speed;

    /// <summary>Whether the ship given was taken as the model, and so enlarged; null if none was given.</summary>
    public bool? ShipIsModel { get; }

    /// <summary>Where the peak lies, rad/s at full scale; usually between the curve's points.</summary>
    public double PeakFrequency { get; }

    /// <summary>Roll over wave slope at the peak.</summary>
    public double PeakHeight { get; }

    /// <summary>The damping as a fraction of critical, for <see cref="Damping.PolynomialDamping.FromRatio"/>.</summary>
    public double Ratio { get; }

    /// <summary>Every assumption and doubt, starting with those of reading the curve.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    internal DampingConditions Conditions { get; }

    /// <summary>Analyses a curve that has a peak above 1 between its ends.</summary>
    /// <exception cref="ModelException">An option or the record cannot be used. The key is its name.</exception>
    public static ResponseAnalysis Of(ResponseRecord record, ResponseOptions? options = null)
    {
        options ??= new();
        ForcedChecks.RequireValid(options.Scale, options.Speed, options.ShipSpeed);
        if (options.EffectiveSlope is { } slope)
            ModelException.Positive(slope, nameof(options.EffectiveSlope));
        ResponsePoint[] points = [.. record.Curve.X.Zip(record.Curve.Y, (x, y) => new ResponsePoint(x, y))];
        if (ResponsePoint.PeakOf(points) is { Height: > 1 } peak)
            return new(record, peak, options);
        throw new ModelException(
            record.Name,
            "The curve has no peak above 1 between its ends. "
                + "It should be roll over wave slope, at frequencies on both sides of resonance."
        );
    }

    private static Warning PeakAtOtherPeriodWarning(double period, double naturalPeriod) =>
        new Warning(
            "response_peak_at_other_period",
            $"The peak is at a period of {Plain(period)} s, but the ship's is {Plain(naturalPeriod)} s. "
                + "Check --scale, --ship and the unit of the curve's frequency.",
            ("period_s", period),
            ("natural_period_s", naturalPeriod)
        );

    private static Warning SlopeWarning(double? given)
    {
        string text =
            $"The damping found is in proportion to the effective wave slope, taken as {Significant(given ?? 1)}.";
        if (given is { } slope)
            return new Warning("response_slope_taken", text, ("effective_slope", slope));
        text += " Give --effective-slope, or --ship with a gyradius to take it as dry over total inertia.";
        return new Warning("response_slope_assumed", text, ("effective_slope", 1));
    }
}
