namespace RollSim.Prediction;

/// <summary>
/// Ikeda's original method (Himeno 1981), with the misprints of the ITTC editions put right. The keels lie on the
/// midship section.
/// </summary>
internal sealed class IkedaSectional : IkedaMethod
{
    /// <summary>Sections spanning less than this fraction of L miss the ends, which shed the most eddies.</summary>
    private const double MinCoverage = 0.7;

    /// <summary>∫d⁴·C_R dx, which sums the sections' eddy damping (Bassler 2013, eq. A.6).</summary>
    private readonly double eddyIntegral;

    public IkedaSectional(Ship ship, double speed, double frequency)
        : base(
            PredictionMethod.Ikeda,
            ship,
            speed,
            frequency,
            ("sections or ship.hull", ship.Particulars.Sections?.Count)
        )
    {
        HullSection[] sections = [.. Known.Sections!.OrderBy(section => section.X)];
        eddyIntegral = IntegrateEddies(sections);
        if (sections[^1].X - sections[0].X < MinCoverage * Length)
            Warn(SectionsCoverLittleWarning());
        WaveAtRest = WaveFromData() ?? WaveFromSimpleFormula();
        CheckWaveFactor();
    }

    /// <summary>Kato's friction with Hughes's term for turbulence, small at model scale (Saad 2014, eq. 31).</summary>
    protected override double FrictionAtRest(double amplitude)
    {
        double radius = FrictionRadius;
        double viscosity = Known.WaterViscosity;
        double viscousSpeed = Math.Sqrt(Frequency * viscosity);
        double laminar = 0.787 * Known.WaterDensity * Length * WettedGirth * radius * radius * viscousSpeed;
        double reynoldsNumber = radius * radius * amplitude * amplitude * Frequency / viscosity;
        return laminar * (1 + 0.00814 * Math.Pow(reynoldsNumber, 0.386));
    }

    protected override double EddyAtRest(double amplitude) =>
        4 / (3 * Math.PI) * Known.WaterDensity * Frequency * amplitude * eddyIntegral;

    protected override double Keels(double amplitude)
    {
        if (KeelSpan is not > 0)
            return 0;
        var keels = new IkedaKeels(Beam, Draft, MidshipCoefficient, AxisDepth, KeelSpan);
        IkedaKeels.Parts perLength = keels.At(amplitude);
        return Known.WaterDensity * Frequency * KeelLength * (perLength.NormalForce + perLength.HullPressure);
    }

    /// <summary>By the trapezoidal rule. A section without a usable coefficient counts as nothing.</summary>
    private double IntegrateEddies(HullSection[] sections)
    {
        var perLength = new double[sections.Length];
        int leftOut = 0;
        foreach (var (i, section) in sections.Index())
        {
            bool isImmersed = section is { Beam: > 0, Draft: > 0, Area: > 0 };
            if (!isImmersed)
                continue;
            double? coefficient = IkedaEddy.Coefficient(section, AxisDepth);
            if (coefficient is not >= 0)
                leftOut++;
            perLength[i] = Math.Pow(section.Draft, 4) * Math.Max(coefficient ?? 0, 0);
        }
        if (leftOut > 0)
            Warn(SectionsWithoutEddyWarning(leftOut, sections.Length));

        // The factor for a sharp bilge falls from 4.4 to 1.06 between these area coefficients.
        double ofSteep = perLength
            .Where((_, i) => sections[i].Area / (sections[i].Beam * sections[i].Draft) is > 0.995 and < 0.999)
            .Sum();
        if (ofSteep > perLength.Sum() / 4)
            Warn(
                new Warning(
                    "ikeda_eddy_steep",
                    "Near an area coefficient of 1 Ikeda's eddy damping is at its steepest: a change of 0.002 can "
                        + "double it, and on one such hull it was nearly three times that measured. "
                        + "rollsim cfd gives a second opinion."
                ).AsNoteIf(Known.BilgeKeels?.Span > 0)
            );

        double integral = 0;
        for (int i = 1; i < sections.Length; i++)
            integral += (sections[i].X - sections[i - 1].X) * (perLength[i] + perLength[i - 1]) / 2;
        return integral;
    }

    /// <summary>Null unless the ship has hydrodynamic data that cover the frequency.</summary>
    private double? WaveFromData()
    {
        if (Ship.Hydrodynamics?.Damping is not { } damping)
            return null;
        bool isCovered = Frequency >= damping.Xs[0] && Frequency <= damping.Xs[^1];
        return isCovered ? damping.At(Frequency) : null;
    }

    private double? WaveFromSimpleFormula()
    {
        var simple = new IkedaSimple(Ship, speed: 0, Frequency);
        Warn(
            new Warning(
                "ikeda_wave_from_simple",
                "Ikeda's sectional method takes its wave damping from the simplified one, "
                    + "since no hydrodynamic data cover the frequency."
            )
        );
        Warnings.AddRange(simple.WarningsOfHull);
        return simple.WaveAtRest;
    }

    private static Warning SectionsWithoutEddyWarning(int leftOut, int sections) =>
        new Warning(
            "ikeda_sections_without_eddy",
            Invariant($"Ikeda's sectional method gives no eddy damping to {leftOut} of {sections} sections, ")
                + "which no Lewis form fits or whose coefficient is negative, as at bulbs and shallow sterns.",
            ("left_out", leftOut),
            ("sections", sections)
        );

    private static Warning SectionsCoverLittleWarning() =>
        new Warning(
            "ikeda_sections_cover_little",
            Invariant($"The sections cover less than {100 * MinCoverage:0} % of the ship's length, ")
                + "and Ikeda's sectional method counts eddy damping only between them."
        );
}
