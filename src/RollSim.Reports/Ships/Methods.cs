using RollSim.Prediction;

namespace RollSim.Reports.Ships;

/// <summary>A sentence for each method that a case uses, with its source.</summary>
internal static class Methods
{
    private const string MemoryIntegral =
        "Kernel damping: the memory integral of Cummins (1962), as in Bassler (2013) §6.2";

    public static IEnumerable<string> Of(CaseSetup setup)
    {
        RollCase given = setup.Case;
        yield return given.Solver.Tolerance is null
            ? "Solver: classical fourth-order Runge–Kutta, with peaks and limits found between the steps."
            : "Solver: the 5(4) pair of Dormand and Prince (1980), with dense output.";
        if (setup.IsSinglePrecision)
            yield return "Precision: single, with compensated sums.";
        if (given.Ship.InspectGz().Table is not null)
            yield return "GZ: a cubic spline through the table.";
        if (given.Ship.GzInWaves is not null)
        {
            yield return "GZ in waves: the calm-water curve plus its change on an effective wave, "
                + "which is the least-squares fit to the sea along the ship, after Grim (1961).";
        }
        foreach (DampingTerm term in given.Damping)
            yield return OfDamping(term);
        foreach (string method in OfHull(given.Ship).Concat(OfForcing(setup)).Concat(OfStatistics(setup)))
            yield return method;

        bool citesBassler =
            given.Damping.Any(term => term is not (CustomDamping or UTank or Fins)) || setup.Linear is not null;
        if (citesBassler)
        {
            yield return "Bassler (2013) is C. C. Bassler's doctoral thesis on large-amplitude ship roll motion, "
                + "Virginia Tech.";
        }
    }

    public static string OfDamping(DampingTerm term) =>
        term switch
        {
            KernelDamping { Method: KernelMethod.StateSpace } =>
                $"{MemoryIntegral}, by vector fitting (Gustavsen and Semlyen 1999) with passivity enforced.",
            KernelDamping => $"{MemoryIntegral}, by direct convolution.",
            PiecewiseDamping => "Piecewise damping and its transitions: Bassler (2013) §6.3 and §6.4.3.",
            BilgeKeelDamping => "Bilge keels: Morison's equation, with Ikeda's coefficients where none are given, "
                + "as in Bassler (2013) §6.4 and §A.6 to §A.8.",
            UTank => "Anti-roll tank: the linear U-tube with quadratic damping of Holden, Perez and Fossen (2011).",
            Fins => "Fins: quasi-steady lift up to stall, turned by roll rate through a lag and limits. "
                + "This model has not been checked against a measurement.",
            PredictedDamping predicted => Describe.Source(predicted.Method),
            TableDamping { FollowsRate: true } => "Table damping: the function of roll rate that has "
                + "the table's equivalent linear damping at each amplitude.",
            TableDamping => "Table damping: equivalent linear damping read at the envelope of the motion, "
                + "after Bassler (2013) §6.3.4.3.",
            PolynomialDamping =>
                "Polynomial damping: linear, quadratic and cubic in roll rate, as in Bassler (2013) §A.4.",
            CustomDamping => "Custom damping: a law supplied by the calling program.",
            _ => throw new ArgumentException($"The report has no description of {term.GetType().Name}.", nameof(term)),
        };

    private static IEnumerable<string> OfHull(Ship ship)
    {
        bool hasHull = ship.Particulars.Kb is not null;
        if (hasHull)
        {
            yield return "Hydrostatics: exact integration over the hull's facets, "
                + "with free sinkage and trim and the whole hull watertight.";
        }
        if (ship.InspectHydrodynamics() is not { } data)
            yield break;
        if (!data.IsImported)
            yield return "Strip theory: a boundary element solution for 21 sections in deep water, "
                + "with the speed terms of Salvesen, Tuck and Faltinsen (1970) in the wave loads.";
        if (ship is { Steering: not null, UnderWay: not null })
            yield return "Steering: linear lift of the stern and the rudder, and an autopilot on yaw and its rate. "
                + "It adds no damping.";
        yield return "Hydrodynamic data: added mass and damping for zero speed, moved to G; "
            + "a free ship's sway and yaw are eliminated frequency by frequency.";
    }

    private static IEnumerable<string> OfForcing(CaseSetup setup)
    {
        IReadOnlyList<WaveSystem> seas = setup.InspectSeas();
        if (seas.Any(sea => sea.SlopeIsFroudeKrylov))
        {
            yield return "Effective wave slope: the Froude–Krylov moment on a box "
                + "of the ship's beam, displacement and GM.";
        }
        if (seas.Any(sea => sea.Spectrum is not null))
        {
            yield return "Irregular sea: Gaussian, with random amplitudes and phases, "
                + "in independent cross-faded segments so that it never repeats.";
        }
        if (setup.Case.Wind is { Gusts: true, Speed: > 0 })
            yield return "Gusts: the spectrum of Davenport (1961), with a surface drag of 0.003.";
    }

    private static IEnumerable<string> OfStatistics(CaseSetup setup)
    {
        if (setup.IsRandom)
        {
            yield return "Intervals: Student's t over independent realizations or long stretches of them; "
                + "exact Poisson bounds (Garwood 1936) for rates; order statistics for extremes.";
        }
        if (setup.IsRandom && setup.Case.Method == RateMethod.Rare)
            yield return "Rare-event method: subset simulation (Au and Beck 2001), wherever counting would cost more.";
        if (setup.Linear is not null)
        {
            yield return "Linear theory: equivalent linearisation of the damping (Bassler 2013 §2.6.3) "
                + "with restoring W·GM·φ.";
        }
    }
}
