namespace RollSim.Identification;

/// <summary>How one region gives way to the next, going out and coming back.</summary>
/// <param name="Out">The transition.</param>
/// <param name="Back">That of a late re-entry; null for the same path both ways.</param>
/// <param name="Lag">How far inside the threshold the re-entry is centred, rad.</param>
internal sealed record Blend(Transition Out, Transition? Back = null, double Lag = 0)
{
    /// <summary>The weight of the region beyond a threshold. Coming back it is min(w_back(|θ|), w_out(θmax)).</summary>
    public Func<MotionSample, double> WeightBeyond(double threshold)
    {
        Func<double, double> outward = WeightByAngle(Out, threshold);
        if (Back is null)
            return sample => outward(sample.Angle);
        Func<double, double> back = WeightByAngle(Back, threshold - Lag);
        return sample =>
            sample.IsReturning ? Math.Min(back(sample.Angle), outward(sample.Peak)) : outward(sample.Angle);
    }

    private static Func<double, double> WeightByAngle(Transition transition, double centre)
    {
        double[] numbers = transition.Coefficients(centre);
        var curve = new TransitionCurve<Lanes1>(numbers[0], numbers[1], numbers[2], numbers[3]);
        return angle => curve.Weight(transition.Shape, angle).Value;
    }
}

/// <summary>The linear damping of each outer region under one blend, and the errors that it leaves.</summary>
internal sealed record RegionFit(Blend Blend, double[] Linear, double[] Errors)
{
    /// <summary>Keeps the ratio of two perfect fits finite.</summary>
    private const double MinMisfit = 1e-300;

    /// <summary>The mean square error.</summary>
    public double Misfit { get; } = LeastSquares.Dot(Errors, Errors) / Errors.Length + MinMisfit;
}

/// <summary>Fits the damping beyond each threshold to the damping moment, given that inside.</summary>
internal sealed class RegionFitter(DampingTrace[] traces, PolynomialDamping inner, double[] thresholds)
{
    /// <summary>About half a degree. No narrower transition, and no shorter lag, is told from none.</summary>
    public const double Resolution = 0.01;

    /// <summary>40°, beyond which a transition is no threshold.</summary>
    private const double MaxWidth = 0.7;

    /// <summary>Makes Richards' curve slow to start, as Gompertz's is slow to finish.</summary>
    private const double RichardsNu = 4;

    // Each round of a scan is five times finer than the last, so a lag ends within a tenth of a degree.
    private const int ScanPoints = 11;
    private const int ScanRounds = 3;

    private static readonly double[] StartingWidths = [0.02, 0.06, 0.15, 0.4];

    /// <summary>The best fit of each smooth shape, best first. Given a starting lag, re-entry is fitted too.</summary>
    public RegionFit[] FitSmoothShapes(double? lag)
    {
        RegionFit FitShape(TransitionShape shape)
        {
            Blend Start(double width) => new(Smooth(shape, width), lag is null ? null : Smooth(shape, width), lag ?? 0);
            return Refine(StartingWidths.Select(Start).MinBy(start => Fit(start).Misfit)!);
        }
        TransitionShape[] shapes = [TransitionShape.Sigmoid, TransitionShape.Gompertz, TransitionShape.Richards];
        return [.. shapes.Select(FitShape).OrderBy(fit => fit.Misfit)];
    }

    /// <summary>The best step whose re-entry is late.</summary>
    public RegionFit FitLateStep()
    {
        RegionFit FitAt(double lag) => Fit(new(Transition.Step, Transition.Step, lag));
        return FitAt(Scan(FitAt));
    }

    /// <summary>The best fit of a shape that comes early both ways, as when the thresholds are too high.</summary>
    public RegionFit FitLowered(Transition transition)
    {
        RegionFitter Lowered(double drop) => new(traces, inner, [.. thresholds.Select(threshold => threshold - drop)]);
        return Lowered(Scan(drop => Lowered(drop).Fit(new(transition)))).Refine(new(transition));
    }

    /// <summary>The root mean square of a fit's errors, noise and all, over that of the damping moment.</summary>
    public double RelativeError(RegionFit fit) =>
        Math.Sqrt(fit.Misfit / traces.SelectMany(trace => trace.Moments).Average(moment => moment * moment));

    /// <summary>The best fit with the shape of a blend, starting from its widths and lag.</summary>
    public RegionFit Refine(Blend start)
    {
        TransitionShape shape = start.Out.Shape;
        if (shape == TransitionShape.Step)
            return start.Back is null ? Fit(start) : FitLateStep();

        // The parameters are the width and then, with a late re-entry, its width and lag.
        Blend BlendOf(double[] p) =>
            p.Length == 1 ? new(Smooth(shape, p[0])) : new(Smooth(shape, p[0]), Smooth(shape, p[1]), p[2]);
        bool IsAllowed(double[] p) => p.All(angle => angle is >= 0 and <= MaxWidth) && p.Take(2).Min() >= Resolution;
        double[] first = start.Back is null ? [start.Out.Width] : [start.Out.Width, start.Back.Width, start.Lag];
        NonlinearFit? best = NonlinearFit.Minimise(p => IsAllowed(p) ? Fit(BlendOf(p)).Errors : null, first);
        return Fit(BlendOf(best?.Parameters ?? first));
    }

    public RegionFit Fit(Blend blend)
    {
        Regression[] parts = Array.ConvertAll(traces, trace => RegressionOf(trace, blend));
        double[] linear = LeastSquares.NonNegative(
            [.. parts.SelectMany(part => part.Rows)],
            [.. parts.SelectMany(part => part.OuterMoments)]
        );
        return new(blend, linear, [.. parts.SelectMany(part => part.Errors(linear))]);
    }

    /// <summary>The greatest share by which a fit misses the damping moment of one of the records.</summary>
    public double WorstMiss(RegionFit fit) =>
        traces.Max(trace => trace.Miss(RegressionOf(trace, fit.Blend).Errors(fit.Linear)));

    private static Transition Smooth(TransitionShape shape, double width) =>
        shape switch
        {
            TransitionShape.Sigmoid => Transition.Sigmoid(width),
            TransitionShape.Gompertz => Transition.Gompertz(width),
            _ => Transition.Richards(width, RichardsNu),
        };

    /// <summary>Searches up to the first threshold on ever finer grids, as a step's misfit has no slope.</summary>
    private double Scan(Func<double, RegionFit> fitAt)
    {
        double best = thresholds[0] / 2;
        double reach = best;
        for (int round = 0; round < ScanRounds; round++)
        {
            double[] angles = Numeric.Linspace(Math.Max(best - reach, 0), best + reach, ScanPoints);
            best = angles.MinBy(angle => fitAt(angle).Misfit);
            reach = angles[1] - angles[0];
        }
        return best;
    }

    private Regression RegressionOf(DampingTrace trace, Blend blend)
    {
        MotionSample[] samples = trace.Samples;
        double[][] rows = Array.ConvertAll(samples, _ => new double[thresholds.Length]);
        double[] shareLeft = Array.ConvertAll(samples, _ => 1.0);

        // From the outermost inwards, each region takes its weight of the share that is left.
        for (int region = thresholds.Length - 1; region >= 0; region--)
        {
            double[] weights = [.. samples.Select(blend.WeightBeyond(thresholds[region]))];
            double[] column = trace.LessConservative([
                .. samples.Select((at, i) => shareLeft[i] * weights[i] * at.Rate),
            ]);
            for (int i = 0; i < samples.Length; i++)
            {
                rows[i][region] = column[i];
                shareLeft[i] *= 1 - weights[i];
            }
        }
        double[] inside = trace.LessConservative([.. samples.Select((at, i) => shareLeft[i] * InnerMoment(at.Rate))]);
        return new(rows, [.. trace.Moments.Zip(inside, (moment, ofInner) => moment - ofInner)]);
    }

    private double InnerMoment(double rate) =>
        rate * (inner.Linear + inner.Quadratic * Math.Abs(rate) + inner.Cubic * rate * rate);

    /// <summary>For each sample, the moment of a unit of each outer damping, and what they must add up to.</summary>
    private sealed record Regression(double[][] Rows, double[] OuterMoments)
    {
        public double[] Errors(double[] linear) =>
            [.. Rows.Zip(OuterMoments, (row, moment) => LeastSquares.Dot(row, linear) - moment)];
    }
}
