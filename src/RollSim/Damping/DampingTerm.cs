namespace RollSim.Damping;

/// <summary>
/// One part of the damping moment; a case's terms add. For a law of your own, use <see cref="CustomDamping"/>.
/// </summary>
public abstract record DampingTerm
{
    private protected DampingTerm() { }

    /// <summary>
    /// The greatest amplitude about the static heel for which the term is known to hold, rad. A run that exceeds it
    /// gives a warning.
    /// </summary>
    public double? ValidUpTo { get; init; }

    /// <summary>
    /// The least amplitude for which the term is known to hold, rad. A run that stays below it gives a warning.
    /// </summary>
    public double? ValidFrom { get; init; }

    /// <summary>The forward speed for which the term holds, m/s. A run at another gives a warning.</summary>
    public double? ValidSpeed { get; init; }

    /// <summary>The natural period for which the term holds, s. A ship with another gives a warning.</summary>
    public double? ValidPeriod { get; init; }

    /// <summary>The displacement for which the term holds, kg. A ship with another gives a warning.</summary>
    public double? ValidDisplacement { get; init; }

    /// <summary>
    /// The moment per radian of roll in the test that gave the term, N·m. A ship whose weight times GM is of another
    /// order is at another scale, and gives a warning.
    /// </summary>
    public double? ValidStiffness { get; init; }

    /// <summary>The term's type as a scenario names it.</summary>
    internal abstract string Kind { get; }

    /// <summary>Fits the term to a ship and its situation.</summary>
    internal abstract TermModel Prepare(DampingContext context);
}

/// <summary>What a term may depend on, and where it leaves its warnings.</summary>
/// <param name="Ship">The ship.</param>
/// <param name="Speed">Forward speed.</param>
/// <param name="Frequency">The frequency at which the ship is expected to roll.</param>
/// <param name="Rest">The static heel, from which amplitudes count.</param>
/// <param name="Terms">All the terms of the case.</param>
/// <param name="Warnings">Receives warnings.</param>
/// <param name="Cache">Shares costly work between cases.</param>
internal sealed record DampingContext(
    Ship Ship,
    double Speed,
    double Frequency,
    RestingHeels Rest,
    IReadOnlyList<DampingTerm> Terms,
    ICollection<Warning> Warnings,
    SetupCache Cache
);
