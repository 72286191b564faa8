using System.IO.Compression;
using System.Text;
using RollSim.IO.Tables;

namespace RollSim.Tests.IO;

public class TableTests : InScratch
{
    private const string Clean = "heel [°],GZ [m]\n0,0\n10,0.35\n20,0.7\n30,-0.25\n";
    private static readonly Column Heel = new("heel", Dimension.Angle),
        Gz = new("gz", Dimension.Length);

    /// <summary>A workbook with each text as a sheet.</summary>
    internal static byte[] Xlsx(params string[] sheets)
    {
        const string main = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"",
            relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                ZipArchiveEntry entry = zip.CreateEntry(name);
                entry.LastWriteTime = new(2020, 1, 1, 0, 0, 0, default);
                using var writer = new StreamWriter(entry.Open());
                writer.Write(xml);
            }
            string Each(Func<int, string> part) => string.Concat(Enumerable.Range(1, sheets.Length).Select(part));
            string Cell(string text) =>
                Numbers.TryParse(text, out _)
                    ? $"<c><v>{text}</v></c>"
                    : $"<c t=\"inlineStr\"><is><t>{text}</t></is></c>";
            Add(
                "xl/workbook.xml",
                $"<workbook {main} xmlns:r=\"{relations}\"><sheets>{Each(i => $"<sheet name=\"Load {i}\" sheetId=\"{i}\" r:id=\"r{i}\"/>")}</sheets></workbook>"
            );
            Add(
                "xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">{Each(i => $"<Relationship Id=\"r{i}\" Type=\"{relations}/worksheet\" Target=\"worksheets/sheet{i}.xml\"/>")}</Relationships>"
            );
            foreach (var (i, sheet) in sheets.Index())
                Add(
                    $"xl/worksheets/sheet{i + 1}.xml",
                    $"<worksheet {main}><sheetData>{string.Concat(sheet.Trim().Split('\n').Select(row => $"<row>{string.Concat(row.Split(',').Select(Cell))}</row>"))}</sheetData></worksheet>"
                );
        }
        return bytes.ToArray();
    }

    private static byte[] Gzip(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
            zip.Write(bytes);
        return packed.ToArray();
    }

    private Table Read(byte[] bytes, TableOptions options = null) =>
        TableReader.Read(Here.Write("t.csv", bytes), [Heel, Gz], options ?? new());

    private Table Read(string text, TableOptions options = null) => Read(Encoding.UTF8.GetBytes(text), options);

    private static void IsClean(Table table)
    {
        Curve curve = table.Curve(Heel, Gz);
        Assert.Equal([0, 10, 20, 30], curve.X.Select(x => Math.Round(Angle.ToDegrees(x), 6)));
        Assert.Equal([0, 0.35, 0.7, -0.25], curve.Y.Select(y => Math.Round(y, 9)));
    }

    [Theory]
    [InlineData("heel;gz\n0;0\n10;0,35\n20;0,7\n30;\u22120,25")]
    [InlineData("\"heel\",\"gz\"\r\n\"0\",\"0\"\r\n\"10\",\"0,35\"\r\n\"20\",\"0,7\"\r\n\"30\",\"-0,25\"\r\n,\r\n")]
    [InlineData("Ship 12, departure\r\r# note\rHeel   GZ\r(deg)  (cm)\r 0   0\r10  3.5D+01\r\r20  70\r30 -25\r")]
    [InlineData("heel,gz,note\n0,0,\" \"\n10,0.35\n20,0.7\n30,-0.25,\"")]
    [InlineData("0\t0\n10\t.35\n20\t.7\n30\t-.25")]
    [InlineData("KN,GZ_mm,Heel angle\n9,-250,30\n8,700,20\n7,350,10\n0,0,0")]
    [InlineData("Heel [deg];0;10;20;30\nGZ [m];0;0.35;0.7;-0.25")]
    [InlineData("heel [rad],gz\n0,0\n0.174532925,0.35\n0.34906585,0.7\n0.523598776,-0.25")]
    [InlineData("```\n| heel | gz |\n|---|---|\n| 0 | 0 |\n| 10 | 0.35 |\n| 20 | 0.7 |\n| 30 | -0.25 |\n```")]
    public void Every_layout_reads_like_the_clean_one(string text) => IsClean(Read(text));

    [Fact]
    public void Every_encoding_and_container_reads_like_the_clean_one()
    {
        Encoding[] encodings =
        [
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.UTF32,
            Encoding.Latin1,
        ];
        Assert.All(encodings, encoding => IsClean(Read([.. encoding.Preamble, .. encoding.GetBytes(Clean)])));
        IsClean(Read(Encoding.Unicode.GetBytes(Clean)));
        IsClean(Read(Gzip(Encoding.UTF8.GetBytes(Clean))));
        IsClean(Read(Xlsx("Notes", Clean)));
        byte[] two = Xlsx("heel,gz\n0,0\n1,1", Clean);
        Refused(() => Read(two), "'Load 1' or 'Load 2'", "sheet");
        IsClean(Read(two, new() { Sheet = "load 2" }));
    }

    [Fact]
    public void A_bad_cell_anywhere_is_an_error_with_its_line()
    {
        foreach (
            var (bad, row, column) in from bad in new[] { "#DIV/0!", "#N/A", "#WERT!", "nan", "1O", "", "?" }
            from row in Enumerable.Range(1, 4)
            from column in Enumerable.Range(0, 3)
            select (bad, row, column)
        )
        {
            string[][] cells =
            [
                .. "heel,gz,x\n0,0,1\n10,0.35,1\n20,0.7,1\n30,0.9,1".Split('\n').Select(line => line.Split(',')),
            ];
            cells[row][column] = bad;
            Table Attempt() => Read(string.Join('\n', cells.Select(line => string.Join(',', line))));
            if (column == 2)
                Assert.Equal(4, Attempt().Count);
            else
                Assert.True(
                    Record.Exception(Attempt) is InputException error && error.Message.Contains($"t.csv:{row + 1}:"),
                    $"'{bad}' in row {row}, column {column}"
                );
        }
    }

    [Fact]
    public void What_is_ambiguous_is_refused_with_the_key_that_settles_it()
    {
        const string commas = "heel;gz\n0;0\n10;1,250\n20;2,500";
        Refused(() => Read(commas), "decimal");
        Assert.Equal(1.25, Read(commas, new() { Decimal = ',' })[Gz][1]);
        Refused(() => Read("0,1,2\n10,3,4\n20,5,6\n30,7,8"), "columns");
    }

    [Fact]
    public void Time_may_be_milliseconds_clock_stamps_or_an_OpenFOAM_log_and_its_faults_are_named()
    {
        Table Record(string text) => TableReader.Read(Here.Write("r.dat", text), [Column.Time, Column.Moment], new());
        static double[] Elapsed(Table table) =>
            [.. table.Times().Select(time => Math.Round(time - table.Times()[0], 6))];
        Assert.All(
            [
                "t [ms],moment\n0,1\n500,2\n1000,3\n1500,4",
                "time,moment\n23:59:59.0,1\n23:59:59.5,2\n00:00:00.0,3\n00:00:00.5,4",
                "# Moment\n# CofR : (0 0 0)\n# Time\t(total_x total_y total_z)\t(pressure_x pressure_y pressure_z)\n"
                    + string.Concat(
                        Enumerable
                            .Range(1, 4)
                            .Select(i => FormattableString.Invariant($"{i / 2.0}\t({i} 7 8)\t(9 9 9)\n"))
                    ),
            ],
            text =>
            {
                Assert.Equal([0, 0.5, 1, 1.5], Elapsed(Record(text)));
                Assert.Equal([1, 2, 3, 4], Record(text)[Column.Moment]);
            }
        );
        Refused(() => Record("t,moment\n0,1\n1,2\n1,3\n2,4").Times(), "r.dat:4", "repeated");
        Refused(() => Record("t,moment\n0,1\n2,2\n1,3\n3,4").Times(), "r.dat:4", "backwards");
        Table gapped = Record("t,moment\n0,1\n1,2\n2,3\n3,4\n4,4\n5,4\n20,1");
        gapped.Times();
        Mentions(gapped.Warnings, "gap", "line 8");
    }

    [Theory]
    [InlineData("heel,gz\n0,0\n0.2,0.4\n0.4,0.75\n0.8,1.1", "radians")]
    [InlineData("heel,gz\n0,0\n10,1.7\n20,3.3\n40,6\n60,7.5", "KN")]
    public void A_likely_slip_of_unit_draws_a_warning(string table, string word)
    {
        Here.Write("gz.csv", table);
        Mentions([Here.Check("ship: {displacement: 8635 t, gm: 2, roll_period: 10, gz: {file: gz.csv}}").Errors], word);
    }

    [Fact]
    public void A_scenario_in_a_code_page_says_how_it_was_read()
    {
        Outcome check = Here.Tool(
                "check",
                Here.Write("s.yaml", Encoding.Latin1.GetBytes("name: Frégate\n" + DecayYaml))
            )
            .Succeeds();
        Assert.Equal("Frégate", (string)check.Summary["name"]);
        Mentions(check.Warnings, "s.yaml", "Windows-1252");
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        Refused(() => Scenario.Parse(DecayYaml.Replace("gm: 2", "gm: 1e-320")), "too small");
        Refused(() => Scenario.Parse("a: " + new string('[', 5000)), "nest");
        Refused(
            () =>
                Scenario.Parse(
                    "a0: &a0 [1, 1]\n"
                        + string.Concat(Enumerable.Range(1, 25).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"))
                ),
            "500,000"
        );
        Refused(() => Scenario.Load(Here.Write("big.yaml", Gzip(new byte[5 << 20]))), "4 MB");
        Refused(
            () =>
                Scenario.Parse(
                    DecayYaml
                        + "sweep: {ship.gm: {from: 1, to: 2, count: 999}, initial.roll: {from: 1, to: 2, count: 999}}"
                ),
            "100,000"
        );
        Refused(() => Scenario.Parse(DecayYaml.Replace("30}", "1e11}")), "steps");
    }
}
