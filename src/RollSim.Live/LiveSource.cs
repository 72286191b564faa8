namespace RollSim.Live;

/// <summary>A scenario that the page may show: the user's file, or an example.</summary>
/// <param name="name">What the browser calls it.</param>
/// <param name="summary">A line about it.</param>
/// <param name="locate">Gives its file, which for an example is written first.</param>
/// <param name="isExample">Whether <c>rollsim new</c> writes it.</param>
internal sealed class LiveSource(string name, string summary, Func<string> locate, bool isExample)
{
    private readonly Lock gate = new();
    private readonly Lazy<string> path = new(locate);
    private Opened? opened;

    public string Name => name;

    public string Summary => summary;

    /// <summary>Changes when the file is saved.</summary>
    public string Version => isExample ? "" : File.GetLastWriteTimeUtc(path.Value).ToString("O", InvariantCulture);

    /// <summary>The scenario cut down to one point, as its file now stands.</summary>
    public Opened Open()
    {
        lock (gate)
        {
            string version = Version;
            if (opened?.Version == version)
                return opened;

            var whole = Scenario.Load(path.Value);
            IReadOnlyList<string> cut = whole.OverridesForOnePoint();
            Scenario scenario = cut.Count == 0 ? whole : whole.With(cut);
            return opened = new(version, scenario, cut, NumericKey.AllOf(scenario));
        }
    }

    /// <summary>Lets go of the scenario and its set-up.</summary>
    public void Close() => opened = null;

    /// <summary>The command that gives the page's numbers.</summary>
    public string Command(IEnumerable<string> overrides)
    {
        string start = isExample
            ? $"rollsim new {name} -o {name} && rollsim run {name}/scenario.yaml"
            : $"rollsim run {Quoted(path.Value)}";
        return string.Concat(overrides.Select(change => $" --set {Quoted(change)}").Prepend(start));
    }

    private static string Quoted(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    /// <summary>A scenario as read, the overrides that cut it down, and the keys that the browser may set.</summary>
    public sealed record Opened(
        string Version,
        Scenario Scenario,
        IReadOnlyList<string> Cut,
        IReadOnlyList<NumericKey> Keys
    );
}
