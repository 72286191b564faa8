namespace RollSim.IO.Text;

/// <summary>Helps a message say what the user probably meant.</summary>
internal static class Spelling
{
    /// <summary>The candidate that a word is most likely a slip for; null if none is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        if (word.Length > 60)
            return null;
        word = word.ToLowerInvariant();
        return candidates
            .Select(candidate =>
                (Name: candidate, Slips: candidate.Split('_').Contains(word) ? 2 : Distance(word, candidate))
            )
            .Where(each => each.Slips <= Math.Max(1, (Math.Max(word.Length, each.Name.Length) + 1) / 3))
            .OrderBy(each => each.Slips)
            .FirstOrDefault()
            .Name;
    }

    /// <summary>A user's text, cut to a length that a message can hold and kept to one printable line.</summary>
    public static string Quote(string text) => $"'{Printable(text.Length > 60 ? text[..57] + "..." : text)}'";

    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;

    public static string List(IEnumerable<string> words, string last = "or") =>
        words.ToArray() switch
        {
            [] => "",
            [var only] => only,
            [.. var others, var final] => $"{string.Join(", ", others)} {last} {final}",
        };

    /// <summary>Edits between two words, counting a swap of neighbours as one.</summary>
    private static int Distance(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1,
                            edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
