namespace RollSim.Reports.Runs;

/// <summary>A place along each axis of a sweep, from which a plot's cases are found by moving along its axes.</summary>
internal sealed class SweepPoint(Scenario scenario, int[] places)
{
    public static SweepPoint OfCase(Scenario scenario, int index) => new(scenario, scenario.Document.Places(index));

    public int PlaceOn(int axis) => places[axis];

    public SweepPoint MovedTo(int axis, int place)
    {
        int[] moved = [.. places];
        moved[axis] = place;
        return new(scenario, moved);
    }

    /// <summary>The index of a variant's case here. Variants change fastest, and the first axis slowest.</summary>
    public int CaseOf(int variant)
    {
        int point = 0;
        for (int axis = 0; axis < places.Length; axis++)
            point = point * scenario.Document.Axes[axis].Values.Count + places[axis];
        return point * scenario.VariantCount + variant;
    }

    /// <summary>The indices of a variant's cases along a key from here, in the order in which they are drawn.</summary>
    public IEnumerable<int> CasesAlong(SweptKey key, int variant) =>
        key.RisingPlaces.Select(place => MovedTo(key.Axis, place).CaseOf(variant));

    /// <summary>The axes that can be plotted: all with several values, but those that a rate sums over.</summary>
    public SweptKey[] SweptKeys()
    {
        List<SweptKey> keys = [];
        foreach (var (number, axis) in scenario.Document.Axes.Index())
        {
            Parameter ValueAt(int place) => scenario.Cases[MovedTo(number, place).CaseOf(0)].Parameters[number];
            if (axis.Values.Count > 1 && !scenario.Document.IsSummedOver(number))
                keys.Add(new(number, [.. Enumerable.Range(0, axis.Values.Count).Select(ValueAt)]));
        }
        return [.. keys];
    }

    /// <summary>The opening of a caption: the value here of each key that a plot does not vary.</summary>
    public string Held(IEnumerable<SweptKey> keys)
    {
        Parameter[] held = [.. keys.Select(key => key.Values[PlaceOn(key.Axis)])];
        return held.Length == 0 ? "" : $"At {Prose.Place(held)}. ";
    }
}
