namespace RollSim.IO.Text;

// The command compiles this file too, so it must use nothing else of this project.

/// <summary>Helps a message say what the user probably meant.</summary>
internal static class Spelling
{
    /// <summary>As much of a user's text as a message can hold. No name is longer.</summary>
    private const int MaxLength = 60;

    private const string Ellipsis = "...";

    /// <summary>One word of a longer name, as height is of significant_height, counts as a near miss.</summary>
    private const int SlipsForOneWord = 2;

    /// <summary>The candidate that a word is most likely a slip for; null if none is close.</summary>
    public static string? Nearest(string word, IEnumerable<string> candidates)
    {
        if (word.Length > MaxLength)
            return null;
        word = word.ToLowerInvariant();

        string? nearest = null;
        int minSlips = int.MaxValue;
        foreach (string candidate in candidates)
        {
            int slips = candidate.Split('_').Contains(word) ? SlipsForOneWord : Distance(word, candidate);
            if (slips < minSlips && slips <= MaxSlips(word, candidate))
            {
                nearest = candidate;
                minSlips = slips;
            }
        }
        return nearest;
    }

    /// <summary>A user's text, cut to a length that a message can hold and kept to one printable line.</summary>
    public static string Quote(string text)
    {
        if (text.Length > MaxLength)
            text = text[..(MaxLength - Ellipsis.Length)] + Ellipsis;
        return $"'{Printable(text)}'";
    }

    /// <summary>The text with a space for each control character.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(char.IsControl))
            return text;
        return string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
    }

    /// <summary>Words as a sentence lists them: <c>a, b or c</c>.</summary>
    public static string List(IEnumerable<string> words, string last = "or") =>
        words.ToArray() switch
        {
            [] => "",
            [var only] => only,
            [.. var others, var final] => $"{string.Join(", ", others)} {last} {final}",
        };

    /// <summary>With more than about one typing error in three letters, it is taken as a different word.</summary>
    private static int MaxSlips(string word, string candidate)
    {
        int letters = Math.Max(word.Length, candidate.Length);
        return Math.Max(1, (letters + 1) / 3);
    }

    /// <summary>Edits between two words, counting a swap of neighbours as one (optimal string alignment).</summary>
    private static int Distance(string a, string b)
    {
        // edits[i, j] is the distance between the first i letters of a and the first j of b.
        var edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
            edits[i, 0] = i;
        for (int j = 0; j <= b.Length; j++)
            edits[0, j] = j;

        for (int i = 1; i <= a.Length; i++)
        {
            for (int j = 1; j <= b.Length; j++)
            {
                int byRemoving = edits[i - 1, j] + 1;
                int byAdding = edits[i, j - 1] + 1;
                int byReplacing = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(Math.Min(byRemoving, byAdding), byReplacing);

                bool isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (isSwap)
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
