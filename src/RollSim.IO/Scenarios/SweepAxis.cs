using RollSim.IO.Text;
using RollSim.IO.Yaml;

namespace RollSim.IO.Scenarios;

/// <summary>One swept key and its values.</summary>
internal sealed record SweepAxis(string[] Path, IReadOnlyList<Node> Values)
{
    public string Name { get; } = string.Join('.', Path);

    public static SweepAxis Read(Pair pair)
    {
        string[] path = [.. pair.Key.Split('.').Select(Pair.Normal)];
        if (path.Contains("") || path.Length > InputLimits.Nesting || Schema.ScenarioKeys.StudyKeys.Contains(path[0]))
            throw new InputException(
                pair.Location,
                $"A sweep cannot vary {Spelling.Quote(pair.Key)}. Name a key of the ship, sea or run by its path, such as sea.heading."
            );
        return new(
            path,
            pair.Value switch
            {
                ListNode { Items.Count: > 0 } list => list.Items,
                MapNode range => Range(pair, range),
                _ => throw new InputException(
                    pair.Location,
                    $"The sweep of {pair.Key} has no list of values. Write [a, b, c] or {{from, to, step}}."
                ),
            }
        );
    }

    private static Node[] Range(Pair pair, MapNode range)
    {
        InputException Error(string message) => new(range.Location, $"The sweep of {pair.Key} {message}");
        string stride = range["count"] is null ? "step" : "count";
        if (
            range.Pairs.Count != 3
            || new[] { "from", "to", stride }.Select(key => range[key]).OfType<ScalarNode>().ToArray()
                is not [var from, var to, var step]
        )
            throw Error(
                "must have exactly from, to, and step or count. For a key inside another, write its whole path with dots."
            );
        var parts = new[] { from, to, step }
            .Select(node => Numbers.SplitUnit(node.Text))
            .Select(part =>
                (
                    part.Unit,
                    Value: Numbers.TryParse(part.Number, out double value)
                        ? value
                        : throw Error("has a bound that is not a number. Use decimal points.")
                )
            )
            .ToArray();
        var quantities = stride == "step" ? parts : parts[..2];
        string unit = quantities.Select(part => part.Unit).FirstOrDefault(each => each != "") ?? "";
        Dimension? dimension = Dimension.All.FirstOrDefault(each =>
            quantities.All(part => part.Unit == "" || each.Factor(part.Unit) is not null)
        );

        // A bare number beside a unit is safe only if it is zero or the unit is the one that bare numbers have anyway.
        double InUnit((string Unit, double Value) part) =>
            part.Unit == unit || part.Value == 0 ? part.Value
            : dimension is not null
            && (part.Unit != "" || (dimension.Factor(unit) == dimension.BareFactor && !dimension.NeedsUnit))
                ? part.Value * (dimension.Factor(part.Unit) ?? dimension.BareFactor) / dimension.Factor(unit)!.Value
            : throw Error("mixes units. Give from, to and step the same one.");
        double first = InUnit(parts[0]),
            last = InUnit(parts[1]);
        double increment =
            stride == "step"
                ? Math.CopySign(InUnit(parts[2]), last - first)
                : (last - first) / Math.Max(parts[2].Value - 1, 1);
        double count = stride == "step" ? Math.Floor((last - first) / increment + 1e-9) + 1 : parts[2].Value;
        if (!(count >= 1 && count <= InputLimits.Cases) || count != Math.Floor(count))
            throw Error(
                Invariant(
                    $"has {count:G3} values; it may have a whole number from 1 to {InputLimits.Cases:N0}. Check its {stride}."
                )
            );
        return
        [
            .. Enumerable
                .Range(0, (int)count)
                .Select(i => first + i * increment)
                .Select(value => Math.Abs(value) < 1e-9 * Math.Abs(increment) ? 0 : value)
                .Select(value => new ScalarNode(
                    range.Location,
                    $"{Numbers.Exact(value == Math.Floor(value) ? value : Numbers.Significant(value))} {unit}".Trim()
                )),
        ];
    }
}
