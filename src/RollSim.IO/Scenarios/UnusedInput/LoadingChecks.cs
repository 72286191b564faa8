using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>Finds loadings of one study that differ, and yet share a key that should have changed with them.</summary>
/// <remarks>Such a change still moves something, and so seems to have worked.</remarks>
internal static class LoadingChecks
{
    /// <summary>Values this close, relatively, are the same one in other units or rounded for print.</summary>
    private const double SameValue = 1e-4;

    /// <summary>A change of loading under this share moves what depends on it by less than that is known to.</summary>
    private const double SmallChange = 0.02;

    /// <summary>The keys under <c>ship</c> that may give its righting lever. The first that is given does.</summary>
    private static readonly string[] StabilityKeys = ["gz", "hull", "gm"];

    /// <summary>What else depends on each quantity, by its keys under <c>ship</c>.</summary>
    private static readonly Dependence[] Dependences =
    [
        new(
            "GM",
            ship => ship.Gm,
            ["roll_period"],
            "The inertia then changes with GM, which a ship's does not. Add ship.roll_period_at_gm, "
                + "the GM at which the period was measured, or give ship.gyradius."
        ),
        new(
            "The displacement",
            ship => ship.Volume,
            [
                "inertia",
                "draft",
                "sections",
                "deck_immerses_at",
                "bilge_keels.emerges_at",
                "hydrodynamics.file",
                "gz_in_waves.points",
                "gz_in_waves.file",
            ],
            "Give each loading its own in a compare variant. A gyradius follows the loading, "
                + "and so does all that comes from ship.hull."
        ),
        new(
            "The draft",
            ship => ship.Particulars.Draft,
            ["displacement"],
            "Give each draft its own in a compare variant."
        ),
    ];

    public static IEnumerable<Warning> Warnings(Scenario scenario)
    {
        List<Loading> loadings = [];
        foreach (var (index, each) in scenario.Cases.Index().DistinctBy(each => each.Item.Case.Ship))
            loadings.Add(new(each.Case.Ship, scenario.KeysOfCase(index)["ship"]));

        if (scenario.Sought?.Probe is { } probe)
            loadings.Add(new(probe.Prepared.Case.Ship, probe.Keys["ship"]));
        if (BeforeOverrides(scenario) is { } written)
            loadings.Add(written);

        // Ships of other dimensions are other designs, and not other loadings.
        var designs = loadings.GroupBy(loading => (loading.Keys.NumberOf("length"), loading.Keys.NumberOf("beam")));
        IEnumerable<Warning> OfDesign(Loading[] design) =>
            OfStability(design, scenario.Context).Concat(OfOtherKeys(design, scenario.Document));
        return designs.SelectMany(design => OfDesign([.. design])).Distinct();
    }

    public static string KgRemedy(bool hasGzCurve) =>
        hasGzCurve
            ? "Add ship.gz.kg, the KG for which the GZ curve holds, so that the curve moves with it."
            : "Change ship.gm with it, or give a GZ curve with ship.gz.kg.";

    private static IEnumerable<Warning> OfStability(Loading[] loadings, ParseContext context)
    {
        foreach (var alike in loadings.GroupBy(StabilityAsWritten))
        {
            Loading first = alike.First();
            Entry? gz = first.Keys.Find("gz");
            if (gz is null && first.Ship.HasGzCurve)
                continue;

            IEnumerable<Loading> fixedInKg = alike.Where(loading => loading.Keys.Find("gz")?.Find("kg") is null);
            bool isStated = gz is not null || first.Keys.Has("gm");
            if (isStated && Vary(fixedInKg, ship => ship.Particulars.Kg, SameValue))
                yield return StabilityIgnoresKgWarning(gz is not null);

            // A hull in denser water has more mass at the same draft, and rightly the same lever.
            bool isHeavier =
                Vary(alike, ship => ship.Displacement, SameValue) && Vary(alike, ship => ship.Volume, SameValue);
            bool isFixed = gz is null ? first.Keys.Has("gm") : GzReader.CrossCurvesOf(gz, context) is null;
            if (isHeavier && isFixed)
                yield return StabilityIgnoresDisplacementWarning(gz is not null);
        }
    }

    private static IEnumerable<Warning> OfOtherKeys(Loading[] loadings, ScenarioDocument document)
    {
        foreach (Dependence dependence in Dependences)
        {
            bool StaysBehind(string key)
            {
                // A sweep of both tries every pair on purpose.
                if (document.Axes.Any(axis => axis.Name == $"ship.{key}"))
                    return false;

                var alike = loadings
                    .Where(loading => AsWritten(loading, key) is not null)
                    .GroupBy(loading => AsWritten(loading, key));
                return alike.Any(same => Vary(same, dependence.Quantity, SmallChange));
            }

            string[] left = [.. dependence.Keys.Where(StaysBehind).Select(key => $"ship.{key}")];
            if (left.Length > 0)
                yield return LeftBehindWarning(dependence, left);
        }
    }

    /// <summary>A key's value with the files it leads to; null if it is not given, or follows the loading.</summary>
    private static string? AsWritten(Loading loading, string key)
    {
        if (key == "roll_period" && loading.Keys.Has("roll_period_at_gm"))
            return null;

        Entry? entry = key.Split('.').Aggregate((Entry?)loading.Keys, (parent, name) => parent?.Find(name));
        return entry is null ? null : TextOf(entry);
    }

    private static string? StabilityAsWritten(Loading loading) =>
        StabilityKeys.Select(key => AsWritten(loading, key)).FirstOrDefault(text => text is not null);

    /// <summary>The KG for which a curve holds does not make it another curve.</summary>
    private static string TextOf(Entry entry)
    {
        if (entry.MaybeNumber is { } number)
            return Numbers.Exact(Numbers.Significant(number));

        Node node = entry.Node is MapNode map ? map.Without("kg") : entry.Node;
        return $"{YamlWriter.Inline(node)} {(entry.Find("file") ?? entry).Text}";
    }

    private static bool Vary(IEnumerable<Loading> loadings, Func<Ship, double?> quantity, double share)
    {
        double[] all = [.. loadings.Select(loading => quantity(loading.Ship)).OfType<double>()];
        return all.Length > 1 && all.Max() - all.Min() > share * Math.Abs(all.Max());
    }

    /// <summary>The first case's loading with no <c>--set</c>; null unless that may matter and can be read.</summary>
    private static Loading? BeforeOverrides(Scenario scenario)
    {
        ScenarioDocument document = scenario.Document;
        if (!document.Overrides.Any(each => each.Name.Split('.')[0] == "ship"))
            return null;

        var trial = new ParseContext { Cache = scenario.Context.Cache, Machine = scenario.Context.Machine };
        try
        {
            Entry keys = document.Keys(0, document.VariantOf(0).Over(document.Written), trial);
            Ship? ship = CaseReader.SharedShip(keys["ship"], keys["water"], keys["gravity"].Number, trial);
            return ship is null ? null : new(ship, keys["ship"]);
        }
        catch (Exception error) when (error is InputException or ModelException or AlreadyReportedException)
        {
            // Only the overrides make it a ship.
            return null;
        }
    }

    private static Warning StabilityIgnoresKgWarning(bool hasGzCurve) =>
        new Warning(
            "stability_ignores_kg",
            $"ship.kg changes, but the ship's stability does not follow it. {KgRemedy(hasGzCurve)}"
        ).About("ship.kg");

    private static Warning StabilityIgnoresDisplacementWarning(bool hasGzCurve)
    {
        string key = hasGzCurve ? "ship.gz" : "ship.gm";
        string text =
            $"ship.displacement changes, but {key} stays as given, so the ship's stability does not follow it. "
            + $"Give cross curves in ship.gz.file, a ship.hull, or each loading its own {key} in a compare "
            + "variant.";
        return new Warning("stability_ignores_displacement", text).About("ship.displacement");
    }

    private static Warning LeftBehindWarning(Dependence dependence, string[] keys)
    {
        string verb = keys.Length == 1 ? "stays" : "stay";
        string text =
            $"{dependence.Name} changes, but {Spelling.List(keys, "and")} {verb} as given. {dependence.Remedy}";
        return new Warning("loading_leaves_key_behind", text).About(dependence.Name);
    }

    /// <summary>A ship, and the checked keys under <c>ship</c> that made it.</summary>
    private sealed record Loading(Ship Ship, Entry Keys);

    /// <summary>A quantity of the loading, the keys that should follow it, and what to do if they do not.</summary>
    private sealed record Dependence(string Name, Func<Ship, double?> Quantity, string[] Keys, string Remedy);
}
