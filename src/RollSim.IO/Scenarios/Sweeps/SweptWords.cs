namespace RollSim.IO.Scenarios;

/// <summary>Swept keys and their values as a person says them: by name and unit, and not as in a scenario.</summary>
internal static class SweptWords
{
    private const int MaxLength = 40;

    /// <summary>Such as "heading 60°" or "Hs 9.5 m".</summary>
    public static string Of(Parameter parameter) => $"{Name(parameter)} {Value(parameter)}";

    public static string Name(Parameter parameter)
    {
        string name = Name(parameter.Key, parameter.HasNamesake);
        return parameter.IsTankRatio ? $"tank {name}" : name;
    }

    /// <summary>Such as "duct height", or "second-sea heading", which a value or a plural's s can follow.</summary>
    /// <param name="key">The key's path.</param>
    /// <param name="numbersTerm">Whether to say which term of the damping is meant.</param>
    public static string Name(string key, bool numbersTerm = false)
    {
        string[] path = key.Replace('_', ' ').Split('.');
        string name = NameWithoutItems([.. path.Where(part => !IsIndex(part))]);
        for (int place = path.Length - 1; place > 0; place--)
        {
            string list = path[place - 1];
            if (!IsIndex(path[place]) || (list == "damping" && !numbersTerm))
                continue;
            string item = list == "damping" ? "term" : list.TrimEnd('s');
            string ordinal = Ordinal(int.Parse(path[place], InvariantCulture));
            bool isWholeItem = place == path.Length - 1;
            name = isWholeItem ? $"{ordinal} {item}" : $"{ordinal}-{item} {name}";
        }
        return name;
    }

    /// <summary>A value with its unit: the ship's speed in knots, angles in degrees, the rest as written.</summary>
    public static string Value(Parameter parameter)
    {
        string text = Spelling.Printable(parameter.Text);
        if (parameter is not { Number: { } number, Dimension: { } dimension })
            return text.Length <= MaxLength ? text : string.Concat(text.EnumerateRunes().Take(MaxLength)) + "…";
        if (parameter.Key == "speed")
            return $"{Rounded(number / Dimension.Speed.Factor("kn")!.Value, 1)} kn";
        if (dimension == Dimension.Angle)
            return $"{Rounded(number, 3)}°";
        return Numbers.SplitUnit(text).Unit == "" ? $"{text} {dimension.BareUnit}".TrimEnd() : text;
    }

    private static string Ordinal(int index)
    {
        string[] words = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth"];
        return index is >= 0 and < 9 ? words[index] : Invariant($"no. {index + 1}");
    }

    private static bool IsIndex(string part) => int.TryParse(part, InvariantCulture, out _);

    private static string NameWithoutItems(string[] path) =>
        path switch
        {
            ["ship", "gm"] => "GM",
            ["ship", "kg"] => "KG",
            ["ship", "tcg"] => "TCG",
            ["ship", "gz", ..] => "GZ",
            ["ship", "bilge keels", var name] => $"bilge keel {name}",
            ["sea", .., "significant height"] => "Hs",
            ["sea", .., "peak period"] => "Tp",
            ["sea", "zero crossing period"] => "Tz",
            ["sea", .., var name and ("height" or "amplitude" or "period" or "frequency" or "steepness")] =>
                $"wave {name}",
            ["limits", var name and ("roll" or "acceleration" or "rate" or "capsize")] => $"{name} limit",
            ["damping", .., "from"] => "threshold",
            [.., "columns", var name] => $"{name} column",
            ["damping", .., var name and ("linear" or "quadratic" or "cubic")] => $"{name} damping",
            ["damping", .., var name and ("ratio" or "type" or "method" or "file")] => $"damping {name}",
            ["sea", var name and ("type" or "file")] => $"sea {name}",
            ["time", "warmup"] => "warm-up",
            ["sea" or "ship" or "damping" or "time" or "ensemble", _, ..] => string.Join(' ', path[1..]),
            _ => string.Join(' ', path),
        };
}
