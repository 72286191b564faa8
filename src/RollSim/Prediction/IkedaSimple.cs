using static RollSim.Prediction.IkedaWaveCoefficients;

namespace RollSim.Prediction;

/// <summary>The regression of Kawahara, Maekawa and Ikeda (2009) on the results of Ikeda's original method.</summary>
internal sealed class IkedaSimple : IkedaMethod
{
    /// <summary>B/d.</summary>
    private readonly double beamRatio;

    /// <summary>OG/d.</summary>
    private readonly double axisRatio;

    /// <summary>ω̂ = ω·√(B/2g).</summary>
    private readonly double reducedFrequency;

    public IkedaSimple(Ship ship, double speed, double frequency)
        : base(PredictionMethod.IkedaSimple, ship, speed, frequency)
    {
        beamRatio = Beam / Draft;
        axisRatio = AxisDepth / Draft;
        reducedFrequency = frequency * Math.Sqrt(Beam / (2 * ship.Gravity));
        WaveAtRest = Wave();

        CheckRange("the block coefficient", BlockCoefficient, 0.5, 0.85);
        CheckRange("B/d", beamRatio, 2.5, 4.5);
        CheckRange("the midship coefficient", MidshipCoefficient, 0.9, 0.99);
        CheckRange("OG/d = (draft − KG)/draft", axisRatio, -1.5, 0.2);
        CheckRange("the frequency ω·√(B/2g)", reducedFrequency, 0, 1);
        WarningsOfHull = [.. Warnings];
        if (KeelSpan != 0)
        {
            CheckRange("the keel's span over the beam", KeelSpan / Beam, 0.01, 0.06);
            CheckRange("the keel's length over the ship's", KeelLength / Length, 0.05, 0.4);
        }
        CheckWaveFactor();
    }

    /// <summary>The warnings about the hull alone, for a caller that uses only the wave damping at rest.</summary>
    public IReadOnlyList<Warning> WarningsOfHull { get; }

    /// <summary>
    /// Kato's laminar friction, in which the amplitude cancels (Bassler 2013, eqs. A.1 and A.5). The exponent of C_f is
    /// −½; eq. A.5 and Kawahara et al. 2009, eq. 21, both print +½.
    /// </summary>
    protected override double FrictionAtRest(double amplitude)
    {
        double radius = FrictionRadius;
        double wettedArea = Length * (1.75 * Draft + BlockCoefficient * Beam);
        double viscousLength = Math.Sqrt(Math.Tau * Known.WaterViscosity / (3.22 * Frequency));
        double scale = 4 / (3 * Math.PI) * Known.WaterDensity * wettedArea * radius * radius * Frequency;
        return scale * 1.328 * viscousLength;
    }

    /// <summary>B̂_E = 4·ω̂·φ/(3π·Cb·(B/d)³)·A_E·exp(B_E1 + B_E2·Cm^B_E3) (Kawahara et al. 2009).</summary>
    protected override double EddyAtRest(double amplitude)
    {
        double block = BlockCoefficient;
        double aE =
            (0.0155 - 0.0182 * block) * Math.Pow(beamRatio - 1.8, 3)
            + Polynomial([-79.414, 215.695, -215.883, 93.894, -14.848], block);
        double byAxis = Polynomial([0.9717, -1.55, 0.723], block) * axisRatio + 0.04567 * block + 0.9408;
        double bE1 = (1.6 - 0.2 * beamRatio) * (3.98 * block - 5.1525) * axisRatio * byAxis;
        double bE2 = (0.25 * axisRatio + 0.95) * axisRatio + Polynomial([-219.2, 443.7, -283.3, 59.6], block);
        double bE3 = (46.5 - 15 * beamRatio) * block + 11.2 * beamRatio - 28.6;

        double scale = 4 * reducedFrequency * amplitude / (3 * Math.PI * block * Math.Pow(beamRatio, 3));
        double nondimensional = scale * aE * Math.Exp(bE1 + bE2 * Math.Pow(MidshipCoefficient, bE3));
        return UnitDamping * nondimensional;
    }

    /// <summary>B̂_BK = ω̂·A_BK·exp(B_BK1 + B_BK2·Cm^B_BK3), A_BK being a product (Kawahara et al. 2009).</summary>
    protected override double Keels(double amplitude)
    {
        double block = BlockCoefficient;
        double degrees = Angle.ToDegrees(amplitude);
        double spanRatio = KeelSpan / Beam;
        double lengthRatio = KeelLength / Length;

        double ofHull = (0.3907 - 0.3651 * block) * Math.Pow(beamRatio - 2.83, 2) - 2.21 * block + 2.632;
        double ofAngle = Polynomial([0.00255, 0.122, 0.4794], degrees);
        double perLength = Polynomial([5.2857, -0.01185, 0.00189], spanRatio);
        double lossWithLength = (0.8913 * spanRatio + 0.0733) * spanRatio * lengthRatio;
        double ofKeel = lengthRatio * (perLength - lossWithLength);

        double byAngle = Polynomial([0.00125, -0.0425, -1.86], degrees);
        double bK1 = (5 * spanRatio + 0.3 * beamRatio - 0.2 * lengthRatio + byAngle) * axisRatio;
        double bK2 = 1.2 * block - 15 * spanRatio - 0.1 * beamRatio + Polynomial([-0.0657, 0.0586, 1.6164], axisRatio);
        double bK3 = 2.5 * axisRatio + 15.75;

        double exponent = bK1 + bK2 * Math.Pow(MidshipCoefficient, bK3);
        double nondimensional = reducedFrequency * ofHull * ofAngle * ofKeel * Math.Exp(exponent);
        return UnitDamping * nondimensional;
    }

    private static double Polynomial(ReadOnlySpan<double> highestFirst, double x)
    {
        double sum = highestFirst[0];
        foreach (double coefficient in highestFirst[1..])
            sum = sum * x + coefficient;
        return sum;
    }

    /// <summary>A polynomial in <paramref name="outer"/> whose coefficients are polynomials in another.</summary>
    private static double Nested(double[][] rows, double inner, double outer) =>
        Polynomial(Array.ConvertAll(rows, row => Polynomial(row, inner)), outer);

    /// <summary>B̂_W = A₁/ω̂·exp(−A₂·(ln ω̂ − A₃)²/1.44), a hump in ln ω̂ (Kawahara et al. 2009, eq. 24).</summary>
    private double Wave()
    {
        double block = BlockCoefficient;
        double axisHeight = 1 - axisRatio;
        double OfForm(double[][] rows) => Nested(rows, beamRatio, block);

        double[] sizeTerms = [OfForm(SizeSquareTerm), OfForm(SizeLinearTerm), OfForm(SizeConstantTerm)];
        double axisCorrection = MidshipCoefficient * OfForm(AxisMidshipTerm) + OfForm(AxisConstantTerm);
        double size = Polynomial(sizeTerms, axisHeight) * (1 + axisRatio * axisCorrection);

        double shiftByForm = Polynomial(PeakShiftByBeam, beamRatio) * Nested(PeakShiftByBlock, block, axisHeight);
        double offsetAxis = axisHeight - Polynomial(AxisOffsetByBeam, beamRatio);
        double shiftByAxis = Polynomial(PeakShiftByAxis, offsetAxis) + Polynomial(PeakShiftOffset, beamRatio);
        double peak = Nested(Peak, block, axisHeight) + shiftByForm * shiftByAxis;

        double narrowness = Polynomial(Narrowness, axisHeight);
        double hump = Math.Exp(-narrowness * Math.Pow(Math.Log(reducedFrequency) - peak, 2) / 1.44);
        return UnitDamping * size / reducedFrequency * hump;
    }
}
