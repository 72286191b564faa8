using System.IO.Compression;
using System.Xml;

namespace RollSim.IO.Tables;

/// <summary>
/// Reads an .xlsx workbook (ECMA-376 part 1, section 18). ExcelDataReader, which reads the older kinds, cannot tell a
/// formula without a value from an empty cell, and visits every empty cell up to the last that has a format.
/// </summary>
internal sealed class XlsxFile(string path, ZipArchive archive)
{
    private const string WorkbookPart = "xl/workbook.xml";
    private const int LettersInAlphabet = 26;

    private readonly List<string> sharedTexts = [];
    private readonly List<CellFormat> formats = [];

    public static bool IsOne(ZipArchive archive) => archive.GetEntry(WorkbookPart) is not null;

    public List<Sheet> Sheets()
    {
        ReadSharedTexts();
        ReadFormats();

        Dictionary<string, string> parts = [];
        foreach (var link in Elements("xl/_rels/workbook.xml.rels", "Relationship"))
        {
            string target = Attribute(link, "Target");
            parts[Attribute(link, "Id")] = target.StartsWith('/') ? target[1..] : $"xl/{target}";
        }

        List<Sheet> sheets = [];
        foreach (var sheet in Elements(WorkbookPart, "sheet"))
        {
            string part = parts[Attribute(sheet, "id")];
            if (!part.Contains("chartsheets/", StringComparison.Ordinal))
                sheets.Add(new(Attribute(sheet, "name"), new(() => ReadRows(part))));
        }
        return sheets;
    }

    /// <summary>An attribute of the element that the reader is at, in any namespace; empty if there is none.</summary>
    private static string Attribute(XmlReader xml, string name)
    {
        for (bool found = xml.MoveToFirstAttribute(); found; found = xml.MoveToNextAttribute())
        {
            if (xml.LocalName == name)
                return xml.Value;
        }
        return "";
    }

    private static int Integer(string text) => text == "" ? 0 : int.Parse(text, InvariantCulture);

    /// <summary>From a reference such as <c>AB12</c>.</summary>
    private static CellAddress Address(string reference)
    {
        string letters = string.Concat(reference.TakeWhile(char.IsAsciiLetter)).ToUpperInvariant();
        int column = 0;
        foreach (char letter in letters)
            column = checked(LettersInAlphabet * column + (letter - 'A' + 1));
        return new(Integer(reference[letters.Length..]), column - 1);
    }

    /// <summary>The texts within the element that the reader is at, without their phonetic guides.</summary>
    private static Contents ReadContents(XmlReader xml)
    {
        var text = new StringBuilder();
        bool hasFormula = false;
        int depth = xml.Depth;
        string within = "";
        bool isPhonetic = false;
        bool isEmpty = xml.IsEmptyElement;
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.LocalName == "rPh")
                isPhonetic = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
                within = xml.NodeType == XmlNodeType.Element ? xml.LocalName : "";
            else if (within is "v" or "t" && !isPhonetic)
                text.Append(xml.Value);
            hasFormula |= within == "f";
        }
        string plain = text.Replace("_x000D_", " ").Replace("_x000A_", " ").ToString();
        return new(PlainText.SimplifyCell(plain), hasFormula);
    }

    private ZipArchiveEntry? Find(string part) =>
        archive.Entries.FirstOrDefault(entry => entry.FullName.Equals(part, StringComparison.OrdinalIgnoreCase));

    /// <summary>The reader, at the start of each of a part's elements in turn.</summary>
    private IEnumerable<XmlReader> Elements(string part)
    {
        ZipArchiveEntry entry = Find(part) ?? throw new InvalidDataException($"{part} is missing");
        using var xml = XmlReader.Create(entry.Open(), new() { CloseInput = true });
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }

    /// <summary>Only the elements of one name, and if a parent is named, only in that child of the root.</summary>
    private IEnumerable<XmlReader> Elements(string part, string name, string? parent = null)
    {
        string section = "";
        foreach (XmlReader xml in Elements(part))
        {
            if (xml.Depth == 1)
                section = xml.LocalName;
            if (xml.LocalName == name && (parent is null || section == parent))
                yield return xml;
        }
    }

    private void ReadSharedTexts()
    {
        const string Part = "xl/sharedStrings.xml";
        if (Find(Part) is not null)
            sharedTexts.AddRange(Elements(Part, "si").Select(xml => ReadContents(xml).Text));
    }

    private void ReadFormats()
    {
        const string Part = "xl/styles.xml";
        if (Find(Part) is null)
            return;
        Dictionary<int, CellFormat> custom = [];
        foreach (var format in Elements(Part, "numFmt", parent: "numFmts"))
            custom[Integer(Attribute(format, "numFmtId"))] = new(Attribute(format, "formatCode"));
        foreach (var style in Elements(Part, "xf", parent: "cellXfs"))
        {
            int id = Integer(Attribute(style, "numFmtId"));
            formats.Add(custom.GetValueOrDefault(id) ?? CellFormat.BuiltIn(id));
        }
    }

    private List<GridRow> ReadRows(string part)
    {
        var cells = new SheetCells(path);

        // A row or a cell that gives no address follows the one before.
        var next = new CellAddress(0, 0);
        foreach (XmlReader xml in Elements(part))
        {
            switch (xml.LocalName)
            {
                case "row":
                    next = new(xml["r"] is { } line ? Integer(line) : next.Line + 1, 0);
                    break;
                case "c":
                    CellAddress at = xml["r"] is { } reference ? Address(reference) : next;
                    cells.Set(at, ReadCell(xml));
                    next = at with { Place = at.Place + 1 };
                    break;
                case "mergeCell" when xml["ref"]?.Split(':') is [var first, var last]:
                    cells.Merge(Address(first), Address(last));
                    break;
            }
        }
        return cells.ToRows();
    }

    private string ReadCell(XmlReader xml)
    {
        string type = xml["t"] ?? "n";
        CellFormat format = formats.ElementAtOrDefault(Integer(xml["s"] ?? "")) ?? CellFormat.General;
        var (text, hasFormula) = ReadContents(xml);
        if (text == "")
            return hasFormula && type != "str" ? Cells.FormulaWithoutValue : "";
        return type switch
        {
            "s" => sharedTexts[Integer(text)],
            "b" => text == "0" ? "False" : "True",
            "n" when Numbers.TryParse(text, out double number) => format.Text(number),
            _ => text,
        };
    }

    /// <summary>What a cell or a shared text holds.</summary>
    private readonly record struct Contents(string Text, bool HasFormula);
}
