using MathNet.Numerics.Interpolation;

namespace RollSim.Numerics;

/// <summary>Small numerical helpers.</summary>
internal static class Numeric
{
    private static readonly double[] RoundNumbers = [1, 1.25, 1.6, 2, 2.5, 3.2, 4, 5, 6.25, 8, 10];

    /// <summary><paramref name="count"/> even steps from one end to the other, both included.</summary>
    public static double[] Spaced(double from, double to, int count)
    {
        var values = new double[count];
        for (int i = 0; i < count; i++)
            values[i] = from + (to - from) * i / Math.Max(count - 1, 1);
        return values;
    }

    /// <summary>Where a condition, false at one place and true at the other, changes; the side on which it is true.</summary>
    public static double Boundary(Func<double, bool> holds, double whereFalse, double whereTrue, int halvings = 52)
    {
        for (int i = 0; i < halvings; i++)
        {
            double middle = (whereFalse + whereTrue) / 2;
            if (holds(middle))
                whereTrue = middle;
            else
                whereFalse = middle;
        }
        return whereTrue;
    }

    /// <summary>The round number at or below a positive value. Defaults are rounded so that the cases of a sweep can share lanes.</summary>
    public static double RoundDown(double value)
    {
        int power = (int)Math.Floor(Math.Log10(value));
        double decade = Math.Pow(10, Math.Abs(power)),
            leading = power < 0 ? value * decade : value / decade;
        double round = Array.FindLast(RoundNumbers, r => r <= leading * (1 + 1e-12));
        return power < 0 ? round / decade : round * decade;
    }

    /// <summary>How many equal steps no longer than <paramref name="step"/> fill a span.</summary>
    public static long StepsIn(double span, double step) => (long)Math.Ceiling(span / step * (1 - 1e-12));

    /// <summary>A spline with continuous curvature, whose end slopes are those of the cubics through the outer four points.</summary>
    public static CubicSpline Spline(double[] x, double[] y)
    {
        int n = Math.Min(4, x.Length);
        double first = NevillePolynomialInterpolation.InterpolateSorted(x[..n], y[..n]).Differentiate(x[0]);
        double last = NevillePolynomialInterpolation.InterpolateSorted(x[^n..], y[^n..]).Differentiate(x[^1]);
        return CubicSpline.InterpolateBoundariesSorted(
            x,
            y,
            SplineBoundaryCondition.FirstDerivative,
            first,
            SplineBoundaryCondition.FirstDerivative,
            last
        );
    }

    /// <summary>The cubic on 0..1 with these end values and end slopes, lowest power first.</summary>
    public static double[] HermiteCubic(double y0, double slope0, double y1, double slope1) =>
        [y0, slope0, 3 * (y1 - y0) - 2 * slope0 - slope1, 2 * (y0 - y1) + slope0 + slope1];
}
