namespace RollSim.Identification;

/// <summary>The height of a response at one frequency.</summary>
internal sealed record ResponsePoint(double Frequency, double Height)
{
    /// <summary>A parabola that dips below this fraction of the highest point's 1/height² is unreliable.</summary>
    private const double DeepestDip = 0.5;

    /// <summary>The peak of points in rising order of frequency; null if the highest lies at an end.</summary>
    /// <remarks>Near a linear resonance 1/height² is a parabola, so the peak is placed between the points.</remarks>
    public static ResponsePoint? PeakOf(ResponsePoint[] points)
    {
        int top = Enumerable.Range(0, points.Length).MaxBy(i => points[i].Height);
        if (top == 0 || top == points.Length - 1)
            return null;
        ResponsePoint highest = points[top];
        ResponsePoint[] near = points[(top - 1)..(top + 2)];
        if (!near.All(point => point.Height > 0 && point.Frequency > 0))
            return null;

        // 1/height² = c + b·x + a·x², where x is the logarithm of the frequency over the highest point's.
        double[] places = Array.ConvertAll(near, point => Math.Log(point.Frequency / highest.Frequency));
        double[][] rows = Array.ConvertAll(places, x => new[] { 1, x, x * x });
        double[] parabola = LeastSquares.Solve(rows, Array.ConvertAll(near, point => Math.Pow(point.Height, -2)));
        double c = parabola[0];
        double b = parabola[1];
        double a = parabola[2];
        double least = c - b * b / (4 * a);

        bool canPlacePeak = a > 0 && least > DeepestDip * c;
        if (!canPlacePeak)
            return highest;
        return new(highest.Frequency * Math.Exp(-b / (2 * a)), 1 / Math.Sqrt(least));
    }
}
