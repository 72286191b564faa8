using RollSim.IO.Text;

namespace RollSim.IO.Warnings;

/// <summary>Doubts about how a scenario's text was typed.</summary>
internal static class YamlWarnings
{
    public static Warning CommaInList(string place, string whole, string fraction)
    {
        string written = Spelling.Quote($"{whole},{fraction}");
        return new(
            "comma_in_list",
            $"{place}: {written} is read as two values. If that is a decimal comma, write {whole}.{fraction}; "
                + "if not, put a space after it."
        )
        {
            Subject = $"{place} {written}",
        };
    }
}
