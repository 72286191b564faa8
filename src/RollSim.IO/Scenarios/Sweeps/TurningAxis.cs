namespace RollSim.IO.Scenarios;

/// <summary>A sweep's axis that turns the weather about the ship: a heading, course or direction.</summary>
internal sealed class TurningAxis(Scenario scenario, int axis)
{
    /// <summary>Cosines of headings this close differ only by rounding.</summary>
    private const double Rounding = 1e-6;

    public string Key { get; } = scenario.Document.Axes[axis].Name;

    public bool IsAveraged => scenario.Document.IsSummedOver(axis);

    /// <summary>As they were listed, in degrees.</summary>
    public double[] Values => [.. scenario.Cases.Select(each => each.Parameters[axis].Number!.Value).Distinct()];

    /// <summary>Whether the weather comes from before the beam in some case, and from abaft it in another.</summary>
    public bool SpansBeam => Headings.Min(Math.Cos) < -Rounding && Headings.Max(Math.Cos) > Rounding;

    /// <summary>Whether it comes from dead ahead in some case, and from dead astern in another.</summary>
    public bool HasBothEnds => Headings.Min(Math.Cos) < Rounding - 1 && Headings.Max(Math.Cos) > 1 - Rounding;

    private IEnumerable<RollCase> Cases => scenario.Cases.Select(each => each.Case);

    private IEnumerable<double> Headings => Cases.Select(HeadingIn);

    public static IEnumerable<TurningAxis> AllOf(Scenario scenario) =>
        scenario
            .Document.Axes.Index()
            .Where(each => each.Item.Path[^1] is "heading" or "course" or "direction" && each.Item.Values.Count > 1)
            .Where(each => scenario.Cases.All(one => one.Parameters[each.Index].Number is not null))
            .Select(each => new TurningAxis(scenario, each.Index));

    /// <summary>The side that the weather comes from, if it is only one and the other would differ.</summary>
    public string? OnlySideOfTwo()
    {
        RollCase[] sided = [.. Cases.Where(each => !Symmetry.IsOnCentreline(HeadingIn(each)))];
        bool[] fromStarboard = [.. sided.Select(each => Math.Sin(HeadingIn(each)) > 0).Distinct()];
        bool areAlike = sided.All(each => Symmetry.HoldsWhenMirrored(each, HeadingIn(each)));
        if (areAlike || fromStarboard is not [bool isStarboard])
            return null;
        return isStarboard ? "starboard" : "port";
    }

    /// <summary>That of the sea or wind which the key turns, rad. A course counts by the first sea.</summary>
    private double HeadingIn(RollCase given)
    {
        string[] path = scenario.Document.Axes[axis].Path;
        int sea = path is ["sea", var place, _] && int.TryParse(place, InvariantCulture, out int index) ? index : 0;
        double? ofSea = path[0] == "wind" ? null : given.Seas.ElementAtOrDefault(sea)?.Heading;
        return ofSea ?? given.Wind?.Heading ?? 0;
    }
}
