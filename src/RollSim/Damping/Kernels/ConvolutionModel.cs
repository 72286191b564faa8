using System.Numerics;
using RollSim.Numerics;

namespace RollSim.Damping.Kernels;

/// <summary>
/// The memory integral itself, taken by parts as ∫K′(τ)·(φ(t − τ) − φ(t))dτ. The history has its own even grid, so the
/// result does not depend on the solver's step, and the integrand starts so flatly that the sum is of fourth order.
/// </summary>
internal sealed class ConvolutionModel : KernelModel
{
    private const double Decayed = 0.001,
        TaperShare = 0.2,
        LongestPeriods = 40;
    private const int MostTaps = 50_000;
    private readonly double step,
        memory,
        decayTime,
        curvature;
    private readonly int taps;
    private readonly double[] samples;

    /// <summary>For each grid interval, the cubic that gives step·K′.</summary>
    private readonly double[] slopes;

    public ConvolutionModel(KernelTarget target, double? memory)
        : base(target)
    {
        step = Math.Min(0.3 / target.Curve.BandEdge, 0.12 / target.NaturalFrequency);
        decayTime = DecayTime();
        this.memory = memory is { } given
            ? ModelException.Positive(given, "damping.memory")
            : decayTime / (1 - TaperShare);
        if (this.memory / step > MostTaps || this.memory < 10 * step)
            throw new ModelException(
                "damping",
                Invariant(
                    $"A memory of {this.memory:0.##} s is outside the {10 * step:0.##} to {MostTaps * step:0} s that this kernel can take. Leave memory out to use the kernel's own decay."
                )
            );
        taps = (int)(this.memory / step) + 1;
        samples = [.. Enumerable.Range(0, taps + 1).Select(j => Kernel(j * step))];
        var derivatives = Enumerable.Range(0, taps + 1).Select(j => Derivatives(j * step)).ToArray();
        curvature = derivatives[0].Second;
        slopes =
        [
            .. Enumerable
                .Range(0, taps)
                .SelectMany(j =>
                    Numeric.HermiteCubic(
                        step * derivatives[j].First,
                        step * step * derivatives[j].Second,
                        step * derivatives[j + 1].First,
                        step * step * derivatives[j + 1].Second
                    )
                ),
        ];
    }

    public override object Shape => this;

    public override double FastestRate => Math.Max(base.FastestRate, Target.Curve.BandEdge / 2);

    public override string Description => Invariant($"convolution over {memory:0.#} s");

    /// <summary>The kernel, faded out at the end of the memory so that the cut does not ring.</summary>
    public override double Kernel(double time)
    {
        double left = Math.Clamp((1 - Math.Abs(time) / memory) / TaperShare, 0, 1);
        return left == 0 ? 0 : Target.Curve.Kernel(time) * (left - Math.Sin(Math.Tau * left) / Math.Tau);
    }

    public override Complex Transform(double frequency)
    {
        // The trapezoid rule with its first end correction; above the grid's reach the kernel is a pure spring.
        if (frequency * step > 1.5)
            return new(0, -samples[0] / frequency);
        Complex sum = 0,
            turn = Complex.FromPolarCoordinates(1, -frequency * step);
        for (int j = taps; j > 0; j--)
            sum = (sum + samples[j]) * turn;
        return step * (sum + samples[0] * new Complex(0.5, -frequency * step / 12));
    }

    public override IEnumerable<Warning> Warnings()
    {
        foreach (Warning warning in base.Warnings())
            yield return warning;
        if (memory < decayTime)
            yield return Invariant(
                $"The kernel's memory is cut at {memory:0.#} s, before it has decayed ({decayTime:0.#} s). Leave memory out to use all of it."
            );
        else if (decayTime > 0.95 * LongestPeriods * Math.Tau / Target.NaturalFrequency)
            yield return Invariant(
                $"The kernel still rings after {decayTime:0} s and is cut there. Its B(ω) probably has a spike; smooth the data."
            );
    }

    public override DampingLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block, this);

    private double DecayTime()
    {
        double longest = Math.Min(
            LongestPeriods * Math.Tau / Target.NaturalFrequency,
            (1 - TaperShare) * (MostTaps - 1) * step
        );
        double[] sizes =
        [
            .. Enumerable
                .Range(0, (int)(longest / (2 * step)))
                .Select(j => Math.Abs(Target.Curve.Kernel(2 * j * step))),
        ];
        double threshold = Decayed * sizes.Max();
        return 2 * step * Math.Max(Array.FindLastIndex(sizes, size => size > threshold) + 1, 10);
    }

    private (double First, double Second) Derivatives(double time)
    {
        double d = step / 8,
            centre = Kernel(time),
            near = Kernel(time + d),
            back = Kernel(time - d),
            far = Kernel(time + 2 * d),
            farBack = Kernel(time - 2 * d);
        return (
            (8 * (near - back) - (far - farBack)) / (12 * d),
            (16 * (near + back) - (far + farBack) - 30 * centre) / (12 * d * d)
        );
    }

    private sealed unsafe class Lanes<T>(TermBlock<T> block, ConvolutionModel model) : KernelLanes<T>(block)
        where T : unmanaged, ILanes<T>
    {
        // Each vector's ring of past angles is stored twice over, newest first, so that a sum never wraps.
        private readonly T* history = block.Block.Rows(2L * model.taps),
            last = block.Block.Rows(2);
        private readonly double* weights = block.Block.Memory.Allocate<double>(model.taps);
        private double start = double.NaN,
            lastTime,
            weighedAt = double.NaN;
        private long newest;

        public override void Accept(in Stage<T> stage)
        {
            if (double.IsNaN(start))
            {
                start = stage.Time;
                for (nint i = 0; i < 2 * model.taps * Vectors; i++)
                    history[i] = stage.Roll[i / (2 * model.taps)];
            }
            for (double span = stage.Time - lastTime; start + (newest + 1) * model.step <= stage.Time; )
            {
                newest++;
                T s = (start + newest * model.step - lastTime) / span;
                for (nint v = 0; v < Vectors; v++)
                {
                    T before = last[2 * v + 1] * span,
                        after = stage.Rate[v] * span;
                    Past(v)[0] = Past(v)[model.taps] = LaneMath.Hermite(last[2 * v], before, stage.Roll[v], after, s);
                }
            }
            lastTime = stage.Time;
            for (nint v = 0; v < Vectors; v++)
                (last[2 * v], last[2 * v + 1]) = (stage.Roll[v], stage.Rate[v]);
        }

        [MethodImpl(AggressiveOptimization)]
        public override void Evaluate(in Stage<T> stage)
        {
            double step = model.step,
                age = Math.Max(stage.Time - start - newest * step, 0),
                place = age / step;
            int unseen = Math.Min((int)place, model.taps),
                known = model.taps - unseen;
            double share = place - Math.Floor(place);
            Weigh(share);

            // Euler and Maclaurin's term for a grid that does not start at τ = 0.
            double direct =
                model.Target.Curve.AtInfinity
                - step * step * step * share * (share - 0.5) * (share - 1) / 3 * model.curvature;
            for (nint v = 0; v < Vectors; v++)
            {
                T* past = Past(v);
                T roll = stage.Roll[v],
                    rate = stage.Rate[v],
                    even = rate * direct,
                    odd = 0.0;

                // Grid points inside the current step lie on the parabola from this stage back to the newest one known.
                for (int j = 0; j < unseen; j++)
                {
                    double back = (j + share) * step;
                    even = T.Fma(
                        T.Fnma(rate, back, T.Fma(rate, age, past[0] - roll) * (back * back / (age * age))),
                        weights[j],
                        even
                    );
                }
                double* w = weights + unseen;
                for (int j = 0; j + 1 < known; j += 2)
                {
                    even = T.Fma(past[j] - roll, w[j], even);
                    odd = T.Fma(past[j + 1] - roll, w[j + 1], odd);
                }
                Moment[v] = even + odd;
            }
        }

        private T* Past(nint vector) => history + 2 * model.taps * vector + (model.taps - 1 - newest % model.taps);

        [MethodImpl(AggressiveOptimization)]
        private void Weigh(double share)
        {
            if (share == weighedAt)
                return;
            weighedAt = share;
            double[] c = model.slopes;
            for (int j = 0; j < model.taps; j++)
                weights[j] = c[4 * j] + share * (c[4 * j + 1] + share * (c[4 * j + 2] + share * c[4 * j + 3]));
        }
    }
}
