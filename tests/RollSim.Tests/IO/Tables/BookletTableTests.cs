using System.Text;
using CsCheck;
using RollSim.IO.Formats;
using RollSim.IO.Tables;

namespace RollSim.Tests.IO;

/// <summary>Every row and word of a booklet's or spreadsheet's table is used, or named.</summary>
public class BookletTableTests : InScratch
{
    private const double Foot = 0.3048;
    private const string Rows = "\n0,0\n10,1\n20,2\n30,3\n";

    [Theory]
    [InlineData("heel,GZ (ft) corrected")]
    [InlineData("heel,GZ [ft] (corrected)")]
    [InlineData("heel,GZ_ft_corrected")]
    [InlineData("heel,GZ (ft) at 20 m")]
    [InlineData("heel,GZ（ｆｔ）")]
    [InlineData("Heel [deg],GZ\n,[ft]")]
    [InlineData("Angle,Levers (ft)\nHeel,GZ")]
    public void A_unit_counts_wherever_it_stands(string header) => HasLevers(Read(header + Rows), Foot);

    [Theory]
    [InlineData("heel,GZ x100 [m]" + Rows, "heading_words_ignored")]
    [InlineData("heel,GZ (pies) corregido" + Rows, "heading_words_ignored")]
    [InlineData("All levers in feet\nheel,GZ" + Rows, "unit_in_title")]
    [InlineData("heel,GZ,GZ corrected\n0,0,0\n10,1,.9\n20,2,1.8\n30,3,2.7", "column_passed_over")]
    [InlineData("heel gz\n0 0\n*10 1\n20 2*\n30 3\n* maximum", "starred_rows")]
    [InlineData("heel,gz" + Rows + "#40,4", "rows_commented_out")]
    [InlineData("heel,gz" + Rows + "\nCriterion,Required\n2.2.1 Area 0-30,0.055", "footer_left_out")]
    [InlineData("heel,gz,kn\n0,0,0\n10,1,2\n20,2,4\n30,3,6\n40,,8\n50,,9", "column_ends_early")]
    [InlineData("heel,gz [ft]\n0,0 m\n10,1 m\n20,2 m\n30,3 m", "units_disagree")]
    public void What_is_not_acted_on_is_named(string text, string kind)
    {
        Table table = Read(text);
        HasLevers(table, 1);
        Assert.Equal(kind, Assert.Single(table.Warnings).Kind);
    }

    [Theory]
    [InlineData("Draft 20 ft\nAngle of heel,Righting lever GZ" + Rows)]
    [InlineData("heel,GZ corrected [m]" + Rows + "\t # note")]
    [InlineData("heel,gz,a,b\n0,0,1,1\n10,1,1,1\n20,2,1,1\n30,3,1,1\n,,1,1")]
    public void A_plain_table_has_no_warning(string text)
    {
        Table table = Read(text);
        HasLevers(table, 1);
        Assert.Empty(table.Warnings);
    }

    [Theory]
    [InlineData("Heel,GZ\n30P,-1\n0,0\n15S,0.5")]
    [InlineData("Heel GZ\n30.0 Port -1\n0 0\n15.0 Stbd 0.5")]
    [InlineData("Heel,Side,GZ\n30,PS,-1\n0,,0\n15,SB,0.5")]
    public void Port_is_negative(string text) =>
        Assert.Equal([-30, 0, 15], Read(text)[GzReader.Heel].Select(heel => Math.Round(heel * 180 / Math.PI, 9)));

    [Theory]
    [InlineData(932, "傾斜角(°),GZ(㎝)")]
    [InlineData(936, "横倾角（度）,GZ（厘米）")]
    [InlineData(1251, "Крен (град),Плечо (см)")]
    [InlineData(850, "Heel (°),GZ (cm)")]
    public void A_code_page_is_told_by_its_units(int page, string header)
    {
        Table table = Read(CodePagesEncodingProvider.Instance.GetEncoding(page).GetBytes(header + Rows));
        HasLevers(table, 0.01);
        Assert.Equal("code_page_assumed", Assert.Single(table.Warnings).Kind);
    }

    [Theory]
    [InlineData("Hs (米),Tp (秒),count\n1,6,10\n2,7,5\n")]
    [InlineData("Hs (米),Tp (秒),count\n1,5-7,10\n2,7-9,5\n")]
    [InlineData("Hs (米),6,7\n1,10,5\n2,3,4\n")]
    public void A_scatter_table_says_how_its_file_was_decoded(string text) =>
        Warns(
            ScatterReader.Read(WriteInJapanese(text), new(), heightsAcross: false, "tp").Warnings,
            "code_page_assumed"
        );

    [Fact]
    public void A_table_of_offsets_says_how_its_file_was_decoded()
    {
        string path = WriteInJapanese("x (米)\\z (米),0,2,4\n0,3,3,3\n15,3,3,3\n30,3,3,3\n");
        Warns(HullFile.Read(path).Warnings, "code_page_assumed");
    }

    [Theory]
    [InlineData("0.0\" ft\"", Foot)]
    [InlineData("0.0\\ \\c\\m;[Red]\\-0.0\\ \\c\\m", 0.01)]
    [InlineData("#,##0.00_);(#,##0.00)", 1)]
    public void A_unit_in_the_format_counts(string format, double factor) =>
        HasLevers(Read(Xlsx.Formatted("heel,gz\n0,~0\n10,~1\n20,~2\n30,~3", format)), factor);

    [Theory]
    [InlineData("ratio [%]", "0.0%", 0.05)]
    [InlineData("ratio", "0.0%", 0.05)]
    [InlineData("ratio", "0.00\"%\"", 0.0005)]
    public void A_per_cent_is_what_the_cell_shows(string heading, string format, double expected)
    {
        var ratio = new Column("ratio", Dimension.Plain);
        Table table = Read(Xlsx.Formatted($"heel,{heading}\n5,~0.05\n10,~0.1", format), GzReader.Heel, ratio);
        Assert.Equal(expected, table[ratio][0], 12);
    }

    [Theory]
    [InlineData("hh:mm:ss", "0.9999", "1.0001")]
    [InlineData("hh:mm:ss", "0.9999", "0.0001")]
    [InlineData("[h]:mm:ss", "1.9999", "2.0001")]
    [InlineData("yyyy-mm-dd hh:mm", "45000.9999", "45001.0001")]
    public void Time_runs_on_past_midnight(string format, string before, string after)
    {
        byte[] bytes = Xlsx.Formatted($"time,heel\n~{before},1\n~{after},2", format);
        double[] times = Read(bytes, Column.Time, GzReader.Heel)[Column.Time];
        Assert.Equal(0.0002 * 86400, times[1] - times[0], 6);
    }

    [Fact]
    public void A_merged_heading_and_a_far_empty_cell_are_read_away_from_the_corner()
    {
        byte[] bytes = Xlsx.Formatted(
            ",Departure\n,Heel,Levers (ft)\n,,KN,GZ\n,0,0,0\n,10,5,1\n,20,9,2\n,30,12,3",
            lastRow: "<row r='1048576'><c r='XFD1048576' s='1'/></row>",
            after: "<mergeCells><mergeCell ref='B1:D1'/><mergeCell ref='B2:B3'/><mergeCell ref='C2:D2'/></mergeCells>"
        );
        HasLevers(Read(bytes), Foot);
    }

    [Fact]
    public void A_value_past_the_last_column_is_refused()
    {
        byte[] bytes = Xlsx.Formatted("heel,gz" + Rows, lastRow: "<row><c r='XFD6'><v>1</v></c></row>");
        Refused(() => Read(bytes), "t.csv:6", "4,096");
    }

    [Fact]
    public void A_failed_row_of_a_workbook_is_refused_wherever_it_is()
    {
        var failures = Gen.OneOfConst("#REF!,#REF!", "#N/A,#N/A", "=A1,=B1", "5,=B1", "#DIV/0!,1");
        Gen.Select(Gen.Int[1, 5], failures, (index, row) => (index, row))
            .Holds(
                failure =>
                {
                    List<string> rows = [.. ("heel,gz" + Rows).Trim().Split('\n')];
                    rows.Insert(failure.index, failure.row);
                    Refused(() => Read(Xlsx.FromCsv(string.Join('\n', rows))), $"t.csv:{failure.index + 1}", "The ");
                },
                count: 60
            );
    }

    private static void HasLevers(Table table, double factor) =>
        Assert.Equal([0, 1, 2, 3], table[GzReader.Lever].Select(lever => Math.Round(lever / factor, 9)));

    private Table Read(string text) => Read(Encoding.UTF8.GetBytes(text));

    private Table Read(byte[] bytes) => Read(bytes, GzReader.Heel, GzReader.Lever);

    private string WriteInJapanese(string text) =>
        Here.Write("t.csv", CodePagesEncodingProvider.Instance.GetEncoding(932).GetBytes(text));

    private Table Read(byte[] bytes, Column x, Column y) => TableReader.Read(Here.Write("t.csv", bytes), [x, y], new());
}
