namespace RollSim.Identification;

/// <summary>A decay's damping and speed at full scale, with dimensions if a ship was given.</summary>
internal sealed class FullScaleDecay
{
    /// <summary>Periods that differ by a greater share are unlikely to be those of one ship.</summary>
    private const double PeriodTolerance = 0.05;

    /// <summary>More than any towing tank's model weighs, kg.</summary>
    private const double HeaviestModel = 50e3;

    private const double Knot = 1852.0 / 3600;

    private readonly DecayOptions options;

    /// <summary>The ship at full scale with the measured period; null if none was given.</summary>
    private readonly Ship? ship;

    /// <summary>The scale if the model was given, and 1 if the ship was.</summary>
    private readonly double enlargement;

    /// <summary>The damping and the natural period are those in the records, whose amplitudes span the range.</summary>
    public FullScaleDecay(DecayDamping measured, double measuredPeriod, AmplitudeRange range, DecayOptions options)
    {
        this.options = options;
        if (options.Ship is { } given)
        {
            ListFactor = ListFactorOf(given);
            double givenPeriod = given.NaturalPeriod / ListFactor;
            enlargement = IsNearerModel(givenPeriod, measuredPeriod) ? options.Scale : 1;
            ship = Enlarge(given, givenPeriod, measuredPeriod);
            Speed = options.ShipSpeed * Math.Sqrt(enlargement);
        }
        if (options.Speed is { } inTest)
            Speed = inTest * Math.Sqrt(options.Scale);

        // A scenario refers a, b and c to the upright frequency, even if the decay was about a list.
        var upright = new DecayDamping(measured.Linear * ListFactor, measured.Quadratic, measured.Cubic / ListFactor);
        Extinction = [upright.Linear, upright.Quadratic, upright.Cubic];
        if (ship is null)
            return;
        Damping = upright.Of(ship) with
        {
            ValidPeriod = ship.NaturalPeriod,
            ValidDisplacement = ship.Displacement,
            ValidFrom = range.From,
            ValidUpTo = range.To,
            ValidSpeed = Speed,
        };
        if (ship.Particulars.Beam is null)
            return;
        var unit = PolynomialDamping.FromNondimensional(ship, 1, 1, 1);
        Nondimensional = [Damping.Linear / unit.Linear, Damping.Quadratic / unit.Quadratic, Damping.Cubic / unit.Cubic];
    }

    /// <summary>At full scale, by Froude's law, m/s.</summary>
    public double Speed { get; }

    /// <summary>The frequency about the resting heel over the ship's natural one; 1 unless it lists.</summary>
    public double ListFactor { get; } = 1;

    public IReadOnlyList<double> Extinction { get; }

    public PolynomialDamping? Damping { get; }

    /// <summary>The ITTC coefficients; null if the beam is not known.</summary>
    public double[]? Nondimensional { get; }

    public List<Warning> Warnings { get; } = [];

    public static double ListFactorOf(Ship ship) => Math.Sqrt(ship.Gz.Slope(ship.Gz.Equilibrium) / ship.Gz.Gm);

    /// <summary>How the speed is known, and whether the ship given was taken as the model.</summary>
    public string Describe() => DescribeSpeed() + DescribeShip();

    private bool IsNearerModel(double givenPeriod, double measuredPeriod)
    {
        double mismatchAsModel = Math.Abs(Math.Log(givenPeriod / measuredPeriod));
        double mismatchAsShip = Math.Abs(Math.Log(givenPeriod / (measuredPeriod * Math.Sqrt(options.Scale))));
        return mismatchAsModel < mismatchAsShip;
    }

    private Ship Enlarge(Ship given, double givenPeriod, double measuredPeriod)
    {
        double period = measuredPeriod * Math.Sqrt(options.Scale);
        double displacement = given.Displacement * Math.Pow(enlargement, 3);
        if (Math.Abs(givenPeriod * Math.Sqrt(enlargement) / period - 1) > PeriodTolerance)
            Warnings.Add(PeriodMismatchWarning(givenPeriod, measuredPeriod));
        if (enlargement != 1 && given.Displacement > HeaviestModel)
            Warnings.Add(ShipTakenForModelWarning(given.Displacement, displacement));
        double gm = given.Gm * enlargement;
        var enlarged = Ship.FromPeriod(displacement, gm, period * ListFactor, gravity: given.Gravity);
        return enlarged with { Particulars = new() { Beam = given.Particulars.Beam * enlargement } };
    }

    private string DescribeSpeed()
    {
        string atScale = options.Scale == 1 ? "" : " at full scale";
        string motion = Speed == 0 ? "at zero speed" : Invariant($"at {Speed:G3} m/s ({Speed / Knot:G3} kn){atScale}");
        if (options.Speed is not null)
            return $"The test was {motion}.";
        string source = ship is null ? "" : ", as in the scenario";
        return $"The test is taken to be {motion}{source}; if not, give --speed.";
    }

    private string DescribeShip()
    {
        if (ship is null || options.Scale == 1)
            return "";
        string role = enlargement == 1 ? "the full-scale ship" : "the model";
        string tonnes = Plain(ship.Displacement / 1000, 5);
        return $" The particulars given are taken as those of {role}, whose period they match. "
            + $"At full scale the ship displaces {tonnes} t.";
    }

    private static Warning PeriodMismatchWarning(double given, double measured) =>
        new Warning(
            "decay_period_mismatch",
            $"The scenario's natural period, {Significant(given)} s, does not match the record's "
                + $"{Significant(measured)} s. "
                + "Dimensional coefficients use the record's; check --scale and the scenario.",
            ("scenario_period_s", given),
            ("record_period_s", measured)
        );

    private static Warning ShipTakenForModelWarning(double given, double fullScale) =>
        new Warning(
            "decay_ship_taken_for_model",
            Invariant($"The scenario's period is nearer the record's, so its {given / 1000:#,0} t are taken as ")
                + Invariant($"the model's, and the ship displaces {fullScale / 1000:#,0} t. ")
                + "If the record is at full scale already, leave out --scale.",
            ("model_displacement_kg", given),
            ("displacement_kg", fullScale)
        );
}
