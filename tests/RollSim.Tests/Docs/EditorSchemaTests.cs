using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using RollSim.Cli;
using RollSim.IO.Schema;
using RollSim.IO.Yaml;

namespace RollSim.Tests.Docs;

/// <summary>The JSON Schema with which an editor checks a scenario, tried by an independent validator.</summary>
public class EditorSchemaTests : InScratch
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(ScenarioSchema.ToJson());

    [Fact]
    public void The_schema_accepts_every_example()
    {
        var files = Examples.Names.SelectMany(Examples.Files);
        var scenarios = files.Where(file => Path.GetExtension(file.Key) == ".yaml");
        Assert.All(scenarios, scenario => Assert.True(Fits(scenario.Value), scenario.Value));
    }

    [Fact]
    public void A_new_scenario_points_to_the_schema_beside_it()
    {
        Outcome created = Here.Tool("new", "-o", Here["new"]).Succeeds();
        string firstLine = created.Read("scenario.yaml").Split('\n')[0];
        Assert.Equal("# yaml-language-server: $schema=rollsim.schema.json", firstLine);
        Mentions([created.Read("rollsim.schema.json")], "Metacentric height");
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
        JsonNode json = ToJson(YamlReader.Read(yaml, "", "", []));
        return Schema.Evaluate(JsonSerializer.SerializeToElement(json)).IsValid;
    }

    /// <summary>YAML as an editor sees it, with numbers and flags told from text.</summary>
    private static JsonNode ToJson(Node node)
    {
        if (node is MapNode map)
            return new JsonObject(map.Pairs.Select(pair => KeyValuePair.Create(pair.Key, ToJson(pair.Value))));
        if (node is ListNode list)
            return new JsonArray([.. list.Items.Select(ToJson)]);
        if (node is not ScalarNode { IsNull: false } scalar)
            return null;
        if (Numbers.TryParse(scalar.Text, out double number))
            return number;
        if (bool.TryParse(scalar.Text, out bool flag))
            return flag;
        return scalar.Text;
    }
}
