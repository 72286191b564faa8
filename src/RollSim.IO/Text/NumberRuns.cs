namespace RollSim.IO.Text;

/// <summary>Writes whole numbers as runs, such as 1-3,7, which is also how Slurm takes them.</summary>
internal static class NumberRuns
{
    public static string Of(IReadOnlyList<int> rising)
    {
        List<string> runs = [];
        int start = 0;
        for (int end = 0; end < rising.Count; end++)
        {
            bool runGoesOn = end + 1 < rising.Count && rising[end + 1] == rising[end] + 1;
            if (runGoesOn)
                continue;
            runs.Add(start == end ? Invariant($"{rising[start]}") : Invariant($"{rising[start]}-{rising[end]}"));
            start = end + 1;
        }
        return string.Join(',', runs);
    }
}
