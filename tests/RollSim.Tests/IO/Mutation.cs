using System.Text;
using System.Text.RegularExpressions;

namespace RollSim.Tests.IO;

/// <summary>Seeded damage to a file of any kind. Latin-1 lets its bytes be edited as text, one for one.</summary>
internal static partial class Mutation
{
    private const int LongestStretch = 40;
    private const int BytesQuotedEitherSide = 20;

    /// <summary>What a number may be turned into.</summary>
    private static readonly string[] Replacements =
    [
        "0",
        "-1",
        "1e308",
        "-1e308",
        "1e-320",
        "99999999999",
        "2147483647",
        "nan",
        "",
        "1,5",
        "x",
        "\"",
        "\n",
        "[",
        "{",
        ":",
        "*a",
        "#",
        "\t",
        "null",
        "0.001",
    ];

    /// <summary>The sample with one fault, which is most often in a number.</summary>
    public static byte[] Apply(byte[] sample, int seed)
    {
        var random = new Random(seed);
        string text = Encoding.Latin1.GetString(sample);
        int start = random.Next(text.Length);
        int end = Math.Min(text.Length, start + random.Next(1, LongestStretch));
        MatchCollection numbers = NumberOrZeroByte().Matches(text);
        Match number = numbers[random.Next(numbers.Count)];

        string CutShort() => text[..start];
        string DropStretch() => text[..start] + text[end..];
        string RepeatStretch() => text[..end] + text[start..];
        string ChangeByte() => text[..start] + (char)random.Next(256) + text[(start + 1)..];
        string ChangeNumber()
        {
            string replacement = Replacements[random.Next(Replacements.Length)];
            return text.Remove(number.Index, number.Length).Insert(number.Index, replacement);
        }

        string damaged = random.Next(8) switch
        {
            0 => CutShort(),
            1 => DropStretch(),
            2 => RepeatStretch(),
            3 or 4 => ChangeByte(),
            _ => ChangeNumber(),
        };
        return Encoding.Latin1.GetBytes(damaged);
    }

    /// <summary>The damaged file around its first difference from the sample.</summary>
    public static string Excerpt(byte[] sample, byte[] damaged)
    {
        int difference = damaged.AsSpan().CommonPrefixLength(sample);
        int start = Math.Max(difference - BytesQuotedEitherSide, 0);
        int end = Math.Min(difference + BytesQuotedEitherSide, damaged.Length);
        return Encoding.Latin1.GetString(damaged[start..end]).ReplaceLineEndings(" ");
    }

    [GeneratedRegex(@"-?[0-9][0-9.Ee+-]*|\x00")]
    private static partial Regex NumberOrZeroByte();
}
