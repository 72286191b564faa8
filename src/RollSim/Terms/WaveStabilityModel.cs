namespace RollSim.Terms;

/// <summary>The moment W·ΔGZ(φ, c, s) by which the effective wave changes stability, fitted to a case.</summary>
internal sealed class WaveStabilityModel : TermModel
{
    /// <summary>A smaller relative change of GM is far too small for parametric roll at any real damping.</summary>
    private const double NotableSwing = 0.02;

    private readonly Ship ship;

    public WaveStabilityModel(Ship ship, GzInWaves change, IReadOnlyList<Sea> seas)
    {
        this.ship = ship;
        Change = change;
        double? length = change.Length ?? ship.Particulars.Length;
        Particulars.Require("Stability in waves", ("length", length));
        CrestWave = new(ModelException.Positive(length!.Value, "ship.length"), IsSine: false);
        SineWave = CrestWave with { IsSine = true };
        Crest = CrestWave.SizeIn(seas, ship.Gravity);

        bool usesSine = change is TabulatedGzInWaves { Sines.Count: > 1 };
        Sine = usesSine ? SineWave.SizeIn(seas, ship.Gravity) : default;
        Signals = usesSine ? [CrestWave, SineWave] : [CrestWave];
        Outputs = usesSine ? ["crest_m", "sine_m"] : ["crest_m"];
    }

    public GzInWaves Change { get; }

    public EffectiveWave CrestWave { get; }

    public EffectiveWave SineWave { get; }

    public WaveSize Crest { get; }

    /// <summary>Zero if the change does not depend on it.</summary>
    public WaveSize Sine { get; }

    /// <summary>Whether the case's waves change GM enough to matter.</summary>
    public bool Varies => GmChanges(Crest.Typical, Sine.Typical).Max(Math.Abs) > NotableSwing * ship.Gm;

    public override double AddedGm => Math.Max(0, GmChanges(Crest.Typical, Sine.Typical).Max());

    public override LaneShape Shape => new Form(Change as TabulatedGzInWaves);

    public override double[] Coefficients =>
        [Change is ProportionalGzInWaves { GmChange: var loss } ? -loss * ship.Weight : ship.Weight];

    public override IReadOnlyList<WaveSignal> Signals { get; }

    public override IReadOnlyList<string> Outputs { get; }

    /// <summary>GM on an effective wave; for a ship that lolls or lists, the slope of GZ at that angle.</summary>
    public double Gm(double crest, double sine) => ship.Gm + Change.SlopeChange(ship.Gz.Equilibrium, crest, sine);

    public override double MaxDampingSlope(double rate) => 0;

    /// <summary>In calm water it is no damping at all.</summary>
    public override Complex? Impedance(double frequency) => Complex.Zero;

    public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) =>
        Change is TabulatedGzInWaves table ? new WaveTableLanes<T>(block, table) : new GmChangeLanes<T>(block);

    private double[] GmChanges(double crest, double sine) =>
        [Gm(crest, 0) - ship.Gm, Gm(-crest, 0) - ship.Gm, Gm(0, sine) - ship.Gm, Gm(0, -sine) - ship.Gm];

    private sealed record Form(TabulatedGzInWaves? Table) : LaneShape;
}
