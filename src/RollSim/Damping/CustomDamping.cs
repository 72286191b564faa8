using RollSim.Numerics;

namespace RollSim.Damping;

/// <summary>A damping law of your own.</summary>
/// <param name="Moment">
/// The moment in N·m, positive against positive rate, from roll (rad) and rate (rad/s). It is called from several threads
/// and at trial states, so it must depend on its arguments alone.
/// </param>
public sealed record CustomDamping(Func<double, double, double> Moment) : DampingTerm
{
    internal override string Kind => "custom";

    internal override DampingModel Prepare(DampingContext context) => new Model(Moment, context.Ship.NaturalFrequency);

    private sealed class Model(Func<double, double, double> law, double naturalFrequency) : DampingModel
    {
        public override object Shape => law;

        public override double Stiffness(double rate) =>
            Numeric
                .Spaced(-1, 1, 17)
                .SelectMany(
                    _ => Numeric.Spaced(-1, 1, 17),
                    (x, y) => (Roll: x * rate / naturalFrequency, Rate: y * rate)
                )
                .Select(at =>
                    Math.Abs(law(at.Roll, at.Rate + rate / 16) - law(at.Roll, at.Rate - rate / 16)) * 8 / rate
                )
                .Where(double.IsFinite)
                .DefaultIfEmpty()
                .Max();

        public override DampingLanes<T> CreateLanes<T>(TermBlock<T> block) => new Lanes<T>(block.Block, law);
    }

    private sealed unsafe class Lanes<T>(LaneBlock<T> block, Func<double, double, double> law) : DampingLanes<T>(block)
        where T : unmanaged, ILanes<T>
    {
        public override void Evaluate(in Stage<T> stage)
        {
            for (nint i = 0; i < Vectors * T.Count; i++)
                ((double*)Moment)[i] = law(((double*)stage.Roll)[i], ((double*)stage.Rate)[i]);
        }
    }
}
