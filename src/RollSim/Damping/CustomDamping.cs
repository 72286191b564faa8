namespace RollSim.Damping;

/// <summary>A damping law of your own.</summary>
/// <param name="Moment">
/// The moment in N·m, positive against positive rate, from roll (rad) and rate (rad/s). It is called from several
/// threads and at trial states, so it must depend on its arguments alone.
/// </param>
public sealed record CustomDamping(Func<double, double, double> Moment) : DampingTerm
{
    internal override string Kind => "custom";

    internal override TermModel Prepare(DampingContext context) => new Model(Moment, context.Ship.NaturalFrequency);

    private sealed record Form(Func<double, double, double> Law) : LaneShape;

    private sealed class Model(Func<double, double, double> law, double naturalFrequency) : TermModel
    {
        private const int GridPoints = 17;
        private const int PhasesPerCycle = 24;

        /// <summary>The relative tolerance within which a spring-like law does no net work.</summary>
        private const double Rounding = 1e-9;

        /// <summary>A user's law may be sensitive to rounding, so it always runs in double precision.</summary>
        public override bool NeedsDoubles => true;

        public override LaneShape Shape => new Form(law);

        /// <summary>The law's steepest central difference in rate, over a grid of the reachable states.</summary>
        public override double MaxDampingSlope(double rate)
        {
            double[] grid = Numeric.Linspace(-1, 1, GridPoints);
            double differenceStep = rate / 16;
            double steepest = 0;
            foreach (double roll in grid.Select(share => share * rate / naturalFrequency))
            {
                foreach (double middle in grid.Select(share => share * rate))
                {
                    double rise = law(roll, middle + differenceStep) - law(roll, middle - differenceStep);
                    double slope = Math.Abs(rise) / (2 * differenceStep);
                    if (double.IsFinite(slope))
                        steepest = Math.Max(steepest, slope);
                }
            }
            return steepest;
        }

        /// <summary>Tries cycles of every whole degree of amplitude.</summary>
        public override double? NegativeFrom(double staticHeel, double largestAmplitude)
        {
            double[] phases = Numeric.Linspace(0, Math.Tau, PhasesPerCycle + 1);
            for (int degrees = 1; degrees <= Angle.ToDegrees(largestAmplitude); degrees++)
            {
                double amplitude = Angle.FromDegrees(degrees);
                double work = phases.Skip(1).Sum(phase => Power(staticHeel, amplitude, phase));
                if (work < -Rounding * phases.Sum(phase => Math.Abs(Power(staticHeel, amplitude, phase))))
                    return amplitude;
            }
            return null;
        }

        public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block.Block, law);

        /// <summary>The power that the law takes at one phase of a harmonic cycle.</summary>
        private double Power(double staticHeel, double amplitude, double phase)
        {
            double rate = amplitude * naturalFrequency * Math.Cos(phase);
            return law(staticHeel + amplitude * Math.Sin(phase), rate) * rate;
        }
    }

    private sealed class Lanes<T>(LaneBlock<T> block, Func<double, double, double> law) : TermLanes<T>(block)
        where T : unmanaged, ILanes<T>
    {
        public override void Evaluate(Stage<T> stage)
        {
            for (nint lane = 0; lane < Vectors * T.Count; lane++)
                Moment.SetLane(lane, law(stage.Roll.Lane(lane), stage.Rate.Lane(lane)));
        }
    }
}
