using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace RollSim.Tests.Numerics;

public class LaneMathTests
{
    [Fact]
    public void Functions_match_the_platforms() =>
        Property
            .Between(-100, 100)
            .Holds(
                x =>
                {
                    Within(1e-11, Math.Exp(x), LaneMath.Exp<Lanes1>(x).Value);
                    Within(1e-11, 1 / (1 + Math.Pow(2, x)), LaneMath.FallingLogistic<Lanes1>(x).Value);
                    Near(x, LaneMath.Log<Lanes1>(Math.Exp(x)).Value, 1e-12);
                    LaneMath.SinCosTurns<Lanes1>(x, out Lanes1 sin, out Lanes1 cos);
                    Near(double.SinPi(2 * x), sin.Value, 1e-11);
                    Near(double.CosPi(2 * x), cos.Value, 1e-11);
                },
                2000
            );

    [Theory]
    [InlineData(1024)]
    [InlineData(2048)]
    public unsafe void Transform_matches_MathNets(int size)
    {
        var random = new Random(size);
        Complex[] signal =
        [
            .. Enumerable.Range(0, size).Select(_ => new Complex(random.NextDouble(), random.NextDouble())),
        ];
        var fft = LaneFft.OfSize(size);
        var lanes = new Lanes1[2 * size];
        for (int k = 0; k < size; k++)
            (lanes[2 * fft.Position[k]], lanes[2 * fft.Position[k] + 1]) = (signal[k].Real, signal[k].Imaginary);
        fixed (Lanes1* data = lanes)
            fft.Inverse(data);
        Fourier.Inverse(signal, FourierOptions.NoScaling);
        Assert.All(Enumerable.Range(0, size), i =>
            Near(0, (signal[i] - new Complex(lanes[2 * i].Value, lanes[2 * i + 1].Value)).Magnitude, 1e-8)
        );
    }

    [Fact]
    public void Constrained_least_squares_projects_onto_the_constraint()
    {
        double[][] identity =
        [
            [1, 0],
            [0, 1],
        ];
        Assert.Equal([2, 0], LeastSquares.NonNegative(identity, [2, -3]), (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Equal(
            [1.5, 2.5],
            LeastSquares.Constrained(
                identity,
                [1, 2],
                [
                    [1, 1],
                ],
                [4],
                0
            ),
            (a, b) => Math.Abs(a - b) < 1e-7
        );
    }
}
