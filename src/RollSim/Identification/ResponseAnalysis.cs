using RollSim.Numerics;

namespace RollSim.Identification;

/// <summary>What is known about a test in regular waves besides its response curve.</summary>
public sealed record ResponseOptions
{
    /// <summary>
    /// The effective wave slope at resonance, as a share of the true slope. In long waves it is the dry inertia over
    /// the total. If it is null, 1 is taken, with a warning.
    /// </summary>
    public double? EffectiveSlope { get; init; }
}

/// <summary>The damping ratio from the peak of a response curve (Saad 2014 §3.4).</summary>
public sealed class ResponseAnalysis
{
    private ResponseAnalysis(ResponseRecord record, ResponsePoint peak, double? effectiveSlope)
    {
        Record = record;
        PeakFrequency = peak.Frequency;
        PeakHeight = peak.Height;

        // Saad writes the effective slope as 1 − q, where q is the added share of the inertia.
        double slope = effectiveSlope ?? 1;
        double addedShare = 1 - slope;
        Ratio = (1 - addedShare) / (2 * Math.Sqrt(PeakHeight * PeakHeight - 1));

        Warning aboutSlope = effectiveSlope is null ? ForcedWarnings.SlopeAssumed() : ForcedWarnings.SlopeTaken(slope);
        Warnings = [.. record.Warnings, ForcedWarnings.PeakOnly(), aboutSlope];
    }

    /// <summary>The record's name without folder or extension.</summary>
    public string Name => Path.GetFileNameWithoutExtension(Record.Name);

    /// <summary>The curve analysed.</summary>
    public ResponseRecord Record { get; }

    /// <summary>Where the peak lies, rad/s; usually between the curve's points.</summary>
    public double PeakFrequency { get; }

    /// <summary>Roll over wave slope at the peak.</summary>
    public double PeakHeight { get; }

    /// <summary>The damping as a fraction of critical, for <see cref="Damping.PolynomialDamping.FromRatio"/>.</summary>
    public double Ratio { get; }

    /// <summary>Every assumption and doubt, starting with those of reading the curve.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>Analyses a curve that has a peak above 1 between its ends.</summary>
    /// <exception cref="ModelException">An option or the record cannot be used. The key is its name.</exception>
    public static ResponseAnalysis Of(ResponseRecord record, ResponseOptions? options = null)
    {
        options ??= new();
        if (options.EffectiveSlope is { } slope)
            ModelException.Positive(slope, nameof(options.EffectiveSlope));
        ResponsePoint[] points = [.. record.Curve.X.Zip(record.Curve.Y, (x, y) => new ResponsePoint(x, y))];
        if (ResponsePoint.PeakOf(points) is { Height: > 1 } peak)
            return new(record, peak, options.EffectiveSlope);
        throw new ModelException(
            record.Name,
            "The curve has no peak above 1 between its ends. "
                + "It should be roll over wave slope, at frequencies on both sides of resonance."
        );
    }
}
