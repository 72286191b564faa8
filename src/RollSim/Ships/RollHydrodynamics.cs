using System.Numerics;
using RollSim.Numerics;

namespace RollSim.Ships;

/// <summary>
/// Hydrodynamic data as one degree of freedom sees it: moved to G, with sway eliminated, and cleaned. With Z = −ω²(M + A) + iωB,
/// linear theory gives exactly Z = Z44 − Z42·Z24/Z22 and X = X4 − Z42·X2/Z22.
/// </summary>
internal sealed class RollHydrodynamics
{
    private readonly double mass,
        lift;
    private readonly bool free;

    public RollHydrodynamics(Hydrodynamics data, double mass, Particulars ship)
    {
        (Data, this.mass, free) = (data, mass, data.HasSway && !data.SwayIsFixed);
        if (
            data.Radiation.Count < 2
            || data.Radiation[0].Frequency <= 0
            || data.Radiation.All(row => row.A44 == 0 && row.B44 == 0)
        )
            throw new ModelException(
                "ship.hydrodynamics",
                "The hydrodynamic data need the roll mode at two or more frequencies above zero. Run the panel code with roll (mode 4) switched on."
            );
        Particulars.Require("Moving hydrodynamic data to G", ("draft", ship.Draft), ("kg", ship.Kg));
        lift = ship.Kg!.Value - ship.Draft!.Value - data.OriginAboveWaterline;
        if (!data.HasSway && (!data.SwayIsFixed || Math.Abs(lift) > 0.01 * ship.Draft))
            Notes.Add(
                "The hydrodynamic data have no sway mode, so they are used as pure roll about their own origin. A free ship's resonance may differ by tens of per cent."
            );
        double[] frequencies = [.. data.Radiation.Select(row => row.Frequency)];
        Complex[] stiffness = [.. data.Radiation.Select(row => Reduce(row).Stiffness)];
        RawDamping = new(frequencies, stiffness.Select((z, i) => z.Imaginary / frequencies[i]));
        RawInertia = new(frequencies, stiffness.Select((z, i) => -z.Real / (frequencies[i] * frequencies[i])));
        HashSet<double> spikes = [.. Spikes.Find(RawDamping)];
        if (spikes.Count > 0)
            Notes.Add(
                Invariant(
                    $"The roll damping has spikes at {string.Join(", ", spikes.Order().Take(8).Select(w => Invariant($"{w:0.###}")))} rad/s, as irregular frequencies give. Those frequencies are left out and bridged."
                )
            );
        double[] kept = [.. frequencies.Where(w => !spikes.Contains(w))],
            negative = [.. kept.Where(w => RawDamping.At(w) < -1e-4 * RawDamping.Ys.Max())];
        if (negative.Length > 0)
            Notes.Add(
                Invariant(
                    $"The roll damping is negative at {negative.Length} of {kept.Length} frequencies, from {negative[0]:0.###} rad/s. It is set to zero there."
                )
            );
        Damping = new(kept, kept.Select(w => Math.Max(RawDamping.At(w), 0)));
        AddedInertia = new(kept, kept.Select(RawInertia.At));
        if (data.WaveLoads.Count > 0)
            Moments = ReduceLoads(spikes);
    }

    public Hydrodynamics Data { get; }

    public Curve RawDamping { get; }

    public Curve RawInertia { get; }

    public Curve Damping { get; }

    public Curve AddedInertia { get; }

    public WaveMoments? Moments { get; }

    /// <summary>Each repair and assumption.</summary>
    public List<Warning> Notes { get; } = [];

    public string Band => Invariant($"{Damping.Xs[0]:0.###} to {Damping.Xs[^1]:0.###} rad/s");

    /// <summary>The total inertia at the lowest frequency at which it balances the stiffness.</summary>
    public double InertiaAtResonance(double dryInertia, double stiffness)
    {
        bool Passed(double w) => w * w * (dryInertia + AddedInertia.At(w)) > stiffness;
        int above = Array.FindIndex(AddedInertia.Xs, Passed);
        if (above <= 0)
            throw new ModelException(
                "ship.hydrodynamics",
                $"The natural frequency lies {(above == 0 ? "below" : "above")} the hydrodynamic data ({Band}), so they cannot give the added inertia. Check GM, the gyradius and what the file's first column means, or give roll_period."
            );
        return dryInertia
            + AddedInertia.At(Numeric.Boundary(Passed, AddedInertia.Xs[above - 1], AddedInertia.Xs[above]));
    }

    /// <summary>The hydrodynamic stiffness in roll about G, and the lever by which a sway force at the origin adds to the moment.</summary>
    private (Complex Stiffness, Complex Lever) Reduce(Radiation row)
    {
        double w = row.Frequency;
        Complex Z(double a, double b) => new(-w * w * a, w * b);
        Complex z22 = Z(row.A22, row.B22),
            z24 = Z(row.A24, row.B24),
            z42 = Z(row.A42, row.B42);
        Complex z44 = Z(row.A44, row.B44) + lift * (z24 + z42) + lift * lift * z22,
            coupling = free ? (z42 + lift * z22) / (z22 - w * w * mass) : 0;
        return (z44 - coupling * (z24 + lift * z22), Data.HasSway ? lift - coupling : 0);
    }

    private WaveMoments ReduceLoads(HashSet<double> spikes)
    {
        Radiation[] rows = [.. Data.Radiation.Where(row => !spikes.Contains(row.Frequency))];
        Complex[] levers = [.. rows.Select(row => Reduce(row).Lever)];
        Complex Lever(double w) =>
            Curve.Locate(Damping.Xs, w) is var (i, share) ? levers[i] + share * (levers[i + 1] - levers[i]) : 0;
        if (
            levers.Any(lever => lever != 0)
            && Data.WaveLoads.All(load => load.Force == 0)
            && Data.WaveLoads.Any(load => load.Moment != 0)
        )
            throw new ModelException(
                "ship.hydrodynamics",
                "The excitation has no sway force, which is needed to move the wave moment to G. Add it, or set excitation: none."
            );
        return new(
            Data.WaveLoads.Where(load =>
                    load.Frequency > Damping.Xs[0] * 0.999
                    && load.Frequency < Damping.Xs[^1] * 1.001
                    && !spikes.Any(w => Math.Abs(w / load.Frequency - 1) < 1e-4)
                )
                .Select(load => load with { Moment = load.Moment + Lever(load.Frequency) * load.Force })
        );
    }
}
