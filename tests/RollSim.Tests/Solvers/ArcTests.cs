namespace RollSim.Tests.Solvers;

public class ArcTests
{
    private const double Step = 0.3;

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void A_cosine_leaves_its_bounds_where_the_closed_form_says(double side)
    {
        var random = new Random(1);
        for (int trial = 0; trial < 1000; trial++)
        {
            double start = -0.6 + 0.45 * random.NextDouble();
            double limit = 0.8 + 0.199 * random.NextDouble();
            Motion At(double time) => new(side * Math.Cos(time), -side * Math.Sin(time), -side * Math.Cos(time));
            var arc = new Arc(At(start), At(start + Step), Step);

            double share = Math.Max((-Math.Acos(limit) - start) / Step, 0);
            double? found = arc.Leaves(new(-limit, limit));
            if (share > 1)
                Assert.Null(found);
            else
                Assert.Equal(share, found.Value, 1e-5);
        }
    }
}
