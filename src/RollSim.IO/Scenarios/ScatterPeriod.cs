using System.Text.RegularExpressions;
using RollSim.IO.Tables;

namespace RollSim.IO.Scenarios;

/// <summary>A kind of period by which a scatter table may be binned.</summary>
/// <param name="Name">Its value of <c>scatter.period</c>.</param>
/// <param name="Symbols">What heads its column in a list, separated by spaces.</param>
/// <param name="Pattern">What names it among a heading's words, in which Tm-1,0 is <c>tm 1 0</c>.</param>
internal sealed record ScatterPeriod(string Name, string Symbols, string Pattern)
{
    public static ScatterPeriod[] All { get; } =
    [
        new("peak", "tp peak_period", "t ?p|tpeak|(peak|modal) (wave )?periods?"),
        new("zero_crossing", "tz t02 tm02 zero_crossing_period", "t ?z|t ?m? ?0 ?2|tm?2|zero ?(up|down)? ?crossing"),
        new("mean", "t1 t01 tm01 mean_period", "t ?m?1(?! 0)|t ?m? ?0 ?1|mean (wave )?periods?"),
        new("energy", "te tm10 t0m1 energy_period", "t ?e|t ?m? ?1 ?0|t0m1|energy (wave )?periods?"),
    ];

    /// <summary>The key of the sea that takes it, such as <c>peak_period</c>.</summary>
    public string Key => Name + "_period";

    public bool IsNamedIn(string heading) => Regex.IsMatch(Heading.Words(heading), $@"\b({Pattern})\b");
}
