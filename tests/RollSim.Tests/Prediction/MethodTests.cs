using System.Globalization;
using System.Text.Json.Nodes;
using RollSim.Prediction;

namespace RollSim.Tests.Prediction;

/// <summary>Each empirical method against its authors' program, other codes or its published numbers.</summary>
public class MethodTests
{
    private static readonly JsonNode Sectional = JsonNode.Parse(File.ReadAllText(DataFile("ikeda-sectional.json")));

    private static readonly HullSection[] Stations = [.. Sectional["stations"].AsArray().Select(Section)];

    [Fact]
    public void The_simple_formula_matches_its_authors_program_in_all_24_cases()
    {
        List<Dictionary<string, double>> rows = ReadRows("ikeda-simple.csv");
        Assert.Equal(24, rows.Count);
        foreach (Dictionary<string, double> row in rows)
        {
            MethodPrediction atRest = PredictSimple(row, speed: 0);
            MatchesSimple(atRest, row, columnSuffix: "", lift: 0);
            MatchesSimple(PredictSimple(row, row["V"]), row, columnSuffix: "_V", row["BL_hat"]);

            bool warnsOfEddy = atRest.Warnings.Any(warning =>
                warning is { Kind: "prediction_negative_part", Subject: "ikeda_simple: eddy" }
            );
            Assert.Equal(row["BE_hat"] < 0, warnsOfEddy);
        }
    }

    [Fact]
    public void The_sectional_method_matches_public_codes()
    {
        foreach (JsonNode reference in Sectional["cases"].AsArray())
        {
            double Given(string key) => (double)reference[key];
            Ship ship = ShipOf(
                new()
                {
                    Length = 175,
                    Beam = 25.4,
                    Draft = 9.5,
                    BlockCoefficient = 0.5687,
                    MidshipCoefficient = 0.9662,
                    Kg = 9.5 - Given("OG"),
                    BilgeKeels = new() { Span = 0.45, Length = 43.75 },
                    Sections = Stations,
                }
            );
            DampingParts AtSpeed(double speed) =>
                Predict(PredictionMethod.Ikeda, ship, speed, Math.Tau / Given("omega")).PartsAt(Given("phi"));

            DampingParts atRest = AtSpeed(0);
            DampingParts parts = AtSpeed(Given("V"));
            Within(1e-6, Given("BF_turbulent"), parts.Friction);
            Within(1e-6, Given("BL"), parts.Lift);
            Within(1e-6, Given("BK_normal") + Given("BK_hull"), parts.BilgeKeel);
            Within(1e-6, Given("eddy_speed_factor"), parts.Eddy.Value / atRest.Eddy.Value);
            Within(1e-3, Given("wave_speed_factor"), parts.Wave.Value / atRest.Wave.Value);
        }
    }

    [Fact]
    public void Ikedas_keels_match_public_codes_on_single_sections()
    {
        foreach (JsonNode reference in Sectional["keel_sections"].AsArray())
        {
            double Given(string key) => (double)reference[key];
            var keels = new IkedaKeels(Given("beam"), Given("draft"), Given("sigma"), Given("OG"), Given("keel_width"));
            IkedaKeels.Parts parts = keels.At(Given("phi"));
            Within(1e-9, Given("normal_per_m"), 1025 * Given("omega") * parts.NormalForce);
            Within(1e-9, Given("hull_per_m"), 1025 * Given("omega") * parts.HullPressure);
        }
    }

    [Fact]
    public void Ikedas_eddy_coefficient_matches_public_codes()
    {
        // At two stations the reference takes another angle where the corner's is undefined.
        foreach (int i in Enumerable.Range(0, 18).Except([3, 4]))
            Near((double)Sectional["CR"][i], IkedaEddy.Coefficient(Stations[i], axisDepth: 0), 1e-9);
    }

    [Fact]
    public void Miller_matches_Saads_table_once_its_degrees_are_put_right()
    {
        var known = new Particulars
        {
            Length = 319,
            Beam = 42.8,
            Draft = 15,
            BlockCoefficient = 0.672,
            BilgeDistance = 20.2,
            BilgeKeels = new() { Span = 0.4, Length = 50.54 },
        };
        MethodPrediction miller = Predict(PredictionMethod.Miller, ShipOf(known, gm: 2.41, period: 24), 10.149926);
        Within(1e-3, 0.037974, miller.RatioAt(Deg(10)));
    }

    [Fact]
    public void Watanabe_gives_back_its_N_at_10_and_20_degrees()
    {
        Ship ship = FineShip();
        MethodPrediction watanabe = Predict(PredictionMethod.Watanabe, ship, speed: 0);
        double BertinsN(double degrees) => Math.PI * watanabe.RatioAt(Deg(degrees)) / degrees;

        // For this waterplane, a diamond, the formula's f is the integral of (1 − x)⁴. Its l is KG − d/2.
        const double f = 0.2;
        const double lever = 4;
        double shape = Math.Pow(lever, 3) + lever * 8 * 8 / 4 + f * Math.Pow(20, 4) / (64 * 8);
        double form = shape * 150 * 8 / (ship.Displacement / 1000 * 15 * 15);
        Within(1e-9, (0.78 * 0.57 * 8 / 150 + 0.03) * form, BertinsN(10));
        Within(1e-9, (1.1 * 0.57 * 8 / 150 + 0.02) * form, BertinsN(20));
    }

    [Fact]
    public void Tasai_and_Takaki_gives_back_its_table_for_the_container_ship()
    {
        const double reducedFrequency = 0.5;
        const double amplitude = 0.2;
        double speed = 0.25 * Math.Sqrt(9.81 * 150);
        double period = Math.Tau * Math.Sqrt(20 / (2 * 9.81)) / reducedFrequency;
        MethodPrediction table = Predict(PredictionMethod.TasaiTakaki, FineShip(), speed, period);

        const double rate = reducedFrequency * amplitude;
        const double expected = 0.00628 + 8 / (3 * Math.PI) * rate * 0.02125 + 0.75 * rate * rate * 0.03567;
        Within(1e-9, expected, table.PartsAt(amplitude).Total / table.UnitDamping);
    }

    private static MethodPrediction Predict(PredictionMethod method, Ship ship, double speed, double? period = null) =>
        Assert.Single(DampingPrediction.Of(ship, speed, new() { Method = method, Period = period }).Applied);

    private static Ship ShipOf(Particulars known, double gm = 1, double period = 10)
    {
        double volume = known.Length.Value * known.Beam.Value * known.Draft.Value * known.BlockCoefficient.Value;
        return Ship.FromPeriod(1025 * volume, gm, period) with { Particulars = known };
    }

    private static Ship FineShip()
    {
        var known = new Particulars
        {
            Length = 150,
            Beam = 20,
            Draft = 8,
            BlockCoefficient = 0.57,
            WaterplaneCoefficient = 0.5,
            Kg = 8,
        };
        return ShipOf(known, period: 15);
    }

    private static MethodPrediction PredictSimple(Dictionary<string, double> row, double speed)
    {
        double length = row["Lpp"];
        double beam = length / row["L_B"];
        double draft = beam / row["B_d"];
        var keels = new BilgeKeels { Span = row["bBK_B"] * beam, Length = row["lBK_L"] * length };
        var known = new Particulars
        {
            Length = length,
            Beam = beam,
            Draft = draft,
            BlockCoefficient = row["Cb"],
            MidshipCoefficient = row["Cm"],
            Kg = draft * (1 - row["OG_d"]),
            WaterViscosity = 1.14e-6,
            BilgeKeels = keels.Span > 0 ? keels : null,
        };
        return Predict(PredictionMethod.IkedaSimple, ShipOf(known), speed, row["T"]);
    }

    private static void MatchesSimple(
        MethodPrediction found,
        Dictionary<string, double> row,
        string columnSuffix,
        double lift
    )
    {
        // The program prints a negative part where RollSim gives zero.
        void Matches(double expected, double? damping) =>
            Within(1e-6, Math.Max(expected, 0), damping.Value / found.UnitDamping);

        DampingParts parts = found.PartsAt(Deg(row["phi_deg"]));
        Matches(row["BF_hat" + columnSuffix], parts.Friction);
        Matches(row["BW_hat" + columnSuffix], parts.Wave);
        Matches(row["BE_hat" + columnSuffix], parts.Eddy);
        Matches(row["BBK_hat"], parts.BilgeKeel);
        Matches(lift, parts.Lift);
    }

    private static string DataFile(string name) => Path.Combine(Repository, "tests/RollSim.Tests/Data", name);

    private static HullSection Section(JsonNode station)
    {
        double beam = (double)station["beam"];
        double draft = (double)station["draft"];
        return new((double)station["x"], beam, draft, (double)station["sigma"] * beam * draft);
    }

    /// <summary>The rows of a CSV file, each as its numbers by heading.</summary>
    private static List<Dictionary<string, double>> ReadRows(string name)
    {
        string[] lines = [.. File.ReadLines(DataFile(name)).Where(line => !line.StartsWith('#'))];
        string[] headings = lines[0].Split(',');
        List<Dictionary<string, double>> rows = [];
        foreach (string line in lines[1..])
        {
            double[] numbers = [.. line.Split(',').Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
            rows.Add(headings.Zip(numbers).ToDictionary());
        }
        return rows;
    }
}
