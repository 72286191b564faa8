namespace RollSim.Damping.Kernels;

/// <summary>Fits the gains of a state-space model so that its damping is nowhere negative.</summary>
internal sealed class PassiveGains(KernelTarget target, double[] weights)
{
    private const int MaxRounds = 40;

    /// <summary>A dip is lifted this far above zero, relatively, so that rounding does not bring it back.</summary>
    private const double Margin = 1e-6;

    // Dips are sought coarsely for three decades each side of the top frequency, and finely over the band itself.
    private const double Decades = 3;
    private const int CoarseSamples = 600;
    private const double FineReachOverTop = 1.5;
    private const int FineSamples = 1500;

    /// <summary>How finely the bottom of a dip is sought between the neighbours of a low sample.</summary>
    private const int DipSamples = 41;

    private readonly double[] grid = SearchGrid(target.Top);

    /// <summary>Constrains the damping at each dip below zero until there is none; null if some remain.</summary>
    public StateSpaceModel? Fit(Section[] sections)
    {
        var equations = GainEquations.ForModel(target, weights, sections);
        double[] gains = LeastSquares.Solve(equations.Rows, equations.Values);

        // B∞ is added to the model's own damping, which may therefore fall as low as this.
        double floor = -target.Curve.AtInfinity;
        List<double[]> constraints = [];
        for (int round = 0; round < MaxRounds; round++)
        {
            var model = new StateSpaceModel(target, sections, gains);
            double[] dips = [.. Dips(frequency => model.Transform(frequency).Real - floor)];
            if (dips.Length == 0)
                return model;

            foreach (double dip in dips)
                constraints.Add([.. GainEquations.Basis(sections, dip).Select(value => value.Real)]);
            double[] floors = [.. Enumerable.Repeat(floor, constraints.Count)];
            gains = LeastSquares.Constrained(equations.Rows, equations.Values, constraints, floors, Margin);
        }
        return null;
    }

    private static double[] SearchGrid(double top)
    {
        double[] powers = Numeric.Linspace(-Decades, Decades, CoarseSamples);
        IEnumerable<double> coarse = powers.Select(power => top * Math.Pow(10, power));
        double[] fine = Numeric.Linspace(0, FineReachOverTop * top, FineSamples);
        return [.. coarse.Concat(fine).Order()];
    }

    /// <summary>The frequency of each negative minimum of the damping.</summary>
    private IEnumerable<double> Dips(Func<double, double> damping)
    {
        double[] values = [.. grid.Select(damping)];
        if (values[^1] < 0)
            yield return grid[^1];

        for (int i = 0; i + 1 < grid.Length; i++)
        {
            int before = Math.Max(i - 1, 0);
            bool hasLowerNeighbour = values[i] > values[before] || values[i] > values[i + 1];
            if (hasLowerNeighbour)
                continue;
            double bottom = Numeric.Linspace(grid[before], grid[i + 1], DipSamples).MinBy(damping);
            if (damping(bottom) < 0)
                yield return bottom;
        }
    }
}
