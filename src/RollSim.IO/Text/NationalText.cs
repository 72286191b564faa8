namespace RollSim.IO.Text;

/// <summary>Units in other scripts, and the code pages in which older programs save them.</summary>
internal static partial class NationalText
{
    /// <summary>Western, Japanese, Chinese, Korean, Cyrillic, Greek, DOS and Mac. The earlier wins a tie.</summary>
    private static readonly int[] CodePages = [1252, 932, 936, 950, 949, 1251, 1253, 850, 866, 10000];

    private static readonly Dictionary<string, string> Units = Spellings(
        "deg 度 도 град градус градусы градусов μοίρες degré degrés",
        "rad 弧度 ラジアン 라디안 рад",
        "m 米 公尺 メートル 미터 м mètres",
        "cm 厘米 ㎝ см",
        "mm 毫米 ㎜ мм",
        "ft 英尺 フィート фут fuß",
        "s 秒 초 с сек",
        "ms 毫秒 ミリ秒 мс",
        "min 分钟 мин",
        "hz 赫兹 гц",
        "rad/s рад/с 弧度/秒",
        "nm нм",
        "knm кнм"
    );

    /// <summary>The usual spelling of a unit, given in lower case without spaces; or the same text.</summary>
    public static string UsualUnit(string unit) => Units.GetValueOrDefault(unit, unit);

    /// <summary>East Asian text has wide forms of the ASCII characters, such as （ｍ）.</summary>
    public static string Narrow(string text)
    {
        const int WideOffset = '！' - '!';
        return string.Concat(text.Select(c => c is >= '！' and <= '～' ? (char)(c - WideOffset) : c));
    }

    /// <summary>The code page in which most of a table's words are units; Windows-1252 if none does better.</summary>
    public static Encoding LikeliestCodePage(byte[] bytes)
    {
        var encodings = CodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!);
        return encodings.MaxBy(encoding => CountUnits(PlainText.Head(bytes, encoding)))!;
    }

    private static int CountUnits(string text) =>
        Breaks().Split(Narrow(text)).Count(word => !Ascii.IsValid(word) && Dimension.IsUnit(word));

    /// <summary>Each line is a usual spelling and then the others.</summary>
    private static Dictionary<string, string> Spellings(params string[] lines)
    {
        Dictionary<string, string> usual = [];
        foreach (string[] words in lines.Select(line => line.Split(' ')))
        {
            foreach (string word in words[1..])
                usual[word] = words[0];
        }
        return usual;
    }

    [GeneratedRegex("""[\s,;|"_()\[\]0-9]+""")]
    private static partial Regex Breaks();
}
