using RollSim.Ships;

namespace RollSim.Prediction;

/// <summary>Ikeda's original method (Himeno 1981), with the misprints of the ITTC editions put right. The keels lie on the midship section.</summary>
internal sealed class IkedaSectional : IkedaMethod
{
    /// <summary>∫d⁴·C_R dx.</summary>
    private readonly double eddyIntegral;

    public IkedaSectional(Ship ship, double speed, double frequency)
        : base(
            PredictionMethod.Ikeda,
            ship,
            speed,
            frequency,
            ("sections or ship.hull", ship.Particulars.Sections?.Count)
        )
    {
        HullSection[] sections = [.. Known.Sections!.OrderBy(section => section.X)];
        double?[] coefficients =
        [
            .. sections.Select(section =>
                section is { Beam: > 0, Draft: > 0, Area: > 0 } ? EddyCoefficient(section, AxisDepth) : 0
            ),
        ];
        if (coefficients.Count(value => value is not >= 0) is > 0 and var left)
            Warnings.Add(
                Invariant(
                    $"ikeda gives no eddy damping to {left} of {sections.Length} sections, which no Lewis form fits or whose coefficient is negative, as at bulbs and shallow sterns."
                )
            );
        double PerLength(int i) => Math.Pow(sections[i].Draft, 4) * Math.Max(coefficients[i] ?? 0, 0);
        eddyIntegral = Enumerable
            .Range(1, sections.Length - 1)
            .Sum(i => (sections[i].X - sections[i - 1].X) * (PerLength(i) + PerLength(i - 1)) / 2);
        if (sections[^1].X - sections[0].X < 0.7 * Length)
            Warnings.Add(
                "The sections cover less than 70 % of the ship's length, and ikeda counts eddy damping only between them."
            );
        if (ship.Hydrodynamics is { Damping: var data } && frequency >= data.Xs[0] && frequency <= data.Xs[^1])
        {
            WaveAtRest = data.At(frequency);
            return;
        }
        var simple = new IkedaSimple(ship, 0, frequency);
        WaveAtRest = simple.WaveAtRest;
        Warnings.Add("ikeda takes its wave damping from ikeda_simple, since no hydrodynamic data cover the frequency.");
        Warnings.UnionWith(simple.Warnings.Where(warning => !warning.Text.Contains("keel", StringComparison.Ordinal)));
    }

    public override double? WaveAtRest { get; }

    /// <summary>
    /// C_R, from the Lewis form of the section extended up to the roll axis: only that choice follows the trend of Ikeda's own results
    /// with KG. Null where no Lewis form fits.
    /// </summary>
    public static double? EddyCoefficient(HullSection section, double axisDepth)
    {
        double d = section.Draft,
            sigma = section.Area / (section.Beam * d),
            half = section.Beam / (2 * d),
            q = axisDepth / d;
        double halfToAxis = half / (1 - q),
            sigmaToAxis = (sigma - q) / (1 - q),
            e = (halfToAxis - 1) / (halfToAxis + 1),
            c = 3 + 4 * sigmaToAxis / Math.PI + (1 - 4 * sigmaToAxis / Math.PI) * e * e;
        if (sigma > 1 + 1e-6 || q >= 1 || sigmaToAxis <= 0 || 2 * c > 9)
            return null;
        double a3 = (3 - c + Math.Sqrt(9 - 2 * c)) / c,
            a1 = e * (1 + a3),
            scale = section.Beam / (2 * (1 + a1 + a3));
        var spread = System.Numerics.Complex.Sqrt(a1 * a1 + 12 * a3);
        if (Math.Max((a1 + spread).Magnitude, (a1 - spread).Magnitude) > 2)
            return null;
        double Radius(double psi) =>
            scale
            * double.Hypot(
                (1 + a1) * Math.Sin(psi) - a3 * Math.Sin(3 * psi),
                (1 - a1) * Math.Cos(psi) + a3 * Math.Cos(3 * psi)
            );
        double corner = a3 == 0 ? Math.PI / 2 : Math.Acos(Math.Clamp(a1 * (1 + a3) / (4 * a3), -1, 1)) / 2,
            at = Radius(0) >= Radius(corner) ? 0 : corner;
        double stretch =
            1 + a1 * a1 + 9 * a3 * a3 + 2 * a1 * (1 - 3 * a3) * Math.Cos(2 * at) - 6 * a3 * Math.Cos(4 * at);
        double Flow(Func<double, double> wave, int sign) =>
            -2 * a3 * wave(5 * at)
            + a1 * (1 - a3) * wave(3 * at)
            + ((6 + sign * 3 * a1) * a3 * a3 + (a1 * a1 + sign * 3 * a1) * a3 + a1 * a1) * wave(at);
        double sharpness = 1 + 4 * Math.Exp(-1.65e5 * Math.Pow(1 - sigma, 2));
        double speedUp =
            Math.Sqrt(Math.PI)
            * sharpness
            * (Radius(at) + 2 * scale / stretch * double.Hypot(Flow(Math.Cos, -1), Flow(Math.Sin, 1)))
            / (2 * d * (1 - q) * Math.Sqrt(halfToAxis * sigmaToAxis));
        double pressure = (0.87 * Math.Exp(-speedUp) - 4 * Math.Exp(-0.187 * speedUp) + 3) / 2;
        double bilge = (1 + Math.Tanh(20 * (sigma - 0.7))) / 2 * KeelGeometry.BilgeRadius(section.Beam, d, sigma) / d;
        double bottom =
            (1 - double.CosPi(sigma)) / 2 - 1.5 * (1 - Math.Exp(-5 * (1 - sigma))) * Math.Pow(double.SinPi(sigma), 2);
        return ((1 - bilge) * (1 - q - bilge) + bottom * Math.Pow(half - bilge, 2))
            * pressure
            * Math.Pow(Radius(at) / d, 2);
    }

    /// <summary>Per metre of a pair of keels, unit density and unit frequency: the force on the keels, and the pressure that they put on the hull.</summary>
    public static (double Normal, double Hull) KeelsPerLength(
        double beam,
        double d,
        double sigma,
        double axisDepth,
        double span,
        double amplitude
    )
    {
        double radius = KeelGeometry.BilgeRadius(beam, d, sigma),
            n = radius / d,
            half = beam / (2 * d),
            q = axisDepth / d,
            f = 1 + 0.3 * Math.Exp(-160 * (1 - sigma));
        double arm = d * double.Hypot(half - 0.293 * n, 1 - q - 0.293 * n),
            drag = 22.5 * span / (Math.PI * arm * amplitude * f) + 2.4;
        double suctionLength = 0.3 * Math.PI * f * arm * amplitude + 1.95 * span,
            side = 1 - n - q,
            flat = half - n,
            girth = (half - 0.215 * n) * (1 - 0.215 * n);
        double sideShare = (0.414 * half + 0.0651 * n * n - (0.382 * half + 0.0106) * n) / girth,
            flatShare = (0.414 * half + 0.0651 * n * n - (0.382 + 0.0106 * half) * n) / girth;
        bool pastBilge = suctionLength > Math.PI * radius / 4;
        double beyond = pastBilge ? suctionLength / d - Math.PI * n / 4 : 0,
            reach = pastBilge ? beyond + 0.414 * n : Math.Sqrt(2) * n * (1 - Math.Cos(suctionLength / radius));
        double behind = (side + flat) * reach - beyond * beyond;
        double ahead =
            Math.Pow(flat, 3) / (3 * (half - 0.215 * n))
            + Math.Pow(1 - n, 2) * (2 * side - q) / (6 * (1 - 0.215 * n))
            + n * (side * sideShare + flat * flatShare);
        double common = 4 / (3 * Math.PI) * arm * arm * amplitude * f * f;
        return (common * 2 * arm * span * drag, common * d * d * ((drag - 1.2) * behind + 1.2 * ahead));
    }

    protected override DampingParts Parts(double amplitude)
    {
        // Kato's friction with Hughes's allowance for turbulence, which vanishes at model scale.
        double r = FrictionRadius,
            density = Known.WaterDensity,
            viscosity = Known.WaterViscosity;
        double friction =
            0.787
            * density
            * Length
            * (1.7 * Draft + Block * Beam)
            * r
            * r
            * Math.Sqrt(Frequency * viscosity)
            * (1 + 0.00814 * Math.Pow(r * r * amplitude * amplitude * Frequency / viscosity, 0.386));
        var (normal, hull) =
            KeelSpan > 0 ? KeelsPerLength(Beam, Draft, Midship, AxisDepth, KeelSpan, amplitude) : default;
        return AtSpeed(
            friction,
            4 / (3 * Math.PI) * density * Frequency * amplitude * eddyIntegral,
            density * Frequency * KeelLength * (normal + hull)
        );
    }
}
