using RollSim.Inspection;
using RollSim.IO.Scenarios;

namespace RollSim.IO.Results;

/// <summary>The summary of a check: the ship and sea as understood.</summary>
internal static class CheckFiles
{
    /// <summary>Damping is shown no further than this, since no model of it means much beyond.</summary>
    private const double MaxAmplitudeDegrees = 60;

    /// <summary>Lets a limit of a whole number of degrees be reached, though radians have rounded it down.</summary>
    private const double RoundingDegrees = 1e-6;

    public static IReadOnlyList<Warning> Warnings(Scenario scenario)
    {
        // A scenario without a duration only describes a ship, which then needs no damping.
        bool isForRunning = scenario.Settings["time"].Has("duration");
        bool Applies(Warning warning) => isForRunning || warning.Kind != SettingChecks.NoDamping;
        return scenario.GatherWarnings(index => scenario.Cases[index].Setup.Warnings.Where(Applies));
    }

    public static Fields Summary(Scenario scenario)
    {
        IEnumerable<ScenarioCase> atFirstSweepPoint = scenario.Cases.Take(scenario.VariantCount);
        Fields summary = Fields.Summary("check", scenario.Name, Warnings(scenario), scenario.Context.Sources);
        Fields ship = ShipFields.Of(scenario.Cases[0].Case.Ship);
        if (scenario.Cases[0].Setup.InspectStability() is { } stability)
            ship.AddRange(ShipFields.Of(stability));
        summary.Add("ship", ship);
        summary.Add("case_count", scenario.Cases.Count);
        summary.Add("cases", atFirstSweepPoint.Select(Case));
        return summary;
    }

    /// <summary>Amplitudes in radians at a spacing in degrees, up to the nearer capsize or 60°; at least one.</summary>
    public static double[] Amplitudes(CaseSetup setup, double spacing)
    {
        double capsize = Angle.ToDegrees(setup.Prepared.Thresholds.Capsize.Nearest);
        double largest = Math.Min(capsize + RoundingDegrees, MaxAmplitudeDegrees);
        int count = Math.Max(1, (int)(largest / spacing));
        return [.. Enumerable.Range(1, count).Select(i => Angle.FromDegrees(i * spacing))];
    }

    /// <summary>How each memory kernel of a case is computed, and how well that fits its damping curve.</summary>
    public static Fields[] Kernels(CaseSetup setup) => [.. setup.InspectKernels().Select(Kernel)];

    private static Fields Kernel(KernelFit kernel) =>
        [("method", kernel.Description), ("response_error", kernel.ResponseError), ("curve_error", kernel.CurveError)];

    private static Fields Case(ScenarioCase each)
    {
        double[] amplitudes = Amplitudes(each.Setup, spacing: 1);
        IReadOnlyList<double> ratios = each.Setup.EquivalentDamping(amplitudes);
        Fields fields = [.. CaseFields.Identity(each), .. CaseFields.Settings(each.Setup)];
        fields.Add("kernels", Kernels(each.Setup));
        fields.Add("equivalent_damping", amplitudes.Zip(ratios, DampingAt));
        fields.Add("tanks", Tanks(each.Setup));
        return fields;
    }

    private static Fields DampingAt(double amplitude, double ratio) =>
        [("amplitude_deg", Fields.GivenDegrees(amplitude)), ("ratio", ratio)];

    /// <summary>What is known of each tank before a run.</summary>
    private static IEnumerable<Fields> Tanks(CaseSetup setup)
    {
        Ship ship = setup.Case.Ship;
        foreach (var (term, name) in setup.Case.Damping.Zip(setup.TermNames))
        {
            if (term is not UTank tank)
                continue;
            yield return new()
            {
                { "term", name },
                { "period_s", tank.NaturalPeriod(ship) },
                { "ship_period_s", ship.NaturalPeriod },
                { "mass_kg", tank.Mass },
                { "mass_share", tank.Mass / ship.Displacement },
                { "gm_lost_m", tank.GmLost(ship) },
            };
        }
    }
}
