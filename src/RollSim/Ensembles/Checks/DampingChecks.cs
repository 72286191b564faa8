using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>Finds, before a run, damping that feeds energy in or that was found under other conditions.</summary>
internal static class DampingChecks
{
    /// <summary>
    /// A speed may differ by this share, and by a Froude-scaled knot, before its damping differs notably.
    /// </summary>
    private const double SpeedTolerance = 0.1;

    /// <summary>As a share of gravity times the roll period: about a knot for a ship that rolls in 10 s.</summary>
    private const double MinNotableSpeed = 0.005;

    /// <summary>
    /// A period or displacement that differs by more than this factor is another loading, or another scale.
    /// </summary>
    private const double ConditionFactor = 1.15;

    // A test's moment per radian, over W·GM, is twice the damping ratio at resonance and 24 at five times that
    // frequency. It grows as the fourth power of the scale.
    private const double MinTestedStiffness = 0.004;
    private const double MaxTestedStiffness = 30;

    /// <summary>A transition may change the damping of small roll by this share without a warning.</summary>
    private const double NotableChange = 0.02;

    /// <summary>No real ship has a lower damping ratio, so a change is never measured against less.</summary>
    private const double MinRatio = 0.01;

    /// <summary>Forcing can drive the rate this far past that of a free swing to the capsize angle.</summary>
    private const double RateMargin = 1.25;

    /// <summary>In m/s.</summary>
    private const double Knot = 1852.0 / 3600;

    public static IEnumerable<Warning> Warnings(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        foreach (var (term, model, name) in given.Damping.Zip(prepared.Equation.Terms, prepared.TermNames))
        {
            if (NegativeFrom(model, prepared) is { } amplitude)
                yield return new Warning(
                    "negative_damping",
                    $"The {name} damping turns negative in swings beyond {AngleText(amplitude)}, "
                        + "and then feeds energy in. If roll gets there, large angles and capsizes may be false. "
                        + "Use coefficients that stay positive.",
                    ("amplitude_deg", Angle.ToDegrees(amplitude))
                ).About(name);
            if (model is ThresholdModel switching && ChangeInSmallRoll(switching, given.Ship) is { } change)
                yield return new Warning(
                    "transition_reaches_upright",
                    $"The transition of the {name} damping is so wide that it reaches upright, "
                        + Invariant($"and changes the damping of small roll by {100 * change:+0;-0} %. ")
                        + "Narrow its width, unless that is meant.",
                    ("change", change)
                ).About(name);
            foreach (Warning warning in AgainstConditions(term, name, given))
                yield return warning;
        }
    }

    /// <summary>The least amplitude within a run's reach at which a term feeds energy in; null if none.</summary>
    public static double? NegativeFrom(TermModel term, PreparedCase prepared)
    {
        Thresholds thresholds = prepared.Thresholds;
        double reach = Math.Max(
            thresholds.Capsize.Upper - thresholds.Centre,
            thresholds.Centre - thresholds.Capsize.Lower
        );
        double frequency = prepared.Case.Ship.NaturalFrequency;
        double kick = Math.Abs(prepared.Case.InitialRate) / frequency;
        return WithItsLike(term, prepared).NegativeFrom(thresholds.Centre, Math.Max(RateMargin * reach, kick));
    }

    /// <summary>
    /// A polynomial with a negative coefficient is judged together with the case's other polynomials, which may make up
    /// for it. Any other term is judged alone.
    /// </summary>
    public static TermModel WithItsLike(TermModel term, PreparedCase prepared)
    {
        if (term is not PolynomialModel || term.Coefficients.Min() >= 0)
            return term;
        PolynomialModel[] all = [.. prepared.Equation.Terms.OfType<PolynomialModel>()];
        double Sum(int power) => all.Sum(each => each.Coefficients[power]);
        return new PolynomialModel(new(Sum(0), Sum(1), Sum(2)), prepared.Case.Ship.NaturalFrequency);
    }

    public static bool IsOtherSpeed(DampingTerm term, double speed, Ship ship) =>
        term.ValidSpeed is { } valid
        && Math.Abs(speed - valid) > SpeedTolerance * valid + MinNotableSpeed * ship.Gravity * ship.NaturalPeriod;

    private static IEnumerable<Warning> AgainstConditions(DampingTerm term, string name, RollCase given)
    {
        Ship ship = given.Ship;
        if (term.ValidSpeed is { } speed && IsOtherSpeed(term, given.Speed, ship))
            yield return new Warning(
                "damping_for_other_speed",
                $"The {name} damping holds for a speed of {Rounded(speed / Knot, 1)} kn, "
                    + $"but the ship makes {Rounded(given.Speed / Knot, 1)} kn. "
                    + "Damping grows strongly with speed, so find it for this one.",
                ("valid_speed_m_s", speed),
                ("speed_m_s", given.Speed)
            ).About(name);
        if (term.ValidPeriod is { } period && Differ(period, ship.NaturalPeriod))
            yield return new Warning(
                "damping_for_other_period",
                $"The {name} damping holds for a roll period of {Plain(period)} s, "
                    + $"but the ship's is {Plain(ship.NaturalPeriod)} s. "
                    + "It is for another scale, loading or frequency; for a model test, find it again with --scale.",
                ("valid_period_s", period),
                ("period_s", ship.NaturalPeriod)
            ).About(name);
        if (term.ValidDisplacement is { } displacement && Differ(displacement, ship.Displacement))
            yield return new Warning(
                "damping_for_other_displacement",
                Invariant($"The {name} damping holds for a displacement of {displacement / 1000:#,0.###} t, ")
                    + Invariant($"but the ship's is {ship.Displacement / 1000:#,0.###} t. ")
                    + "It is for another scale or loading; for a model test, find it again with --scale.",
                ("valid_displacement_kg", displacement),
                ("displacement_kg", ship.Displacement)
            ).About(name);
        if (term.ValidStiffness is { } tested && IsOtherScale(tested / ship.Stiffness))
            yield return new Warning(
                "damping_for_other_scale",
                $"The {name} damping is for another scale: its test took {Plain(tested)} N·m per radian, "
                    + $"but this ship's restoring is {Plain(ship.Stiffness)} N·m per radian. "
                    + "Find it again with --scale and --ship, and check the unit of the test's moment.",
                ("valid_stiffness_n_m", tested),
                ("stiffness_n_m", ship.Stiffness)
            ).About(name);
    }

    /// <summary>The share by which a smooth transition changes a term in small roll; null if negligible.</summary>
    private static double? ChangeInSmallRoll(ThresholdModel model, Ship ship)
    {
        if (model.Rule.Transition.Shape == TransitionShape.Step || model.Thresholds.Length == 0)
            return null;

        // An emerging keel is one of two.
        double change = -model.Rule.Transition.Weight(-model.Thresholds[0]) / 2;
        if (model is PiecewiseModel piecewise)
        {
            double DampingOf(TermModel term)
            {
                using var probe = new CycleProbe(term, phases: 16, staticHeel: 0);
                return probe.Equivalent(model.Thresholds.Min() / 10, ship.NaturalFrequency);
            }
            double inner = DampingOf(piecewise.Regions[0]);
            change = (DampingOf(piecewise) - inner) / Math.Max(inner, MinRatio * ship.CriticalDamping);
        }
        return Math.Abs(change) > NotableChange ? change : null;
    }

    private static bool Differ(double a, double b) => Math.Max(a, b) > ConditionFactor * Math.Min(a, b);

    private static bool IsOtherScale(double share) => share is < MinTestedStiffness or > MaxTestedStiffness;
}
