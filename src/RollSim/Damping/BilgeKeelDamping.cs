using RollSim.Numerics;
using RollSim.Ships;
using RollSim.Waves;

namespace RollSim.Damping;

/// <summary>
/// Morison's force on a pair of keels, each losing its force as it leaves the water (Bassler 2013, §6.4 and §A.6–A.8).
/// Several such terms model segments that emerge at different angles.
/// </summary>
public sealed record BilgeKeelDamping : ThresholdDamping
{
    /// <summary>The geometry, as far as it differs from the ship's keels.</summary>
    public BilgeKeels? Keels { get; init; }

    /// <summary>The drag coefficient; null for Ikeda's 22.5/KC + 2.4.</summary>
    public double? Drag { get; init; }

    /// <summary>The added mass coefficient; null for Ikeda's 0.14·KC + 1.27.</summary>
    public double? AddedMass { get; init; }

    /// <summary>Whether the keels give lift at forward speed, as slender wings. They do by default.</summary>
    public bool Lift { get; init; } = true;

    /// <summary>Whether drag and lift act on the velocity relative to the undisturbed wave.</summary>
    public bool OrbitalVelocity { get; init; }

    /// <summary>The pair's non-dimensional wave damping B̂ if both were at the surface; it falls with each keel's depth d as exp(−ω²d/g).</summary>
    public double WaveMaking { get; init; }

    internal override string Kind => "bilge_keels";

    internal override DampingModel Prepare(DampingContext context) =>
        new BilgeKeelModel(this, context, KeelGeometry.Resolve(Keels, context.Ship.Particulars, context.Warnings));
}

internal sealed class BilgeKeelModel : ThresholdModel
{
    private readonly BilgeKeelDamping term;
    private readonly KeelCoefficients<double> c;

    public BilgeKeelModel(
        BilgeKeelDamping term,
        DampingContext context,
        (double Span, double Length, double Radius, double EmergesAt) keel
    )
        : base(term, [keel.EmergesAt])
    {
        this.term = term;
        Ship ship = context.Ship;
        double density = ship.Particulars.WaterDensity,
            plate = 0.5 * density * keel.Span * keel.Length,
            mass = density * Math.PI / 4 * keel.Span * keel.Span * keel.Length;
        double kcPerRadian = Math.PI * keel.Radius / keel.Span,
            axisHeight = ship.Particulars.Kg - ship.Particulars.Draft ?? 0;

        // The keel's angle from straight down follows from its being at the surface when it emerges.
        double bearing = Math.Acos(Math.Clamp(axisHeight / keel.Radius, -1, 1)) - keel.EmergesAt;
        if ((term.OrbitalVelocity || term.WaveMaking > 0) && !(bearing > 0 && Math.Abs(axisHeight) < keel.Radius))
            throw new ModelException(
                "damping",
                "No place on the hull fits the keel's radius, its angle of emergence and KG together. Check all three."
            );
        if (context.Speed > 0 && term.Drag is null)
            context.Warnings.Add(
                "Ikeda's keel coefficients come from tests at rest; at speed they are used unchanged."
            );

        // A slender wing's lift does not grow with its length, so segments share one keel's.
        double share =
            keel.Length
            / context
                .Terms.OfType<BilgeKeelDamping>()
                .Sum(other => other.Keels?.Length ?? ship.Particulars.BilgeKeels?.Length ?? 0);
        double waveNumber = context.Frequency * context.Frequency / ship.Gravity;
        c = new()
        {
            Radius = keel.Radius,
            RadiansPerSpeed = 1 / (keel.Radius * ship.NaturalFrequency),
            Drag = plate * ModelException.NotNegative(term.Drag ?? 2.4, "damping.drag"),
            DragTimesAmplitude = term.Drag is null ? plate * 22.5 / kcPerRadian : 0,
            Mass = mass * ModelException.NotNegative(term.AddedMass ?? 1.27, "damping.added_mass"),
            MassPerAmplitude = term.AddedMass is null ? mass * 0.14 * kcPerRadian : 0,
            Lift = term.Lift ? share * Math.PI / 2 * density * keel.Span * keel.Span * context.Speed : 0,
            WaveMaking =
                term.WaveMaking > 0
                    ? PolynomialDamping.FromNondimensional(ship, term.WaveMaking).Linear / (2 * keel.Radius)
                    : 0,
            BearingTurns = bearing / Math.Tau,
            DecayOfRadius = waveNumber * keel.Radius,
            DecayOfHeight = waveNumber * axisHeight,
        };
        Coefficients = System
            .Runtime.InteropServices.MemoryMarshal.Cast<KeelCoefficients<double>, double>([c])
            .ToArray();
        KeelFlowSignal Flow(int side) =>
            new(
                side * keel.Radius * Math.Sin(bearing),
                keel.Radius * Math.Cos(bearing) - axisHeight,
                Math.Cos(bearing),
                side * Math.Sin(bearing)
            );
        Signals = term.OrbitalVelocity ? [.. base.Signals, Flow(1), Flow(-1)] : base.Signals;
    }

    public override object Shape => (typeof(BilgeKeelModel), RuleShape, term.OrbitalVelocity, term.WaveMaking > 0);

    public override double[] Coefficients { get; }

    public override IReadOnlyList<WaveSignal> Signals { get; }

    public override IReadOnlyList<string> Outputs => ["port_force_n", "starboard_force_n"];

    public override double MostInertiaLost => (c.Mass + c.MassPerAmplitude * Math.PI / 2) * c.Radius * c.Radius;

    public override double Stiffness(double rate) =>
        2
        * c.Radius
        * (
            c.WaveMaking
            + c.Radius * (c.Lift + 2 * c.Drag * c.Radius * rate + 2 * c.DragTimesAmplitude / c.RadiansPerSpeed)
        );

    public override DampingLanes<T> CreateLanes<T>(TermBlock<T> block) => new BilgeKeelLanes<T>(block, term);
}

/// <summary>One keel's numbers. Ikeda's coefficients are split into a constant and a part that varies with the amplitude.</summary>
internal struct KeelCoefficients<T>
    where T : unmanaged
{
    public T Radius,
        RadiansPerSpeed,
        Drag,
        DragTimesAmplitude,
        Mass,
        MassPerAmplitude,
        Lift,
        WaveMaking,
        BearingTurns,
        DecayOfRadius,
        DecayOfHeight;
}
