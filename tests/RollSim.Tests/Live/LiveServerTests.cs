using System.Diagnostics;
using System.Net;
using System.Text.Json.Nodes;
using Microsoft.Playwright;
using RollSim.Live;
using static Microsoft.Playwright.Assertions;

namespace RollSim.Tests.Live;

/// <summary>The live page's server, on a port of its own, and the page in a real browser.</summary>
public class LiveServerTests : InScratch
{
    private const string Storm = """
        name: "<img src=x onerror=alert(1)>"
        ship: {displacement: 8635 t, gm: 2, roll_period: 10, gz: {polynomial: [2, -0.6]}}
        damping: {type: polynomial, ratio: 0.1}
        sea: {type: jonswap, significant_height: 3, peak_period: 11, effective_slope: 0.8}
        time: {duration: 10 min}
        ensemble: {realizations: 100}
        compare: {as built: {}, "<b>it's</b>": {damping: [{type: polynomial, ratio: 20 %}]}}

        """;

    private static readonly HttpClient Client = new(new SocketsHttpHandler { UseProxy = false });

    [Theory]
    [InlineData("")]
    [InlineData("sweep: {damping.0.ratio: [0.05, 0.1, 0.15], speed: [0, 5 kn]}")]
    [InlineData("scatter: {file: scatter.csv, period: zero_crossing}")]
    [InlineData("limits: {roll_std: 3}\nfind: {key: sea.significant_height, from: 1, to: 5}")]
    public async Task The_numbers_are_those_of_the_command_that_the_page_gives(string study)
    {
        Here.Write("scatter.csv", "height,period,count\n1,7,50\n2,8,50");
        await using LiveServer server = Serve(Storm + study);
        JsonNode[] messages = await Run(server, "set=ship.gm=1.9");
        JsonNode[] results = [.. messages.Where(each => (string)each["type"] == "result")];
        Assert.Equal([32, 100], results.Select(each => (int)each["realizations"]));
        Assert.Equal(study != "", messages[0]["notes"].AsArray().Count > 0);

        string command = ((string)messages[0]["command"]).Replace("rollsim run", $"dotnet '{Scratch.ToolDll}' run");
        Here.Spawn("sh", ["-c", $"{command} -o out"]).Succeeds();
        JsonArray cases = JsonNode.Parse(File.ReadAllText(Here["out/summary.json"]))["cases"].AsArray();
        string[] shown = [.. results[^1]["table"][1].AsArray().Skip(1).Select(cell => (string)cell)];
        Assert.Equal(2, cases.Count);
        foreach (var (cell, each) in shown.Zip(cases))
            Near(
                (double)each["roll_std_deg"]["value"],
                double.Parse(cell.Split(' ')[0], System.Globalization.CultureInfo.InvariantCulture),
                0.0051
            );
    }

    [Theory]
    [InlineData("Host", "rebound.example")]
    [InlineData("Host", "localhost:1")]
    [InlineData("Origin", "http://foreign.example")]
    [InlineData("Origin", "null")]
    public async Task A_foreign_host_or_origin_is_refused(string header, string value)
    {
        await using LiveServer server = Serve(Storm);
        using var request = new HttpRequestMessage(HttpMethod.Get, server.Address);
        request.Headers.Add(header, value);
        Assert.Equal(HttpStatusCode.Forbidden, (await Client.SendAsync(request)).StatusCode);
    }

    [Theory]
    [InlineData("", HttpStatusCode.OK)]
    [InlineData("/", HttpStatusCode.Forbidden)]
    [InlineData("/00000000000000000000000000000000/run", HttpStatusCode.Forbidden)]
    [InlineData("..%2Fscenario.yaml", HttpStatusCode.NotFound)]
    [InlineData("run?source=other.yaml", HttpStatusCode.BadRequest)]
    [InlineData("run?set=ship.gz.file=1", HttpStatusCode.BadRequest)]
    [InlineData("run?set=ship.gm={file: other.csv}", HttpStatusCode.BadRequest)]
    [InlineData("run?set=ship.gm=NaN", HttpStatusCode.BadRequest)]
    [InlineData("run?set=time.duration=1e6", HttpStatusCode.BadRequest)]
    public async Task Only_the_token_the_listed_keys_and_bounded_work_are_let_in(string path, HttpStatusCode status)
    {
        await using LiveServer server = Serve(Storm);
        HttpResponseMessage response = await Client.GetAsync(new Uri(server.Address, path));
        Assert.Equal("127.0.0.1", server.Address.Host);
        Assert.Equal(status, response.StatusCode);
        Assert.StartsWith("default-src 'none'", response.Headers.GetValues("Content-Security-Policy").Single());
        Assert.Equal([Here["scenario.yaml"]], Directory.GetFileSystemEntries(Here.Folder));
    }

    [Fact]
    public async Task A_newer_request_cancels_an_older_one_whose_size_is_capped()
    {
        await using LiveServer server = Serve(Storm);
        using HttpResponseMessage older = await Client.GetAsync(
            new Uri(server.Address, "run?set=ensemble.realizations=5000000&set=time.duration=3600"),
            HttpCompletionOption.ResponseHeadersRead
        );
        Assert.Equal("done", (string)(await Run(server, ""))[^1]["type"]);
        Mentions([await older.Content.ReadAsStringAsync()], "This page runs only", "A newer request");
    }

    [Fact]
    public async Task A_criterion_that_is_no_failure_is_named_and_marks_the_polar()
    {
        await using LiveServer server = Serve(Storm + "limits: {roll_std: 0.5}\nsweep: {speed: [0, 5 kn]}");
        JsonNode[] messages = await Run(server, "set=speed=1");
        JsonNode table = messages.Last(each => (string)each["type"] == "result")["table"];
        JsonNode inBeamSea = messages.First(each => (string)each["type"] == "polar")["cells"][3][0];

        Assert.Equal("roll std", (string)table.AsArray()[^1][1]);
        Assert.True((bool)inBeamSea["fails"]);
        Assert.Equal(2, ((string)messages[0]["command"]).Split("'speed=").Length);
    }

    [Fact]
    public async Task The_command_prints_its_address_refuses_a_port_in_use_and_stops_at_once()
    {
        using Process tool = Here.Start("dotnet", [Scratch.ToolDll, "serve", "--no-open"]);
        try
        {
            var address = new Uri(await tool.StandardOutput.ReadLineAsync());
            Mentions([await Client.GetStringAsync(new Uri(address, "report?source=free-decay"))], "<h1>");
            Outcome second = Here.Spawn(
                "dotnet",
                [Scratch.ToolDll, "serve", "--no-open", "--port", Invariant($"{address.Port}")]
            );
            Mentions([second.Errors], "is in use");

            Here.Spawn("kill", ["-TERM", Invariant($"{tool.Id}")]);
            Assert.True(tool.WaitForExit(TimeSpan.FromSeconds(20)));
            Assert.Equal(0, tool.ExitCode);
        }
        finally
        {
            tool.Kill();
        }
    }

    [FactWith("chromium")]
    public async Task In_a_browser_the_page_follows_its_sliders_its_polar_and_its_file()
    {
        await using LiveServer server = Serve(Storm);
        await using Chromium chromium = await Chromium.Start();
        IPage page = await chromium.Browser.NewPageAsync(
            new()
            {
                ViewportSize = new() { Width = 380, Height = 800 },
                ReducedMotion = ReducedMotion.Reduce,
            }
        );
        SetDefaultExpectTimeout(60_000);
        List<string> faults = [];
        page.PageError += (_, error) => faults.Add(error);
        await page.GotoAsync(server.Address.AbsoluteUri);

        ILocator status = page.Locator("#status");
        ILocator spread = page.Locator("#table tr:nth-child(2) td:nth-child(2)");
        await Expect(status).ToHaveTextAsync("100 realizations.");
        await Expect(page.Locator("h1")).ToHaveTextAsync("<img src=x onerror=alert(1)>");
        await Expect(page.Locator("#table th").Last).ToHaveTextAsync("<b>it's</b>");
        string before = await spread.InnerTextAsync();
        await page.ClickAsync("#pin");

        await page.GetByLabel("Hs slider").PressAsync("End");
        await Expect(page.Locator("[name='sea.significant_height']")).ToHaveValueAsync("7.5");
        await Expect(spread).Not.ToHaveTextAsync($"{before}pinned: {before}");
        await Expect(spread).ToContainTextAsync($"pinned: {before}");

        await Expect(page.Locator("body")).ToHaveAttributeAsync("data-state", "done");
        await page.Locator("#polar path").Nth(14).ClickAsync();
        await Expect(page.Locator("[name='sea.heading']")).ToHaveValueAsync("60");

        await page.FillAsync("[name='ship.gm']", "-1");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Alert)).ToContainTextAsync("ship.gm is not positive");
        await Expect(status).ToContainTextAsync("Old result");
        Assert.False(await page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"));

        Here.Write("scenario.yaml", Storm.Replace("realizations: 100", "realizations: 40"));
        await Expect(status).ToHaveTextAsync("40 realizations.");
        Assert.Empty(faults);
    }

    private static async Task<JsonNode[]> Run(LiveServer server, string query)
    {
        string lines = await Client.GetStringAsync(new Uri(server.Address, $"run?{query}"));
        return [.. lines.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))];
    }

    private LiveServer Serve(string yaml)
    {
        string path = Here.Write("scenario.yaml", yaml);
        return new([new("scenario.yaml", "", () => path, isExample: false)], port: 0);
    }
}
