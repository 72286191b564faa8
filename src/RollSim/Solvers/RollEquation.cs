namespace RollSim.Solvers;

/// <summary>I·φ″ + D + W·GZ = M for one case, where D is the sum of the terms (after Bassler 2013, eq. 6.2).</summary>
internal sealed class RollEquation
{
    // Less than these shares of the inertia left over means a wrong unit, and would make the equation stiff.
    private const double MinShareBesideKernels = 0.05;
    private const double MinShareWithKeelOut = 0.3;

    public RollEquation(
        Ship ship,
        IReadOnlyList<TermModel> terms,
        Excitation excitation,
        RestingHeels rest,
        IReadOnlyList<SwayAt>? feltSways = null
    )
    {
        Ship = ship;
        Terms = terms;
        Excitation = excitation;
        Rest = rest;
        Inertia = ship.Inertia + terms.Sum(term => term.InertiaShift);
        FeltSways = feltSways ?? [];
        Rows = RowsBefore(terms.Count) with { Signals = excitation.Signals.Count };
        if (!(Inertia > MinShareBesideKernels * ship.Inertia))
            throw new ModelException(
                "damping",
                "The kernel implies more added inertia at the natural frequency than the ship's whole inertia allows. "
                    + "Check the units of B(ω) and the ship's period."
            );
        if (!(MinInertia > MinShareWithKeelOut * Inertia))
            throw new ModelException(
                "damping",
                "An emerging keel would take away most of the ship's inertia. "
                    + "Check the keels' span, length and radius, and their units."
            );
    }

    public Ship Ship { get; }

    public IReadOnlyList<TermModel> Terms { get; }

    /// <summary>The last of the terms, if the ship has GZ in waves. Those before it are the damping.</summary>
    public WaveStabilityModel? WaveStability => Terms is [.., WaveStabilityModel last] ? last : null;

    public IEnumerable<StabiliserModel> Stabilisers => Terms.OfType<StabiliserModel>();

    public Excitation Excitation { get; }

    /// <summary>Where the mean moment holds the ship; upright if it cannot be held.</summary>
    public RestingHeels Rest { get; }

    /// <summary>
    /// The sway at each station at which acceleration is wanted. It does not enter the equation; the waves' parts are
    /// the last signals, and the last fields of a sample.
    /// </summary>
    public IReadOnlyList<SwayAt> FeltSways { get; }

    public int FirstSwayField => Field(Terms.Count);

    /// <summary>The inertia that multiplies φ″, with the share of each kernel and tank taken out.</summary>
    public double Inertia { get; }

    public double MinInertia => Inertia - Terms.Sum(term => term.MaxInertiaLost);

    /// <summary>The size of a stage.</summary>
    public StageRows Rows { get; }

    /// <summary>How many values a sample holds.</summary>
    public int Fields => FirstSwayField + FeltSways.Count;

    /// <summary>Equal for equations that can share a block of lanes.</summary>
    public LaneShape Shape => new Form(Ship.Gz.Shape, Excitation.Shape, new(Terms.Select(term => term.Shape)));

    /// <summary>Where a term's own rows begin in a stage.</summary>
    public StageRows RowsBefore(int term) =>
        Terms.Take(term).Aggregate(StageRows.RollAlone, (rows, earlier) => rows.With(earlier));

    /// <summary>Where a term's moment lies in a sample; its outputs follow it.</summary>
    public int Field(int term) => SampleField.FirstTerm + Terms.Take(term).Sum(earlier => 1 + earlier.Outputs.Count);

    private sealed record Form(LaneShape Gz, LaneShape Excitation, ValueList<LaneShape> Terms) : LaneShape;
}
