using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using RollSim.Cli;
using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.Tests.Docs;

public partial class DocsTests : InScratch
{
    /// <summary>What a fragment of YAML in the docs is merged over.</summary>
    private const string Base = """
        ship: {displacement: 8635 t, gm: 2, roll_period: 10.5, length: 142, beam: 19, draft: 6.15, kg: 7.5, block_coefficient: 0.506, midship_coefficient: 0.92,
          gz: {polynomial: [2, -0.65]}, deck_immerses_at: 40, bilge_keels: {span: 0.9, length: 45, emerges_at: 30}}
        damping: [{type: polynomial, ratio: 0.05}]
        sea: {type: jonswap, significant_height: 4, peak_period: 11}
        time: {duration: 5 min}
        """;

    private static readonly JsonSchema Schema = JsonSchema.FromText(JsonSchemaWriter.Write());

    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory
                .GetFiles(Path.Combine(Repository, "docs"), "*.md")
                .Select(path => "docs/" + Path.GetFileName(path)),
        ];

    /// <summary>Works through a page as a reader would: titled blocks are saved, commands run, and quoted output compared. .ci/packages runs the C#.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_sample_runs_and_every_link_leads_somewhere(string page)
    {
        string path = Path.Combine(Repository, page),
            text = File.ReadAllText(path),
            printed = "";
        Here.Write("base.yaml", Base);
        foreach (Match block in Fenced().Matches(text))
        {
            var (language, title, body) = (block.Groups[1].Value, block.Groups[2].Value, block.Groups[3].Value);
            if (title != "")
                Here.Write(title, body);
            else if (language == "yaml")
                Here.Tool("run", Here.Write("fragment.yaml", "include: base.yaml\n" + body)).Succeeds();
            else if (language == "text")
                Assert.All(body.TrimEnd().Split('\n'), line =>
                    Assert.Contains(line, printed, StringComparison.Ordinal)
                );
            else if (language == "sh")
                printed = string.Concat(
                    Commands(body)
                        .Select(words => Here.Spawn("dotnet", [Scratch.ToolDll, .. words]).Succeeds())
                        .Select(run => run.Errors + run.Output)
                );
        }
        Assert.All(Link().Matches(text), link =>
            Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(path), link.Groups[1].Value)), link.Value)
        );
    }

    [Fact]
    public void The_key_reference_is_up_to_date()
    {
        string path = Path.Combine(Repository, "docs/keys.md");
        if (Environment.GetEnvironmentVariable("ROLLSIM_UPDATE_DOCS") == "1")
            File.WriteAllText(path, ReferencePage.Write());
        Assert.Equal(ReferencePage.Write(), File.ReadAllText(path));
    }

    [Fact]
    public void The_schema_accepts_every_example_and_is_hooked_up_by_new()
    {
        Assert.All(
            Examples
                .Names.SelectMany(Examples.Files)
                .Where(file => file.Key.EndsWith(".yaml", StringComparison.Ordinal)),
            file => Assert.True(Fits(file.Value), file.Value)
        );
        Here.Tool("new", "-o", Here["new"]).Succeeds();
        Assert.StartsWith(
            "# yaml-language-server: $schema=rollsim.schema.json\n",
            File.ReadAllText(Here["new/scenario.yaml"]),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "Metacentric height",
            File.ReadAllText(Here["new/rollsim.schema.json"]),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("ship: {rol_period: 3}")]
    [InlineData("ship: {displacement: 8635}")]
    [InlineData("damping: [{type: magic}]")]
    [InlineData("sea: {type: jonswap, height: 3}")]
    [InlineData("compare: {a: {time: {duration: -1}}}")]
    public void The_schema_marks_mistakes(string yaml) => Assert.False(Fits(yaml));

    private static bool Fits(string yaml)
    {
        static JsonNode Json(Node node) =>
            node switch
            {
                MapNode map => new JsonObject(
                    map.Pairs.Select(pair => KeyValuePair.Create(pair.Key, Json(pair.Value)))
                ),
                ListNode list => new JsonArray([.. list.Items.Select(Json)]),
                ScalarNode scalar => node.IsNull ? null
                : Numbers.TryParse(scalar.Text, out double number) ? number
                : bool.TryParse(scalar.Text, out bool flag) ? flag
                : (JsonNode)scalar.Text,
                _ => null,
            };
        return Schema.Evaluate(JsonSerializer.SerializeToElement(Json(YamlReader.Read(yaml, "", "", [])))).IsValid;
    }

    private static IEnumerable<string[]> Commands(string block) =>
        block
            .Split('\n')
            .Select(line =>
                line.Split(" #")[0]
                    .Replace(
                        "dotnet run --project src/RollSim.Cli -- run scenarios",
                        $"rollsim run '{Repository}'/scenarios",
                        StringComparison.Ordinal
                    )
            )
            .Where(line => line.StartsWith("rollsim ", StringComparison.Ordinal))
            .Select(line =>
                Word()
                    .Matches(line)
                    .Skip(1)
                    .Select(word => word.Value.Replace("'", "", StringComparison.Ordinal))
                    .ToArray()
            );

    [GeneratedRegex("^```(\\w*)(?: title=\"([^\"]+)\")?\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fenced();

    [GeneratedRegex(@"\]\(([^)#:]+)(#[^)]*)?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"('[^']*'|\S)+")]
    private static partial Regex Word();
}
