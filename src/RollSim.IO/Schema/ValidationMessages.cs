using RollSim.IO.Yaml;

namespace RollSim.IO.Schema;

/// <summary>The wording of what the <see cref="Validator"/> finds. Each path is that of the key at fault.</summary>
internal static class ValidationMessages
{
    public static string NotSingle(string path) =>
        $"{path} must be a single value, not a list or keys. To try several values, use sweep.";

    public static string NotMap(string path, Node node)
    {
        string found = node is ScalarNode scalar ? Spelling.Quote(scalar.Text) : "a list";
        return $"{path} must hold keys with their values, not {found}. Write each as 'key: value', indented under it.";
    }

    public static string NotTuple(string path, TupleShape shape) =>
        $"{path} must be written {shape.Pattern}. Use decimal points, since a comma separates values.";

    public static string WrongLength(string path, int count, ListShape shape) =>
        Invariant($"{path} has {count} items, but takes from {shape.MinCount} to {shape.MaxCount}. Check the list.");

    public static string NotNumber(string path, string text, string fault, NumberShape shape)
    {
        string words = shape.Words.Length > 0 ? $" It may also be {Spelling.List(shape.Words)}." : "";
        return $"{Stated(path, text)}, {fault}{words}";
    }

    public static string OutOfRange(string path, string text, NumberShape shape)
    {
        string allowed = shape.IsWhole ? $"a whole number {shape.Range}" : shape.Range;
        return $"{Stated(path, text)}, but must be {allowed}. Correct the value or its unit.";
    }

    public static string TooSmall(string path, string text) =>
        $"{Stated(path, text)}, which is too small to compute with. Write 0, or check its exponent.";

    public static string UnknownWord(string path, string text, string[] words)
    {
        string guess = Spelling.Nearest(text, words) is { } near ? $"Did you mean '{near}'? " : "";
        return $"{Stated(path, text)}, which is not known. {guess}Choose {Spelling.List(words)}.";
    }

    public static string ControlCharacter(string path) =>
        $"{path} has a control character in it: inside double quotes a backslash is special. "
        + "Put a Windows path in single quotes.";

    public static string NoSuchFile(string path, string written, string resolved) =>
        $"{path} names '{written}', but there is no file {resolved}. "
        + "Paths lead from the folder of the file that names them.";

    public static string NoSelector(string path, string selector, string[] kinds) =>
        $"{path} needs a {selector}. Choose {Spelling.List(kinds)}.";

    /// <summary>In <c>{ratio: 0,05}</c>, YAML takes 05 for a key with no value.</summary>
    public static string DecimalComma(string mapPath, string key) =>
        $"{Spelling.Quote(key)} in {MapName(mapPath)} looks like the end of a number with a decimal comma. "
        + "Use a decimal point.";

    public static string KeyOfOtherKind(string mapPath, string key, string selector, Kind owner, Kind chosen) =>
        $"{Spelling.Quote(key)} goes with {selector}: {owner.Name}, but {MapName(mapPath)} is {chosen.Name}. "
        + KeysTaken(chosen.Keys);

    public static string UnknownKey(string mapPath, string key, string? near, MapShape shape)
    {
        string fault = $"{Spelling.Quote(key)} is not a key of {MapName(mapPath)}.";
        if (key.Contains(':', StringComparison.Ordinal))
            return $"{fault} Put a space after the colon.";
        if (near is not null)
            return $"{fault} Did you mean '{near}'?";
        return $"{fault} {KeysTaken(shape)}";
    }

    public static string MissingKey(string path, Key key) => $"{path} is missing. Add it: {key.Help}";

    public static string Contradiction(string mapPath, string[] keys)
    {
        string given = Spelling.List(keys, "and");
        return $"{mapPath} has {given}, which contradict each other. "
            + "Keep one; a variant or --set removes a key by giving it as null.";
    }

    public static string NoneOf(string mapPath, string[] keys) => $"{mapPath} needs {Spelling.List(keys)}. Add one.";

    private static string Stated(string path, string text) => $"{path} is {Spelling.Quote(text)}";

    private static string MapName(string path) => path == "" ? "a scenario" : path;

    private static string KeysTaken(MapShape shape)
    {
        if (shape.Keys.Length == 0)
            return "It takes no other keys.";
        string names = Spelling.List(shape.Keys.Select(key => key.Name), "and");
        return $"It takes {names}.";
    }
}
