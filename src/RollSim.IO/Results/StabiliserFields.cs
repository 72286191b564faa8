using RollSim.Damping;
using RollSim.Ensembles;
using RollSim.Ships;
using static RollSim.IO.Results.Fields;

namespace RollSim.IO.Results;

/// <summary>Tanks and fins as a summary gives them.</summary>
internal static class StabiliserFields
{
    /// <summary>For each figure, the largest among these tanks or these fins; null where there are none.</summary>
    public static Fields Of(IEnumerable<StabiliserResult> results) =>
        [.. OfTanks(results.Where(each => each.Term is UTank)), .. OfFins(results.Where(each => each.Term is Fins))];

    /// <summary>The figures of one alone.</summary>
    public static Fields Of(StabiliserResult result) => result.Term is UTank ? OfTanks([result]) : OfFins([result]);

    /// <summary>What is known of each tank before a run.</summary>
    public static IEnumerable<Fields> Tanks(CaseSetup setup)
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

    private static Fields OfTanks(IEnumerable<StabiliserResult> tanks) =>
        new()
        {
            { "tank_level_rms_m", tanks.Max(each => (double?)each.Rms) },
            { "tank_level_max_m", tanks.Max(each => (double?)each.Max) },
            { "tank_at_limit_share", tanks.Max(each => (double?)each.AtLimitShare) },
        };

    private static Fields OfFins(IEnumerable<StabiliserResult> fins) =>
        new()
        {
            { "fin_angle_rms_deg", Degrees(fins.Max(each => (double?)each.Rms)) },
            { "fin_angle_max_deg", Degrees(fins.Max(each => (double?)each.Max)) },
            { "fin_at_limit_share", fins.Max(each => (double?)each.AtLimitShare) },
        };
}
