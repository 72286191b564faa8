namespace RollSim.IO.Scenarios;

/// <summary>The part of a run over which a first harmonic was measured, s.</summary>
internal sealed record MeasuredWindow(double From, double To);

/// <summary>One measured point of a response curve, in SI and radians. What was not measured is null.</summary>
/// <param name="Frequency">That of the wave or the moment.</param>
internal sealed record MeasuredPoint(double Frequency)
{
    public double Period => Math.Tau / Frequency;

    public double? Amplitude { get; init; }

    public double? RollOverSlope { get; init; }

    /// <summary>The lead of roll over the wave's elevation.</summary>
    public double? Phase { get; init; }

    /// <summary>The wave's amplitude times its wave number in deep water.</summary>
    public double? WaveSlope { get; init; }

    /// <summary>The index of the variant that it belongs to; null for all of them.</summary>
    public int? Variant { get; init; }

    /// <summary>Points with the same name share a colour.</summary>
    public string? Series { get; init; }

    /// <summary>Null for a steady response.</summary>
    public MeasuredWindow? Window { get; init; }
}
