using RollSim.Numerics;
using RollSim.Ships;
using static RollSim.Prediction.IkedaWaveCoefficients;

namespace RollSim.Prediction;

/// <summary>Kawahara, Maekawa and Ikeda (2009). The letters are those of the regression: β = B/d, c = Cb, m = Cm, q = OG/d.</summary>
internal sealed class IkedaSimple : IkedaMethod
{
    private readonly double beta,
        c,
        m,
        q,
        w;

    public IkedaSimple(Ship ship, double speed, double frequency)
        : base(PredictionMethod.IkedaSimple, ship, speed, frequency)
    {
        (beta, c, m, q, w) = (
            Beam / Draft,
            Block,
            Midship,
            AxisDepth / Draft,
            frequency * Math.Sqrt(Beam / (2 * ship.Gravity))
        );
        CheckRange("the block coefficient", c, 0.5, 0.85);
        CheckRange("B/d", beta, 2.5, 4.5);
        CheckRange("the midship coefficient", m, 0.9, 0.99);
        CheckRange("OG/d = (draft − KG)/draft", q, -1.5, 0.2);
        CheckRange("the frequency ω·√(B/2g)", w, 0, 1);
        if (KeelSpan == 0)
            return;
        CheckRange("the keel's span over the beam", KeelSpan / Beam, 0.01, 0.06);
        CheckRange("the keel's length over the ship's", KeelLength / Length, 0.05, 0.4);
    }

    public override double? WaveAtRest
    {
        get
        {
            double h = 1 - q;
            double size =
                Horner([Nested(P2, beta, c), Nested(P1, beta, c), Nested(P0, beta, c)], h)
                * (1 + q * (m * Nested(G1, beta, c) + Nested(G0, beta, c)));
            double peak =
                Nested(R, c, h)
                + Horner(D, beta) * Nested(E, c, h) * (Horner(Z, h - Horner(X, beta)) + Horner(N, beta));
            return Unit * size / w * Math.Exp(-Horner(Y, h) * Math.Pow(Math.Log(w) - peak, 2) / 1.44);
        }
    }

    protected override DampingParts Parts(double amplitude)
    {
        double r = FrictionRadius,
            area = Length * (1.75 * Draft + c * Beam);
        double friction =
            4
            / (3 * Math.PI)
            * Known.WaterDensity
            * area
            * r
            * r
            * Frequency
            * 1.328
            * Math.Sqrt(Math.Tau * Known.WaterViscosity / (3.22 * Frequency));
        return AtSpeed(friction, Unit * Eddy(amplitude), Unit * Keels(Angle.ToDegrees(amplitude)));
    }

    private static double Horner(double[] highestFirst, double x) =>
        highestFirst.Aggregate((sum, coefficient) => sum * x + coefficient);

    private static double Nested(double[][] rows, double inner, double outer) =>
        Horner(Array.ConvertAll(rows, row => Horner(row, inner)), outer);

    private double Eddy(double amplitude)
    {
        double size =
            (0.0155 - 0.0182 * c) * Math.Pow(beta - 1.8, 3) + Horner([-79.414, 215.695, -215.883, 93.894, -14.848], c);
        double first =
            (1.6 - 0.2 * beta)
            * (3.98 * c - 5.1525)
            * q
            * (Horner([0.9717, -1.55, 0.723], c) * q + 0.04567 * c + 0.9408);
        double second = (0.25 * q + 0.95) * q + Horner([-219.2, 443.7, -283.3, 59.6], c),
            power = (46.5 - 15 * beta) * c + 11.2 * beta - 28.6;
        return 4
            * w
            * amplitude
            / (3 * Math.PI * c * Math.Pow(beta, 3))
            * size
            * Math.Exp(first + second * Math.Pow(m, power));
    }

    private double Keels(double degrees)
    {
        double u = KeelSpan / Beam,
            s = KeelLength / Length;
        double ofHull = (0.3907 - 0.3651 * c) * Math.Pow(beta - 2.83, 2) - 2.21 * c + 2.632,
            ofAngle = Horner([0.00255, 0.122, 0.4794], degrees);
        double ofSize = s * (Horner([5.2857, -0.01185, 0.00189], u) - (0.8913 * u + 0.0733) * u * s);
        double first = (5 * u + 0.3 * beta - 0.2 * s + Horner([0.00125, -0.0425, -1.86], degrees)) * q,
            second = 1.2 * c - 15 * u - 0.1 * beta + Horner([-0.0657, 0.0586, 1.6164], q);
        return w * ofHull * ofAngle * ofSize * Math.Exp(first + second * Math.Pow(m, 2.5 * q + 15.75));
    }
}
