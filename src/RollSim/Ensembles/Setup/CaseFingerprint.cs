using RollSim.Statistics;

namespace RollSim.Ensembles;

/// <summary>
/// All the numbers that a case simulates and reports on, which tell before a run whether two cases can give different
/// results. They come in parts, the cheapest first, and none is worked out after the first that differs.
/// </summary>
internal static class CaseFingerprint
{
    /// <summary>Numbers this close, relatively, differ only by rounding.</summary>
    private const double Rounding = 1e-11;

    /// <summary>More heels than any GZ polynomial has coefficients, so that no two agree at all of them.</summary>
    private const int LeverSamples = 24;

    /// <summary>Stands for a number that is not given.</summary>
    private const double Absent = double.NaN;

    public static bool Match(PreparedCase first, PreparedCase second) =>
        first.Shape == second.Shape && Match(Parts(first), Parts(second));

    /// <summary>If ships do not match, no cases of theirs do, and those need not be prepared to find out.</summary>
    public static bool Match(Ship first, Ship second) => Match(OfShip(first), OfShip(second));

    private static bool Match(IEnumerable<double[]> first, IEnumerable<double[]> second) =>
        first.SequenceEqual(second, EqualityComparer<double[]>.Create((one, other) => Match(one!, other!)));

    private static bool Match(double[] first, double[] second) =>
        first == second || (first.Length == second.Length && first.Zip(second, Match).All(agrees => agrees));

    private static bool Match(double first, double second) =>
        first.Equals(second) || Math.Abs(first - second) <= Rounding * Math.Min(Math.Abs(first), Math.Abs(second));

    /// <summary>The numbers not fixed by a case's shape, which covers the span, steps, records and forms.</summary>
    private static IEnumerable<double[]> Parts(PreparedCase prepared) =>
        OfShip(prepared.Case.Ship)
            .Concat(OfSettings(prepared))
            .Concat(prepared.Case.Damping.Select(OfValidity))
            .Concat(prepared.Equation.Terms.SelectMany(term => term.Fingerprint))
            .Concat(OfExcitation(prepared.Equation.Excitation));

    private static IEnumerable<double[]> OfShip(Ship ship)
    {
        yield return [ship.Weight, ship.Gravity, ship.Inertia, ship.Gm];
        if (ship.Gz is TableGz table)
        {
            yield return table.Points.Xs;
            yield return table.Points.Ys;
        }
        else
        {
            yield return [.. Numeric.Linspace(0, ship.Gz.MaxHeel, LeverSamples).Select(ship.Gz.Lever)];
        }
    }

    private static IEnumerable<double[]> OfSettings(PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        double exposure = given.Limits.Exposure ?? given.Duration;
        double tolerance = given.Solver.Tolerance ?? Absent;

        // Stating the default heading changes no number, but it removes a warning.
        double leavesBeamWind = WindChecks.IsLeftOnBeam(given) ? 1 : 0;
        yield return [prepared.InitialRoll, given.InitialRate, tolerance, prepared.OutputStep, exposure];
        yield return [leavesBeamWind, prepared.Steering?.Rudder ?? Absent];
        yield return OfEnsemble(prepared);
        yield return OfThresholds(prepared.Thresholds);
        yield return [given.Limits.Rate ?? Absent, given.Limits.RollStd ?? Absent];
        yield return [.. given.Points.Select(point => point.AccelerationRms ?? Absent)];
    }

    private static double[] OfEnsemble(PreparedCase prepared)
    {
        if (!prepared.IsRandom)
            return [];

        // The seed is split in two, so that large neighbouring seeds do not compare equal within rounding.
        long seed = prepared.Case.Seed;
        Precision? goal = prepared.Case.Until;
        return
        [
            seed >> 32,
            seed & uint.MaxValue,
            prepared.Realizations,
            (int)prepared.Case.Method,
            goal?.RollStd ?? Absent,
            goal?.FailureRate ?? Absent,
            goal?.MaxRealizations ?? Absent,
        ];
    }

    private static double[] OfThresholds(Thresholds thresholds) =>
        [
            thresholds.Centre,
            thresholds.RollLimit,
            thresholds.Capsize.Lower,
            thresholds.Capsize.Upper,
            .. thresholds.Gauges.SelectMany(gauge => new[] { gauge.Height, gauge.Limit ?? Absent }),
            thresholds.KeelAngle ?? Absent,
            thresholds.DeckAngle ?? Absent,
        ];

    /// <summary>These decide which warnings a run gives.</summary>
    private static double[] OfValidity(DampingTerm term) =>
        [
            term.ValidFrom ?? Absent,
            term.ValidUpTo ?? Absent,
            term.ValidSpeed ?? Absent,
            term.ValidPeriod ?? Absent,
            term.ValidDisplacement ?? Absent,
            term.ValidStiffness ?? Absent,
        ];

    private static IEnumerable<double[]> OfExcitation(Excitation excitation)
    {
        Wind? gusty = excitation.Wind;
        yield return [excitation.Mean, gusty?.Speed ?? Absent, gusty?.MomentPerSpeedSquared ?? Absent];
        foreach (Harmonic harmonic in excitation.Harmonics)
        {
            yield return [harmonic.Frequency, harmonic.Elevation.Real, harmonic.Elevation.Imaginary];
            foreach (Complex amplitude in harmonic.Amplitudes)
                yield return [amplitude.Real, amplitude.Imaginary];
        }

        // Last, since a large sweep does not keep every plan and may have to make this one again.
        if (excitation.Waves is { } plan)
        {
            yield return plan.Scales;
            yield return plan.Factors;
        }
    }
}
