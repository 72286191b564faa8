using RollSim.Damping.Kernels;

namespace RollSim.Prediction;

/// <summary>
/// Damping predicted from the ship's particulars at its speed and natural frequency. It becomes the function of roll
/// rate that matches the method at every amplitude. Beside a kernel, wave damping is not counted again.
/// </summary>
/// <param name="Method">The method.</param>
public sealed record PredictedDamping(PredictionMethod Method) : ThresholdDamping
{
    /// <summary>The share of the keels' damping that goes with one keel of the pair.</summary>
    private const double OneKeel = 0.5;

    /// <summary>Closest at small angles, where the methods curve most.</summary>
    internal static readonly double[] TableDegrees =
    [
        0,
        0.5,
        1,
        2,
        3,
        5,
        7.5,
        10,
        12.5,
        15,
        17.5,
        20,
        25,
        30,
        35,
        40,
        50,
        60,
    ];

    private static readonly double[] Amplitudes = Array.ConvertAll(TableDegrees, Angle.FromDegrees);

    /// <summary>Whether half of the keels' part goes while one is dry. The transition applies only then.</summary>
    public bool KeelsEmerge { get; init; }

    internal override string Kind => "predicted";

    internal override TermModel Prepare(DampingContext context) => AsTables(context).Prepare(context);

    /// <summary>The method's parts at each amplitude of the table.</summary>
    private static DampingParts[] Tabulate(Predictor predictor, DampingContext context)
    {
        HashSet<Warning> warnings = [.. predictor.Warnings];
        DampingParts[] parts = Array.ConvertAll(Amplitudes, amplitude => predictor.At(amplitude, warnings));
        foreach (Warning warning in warnings)
            context.Warnings.Add(warning);
        return parts;
    }

    /// <summary>
    /// The wave damping that a kernel supplies: the method's own at rest or, if it has none apart, the kernel's at the
    /// natural frequency.
    /// </summary>
    private double SuppliedByKernels(Predictor predictor, DampingContext context)
    {
        KernelDamping[] kernels = [.. context.Terms.OfType<KernelDamping>()];
        if (kernels.Length == 0)
            return 0;
        if (predictor.WaveAtRest is { } own)
            return Math.Max(own, 0);

        string text =
            $"{Method.Title()} has no separate wave part, "
            + "so the kernel's damping at the natural frequency is taken off its total.";
        context.Warnings.Add(new Warning("prediction_kernel_taken_off", text).About(Method.Name()));
        IEnumerable<KernelModel> models = kernels.Select(kernel => (KernelModel)kernel.Prepare(context));
        return models.Sum(model => model.Impedance(context.Ship.NaturalFrequency)!.Value.Real);
    }

    private static TableDamping Table(Ship ship, DampingParts[] parts, double suppliedByKernels, double keelsLost)
    {
        var samples = new DampingSample[parts.Length];
        for (int i = 0; i < parts.Length; i++)
        {
            double keels = parts[i].BilgeKeel ?? 0;
            double damping = parts[i].Total - suppliedByKernels - keelsLost * keels;
            samples[i] = new(Amplitudes[i], Math.Max(damping, 0) / ship.CriticalDamping);
        }
        return new(samples) { FollowsRate = true };
    }

    private static double EmergenceAngle(DampingContext context)
    {
        Particulars known = context.Ship.Particulars;
        double angle = KeelGeometry.Emergence(known)!.Value;
        if (known.BilgeKeels?.EmergesAt is null)
            context.Warnings.Add(KeelGeometry.EmergenceWarning(angle, known));
        return angle;
    }

    /// <summary>One table or, if the keels emerge, one on each side of that angle.</summary>
    private DampingTerm AsTables(DampingContext context)
    {
        Ship ship = context.Ship;
        var predictor = Predictor.Create(Method, ship, context.Speed, ship.NaturalFrequency);
        DampingParts[] parts = Tabulate(predictor, context);
        if (context.Terms.Any(term => term is BilgeKeelDamping))
            context.Warnings.Add(
                new Warning(
                    "prediction_keels_counted_twice",
                    "Predicted damping already holds the bilge keels, so the bilge_keels term counts them again. "
                        + "Remove one of them."
                )
            );

        double suppliedByKernels = SuppliedByKernels(predictor, context);
        TableDamping bothKeelsWet = Table(ship, parts, suppliedByKernels, keelsLost: 0);
        if (!KeelsEmerge)
            return bothKeelsWet;
        if (parts[0].BilgeKeel is null)
            throw new ModelException(
                "damping.keels_emerge",
                $"{Method.Name()} does not tell the keels' part from the rest. "
                    + "Use another method, or remove keels_emerge."
            );

        TableDamping oneKeelDry = Table(ship, parts, suppliedByKernels, keelsLost: OneKeel);
        double emergesAt = EmergenceAngle(context);
        return new PiecewiseDamping(bothKeelsWet, [new(emergesAt, oneKeelDry)])
        {
            KeelEmergesAt = emergesAt,
            Transition = Transition,
            Reentry = Reentry,
            ReentryLag = ReentryLag,
            RelativeToWave = RelativeToWave,
        };
    }
}
