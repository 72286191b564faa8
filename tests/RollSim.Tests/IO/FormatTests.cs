using System.IO.Compression;
using System.Numerics;
using System.Text;
using RollSim.IO.Formats;
using RollSim.Tests.Ships;

namespace RollSim.Tests.IO;

public class FormatTests : InScratch
{
    internal const string Historic = """
        #YY  MM DD hh mm  .0500  .1000  .1500
        2019 02 06 00 40   0.00  20.00   0.00
        2019 02 06 01 40 999.00 999.00 999.00
        2019 02 06 02 40   0.00  99.00   0.00
        """;

    private const double Rho = 1000,
        Scale = 2;
    private static readonly double[] Frequencies = [0.8, 0.4, 0.6];

    internal static string Wamit(Func<double, double> first, string limits = "") =>
        " WAMIT Numeric Output -- Filename hull.1\r\n"
        + limits
        + string.Concat(
            Frequencies
                .Select(HydrodynamicsTests.Section)
                .SelectMany(c =>
                    new[]
                    {
                        (2, 2, c.A22, c.B22, 3),
                        (2, 4, c.A24, c.B24, 4),
                        (4, 2, c.A42, c.B42, 4),
                        (4, 4, c.A44, c.B44, 5),
                    }.Select(pair =>
                        Invariant(
                            $"  {first(c.Frequency):E12} {pair.Item1} {pair.Item2} {pair.Item3 / Rho / Math.Pow(Scale, pair.Item5):E9} {pair.Item4 / Rho / c.Frequency / Math.Pow(Scale, pair.Item5):E9}\r\n"
                        )
                    )
                )
        );

    internal static string NemohRadiation() =>
        "VARIABLES=\"w (rad/s)\"\n"
        + string.Concat(
            Enumerable
                .Range(1, 6)
                .Select(motion =>
                    $"Zone t=\"Motion of body    1 in DoF   {motion}\",I=     3,F=POINT\n"
                    + string.Concat(
                        Frequencies
                            .Select(HydrodynamicsTests.Section)
                            .Select(c =>
                                Invariant($"{c.Frequency} ")
                                + (
                                    motion == 2 ? Invariant($"0 0 {c.A22} {c.B22} 0 0 {c.A42} {c.B42}")
                                    : motion == 4 ? Invariant($"0 0 {c.A24} {c.B24} 0 0 {c.A44} {c.B44}")
                                    : "1 1 1 1 1 1 1 1"
                                )
                                + " 0 0 0 0\n"
                            )
                    )
                )
        );

    private Scenario Read(string hydrodynamics, string gm = "gm: 2, ") =>
        Scenario.Parse(
            $"ship: {{displacement: 8635 t, {gm}roll_period: 10, draft: 5, kg: 7, hydrodynamics: {{{hydrodynamics}}}}}\ntime: {{duration: 1}}",
            Here.Folder
        );

    private static Hydrodynamics DataOf(Scenario scenario) => scenario.Cases[0].Case.Ship.Hydrodynamics.Data;

    private static void IsTheSection(Hydrodynamics data, bool excited)
    {
        Assert.Equal([0.4, 0.6, 0.8], data.Radiation.Select(row => Math.Round(row.Frequency, 9)));
        foreach (Radiation row in data.Radiation)
        {
            Radiation exact = HydrodynamicsTests.Section(row.Frequency);
            Assert.Equal(
                [exact.A22, exact.B22, exact.A24, exact.B42, exact.A44, exact.B44],
                [row.A22, row.B22, row.A24, row.B42, row.A44, row.B44],
                (a, b) => Math.Abs(a / b - 1) < 1e-8
            );
        }
        Assert.Equal(excited ? 3 : 0, data.WaveLoads.Count);
        Assert.All(data.WaveLoads, load =>
            Near(
                0,
                (
                    HydrodynamicsTests.Load(load.Frequency, load.Heading) is var exact
                        ? (load.Moment - exact.Moment).Magnitude + (load.Force - exact.Force).Magnitude
                        : 0
                ) + Math.Abs(load.Heading - Math.PI / 2),
                0.1
            )
        );
    }

    [Fact]
    public void WAMIT_files_are_scaled_by_density_frequency_and_length()
    {
        Here.Write("hull.1", Wamit(w => Math.Tau / w, "-1.0 4 4 7.0\n0.0 4 4 3.0\n"));
        Here.Write(
            "hull.3",
            string.Concat(
                Frequencies
                    .Select(w => HydrodynamicsTests.Load(w, Math.PI / 2))
                    .SelectMany(load =>
                        new[] { (2, load.Force / 4), (4, load.Moment / 8) }.Select(mode =>
                            Invariant(
                                $"{Math.Tau / load.Frequency:E12}\t90.0\t{mode.Item1}\t0\t0\t{mode.Item2.Real / Rho / 9.81}\t{mode.Item2.Imaginary / Rho / 9.81}\n"
                            )
                        )
                    )
            )
        );
        Here.Write("hull.hst", Invariant($"3 3 1.0\n4 4 {Mass * 1.5 / Rho / 16}"));
        Scenario scenario = Read("file: hull.1, density: 1000, length_scale: 2", gm: "");
        IsTheSection(DataOf(scenario), excited: true);
        Assert.Equal(
            (3 * Rho * 32, 1.5),
            (DataOf(scenario).InfiniteA44, Math.Round(scenario.Cases[0].Case.Ship.Gm, 9))
        );
        Assert.Equal(
            ["data/hull.1", "data/hull.3", "data/hull.hst"],
            new ResolvedScenario(scenario).Files.Values.Order()
        );
        Refused(() => Read("file: hull.1"), "density: 1025");
    }

    [Fact]
    public void HAMS_wave_numbers_reverse_the_limit_rows()
    {
        Here.Write(
            "buoy.1",
            Wamit(w => w * w / 9.81, "-1.0 4 4 7.0\n0.0 4 4 3.0\n") + "9.0 4 4 nan nan\n9.0 2 2 1 1\n"
        );
        Scenario scenario = Read("file: buoy.1, density: 1000, length_scale: 2, first_column: wavenumber");
        IsTheSection(DataOf(scenario), excited: false);
        Assert.Equal(7 * Rho * 32, DataOf(scenario).InfiniteA44);
        Mentions(scenario.Run().Warnings, "not numbers");
    }

    [Fact]
    public void Nemoh_phases_change_sign()
    {
        Here.Write("RadiationCoefficients.tec", NemohRadiation());
        Here.Write(
            "ExcitationForce.tec",
            "VARIABLES=\"w (rad/s)\"\nZone t=\"Excitation force - beta =  90.000 deg\",I=     3,F=POINT\n"
                + string.Concat(
                    Frequencies
                        .Select(w => HydrodynamicsTests.Load(w, Math.PI / 2))
                        .Select(load =>
                            Invariant(
                                $"{load.Frequency} 0 0 {load.Force.Magnitude} {-load.Force.Phase} 0 0 {load.Moment.Magnitude} {-load.Moment.Phase} 0 0 0 0\n"
                            )
                        )
                )
        );
        IsTheSection(DataOf(Read("file: RadiationCoefficients.tec")), excited: true);
        Here.Write("cut.tec", NemohRadiation()[..^40]);
        Refused(() => Read("file: cut.tec"), "cut short");
    }

    [Fact]
    public void A_plain_table_may_go_by_period()
    {
        Here.Write(
            "t.csv",
            "period [s],b44,a44 [t m2],a22,b22,a24,b24\n"
                + string.Concat(
                    Frequencies
                        .Select(HydrodynamicsTests.Section)
                        .Select(c =>
                            Invariant(
                                $"{Math.Tau / c.Frequency},{c.B44},{c.A44 / 1000},{c.A22},{c.B22},{c.A24},{c.B24}\n"
                            )
                        )
                )
        );
        IsTheSection(DataOf(Read("file: t.csv")), excited: false);
    }

    [Theory]
    [InlineData("scipy")]
    [InlineData("netcdf4")]
    [InlineData("h5netcdf")]
    public void Capytaine_values_are_picked_by_name_in_every_container(string writer)
    {
        Hydrodynamics data = DataOf(Read($"file: '{Repository}/tests/RollSim.Tests/Data/capytaine-{writer}.nc'"));
        Assert.Equal(new Radiation(0.6, 244, 122, 222, 111, 224, 112, 242, 121), data.Radiation[1]);
        Assert.Equal(444, data.InfiniteA44);
        Assert.Contains(new WaveLoad(0.6, Math.PI / 2, new Complex(8, -16), new Complex(4, -8)), data.WaveLoads);
    }

    [Fact]
    public void Data_without_roll_are_refused()
    {
        Here.Write("heave.1", "5.0 3 3 1 1\n6.0 3 3 1 1");
        Refused(() => Read("file: heave.1, density: 1025"), "no roll mode");
    }

    [Theory]
    [InlineData(Historic, "2019-02-06 00:40", 4)]
    [InlineData(Historic, "highest", 8.8994)]
    [InlineData("YY MM DD hh .05 .10 .15\n96 01 01 03 0 20 0", "1996-01-01 03:00", 4)]
    [InlineData(
        "#YY  MM DD hh mm Sep_Freq  < spec_1 (freq_1) ... >\n2020 06 08 03 50 9.999 0.0 (0.050) 20.0 (0.100) 0.0 (0.150)\n2020 06 08 02 50 MM MM (0.050) MM (0.100) MM (0.150)",
        "highest",
        4
    )]
    public void Buoy_spectra_keep_their_height(string file, string record, double height)
    {
        using (var zipped = new GZipStream(File.Create(Here["buoy.txt.gz"]), CompressionLevel.Fastest))
            zipped.Write(Encoding.ASCII.GetBytes(file));
        Spectrum spectrum = (
            (SpectralSea)
                Scenario
                    .Parse(DecayYaml + $"sea: {{type: ndbc, file: buoy.txt.gz, record: '{record}'}}", Here.Folder)
                    .Cases[0]
                    .Case.Seas[0]
        ).Spectrum;
        Near(height, spectrum.SignificantHeight, 1e-4);
        Near(10, spectrum.PeakPeriod, 1e-9);
    }

    [Fact]
    public void A_gap_in_a_buoy_file_names_the_records_beside_it() =>
        Mentions(
            [new NdbcReader(Here.Write("b.txt", Historic)).At(new(2019, 2, 6, 1, 40, 0)).Fault],
            "missing",
            "00:40",
            "02:40"
        );

    [Fact]
    public void Measured_records_drive_the_ship_as_the_waves_and_moment_that_made_them()
    {
        const string ship = ShipYaml + "damping: {type: constant, ratio: 0.1}\n";
        double[] times = [.. Enumerable.Range(0, 1201).Select(i => i * 0.25 + (i % 3 == 1 ? 0.04 : 0))];
        Here.Write(
            "r.csv",
            "time,wave [cm],moment [kN m]\n"
                + string.Concat(
                    times.Select(t =>
                        Invariant(
                            $"{t},{150 * Math.Cos(0.55 * t + 1) + 60 * Math.Cos(0.9 * t)},{3000 * Math.Sin(0.7 * t)}\n"
                        )
                    )
                )
        );
        TimeSeries Run(string forcing) =>
            Simulator.Replay(Scenario.Parse(ship + forcing, Here.Folder).Cases[0].Case with { OutputStep = 1 });
        TimeSeries recorded = Run("sea: {type: record, file: r.csv, effective_slope: 0.8}\nmoment: {file: r.csv}");
        TimeSeries exact = Run(
            "time: {duration: 300}\nmoment: {amplitude: 3e6, frequency: 0.7}\nsea: {type: components, effective_slope: 0.8, components: [{amplitude: 1.5, frequency: 0.55, phase: 1 rad}, {amplitude: 0.6, frequency: 0.9}]}"
        );
        Assert.Equal(301, recorded.Time.Count);
        Assert.All(Enumerable.Range(90, 190), i => Near(exact.Roll[i], recorded.Roll[i], 3e-4));
        Assert.All(Enumerable.Range(5, 290), i => Near(exact.Wave[i], recorded.Wave[i], 0.01));
        Refused(() => Run("moment: {file: r.csv}\ntime: {duration: 400}"), "a record only 300 s");
        Refused(() => Run("sea: {type: record, file: r.csv, heading: 30}\nspeed: 5 kn"), "at rest or in beam seas");
    }
}
