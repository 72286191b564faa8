using System.Collections.Concurrent;
using RollSim.IO.Schema;
using RollSim.IO.Tables;

namespace RollSim.IO.Scenarios;

/// <summary>Holds every number of a study, and every table that it reads, to its usual range. Thread-safe.</summary>
internal sealed class SenseCheck(ScenarioDocument document, ParseContext context)
{
    /// <summary>The sections that make the ship, on which the scales of the others rest.</summary>
    private static readonly string[] ShipSections = ["gravity", "water", "ship"];

    /// <summary>Cases share most of their sections, and those are gone through once.</summary>
    private readonly ConcurrentDictionary<Entry, CheckedNumber[]> sections = new();

    // These two serve as sets; their values mean nothing.
    private readonly ConcurrentDictionary<Warning, bool> doubts = new();
    private readonly ConcurrentDictionary<string, bool> usualSomewhere = new();

    /// <summary>A sweep may go to extremes on purpose, but a wrong unit makes all its values unusual.</summary>
    public IEnumerable<Warning> Warnings =>
        doubts
            .Keys.Where(doubt => !(IsSwept(doubt.Subject!) && usualSomewhere.ContainsKey(doubt.Subject!)))
            .OrderBy(doubt => doubt.Text, StringComparer.Ordinal);

    public void Add(Entry keys, PreparedCase prepared)
    {
        RollCase given = prepared.Case;
        var scales = new ShipScales(keys["ship"], given.Ship) { IsRandom = prepared.IsRandom };

        // What follows from a wrong number is wrong too, so only the first stage that has one is named.
        bool shipIsUsual =
            AreUsual(ShipSections.SelectMany(name => NumbersOf(keys[name])), scales)
            && AreUsual(ImpliedNumbers.OfShip(given.Ship), scales);
        scales.Loaded = shipIsUsual ? given.Ship : null;
        CheckedNumber[] OfData() => [.. ImpliedNumbers.OfData(given.Ship)];
        if (shipIsUsual)
            AreUsual(context.Cache.Get((given.Ship, nameof(SenseCheck)), OfData), scales);

        var otherSections = keys.Fields.Where(each => !ShipSections.Contains(each.Key));
        AreUsual(otherSections.SelectMany(each => NumbersOf(each.Value)), scales);
    }

    /// <summary>The unusual numbers of a case that was refused, since one of them is often the cause.</summary>
    public IEnumerable<InputProblem> Suspects(Entry keys)
    {
        if (!keys.IsValid || keys.Find("ship") is not { } ship)
            yield break;

        var scales = new ShipScales(ship, ship: null);
        foreach (CheckedNumber number in keys.Fields.Values.SelectMany(Gather))
        {
            if (number.Doubt(scales) is { } doubt)
                yield return new(number.Location, doubt.Text);
        }
    }

    private static CheckedNumber OfNumber(Entry entry, UsualRange usual) =>
        new(entry.Path, entry.Number, entry.Dimension!, usual)
        {
            Unit = entry.WrittenUnit is [_, ..] unit ? unit : null,
            Rewrite = (number, other) => $"{Numbers.Exact(number)} {other}",
            Location = entry.Location,
        };

    private static IEnumerable<CheckedNumber> OfTable(Entry entry, Table table)
    {
        bool isFile = entry.Items.Count == 0 && entry.Has("file");
        string source =
            isFile ? $"{entry.Path}.file ({Path.GetFileName(table.File)})"
            : entry.Items.Count > 0 ? entry.Path
            : $"{entry.Path}.points";
        string Rewrite(Column column, double number, string unit) =>
            isFile ? new TableOptions().Remedy("units", column.Name, unit) : $"{Numbers.Exact(number)} {unit}";

        foreach (Column column in table.Columns.Where(column => column.Usual is not null))
        {
            double largest = table[column].Where(double.IsFinite).DefaultIfEmpty().Max(Math.Abs);
            yield return new($"The largest {column.Name} of {source}", largest, column.Dimension, column.Usual!)
            {
                Unit = table.Find(column)!.Unit,
                Rewrite = (number, unit) => Rewrite(column, number, unit),
                Location = entry.Location,
            };
        }

        foreach (CheckedNumber implied in ImpliedNumbers.OfRecord(table, source))
            yield return implied with
            {
                Location = entry.Location,
            };
    }

    private bool IsSwept(string path)
    {
        static string Plain(string key) => key.Replace(".0.", ".", StringComparison.Ordinal);
        return document.IsSetByScatter(path.Split('.')) || document.Axes.Any(axis => Plain(axis.Name) == Plain(path));
    }

    private bool AreUsual(IEnumerable<CheckedNumber> numbers, ShipScales scales)
    {
        bool areUsual = true;
        foreach (CheckedNumber number in numbers)
        {
            Warning? doubt = number.Doubt(scales);
            if (doubt is not null)
                doubts.TryAdd(doubt, true);
            else if (number.Value != 0)
                usualSomewhere.TryAdd(number.Name, true);

            areUsual &= doubt is null;
        }

        return areUsual;
    }

    private CheckedNumber[] NumbersOf(Entry section) => sections.GetOrAdd(section, _ => [.. Gather(section)]);

    private IEnumerable<CheckedNumber> Gather(Entry entry)
    {
        if (!entry.IsValid || entry.IsDefault)
            return [];
        if (entry is { MaybeNumber: not null, Usual: { Exemption: null } usual })
            return [OfNumber(entry, usual)];

        IEnumerable<CheckedNumber> ofTable = context.TableOf(entry) is { } table ? OfTable(entry, table) : [];
        IEnumerable<CheckedNumber> numbers = ofTable.Concat(entry.Fields.Values.Concat(entry.Items).SelectMany(Gather));

        // Damping that a fit has tied to its ship is checked by that, and a part of it may be as small as it comes.
        bool isFitted = entry.Items.Any(term => term.IsValid && term.Has("valid_displacement"));
        return isFitted ? numbers.Select(number => number with { Usual = number.Usual with { Low = 0 } }) : numbers;
    }
}
