using RollSim.Numerics;
using RollSim.Terms;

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

        public override LaneShape Shape => new Form(law);

        /// <summary>
        /// The law's steepest central difference in rate, over a grid of the states that a run may reach.
        /// </summary>
        public override double Stiffness(double rate)
        {
            double[] grid = Numeric.Spaced(-1, 1, GridPoints);
            double nudge = rate / 16;
            double steepest = 0;
            foreach (double roll in grid.Select(share => share * rate / naturalFrequency))
            {
                foreach (double middle in grid.Select(share => share * rate))
                {
                    double slope = Math.Abs(law(roll, middle + nudge) - law(roll, middle - nudge)) / (2 * nudge);
                    if (double.IsFinite(slope))
                        steepest = Math.Max(steepest, slope);
                }
            }
            return steepest;
        }

        public override TermLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block.Block, law);
    }

    private sealed class Lanes<T>(LaneBlock<T> block, Func<double, double, double> law) : TermLanes<T>(block)
        where T : unmanaged, ILanes<T>
    {
        public override void Evaluate(Stage<T> stage)
        {
            for (nint lane = 0; lane < Vectors * T.Count; lane++)
                Moment.Lane(lane) = law(stage.Roll.Lane(lane), stage.Rate.Lane(lane));
        }
    }
}
