using RollSim.Damping;
using RollSim.Damping.Kernels;
using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Prediction;

/// <summary>
/// Damping predicted from the ship's particulars at its speed and natural frequency. It becomes a table against amplitude, so it
/// matches the method at every amplitude. Beside a kernel, wave damping is not counted again.
/// </summary>
/// <param name="Method">The method.</param>
public sealed record PredictedDamping(PredictionMethod Method) : ThresholdDamping
{
    private static readonly double[] Amplitudes =
    [
        .. new[] { 0, 0.5, 1, 2, 3, 5, 7.5, 10, 12.5, 15, 17.5, 20, 25, 30, 35, 40, 50, 60 }.Select(Angle.FromDegrees),
    ];

    /// <summary>Whether half of the keels' part goes while one is out of the water. The transition applies only then.</summary>
    public bool KeelsEmerge { get; init; }

    internal override string Kind => "predicted";

    internal override DampingModel Prepare(DampingContext context)
    {
        Ship ship = context.Ship;
        var predictor = Predictor.Create(Method, ship, context.Speed, ship.NaturalFrequency);
        DampingParts[] parts = [.. Amplitudes.Select(amplitude => predictor.At(Math.Max(amplitude, 1e-3)))];
        foreach (Warning warning in predictor.Warnings)
            context.Warnings.Add(warning);
        if (context.Terms.Any(term => term is BilgeKeelDamping))
            context.Warnings.Add(
                "Predicted damping already holds the bilge keels, so the bilge_keels term counts them again. Remove one of them."
            );
        double counted = AlreadyCounted(predictor, context);
        TableDamping Table(double keelsLost) =>
            new([
                .. Amplitudes.Zip(parts, (amplitude, each) =>
                    new DampingSample(
                        amplitude,
                        Math.Max(each.Total - counted - keelsLost * (each.BilgeKeel ?? 0), 0) / ship.CriticalDamping
                    )
                ),
            ]);
        if (!KeelsEmerge)
            return Table(0).Prepare(context);
        if (parts[0].BilgeKeel is null)
            throw new ModelException(
                "damping.keels_emerge",
                $"{Predictor.Name(Method)} does not tell the keels' part from the rest. Use another method, or remove keels_emerge."
            );
        double emerges = KeelGeometry.Emergence(ship.Particulars)!.Value;
        if (ship.Particulars.BilgeKeels?.EmergesAt is null)
            context.Warnings.Add(KeelGeometry.Derived(emerges, ship.Particulars));
        return new PiecewiseDamping(Table(0), [new(emerges, Table(0.5))])
        {
            Transition = Transition,
            Reentry = Reentry,
            ReentryLag = ReentryLag,
            RelativeToWave = RelativeToWave,
        }.Prepare(context);
    }

    /// <summary>The wave damping that a kernel supplies: the method's own at rest or, if it has none apart, the kernel's at the natural frequency.</summary>
    private static double AlreadyCounted(Predictor predictor, DampingContext context)
    {
        KernelDamping[] kernels = [.. context.Terms.OfType<KernelDamping>()];
        if (kernels.Length == 0)
            return 0;
        if (predictor.WaveAtRest is { } own)
            return Math.Max(own, 0);
        context.Warnings.Add(
            $"{Predictor.Name(predictor.Method)} has no separate wave part, so the kernel's damping at the natural frequency is taken off its total."
        );
        return kernels.Sum(kernel =>
            ((KernelModel)kernel.Prepare(context)).Impedance(context.Ship.NaturalFrequency)!.Value.Real
        );
    }
}
