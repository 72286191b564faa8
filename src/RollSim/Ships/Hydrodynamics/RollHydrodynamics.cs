namespace RollSim.Ships;

/// <summary>Hydrodynamic data as one degree of freedom sees them: at G, without sway or yaw, and cleaned.</summary>
internal sealed class RollHydrodynamics
{
    private const string Key = "ship.hydrodynamics";

    /// <summary>An origin within this share of the draft from G counts as G.</summary>
    private const double NegligibleLift = 0.01;

    /// <summary>Negative damping under this fraction of the peak is numerical noise, and gives no warning.</summary>
    private const double NegligibleDamping = 1e-4;

    /// <summary>Frequencies this close, relatively, are one frequency that two files round differently.</summary>
    private const double SameFrequency = 1e-4;

    /// <summary>A usual ship's radius of gyration in yaw, over its length.</summary>
    private const double UsualYawGyradius = 0.25;

    /// <summary>The rows that are not spikes.</summary>
    private readonly Radiation[] keptRows;

    public RollHydrodynamics(Hydrodynamics data, double mass, Particulars ship, double gravity)
    {
        RequireRollMode(data);
        Particulars.Require("Moving hydrodynamic data to G", ("draft", ship.Draft), ("kg", ship.Kg));
        Data = data;

        double draft = ship.Draft!.Value;
        double lift = ship.Kg!.Value + ship.FreeSurface - draft - data.OriginAboveWaterline;
        bool needsSway = !data.SwayIsFixed || Math.Abs(lift) > NegligibleLift * draft;
        if (needsSway && !data.HasSway)
            Notes.Add(
                new Warning(
                    "no_sway_mode",
                    "The hydrodynamic data have no sway mode, so they are used as pure roll about their own origin. "
                        + "A free ship's resonance may differ by tens of per cent."
                )
            );

        YawInertia = YawInertiaOf(mass, ship);
        Elimination = new(data, mass, YawInertia, lift);
        double[] frequencies = [.. data.Radiation.Select(row => row.Frequency)];
        Complex[] stiffness = [.. data.Radiation.Select(Elimination.RollStiffness)];
        RawDamping = new(frequencies, stiffness.Zip(frequencies, (z, w) => z.Imaginary / w));
        RawInertia = new(frequencies, stiffness.Zip(frequencies, (z, w) => -z.Real / (w * w)));

        Spikes = new(RawDamping, RawInertia, Spikes.LowestIrregular(draft, gravity));
        NoteSpikes();
        keptRows = [.. data.Radiation.Where(row => !Spikes.False.Contains(row.Frequency))];
        double[] kept = Array.ConvertAll(keptRows, row => row.Frequency);
        NoteNegativeDamping(kept);
        Damping = new(kept, kept.Select(w => Math.Max(RawDamping.At(w), 0)));
        AddedInertia = new(kept, kept.Select(RawInertia.At));

        if (data.WaveLoads.Count > 0)
            Effects = ReduceLoads(gravity);
    }

    /// <summary>The data as given.</summary>
    public Hydrodynamics Data { get; }

    /// <summary>B(ω) about G, before it is cleaned.</summary>
    public Curve RawDamping { get; }

    /// <summary>A(ω) about G, before it is cleaned.</summary>
    public Curve RawInertia { get; }

    /// <summary>The frequencies that are left out, and those that are kept in doubt.</summary>
    public Spikes Spikes { get; }

    /// <summary>B(ω) about G, without spikes and nowhere negative.</summary>
    public Curve Damping { get; }

    /// <summary>A(ω) about G, at the same frequencies.</summary>
    public Curve AddedInertia { get; }

    /// <summary>The wave moment about G; null if the data have no excitation.</summary>
    public WaveTable? Moments => Effects?.Moment;

    /// <summary>That moment, with the sway and yaw that the waves cause.</summary>
    public WaveEffects? Effects { get; }

    public Elimination Elimination { get; }

    /// <summary>Null if neither the length nor the gyradius in yaw is known.</summary>
    public double? YawInertia { get; }

    public bool Sways => Elimination.Sways;

    public bool Yaws => Elimination.Yaws;

    /// <summary>Each repair and assumption.</summary>
    public List<Warning> Notes { get; } = [];

    /// <summary>The total inertia at the lowest frequency at which it balances the stiffness.</summary>
    public double InertiaAtResonance(double dryInertia, double stiffness)
    {
        bool IsAboveResonance(double w) => w * w * (dryInertia + AddedInertia.At(w)) > stiffness;

        double[] frequencies = AddedInertia.Xs;
        int firstAbove = Array.FindIndex(frequencies, IsAboveResonance);
        if (firstAbove == 0)
            throw ResonanceOutsideData("below");
        if (firstAbove < 0)
            throw ResonanceOutsideData("above");

        double resonance = Numeric.Bisect(IsAboveResonance, frequencies[firstAbove - 1], frequencies[firstAbove]);
        return dryInertia + AddedInertia.At(resonance);
    }

    /// <summary>How far a point forward of G moves to port, in phase with a radian of roll at this frequency.</summary>
    public double SwayPerRoll(double frequency, double forward)
    {
        IEnumerable<double> levers = keptRows.Select(row => Elimination.PerRoll(row).Dot(new(1, forward)).Real);
        return new Curve(Damping.Xs, levers).At(frequency);
    }

    private static double? YawInertiaOf(double mass, Particulars ship)
    {
        if (ship.YawGyradius is { } given)
            return mass * Math.Pow(ModelException.Positive(given, "ship.yaw_gyradius"), 2);
        return ship.Length is { } length ? mass * Math.Pow(UsualYawGyradius * length, 2) : null;
    }

    private static void RequireRollMode(Hydrodynamics data)
    {
        bool lacksFrequencies = data.Radiation.Count < 2 || data.Radiation[0].Frequency <= 0;
        bool lacksRoll = data.Radiation.All(row => row.A44 == 0 && row.B44 == 0);
        if (lacksFrequencies || lacksRoll)
            throw new ModelException(
                Key,
                "The hydrodynamic data need the roll mode at two or more frequencies above zero. "
                    + "Run the panel code with roll (mode 4) switched on."
            );
    }

    private ModelException ResonanceOutsideData(string side) =>
        new(
            Key,
            $"The natural frequency lies {side} the hydrodynamic data "
                + Invariant($"({Damping.Xs[0]:0.###} to {Damping.Xs[^1]:0.###} rad/s), ")
                + "so they cannot give the added inertia. "
                + "Check GM, the gyradius and what the file's first column means, or give roll_period."
        );

    private void NoteSpikes()
    {
        if (Spikes.False.Count > 0)
            Notes.Add(
                new Warning(
                    "radiation_damping_spikes",
                    $"The roll damping has spikes at {Named(Spikes.False)} rad/s, as irregular frequencies give. "
                        + "Those frequencies are left out and bridged.",
                    ("spike_count", Spikes.False.Count),
                    ("lowest_rad_s", Spikes.False.Min())
                )
            );
        if (Spikes.Doubtful.Count > 0)
            Notes.Add(
                new Warning(
                    "radiation_damping_doubtful",
                    $"The roll damping stands off its neighbours at {Named(Spikes.Doubtful)} rad/s. That may be real, "
                        + "so it is kept. Compute more frequencies there, or delete those rows if they are false.",
                    ("point_count", Spikes.Doubtful.Count),
                    ("lowest_rad_s", Spikes.Doubtful.Min())
                )
            );
    }

    private void NoteNegativeDamping(double[] frequencies)
    {
        double floor = -NegligibleDamping * RawDamping.Ys.Max();
        double[] negative = [.. frequencies.Where(w => RawDamping.At(w) < floor)];
        if (negative.Length > 0)
            Notes.Add(
                new Warning(
                    "radiation_damping_negative",
                    Invariant($"The roll damping is negative at {negative.Length} of {frequencies.Length} ")
                        + Invariant($"frequencies, from {negative[0]:0.###} rad/s. It is set to zero there."),
                    ("negative_count", negative.Length),
                    ("frequency_count", frequencies.Length),
                    ("lowest_rad_s", negative[0])
                )
            );
    }

    /// <summary>What the waves do about G, at the frequencies for which the damping is kept.</summary>
    private WaveEffects ReduceLoads(double gravity)
    {
        LoadEffects[] effects = Array.ConvertAll(keptRows, Elimination.Effects);
        if (effects.Any(each => each.Lever.Sway != 0))
            RequireSwayForce();

        bool IsAtSpike(WaveLoad load) =>
            Spikes.False.Any(spike => Math.Abs(spike / load.Frequency - 1) < SameFrequency);
        double crestAftOfG = Data.OriginAftOfG + Data.CrestAftOfOrigin;
        double PhaseOfData(WaveLoad load) =>
            load.Frequency * load.Frequency / gravity * crestAftOfG * Math.Cos(load.Heading);

        WaveLoad[] usable = [.. Data.WaveLoads.Where(load => IsInBand(load.Frequency) && !IsAtSpike(load))];
        return WaveEffects.Of(usable, Damping.Xs, effects, PhaseOfData);
    }

    /// <summary>The ends are widened by 0.1 %, because the excitation's file may round them differently.</summary>
    private bool IsInBand(double frequency) => frequency > Damping.Xs[0] * 0.999 && frequency < Damping.Xs[^1] * 1.001;

    private void RequireSwayForce()
    {
        bool hasForce = Data.WaveLoads.Any(load => load.Force != 0);
        bool hasMoment = Data.WaveLoads.Any(load => load.Moment != 0);
        if (hasMoment && !hasForce)
            throw new ModelException(
                Key,
                "The excitation has no sway force, which is needed to move the wave moment to G. "
                    + "Add it, or set excitation: none."
            );
    }

    private static string Named(SortedSet<double> frequencies)
    {
        const int maxNamed = 8;
        return string.Join(", ", frequencies.Take(maxNamed).Select(frequency => Invariant($"{frequency:0.###}")));
    }
}
