namespace RollSim.Identification;

/// <summary>The ship of a forced-roll test at full scale, whether the model or the ship was described.</summary>
/// <param name="Given">The ship as described.</param>
/// <param name="Enlargement">From that to full scale.</param>
internal sealed record TestedShip(Ship Given, FroudeScale Enlargement)
{
    /// <summary>Far more than the first harmonic of a smooth GZ curve needs.</summary>
    private const int RestoringSamples = 64;

    // The proportions of a typical ship, good enough to estimate the size of a test's moment.
    private const double UsualAddedShare = 0.2;
    private const double UsualRatio = 0.05;

    // The factors by which a test's frequency and moment commonly differ from what that ship suggests.
    private const double SpreadOfFrequency = 1.5;
    private const double SpreadOfMoment = 4;

    public bool IsModel => Enlargement.Length != 1;

    public double Displacement => Given.Displacement * Enlargement.Mass;

    public double Weight => Given.Weight * Enlargement.Mass;

    public double Stiffness => Given.Stiffness * Enlargement.Moment;

    public double Inertia => Given.Inertia * Enlargement.Inertia;

    public double CriticalDamping => Given.CriticalDamping * Enlargement.Damping;

    public double NaturalPeriod => Given.NaturalPeriod * Enlargement.Time;

    /// <summary>Takes the description as the model's or the ship's, whichever makes the records more usual.</summary>
    public static TestedShip Matching(Ship given, SteadyCycle[] cycles, MomentKind kind, FroudeScale scale)
    {
        var asModel = new TestedShip(given, scale);
        var asShip = new TestedShip(given, new(1));
        double DistanceFor(TestedShip ship) => cycles.Sum(cycle => ship.DistanceFromTypical(cycle, kind, scale));
        return DistanceFor(asModel) < DistanceFor(asShip) ? asModel : asShip;
    }

    /// <summary>Takes it as the model's or the ship's, whichever has a period nearer to one of the model.</summary>
    public static TestedShip Matching(Ship given, double modelPeriod, FroudeScale scale)
    {
        double halfway = modelPeriod * Math.Sqrt(scale.Time);
        return new(given, given.NaturalPeriod < halfway ? scale : new(1));
    }

    /// <summary>The first harmonic of W·GZ over a cycle, per radian; null if the GZ curve stops short.</summary>
    public double? RestoringStiffness(double amplitude)
    {
        if (Math.Min(Given.Gz.MaxHeel, -Given.Gz.MinHeel) < amplitude)
            return null;
        double sum = 0;
        for (int i = 0; i < RestoringSamples; i++)
        {
            double sine = Math.Sin(Math.Tau * (i + 0.5) / RestoringSamples);
            sum += Given.Gz.Lever(amplitude * sine) * sine;
        }
        double mean = Enlargement.Length * sum / RestoringSamples;
        return Weight * 2 / amplitude * mean;
    }

    /// <summary>The squared distance, in deviations, of a record's frequency and moment from typical values.</summary>
    private double DistanceFromTypical(SteadyCycle cycle, MomentKind kind, FroudeScale scale)
    {
        double tuning = cycle.Frequency / scale.Time * NaturalPeriod / Math.Tau;
        double inPhase = kind switch
        {
            MomentKind.Driving => 1 - tuning * tuning,
            MomentKind.Fluid => 1 - UsualAddedShare * tuning * tuning,
            _ => UsualAddedShare * tuning * tuning,
        };
        double usual = Stiffness * double.Hypot(inPhase, 2 * UsualRatio * tuning);
        double measured = cycle.Stiffness.Magnitude * scale.Moment;
        double ofFrequency = Math.Log(tuning, SpreadOfFrequency);
        double ofMoment = Math.Log(measured / usual, SpreadOfMoment);
        return ofFrequency * ofFrequency + ofMoment * ofMoment;
    }
}
