namespace RollSim.Tests.Support;

internal static class Fixtures
{
    public const double Mass = 8635e3,
        Gm = 2,
        Period = 10.5,
        Omega = Math.Tau / Period,
        Stiffness = Mass * 9.81 * Gm,
        Inertia = Stiffness / (Omega * Omega);

    public const string ShipYaml =
        "ship: {displacement: 8635 t, gm: 2, roll_period: 10.5, gz: {polynomial: [2, -0.65]}}\n";

    public const string DecayYaml =
        ShipYaml + "damping: [{type: polynomial, ratio: 0.05}]\ninitial: {roll: 15}\ntime: {duration: 30}\n";

    public const string StormYaml =
        ShipYaml
        + """
            damping: [{type: piecewise, regions: [{ratio: 0.06, quadratic: 6e7}, {from: 25, ratio: 0.03}], transition: {shape: sigmoid, width: 4}}]
            sea: {type: jonswap, significant_height: 7, peak_period: 11, effective_slope: 0.8}
            time: {duration: 10 min}
            ensemble: {realizations: 40}

            """;

    public static Ship LinearShip { get; } = Ship.FromPeriod(Mass, Gm, Period, GzCurve.Linear(Gm));

    public static Ship SofteningShip { get; } = Ship.FromPeriod(Mass, Gm, Period, GzCurve.Polynomial(2, -0.65));

    public static string Repository { get; } = FindRepository(AppContext.BaseDirectory);

    public static double Deg(double degrees) => degrees * Math.PI / 180;

    public static PolynomialDamping Ratio(double ratio, double quadratic = 0, double cubic = 0) =>
        new(2 * ratio * Inertia * Omega, quadratic, cubic);

    public static Sea Beam(Sea sea, double heading = 90) =>
        sea with
        {
            Heading = Deg(heading),
            EffectiveSlope = EffectiveSlope.Constant(0.8),
        };

    public static Sea Storm(double height = 4) => Beam(Sea.Irregular(Spectrum.Jonswap(height, 11, 3.3, 2.5)));

    /// <summary>The real part of k·s/(s² + p·s + q), whose kernel and added inertia are known in closed form.</summary>
    public static Curve RationalDamping(double k = 4e7, double p = 0.5, double q = 0.9)
    {
        double[] frequencies = [.. Numeric.Spaced(0, 3, 301), .. Numeric.Spaced(3.1, 30, 270)];
        return new(frequencies, frequencies.Select(w => k * p * w * w / (Math.Pow(q - w * w, 2) + p * p * w * w)));
    }

    public static void Near(double expected, double? actual, double tolerance) =>
        Assert.True(
            Math.Abs(expected - actual.GetValueOrDefault(double.NaN)) <= tolerance,
            $"Expected {expected} ± {tolerance}, but found {actual}."
        );

    public static void Within(double share, double expected, double? actual) =>
        Near(expected, actual, share * Math.Abs(expected));

    public static double Integrate(Func<double, double> f, double from, double to, int parts = 20000) =>
        Enumerable.Range(0, parts).Sum(i => f(from + (to - from) * (i + 0.5) / parts)) * (to - from) / parts;

    public static double RollAt(TimeSeries series, double time) =>
        series.Roll[series.Time.ToList().FindIndex(t => Math.Abs(t - time) < 1e-6)] * 180 / Math.PI;

    public static void Mentions(IEnumerable<Warning> warnings, params string[] words) =>
        Mentions(warnings.Select(warning => warning.Text), words);

    /// <summary>The first warning of a kind, which must be there.</summary>
    public static Warning Warns(IEnumerable<Warning> warnings, string kind)
    {
        Assert.Contains(kind, warnings.Select(warning => warning.Kind));
        return warnings.First(warning => warning.Kind == kind);
    }

    public static void Mentions(IEnumerable<string> texts, params string[] words) =>
        Assert.True(
            texts.Any(text => words.All(word => text.Contains(word, StringComparison.Ordinal))),
            $"None mentions [{string.Join(", ", words)}]:\n{string.Join('\n', texts)}"
        );

    public static InputException Refused(Action read, params string[] words)
    {
        var error = Assert.Throws<InputException>(read);
        Mentions([error.Message], words);
        return error;
    }

    private static string FindRepository(string folder) =>
        File.Exists(Path.Combine(folder, "RollSim.sln")) ? folder : FindRepository(Path.GetDirectoryName(folder));
}
