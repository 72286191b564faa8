using System.IO.Compression;
using System.Text;
using RollSim.IO.Tables;

namespace RollSim.Tests.IO;

/// <summary>A table reads the same however it is written, and what cannot be read is refused with its line.</summary>
public class TableTests : InScratch
{
    private const string Clean = "heel [°],GZ [m]\n0,0\n10,0.35\n20,0.7\n30,-0.25\n";

    private const string FoamLog =
        "# Moment\n"
        + "# CofR : (0 0 0)\n"
        + "# Time\t(total_x total_y total_z)\t(pressure_x pressure_y pressure_z)\n"
        + "0.5\t(1 7 8)\t(9 9 9)\n"
        + "1\t(2 7 8)\t(9 9 9)\n"
        + "1.5\t(3 7 8)\t(9 9 9)\n"
        + "2\t(4 7 8)\t(9 9 9)\n";

    private static readonly Column Heel = new("heel", Dimension.Angle);
    private static readonly Column Gz = new("gz", Dimension.Length);

    public static TheoryData<string> BadCells => ["#DIV/0!", "#N/A", "#WERT!", "nan", "1O", "", "?"];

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

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("latin1")]
    public void Every_encoding_reads_like_the_clean_one(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        IsClean(Read([.. encoding.Preamble, .. encoding.GetBytes(Clean)]));
    }

    [Fact]
    public void Utf16_needs_no_byte_order_mark() => IsClean(Read(Encoding.Unicode.GetBytes(Clean)));

    [Fact]
    public void A_gzip_file_reads_like_the_clean_one() => IsClean(Read(Gzip(Encoding.UTF8.GetBytes(Clean))));

    [Theory]
    [InlineData(2)]
    [InlineData(9)]
    [InlineData(30)]
    public void A_gzip_file_cut_short_anywhere_is_refused(int kept) =>
        Assert.Throws<InputException>(() => Read(Gzip(Encoding.UTF8.GetBytes(Clean))[..kept]));

    [Fact]
    public void A_workbook_gives_its_only_table_or_the_sheet_named()
    {
        IsClean(Read(Xlsx.FromCsv("Notes", Clean)));

        byte[] twoTables = Xlsx.FromCsv("heel,gz\n0,0\n1,1", Clean);
        Refused(() => Read(twoTables), "'Load 1' or 'Load 2'", "sheet");
        IsClean(Read(twoTables, new() { Sheet = "load 2" }));
    }

    [Theory]
    [MemberData(nameof(BadCells))]
    public void A_bad_cell_is_an_error_with_its_line_unless_its_column_is_unused(string bad)
    {
        for (int line = 2; line <= 5; line++)
        {
            Refused(() => Read(TableWithCell(bad, line, place: 0)), $"t.csv:{line}:");
            Refused(() => Read(TableWithCell(bad, line, place: 1)), $"t.csv:{line}:");
            Assert.Equal(4, Read(TableWithCell(bad, line, place: 2)).Count);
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
    public void A_column_taken_by_position_and_a_footer_left_out_draw_warnings()
    {
        Table table = Read("heel,lever\n0,0\n10,0.35\n20,0.7\n30,-0.25\nEnd of table");

        IsClean(table);
        Assert.Contains("column 2 'lever' is taken as the gz", Warns(table.Warnings, "column_assumed").Text);
        Assert.Equal(6, Warns(table.Warnings, "footer_left_out").Numbers["line"]);
    }

    [Theory]
    [InlineData("t [ms],moment\n0,1\n500,2\n1000,3\n1500,4")]
    [InlineData("time,moment\n23:59:59.0,1\n23:59:59.5,2\n00:00:00.0,3\n00:00:00.5,4")]
    [InlineData(FoamLog)]
    public void Time_may_be_milliseconds_clock_stamps_or_an_OpenFOAM_log(string text)
    {
        Table record = ReadRecord(text);

        double[] times = record.Times();
        Assert.Equal([0, 0.5, 1, 1.5], times.Select(time => Math.Round(time - times[0], 6)));
        Assert.Equal([1, 2, 3, 4], record[Column.Moment]);
    }

    [Theory]
    [InlineData("t,moment\n0,1\n1,2\n1,3\n2,4", "repeated")]
    [InlineData("t,moment\n0,1\n2,2\n1,3\n3,4", "backwards")]
    public void Time_that_does_not_rise_is_refused(string text, string word) =>
        Refused(() => ReadRecord(text).Times(), "r.dat:4", word);

    [Fact]
    public void A_gap_in_time_draws_a_warning()
    {
        Table record = ReadRecord("t,moment\n0,1\n1,2\n2,3\n3,4\n4,4\n5,4\n20,1");
        record.Times();

        Warning gap = Warns(record.Warnings, "gaps_in_time");
        Assert.Equal(15, gap.Numbers["longest_s"]);
        Assert.Contains("line 8", gap.Text);
    }

    [Theory]
    [InlineData("heel,gz\n0,0\n0.2,0.4\n0.4,0.75\n0.8,1.1", "heel: rad")]
    [InlineData("heel,gz\n0,0\n10,1.7\n20,3.3\n40,6\n60,7.5", "KN")]
    public void A_likely_slip_of_unit_draws_a_warning(string table, string word)
    {
        Here.Write("gz.csv", table);
        Outcome check = Here.Check("ship: {displacement: 8635 t, gm: 2, roll_period: 10, gz: {file: gz.csv}}");
        Mentions([check.Errors], word);
    }

    [Fact]
    public void A_scenario_in_a_code_page_says_how_it_was_read()
    {
        string path = Here.Write("s.yaml", Encoding.Latin1.GetBytes("name: Frégate\n" + DecayYaml));

        Outcome check = Here.Tool("check", path).Succeeds();
        Assert.Equal("Frégate", (string)check.Summary["name"]);
        Mentions(check.Warnings, "s.yaml", "Windows-1252");
    }

    [Fact]
    public void Input_past_a_limit_is_refused()
    {
        string tinyGm = DecayYaml.Replace("gm: 2", "gm: 1e-320");
        Refused(() => Scenario.Parse(tinyGm), "too small");

        string deepLists = "a: " + new string('[', 5000);
        Refused(() => Scenario.Parse(deepLists), "nest");

        string doublingAliases = "a0: &a0 [1, 1]\n";
        for (int i = 1; i <= 25; i++)
            doublingAliases += $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n";
        Refused(() => Scenario.Parse(doublingAliases), "500,000");

        string fiveMegabytes = Here.Write("big.yaml", Gzip(new byte[5 << 20]));
        Refused(() => Scenario.Load(fiveMegabytes), "4 MB");

        const string wideSweep =
            "sweep: {ship.gm: {from: 1, to: 2, count: 999}, initial.roll: {from: 1, to: 2, count: 999}}";
        Refused(() => Scenario.Parse(DecayYaml + wideSweep), "100,000");

        string endlessRun = DecayYaml.Replace("30}", "1e11}");
        Refused(() => Scenario.Parse(endlessRun), "steps");
    }

    private static void IsClean(Table table)
    {
        Curve curve = table.Curve(Heel, Gz);
        Assert.Equal([0, 10, 20, 30], curve.X.Select(x => Math.Round(Angle.ToDegrees(x), 6)));
        Assert.Equal([0, 0.35, 0.7, -0.25], curve.Y.Select(y => Math.Round(y, 9)));
    }

    /// <summary>Four rows under a header, with an unused third column, and one cell replaced.</summary>
    private static string TableWithCell(string cell, int line, int place)
    {
        string[] lines = ["heel,gz,x", "0,0,1", "10,0.35,1", "20,0.7,1", "30,0.9,1"];
        string[] cells = lines[line - 1].Split(',');
        cells[place] = cell;
        lines[line - 1] = string.Join(',', cells);
        return string.Join('\n', lines);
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

    private Table ReadRecord(string text) =>
        TableReader.Read(Here.Write("r.dat", text), [Column.Time, Column.Moment], new());
}
