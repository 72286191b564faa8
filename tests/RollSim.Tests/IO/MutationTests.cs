using System.Text;
using System.Text.RegularExpressions;
using RollSim.Tests.Hulls;
using RollSim.Tests.Identification;

namespace RollSim.Tests.IO;

/// <summary>Each reader is given its sample with seeded damage, and must answer with a result or a refusal. ROLLSIM_MUTATIONS sets how many.</summary>
public partial class MutationTests : InScratch
{
    private const string Hydro =
        "ship: {displacement: 8635 t, gm: 2, roll_period: 10, draft: 5, kg: 7, hydrodynamics: {file: FILE, density: 1025}}\ndamping: [{type: kernel}]\ntime: {duration: 20}";
    private const string Hull =
        "ship: {hull: {file: FILE}, draft: 5, kg: 7, roll_period: 10}\ninitial: {roll: 5}\ntime: {duration: 20}";
    private const string Table = "heel [deg],gz [m]\n0,0\n10,0.35\n20,0.67\n40,1.1\n70,0.2\n",
        Ship =
            "ship: {displacement: 8635 t, roll_period: 10, gz: {file: FILE}}\ninitial: {roll: 5}\ntime: {duration: 20}";
    private static readonly string[] Tokens =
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

    private static readonly Dictionary<string, (byte[] Sample, string Scenario)> Readers = new()
    {
        ["storm.yaml"] = (
            Bytes(
                StormYaml.Replace("10 min", "30").Replace("40}", "2}") + "sweep: {speed: {from: 0, to: 4 kn, count: 2}}"
            ),
            null
        ),
        ["terms.yaml"] = (
            Bytes(
                """
                ship: {displacement: 8635 t, gm: 2, gyradius: 7, length: 142, beam: 19, draft: 6, kg: 7.5, midship_coefficient: 0.9, bilge_keels: {span: 0.4, length: 47, emerges_at: 30}}
                speed: 5 kn
                damping:
                  - {type: bilge_keels, radius: 10, transition: {shape: gompertz, width: 6}, reentry: {shape: sigmoid, width: 10, lag: 4}}
                  - {type: predicted, method: ikeda_simple}
                  - {type: kernel, points: [[0.5, 1e7], [1, 3e7], [2, 0]]}
                sea: [{type: regular, height: 3, period: 9.5}, {type: bretschneider, significant_height: 2, peak_period: 8, heading: 60}]
                wind: {speed: 20 m/s, area: 1000, lever: 8, gusts: davenport}
                moment: {mean: 1e5, amplitude: 1e6, period: 7}
                initial: {roll: 3, rate: 1}
                time: {duration: 20, ramp: 5, warmup: 5}
                limits: {roll: 30, height: 15, acceleration: 5}
                """
            ),
            null
        ),
        ["gz.csv"] = (Bytes(Table), Ship),
        ["gz.xlsx"] = (TableTests.Xlsx(Table), Ship),
        ["decay.csv"] = (Bytes(DecayTests.Csv(DecayTests.Record(perCycle: 12, cycles: 6))), null),
        ["wave.csv"] = (
            Bytes("time,wave\n0,0\n5,1\n10,0\n15,-1\n20,0\n25,1\n30,0\n35,-1\n"),
            DecayYaml + "sea: {type: record, file: FILE}"
        ),
        ["scatter.csv"] = (
            Bytes("Hs/Tp,9,11\n2.5,60,30\n5.5,,10"),
            DecayYaml + "sea: {type: jonswap}\nscatter: {file: FILE, period: peak}"
        ),
        ["buoy.txt"] = (Bytes(FormatTests.Historic), DecayYaml + "sea: {type: ndbc, file: FILE, record: highest}"),
        ["hull.1"] = (Bytes(FormatTests.Wamit(w => Math.Tau / w)), Hydro),
        ["RadiationCoefficients.tec"] = (Bytes(FormatTests.NemohRadiation()), Hydro.Replace(", density: 1025", "")),
        ["classic.nc"] = (
            File.ReadAllBytes(Path.Combine(Repository, "tests/RollSim.Tests/Data/capytaine-scipy.nc")),
            Hydro.Replace(", density: 1025", "")
        ),
        ["hdf5.nc"] = (
            File.ReadAllBytes(Path.Combine(Repository, "tests/RollSim.Tests/Data/capytaine-h5netcdf.nc")),
            Hydro.Replace(", density: 1025", "")
        ),
        ["binary.stl"] = (HullTests.BinaryStl(HullTests.Box()), Hull),
    };

    public static TheoryData<string> Files => [.. Readers.Keys, .. HullTests.BoxFiles.Keys];

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] Mutate(byte[] sample, Random random)
    {
        string text = Encoding.Latin1.GetString(sample);
        int at = random.Next(text.Length),
            end = Math.Min(text.Length, at + random.Next(1, 40));
        MatchCollection numbers = Number().Matches(text);
        Match number = numbers[random.Next(numbers.Count)];
        return Encoding.Latin1.GetBytes(
            random.Next(8) switch
            {
                0 => text[..at],
                1 => text[..at] + text[end..],
                2 => text[..end] + text[at..],
                3 or 4 => text[..at] + (char)random.Next(256) + text[(at + 1)..],
                _ => text[..number.Index] + Tokens[random.Next(Tokens.Length)] + text[(number.Index + number.Length)..],
            }
        );
    }

    [GeneratedRegex(@"-?[0-9][0-9.Ee+-]*|\x00")]
    private static partial Regex Number();

    [Theory]
    [MemberData(nameof(Files))]
    public async Task Damaged_input_gives_a_result_or_a_refusal(string file)
    {
        var (sample, scenario) = Readers.TryGetValue(file, out var reader)
            ? reader
            : (Bytes(HullTests.BoxFiles[file]), Hull);
        Task<Outcome> Try(byte[] bytes) =>
            Task.Run(() =>
                {
                    string path = Here.Write(file, bytes);
                    return scenario is null
                        ? Here.Tool(file == "decay.csv" ? "decay" : "run", path)
                        : Here.Run(scenario.Replace("FILE", file));
                })
                .WaitAsync(TimeSpan.FromMinutes(2));
        (await Try(sample)).Succeeds();
        List<string> faults = [];
        for (
            int seed = 0;
            seed < (int.TryParse(Environment.GetEnvironmentVariable("ROLLSIM_MUTATIONS"), out int count) ? count : 25);
            seed++
        )
        {
            byte[] damaged = Mutate(sample, new(seed));
            Outcome outcome = await Try(damaged);
            bool sound =
                outcome.Code == 2
                    ? outcome.Errors.Contains("error: ")
                    : outcome.Code == 0
                        && !(outcome.Output + outcome.Errors + outcome.Read("report.html")).Contains("NaN");
            int at = damaged.AsSpan().CommonPrefixLength(sample);
            if (!sound)
                faults.Add(
                    $"Seed {seed}, at '{Spelling.Printable(Encoding.Latin1.GetString(damaged[Math.Max(at - 20, 0)..Math.Min(at + 20, damaged.Length)]))}': exit {outcome.Code} {outcome.Errors}{outcome.Output}"
                );
            if (Directory.Exists(outcome.Folder))
                Directory.Delete(outcome.Folder, recursive: true);
        }
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }
}
