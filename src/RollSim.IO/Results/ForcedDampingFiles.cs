namespace RollSim.IO.Results;

/// <summary>Writes forced-roll results in the fullest form that the records support.</summary>
internal static class ForcedDampingFiles
{
    private const string TableName = "damping-table.csv";
    private const string KernelName = "damping-kernel.yaml";
    private const string CompareName = "compare-kernels.yaml";

    /// <summary>Records whose amplitudes agree to this many digits share a row of the table.</summary>
    private const int AmplitudeDigits = 3;

    /// <summary>Writes the files, and gives a sentence that says what they hold.</summary>
    public static string Write(OutputFolder folder, ForcedAnalysis analysis)
    {
        IReadOnlyList<FrequencyGroup> groups = analysis.ByFrequency;
        string origin = $"From the forced roll of {analysis.Name}, {AtScale(analysis.Scale)}.";
        bool hasKernel = groups.Count > 1;
        bool hasTable = analysis.Saved.IsTable;
        if (hasKernel)
            folder.Write(KernelName, KernelFile(analysis, origin));
        if (hasTable)
            folder.Write(TableName, stream => WriteTable(stream, analysis.Saved.Groups));

        MainTerm main = ChooseMainTerm(analysis, hasTable);
        string term = DampingFile.HeldTo(main.Yaml, analysis.Conditions with { Period = main.Period });
        folder.Write(DampingFile.Name, DampingFile.Write([origin], term));
        string saved = $"The damping is saved in {DampingFile.Name} as {main.Description}";
        if (!hasKernel)
            return saved + ".";
        return $"{saved}, and in {KernelName} as a kernel.{WriteKernelsByAmplitude(folder, analysis, origin)}";
    }

    /// <summary>The file of the kernel at one amplitude.</summary>
    public static string NameOf(AmplitudeKernel kernel) => $"damping-kernel-{Label(kernel)}.yaml";

    /// <summary>Writes the damping ratio that a response curve implies.</summary>
    public static void Write(OutputFolder folder, ResponseAnalysis analysis)
    {
        string origin = $"From the peak of {analysis.Name}, {AtScale(analysis.Scale)}.";
        string term = DampingFile.Term("polynomial", null, $"ratio: {DampingFile.Number(analysis.Ratio)}");
        folder.Write(DampingFile.Name, DampingFile.Write([origin], DampingFile.HeldTo(term, analysis.Conditions)));
    }

    private static string AtScale(double scale) =>
        scale == 1 ? "at the scale of the test" : Invariant($"enlarged from 1:{scale} to full scale");

    private static MainTerm ChooseMainTerm(ForcedAnalysis analysis, bool hasTable)
    {
        if (analysis.Outer is { } outer)
            return new("piecewise damping", DampingFile.Piecewise(outer.Damping), outer.Damping.ValidPeriod);
        if (hasTable)
        {
            string table = DampingFile.Term("table", null, $"file: {TableName}", "follows: rate");
            return new("a table by amplitude and frequency", table, analysis.Conditions.Period);
        }
        PolynomialDamping polynomial = analysis.Saved.Polynomial;
        return new("one polynomial", DampingFile.Polynomial(polynomial), polynomial.ValidPeriod);
    }

    private static string KernelFile(ForcedAnalysis analysis, string origin)
    {
        const string explanation =
            "The linear part by frequency, with the mean of the quadratic parts. "
            + "A kernel needs frequencies up to where damping has decayed.";
        double quadratic = FrequencyGroup.MeanQuadratic(analysis.ByFrequency);
        string Point(FrequencyGroup group) =>
            DampingFile.List([group.Frequency, Math.Max(0, group.LinearBeside(quadratic))]);
        string points = string.Join(", ", analysis.ByFrequency.Select(Point));

        List<string> terms = [DampingFile.Term("kernel", analysis.RangeOfMeanKernel, $"points: [{points}]")];
        if (quadratic > 0)
        {
            string key = $"quadratic: {DampingFile.Number(quadratic)} N m s2";
            terms.Add(DampingFile.Term("polynomial", analysis.RangeOfMeanKernel, key));
        }
        string[] held = [.. terms.Select(term => DampingFile.HeldTo(term, analysis.Conditions))];
        return DampingFile.Write([origin, explanation], held);
    }

    private static double RoundedDegrees(double amplitude) =>
        Numbers.Significant(Angle.ToDegrees(amplitude), AmplitudeDigits);

    private static string Label(AmplitudeKernel kernel) => Numbers.Exact(RoundedDegrees(kernel.Amplitude)) + "deg";

    /// <summary>Writes each amplitude's kernel and a comparison of them all, and a sentence that says so.</summary>
    private static string WriteKernelsByAmplitude(OutputFolder folder, ForcedAnalysis analysis, string origin)
    {
        if (analysis.Kernels.Count == 0)
            return "";
        OrderedDictionary<string, string> variants = [];
        foreach (AmplitudeKernel kernel in analysis.Kernels)
        {
            string Held(string type, string key) =>
                DampingFile.HeldTo(DampingFile.Term(type, kernel.Valid, key), analysis.Conditions);
            if (analysis.NaturalFrequency is { } natural && kernel.ConstantAt(natural) is { } constant)
                variants[$"constant {Label(kernel)}"] = Held(
                    "polynomial",
                    $"linear: {DampingFile.Number(constant)} N m s"
                );

            IEnumerable<string> points = kernel.Damping.X.Zip(kernel.Damping.Y, (x, y) => DampingFile.List([x, y]));
            string term = Held("kernel", $"points: [{string.Join(", ", points)}]");
            variants[$"kernel {Label(kernel)}"] = term;
            folder.Write(NameOf(kernel), DampingFile.Write([origin, "All the damping at one amplitude."], term));
        }
        folder.Write(CompareName, DampingFile.Compare([origin], variants));

        string rivals =
            variants.Count == 2 * analysis.Kernels.Count
                ? "each beside the constant damping of its amplitude"
                : "them side by side; constant damping joins a kernel whose frequencies span that of --ship";
        string first = NameOf(analysis.Kernels[0]);
        return $" Each amplitude has its own kernel, such as {first}, and {CompareName} sets {rivals}.";
    }

    private static void WriteTable(Stream stream, IEnumerable<FrequencyGroup> groups)
    {
        List<object?[]> rows = [];
        foreach (FrequencyGroup group in groups)
        {
            var rising = group.Cycles.OrderBy(cycle => cycle.Amplitude);
            foreach (var repeats in rising.GroupBy(cycle => RoundedDegrees(cycle.Amplitude)))
            {
                double damping = Math.Max(repeats.Average(cycle => cycle.Damping), 0);
                rows.Add([group.Frequency, repeats.Key, damping]);
            }
        }
        CsvFile.Write(stream, ["frequency [rad/s]", "amplitude [deg]", "damping [N m s]"], rows);
    }

    /// <summary>The term in damping.yaml, its form in words, and the period for which it holds.</summary>
    private sealed record MainTerm(string Description, string Yaml, double? Period);
}
