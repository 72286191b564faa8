using System.Runtime.InteropServices;

namespace RollSim.Damping;

/// <summary>
/// One keel's numbers. Ikeda's coefficients are split into a constant and a part that follows the amplitude.
/// </summary>
/// <param name="Radius">Distance from the roll axis.</param>
/// <param name="RadiansPerSpeed">The roll amplitude at which the keel's greatest speed is 1 m/s.</param>
/// <param name="Drag">Force over speed squared.</param>
/// <param name="DragTimesAmplitude">What is added to that, times the amplitude.</param>
/// <param name="Mass">Added mass.</param>
/// <param name="MassPerAmplitude">What is added to that, per radian of amplitude.</param>
/// <param name="Lift">Force over speed, from forward motion.</param>
/// <param name="WaveMaking">Force over roll rate, for a keel at the surface.</param>
/// <param name="BearingTurns">The keel's angle from straight down, in turns.</param>
/// <param name="DecayOfRadius">The wave number times the radius.</param>
/// <param name="DecayOfHeight">The wave number times the roll axis's height above the water.</param>
/// <param name="PortRest">The heels from which the amplitude counts.</param>
/// <param name="StarboardRest">The other of them.</param>
internal readonly record struct KeelCoefficients<T>(
    T Radius,
    T RadiansPerSpeed,
    T Drag,
    T DragTimesAmplitude,
    T Mass,
    T MassPerAmplitude,
    T Lift,
    T WaveMaking,
    T BearingTurns,
    T DecayOfRadius,
    T DecayOfHeight,
    T PortRest,
    T StarboardRest
)
    where T : unmanaged;

/// <summary>A <see cref="BilgeKeelDamping"/> fitted to a case.</summary>
internal sealed class BilgeKeelModel : ThresholdModel
{
    // Ikeda's Cd = 22.5/KC + 2.4 and Cm = 0.14·KC + 1.27, with KC = π·r·φ/span (Bassler 2013, eq. A.66).
    private const double IkedaDrag = 2.4;
    private const double IkedaDragTimesKc = 22.5;
    private const double IkedaMass = 1.27;
    private const double IkedaMassPerKc = 0.14;

    private readonly BilgeKeelDamping term;
    private readonly KeelSize keel;

    /// <summary>The height of the roll axis above the water; zero if it is not known.</summary>
    private readonly double axisHeight;

    /// <summary>The keel's angle from straight down, given that it is at the surface when it emerges.</summary>
    private readonly double bearing;
    private readonly KeelCoefficients<double> numbers;

    public BilgeKeelModel(BilgeKeelDamping term, DampingContext context, KeelSize keel)
        : base(term, [keel.EmergesAt])
    {
        this.term = term;
        this.keel = keel;
        axisHeight = context.Ship.Particulars is { Kg: { } kg, Draft: { } draft } ? kg - draft : 0;
        bearing = Math.Acos(Math.Clamp(axisHeight / keel.Radius, -1, 1)) - keel.EmergesAt;

        bool needsPlace = term.OrbitalVelocity || term.WaveMaking > 0;
        bool hasPlace = bearing > 0 && Math.Abs(axisHeight) < keel.Radius;
        if (needsPlace && !hasPlace)
            throw new ModelException(
                "damping",
                "No place on the hull fits the keel's radius, its angle of emergence and KG together. Check all three."
            );
        if (context.Speed > 0 && term.Drag is null)
            context.Warnings.Add(
                new Warning(
                    "keel_coefficients_at_speed",
                    "Ikeda's keel coefficients come from tests at rest; at speed they are used unchanged."
                )
            );

        numbers = WorkOutCoefficients(context);
        Coefficients = MemoryMarshal.Cast<KeelCoefficients<double>, double>([numbers]).ToArray();
        Signals = term.OrbitalVelocity ? [.. base.Signals, Flow(side: 1), Flow(side: -1)] : base.Signals;
    }

    public override LaneShape Shape => new Form(RuleShape, term.OrbitalVelocity, term.WaveMaking > 0);

    public override double[] Coefficients { get; }

    public override IReadOnlyList<WaveSignal> Signals { get; }

    public override IReadOnlyList<string> Outputs => ["port_force_n", "starboard_force_n"];

    public override double? KeelEmergesAt => keel.EmergesAt;

    /// <summary>One keel's added inertia at an amplitude of 90°.</summary>
    public override double MaxInertiaLost =>
        (numbers.Mass + numbers.MassPerAmplitude * Math.PI / 2) * numbers.Radius * numbers.Radius;

    public override double MaxDampingSlope(double rate)
    {
        double fromDrag = 2 * numbers.Drag * numbers.Radius * rate;
        double fromSmallAmplitude = 2 * numbers.DragTimesAmplitude / numbers.RadiansPerSpeed;
        double forcePerSpeed = numbers.Lift + fromDrag + fromSmallAmplitude;
        return 2 * numbers.Radius * (numbers.WaveMaking + numbers.Radius * forcePerSpeed);
    }

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new BilgeKeelLanes<T>(block, term);

    private KeelCoefficients<double> WorkOutCoefficients(DampingContext context)
    {
        Ship ship = context.Ship;
        double density = ship.Particulars.WaterDensity;
        double plateDrag = 0.5 * density * keel.Span * keel.Length;

        double kcPerRadian = Math.PI * keel.Radius / keel.Span;

        // Ikeda's Cm, like his KC, is that of the keel with its image in the hull: a plate of twice the span, of which
        // half is there (Bassler 2013, eqs. A.61 and A.64). A user's coefficient is that of a plate of the span itself.
        double areaPerSpanSquared = term.AddedMass is null ? Math.PI / 2 : Math.PI / 4;
        double plateMass = density * areaPerSpanSquared * keel.Span * keel.Span * keel.Length;

        // Only wave-making asks where the keel lies, so without it the numbers do not depend on KG or draft.
        bool makesWaves = term.WaveMaking > 0;
        double waveNumber = makesWaves ? context.Frequency * context.Frequency / ship.Gravity : 0;
        return new(
            Radius: keel.Radius,
            RadiansPerSpeed: 1 / (keel.Radius * ship.NaturalFrequency),
            Drag: plateDrag * ModelException.NotNegative(term.Drag ?? IkedaDrag, "damping.drag"),
            DragTimesAmplitude: term.Drag is null ? plateDrag * IkedaDragTimesKc / kcPerRadian : 0,
            Mass: plateMass * ModelException.NotNegative(term.AddedMass ?? IkedaMass, "damping.added_mass"),
            MassPerAmplitude: term.AddedMass is null ? plateMass * IkedaMassPerKc * kcPerRadian : 0,
            Lift: term.Lift ? SlenderWingLift(context) : 0,
            WaveMaking: makesWaves ? SurfaceWaveMaking(ship) : 0,
            BearingTurns: makesWaves ? bearing / Math.Tau : 0,
            DecayOfRadius: waveNumber * keel.Radius,
            DecayOfHeight: waveNumber * axisHeight,
            PortRest: context.Rest.Port,
            StarboardRest: context.Rest.Starboard
        );
    }

    /// <summary>Slender-wing lift does not grow with length (Bassler 2013, eq. A.25), so segments divide it.</summary>
    private double SlenderWingLift(DampingContext context)
    {
        Particulars ship = context.Ship.Particulars;
        double LengthOf(BilgeKeelDamping segment) => segment.Keels?.Length ?? ship.BilgeKeels?.Length ?? 0;
        double share = keel.Length / context.Terms.OfType<BilgeKeelDamping>().Sum(LengthOf);
        return share * Math.PI / 2 * ship.WaterDensity * keel.Span * keel.Span * context.Speed;
    }

    private double SurfaceWaveMaking(Ship ship) =>
        PolynomialDamping.FromNondimensional(ship, term.WaveMaking).Linear / (2 * keel.Radius);

    /// <summary>The wave's velocity across the port keel (side 1) or the starboard keel (side −1).</summary>
    private KeelFlowSignal Flow(int side) =>
        new(
            ToPort: side * keel.Radius * Math.Sin(bearing),
            Depth: keel.Radius * Math.Cos(bearing) - axisHeight,
            NormalToPort: Math.Cos(bearing),
            NormalUp: side * Math.Sin(bearing)
        );

    private sealed record Form(ThresholdShape Threshold, bool FeelsWaves, bool MakesWaves) : LaneShape;
}
