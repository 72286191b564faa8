using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace RollSim.Live;

/// <summary>
/// The scenario that a request asks for. The browser sends only the name of a source, paths from that source's list of
/// numeric keys, and numbers; none of its text reaches a scenario.
/// </summary>
internal sealed class LiveRequest
{
    private const int MaxChanges = 60;

    // What a request may cost: the steps of one realization, whose replay cannot be stopped, and those of all.
    private const double MaxStepsOfRealization = 2e6;
    private const double MaxSteps = 5e8;
    private const int MaxRealizations = 20_000;

    private LiveRequest(LiveSource source, IEnumerable<string> settings)
    {
        Opened = source.Open();
        string[] changes = [.. settings.Select(ReadSetting)];
        Scenario = changes.Length == 0 ? Opened.Scenario : Opened.Scenario.With(changes);

        string[] fewer = Affordable() is { } count ? [Invariant($"ensemble.realizations={count}")] : [];
        IsReduced = fewer.Length > 0;
        if (IsReduced)
            Scenario = Scenario.With(fewer);

        // A key that is set twice would draw a warning about the first.
        string[] overrides = [.. Opened.Cut, .. changes, .. fewer];
        Command = source.Command(overrides.Reverse().DistinctBy(change => change.Split('=')[0]).Reverse());
    }

    public LiveSource.Opened Opened { get; }

    public Scenario Scenario { get; }

    /// <summary>Whether it has fewer realizations than were asked for.</summary>
    public bool IsReduced { get; }

    public string Command { get; }

    /// <exception cref="FormatException">The request names what is not offered.</exception>
    public static LiveRequest Of(IReadOnlyList<LiveSource> sources, IQueryCollection query)
    {
        string name = query["source"].FirstOrDefault() ?? sources[0].Name;
        LiveSource source = sources.FirstOrDefault(each => each.Name == name)
            ?? throw new FormatException("There is no such example.");
        if (query["set"].Count > MaxChanges)
            throw new FormatException(Invariant($"At most {MaxChanges} keys can be changed."));

        foreach (LiveSource other in sources.Where(each => each != source))
            other.Close();
        return new(source, query["set"].OfType<string>());
    }

    private static double StepsOf(CaseSetup setup) => (setup.Warmup + setup.Case.Duration) / setup.Step;

    private string ReadSetting(string setting)
    {
        string[] sides = setting.Split('=', 2);
        NumericKey key = Opened.Keys.FirstOrDefault(each => each.Path == sides[0])
            ?? throw new FormatException("Only the scenario's numeric keys can be set here.");
        string? number = sides.ElementAtOrDefault(1);
        if (!double.TryParse(number, NumberStyles.Float, InvariantCulture, out double value) || !double.IsFinite(value))
            throw new FormatException($"{key.Path} needs a number.");
        return key.Setting(value);
    }

    /// <summary>How many realizations of each variant can be afforded; null if all can.</summary>
    private int? Affordable()
    {
        CaseSetup[] setups = [.. Scenario.Cases.Select(each => each.Setup)];
        if (setups.Max(StepsOf) > MaxStepsOfRealization)
            throw new FormatException(
                "One realization is too long for this page. Shorten time.duration, or use rollsim run."
            );

        int count = (int)Math.Clamp(MaxSteps / setups.Sum(StepsOf), 1, MaxRealizations);
        return setups.Any(setup => setup.Realizations > count) ? count : null;
    }
}
