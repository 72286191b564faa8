namespace RollSim.IO.Text;

/// <summary>A kind of quantity, with the spellings of its units and their factors to SI and radians.</summary>
internal sealed class Dimension
{
    private const double Degree = Math.PI / 180,
        Foot = 0.3048,
        Knot = 1852.0 / 3600,
        TonneForce = 9806.65;
    private static readonly List<Dimension> Known = [];
    private readonly Dictionary<string, double> factors = [];

    /// <param name="name">What it measures, with its article.</param>
    /// <param name="suffix">How result keys in the bare unit end.</param>
    /// <param name="examples">Units to suggest; the first is that of a bare number.</param>
    /// <param name="units">Factors, each with its spellings separated by spaces.</param>
    private Dimension(string name, string suffix, string[] examples, params (double Factor, string Spellings)[] units)
    {
        (Name, Suffix, Examples) = (name, suffix, examples);
        foreach (var (factor, spellings) in units)
        {
            foreach (string spelling in spellings.Split(' '))
                factors[spelling] = factor;
        }
        BareFactor = Factor(examples[0]) ?? 1;
        Known.Add(this);
    }

    public static Dimension Plain { get; } = new("a plain number", "", ["", "%"], (1, "- 1"), (0.01, "% percent"));

    public static Dimension Angle { get; } =
        new(
            "an angle",
            "_deg",
            ["deg", "rad"],
            (Degree, "deg degs degree degrees ° grad degr grados"),
            (1, "rad rads radian radians"),
            (1e-3, "mrad")
        );

    public static Dimension AngularRate { get; } =
        new(
            "a rate of turn",
            "_deg_s",
            ["deg/s", "rad/s"],
            (Degree, "deg/s °/s deg/sec degrees/s"),
            (1, "rad/s rad/sec")
        );

    public static Dimension Frequency { get; } =
        new("a frequency", "_rad_s", ["rad/s", "Hz"], (1, "rad/s rad/sec rads-1"), (Math.Tau, "hz hertz"));

    public static Dimension Time { get; } =
        new(
            "a time",
            "_s",
            ["s", "min", "h"],
            (1, "s sec secs second seconds sek"),
            (1e-3, "ms msec millis milliseconds"),
            (1e-6, "us µs"),
            (60, "min mins minute minutes"),
            (3600, "h hr hrs hour hours"),
            (86400, "d day days"),
            (31557600, "yr year years")
        );

    public static Dimension Length { get; } =
        new(
            "a length",
            "_m",
            ["m", "ft"],
            (1, "m metre metres meter meters"),
            (0.01, "cm"),
            (0.001, "mm"),
            (1000, "km"),
            (Foot, "ft foot feet"),
            (0.0254, "in inch inches")
        );

    public static Dimension Area { get; } =
        new("an area", "_m2", ["m2", "ft2"], (1, "m2 sqm"), (Foot * Foot, "ft2 sqft"), (1e-4, "cm2"));

    public static Dimension Mass { get; } =
        new(
            "a mass",
            "_kg",
            ["kg", "t", "LT"],
            (1, "kg kgs"),
            (1000, "t te mt tonne tonnes"),
            (1016.0469088, "lt longton longtons"),
            (0.45359237, "lb lbs")
        );

    public static Dimension Speed { get; } =
        new(
            "a speed",
            "_m_s",
            ["m/s", "kn"],
            (1, "m/s m/sec ms-1"),
            (Knot, "kn kt kts knot knots"),
            (1 / 3.6, "km/h kph"),
            (Foot, "ft/s"),
            (0.44704, "mph")
        );

    public static Dimension Acceleration { get; } =
        new("an acceleration", "_m_s2", ["m/s2", "g"], (1, "m/s2 m/s/s ms-2"), (Foot, "ft/s2"), (9.80665, "g"));

    public static Dimension Density { get; } =
        new("a density", "_kg_m3", ["kg/m3", "t/m3"], (1, "kg/m3 kgm-3"), (1000, "t/m3 g/cm3 kg/l"));

    public static Dimension Viscosity { get; } =
        new(
            "a kinematic viscosity",
            "_m2_s",
            ["m2/s", "cSt"],
            (1, "m2/s"),
            (1e-6, "cst mm2/s"),
            (Foot * Foot, "ft2/s")
        );

    public static Dimension Inertia { get; } =
        new(
            "a moment of inertia",
            "_kg_m2",
            ["kg m2", "t m2"],
            [(1, "kgm2"), (1000, "tm2"), .. Moments("s2", "s2/rad")]
        );

    public static Dimension Moment { get; } =
        new(
            "a moment",
            "_n_m",
            ["N m", "kN m", "t m"],
            [.. Moments(""), (TonneForce, "tm tfm"), (1e-3, "nmm"), (1.3558179483314, "ftlb ftlbf lbft lbfft")]
        );

    public static Dimension LinearDamping { get; } =
        new(
            "a linear damping",
            "_n_m_s",
            ["N m s", "kN m s"],
            [.. Moments("s", "s/rad", "/rad/s"), (1, "kgm2/s"), (1000, "tm2/s")]
        );

    public static Dimension QuadraticDamping { get; } =
        new(
            "a quadratic damping",
            "_n_m_s2",
            ["N m s2", "kN m s2"],
            [.. Moments("s2", "s2/rad2", "/rad/s2"), (1, "kgm2"), (1000, "tm2")]
        );

    public static Dimension CubicDamping { get; } =
        new(
            "a cubic damping",
            "_n_m_s3",
            ["N m s3", "kN m s3"],
            [.. Moments("s3", "s3/rad3", "/rad/s3"), (1, "kgm2s"), (1000, "tm2s")]
        );

    public static Dimension AddedMass { get; } = new("an added mass", "_kg", ["kg", "t"], (1, "kg"), (1000, "t"));

    public static Dimension SwayDamping { get; } =
        new("a damping in sway", "_kg_s", ["N s/m", "kg/s"], (1, "ns/m kg/s"), (1000, "kns/m t/s"));

    public static Dimension CouplingMass { get; } =
        new("a coupling mass", "_kg_m", ["kg m", "t m"], (1, "kgm"), (1000, "tm"));

    public static Dimension CouplingDamping { get; } =
        new("a coupling damping", "_n_s", ["N s", "kg m/s"], (1, "ns kgm/s"), (1000, "kns tm/s"));

    public static Dimension MomentPerMetre { get; } =
        new("a moment per wave amplitude", "_n_m_m", ["N m/m", "kN m/m"], Moments("/m"));

    public static Dimension ForcePerMetre { get; } =
        new("a force per wave amplitude", "_n_m", ["N/m", "kN/m"], (1, "n/m"), (1e3, "kn/m"), (1e6, "mn/m"));

    /// <summary>Plain m²·s is left out: it is written for both, so the frequency's unit must settle it.</summary>
    public static Dimension SpectralDensity { get; } =
        new(
            "a spectral density",
            "_m2_s_rad",
            ["m2 s/rad", "m2/Hz"],
            (1, "m2s/rad m2/rad/s"),
            (1 / Math.Tau, "m2/hz m2hz-1"),
            (Foot * Foot, "ft2s/rad"),
            (Foot * Foot / Math.Tau, "ft2/hz")
        );

    public static IReadOnlyList<Dimension> All => Known;

    public string Name { get; }

    public string Suffix { get; }

    public string[] Examples { get; }

    public string BareUnit => Examples[0];

    public double BareFactor { get; }

    /// <summary>Mass and speed are each written two ways in this field, so a bare number other than zero is refused.</summary>
    public bool NeedsUnit => this == Mass || this == Speed;

    public static bool IsUnit(string text) => Known.Any(dimension => dimension.Factor(text) is not null);

    /// <summary>The factor to SI of a unit in any spacing or letter case; null if it is not one of this dimension's.</summary>
    public double? Factor(string unit)
    {
        unit = unit.Trim();

        // Only here does letter case tell two units apart.
        if (unit.StartsWith("mN", StringComparison.Ordinal))
            return Factor(unit[1..]) / 1000;
        string key = string.Concat(
            unit.ToLowerInvariant()
                .Where(c => !" .·⋅*^()[]{}".Contains(c, StringComparison.Ordinal))
                .Select(c =>
                    c switch
                    {
                        '²' => '2',
                        '³' => '3',
                        '¹' => '1',
                        '⁻' => '-',
                        'º' or '˚' => '°',
                        'μ' => 'µ',
                        _ => c,
                    }
                )
        );
        return
            factors.TryGetValue(key, out double factor)
            || factors.TryGetValue(
                key.Replace("-m", "m", StringComparison.Ordinal).Replace("-s", "s", StringComparison.Ordinal),
                out factor
            )
            ? factor
            : null;
    }

    /// <summary>Reads a number with or without its unit. Gives null, or the cause and remedy to follow "… is 'text'".</summary>
    public string? TryRead(string text, out double value)
    {
        var (number, unit) = Numbers.SplitUnit(text);
        value = 0;
        if (number.Contains(',', StringComparison.Ordinal))
            return $"which has a comma in it. Use a decimal point and no thousands separator: {number.Replace(',', '.')} or {number.Replace(",", "", StringComparison.Ordinal)}, whichever you mean.";
        if (!Numbers.TryParse(number, out value))
            return $"which is not a finite number. Write {Name}, such as {$"2.5 {Examples[0]}".Trim()}.";
        if (unit == "" && NeedsUnit && value != 0)
            return $"with no unit. Write {Spelling.List(Examples.Take(2).Select(example => $"{number} {example}"))}.";
        if ((unit == "" ? BareFactor : Factor(unit)) is { } factor)
            return double.IsFinite(value *= factor) ? null : "which is too large. Check its exponent.";
        if (this == Mass && unit.ToLowerInvariant() is "ton" or "tons")
            return "but a ton has three meanings. Write t for tonnes or LT for long tons.";
        return this == Plain
            ? "but it takes no unit. Write a plain number."
            : $"but {Spelling.Quote(unit)} is not a unit of {Name}. Use {Spelling.List(Examples)}.";
    }

    private static (double, string)[] Moments(params string[] endings) =>
        [
            .. new[] { (1.0, "nm"), (1e3, "knm"), (1e6, "mnm"), (1e9, "gnm") }.Select(unit =>
                (unit.Item1, string.Join(' ', endings.Select(ending => unit.Item2 + ending)))
            ),
        ];
}
