using System.Text.RegularExpressions;
using RollSim.Cli;

namespace RollSim.Tests.Reports;

/// <summary>The reports as a real browser lays them out.</summary>
public partial class BrowserTests : InScratch
{
    private const int DesktopWidth = 1200;
    private const int PhoneWidth = 500;

    /// <summary>Chromium's log has this word for each error in a page.</summary>
    private const string PageError = "CONSOLE";

    /// <summary>Puts in the title any request, sideways overflow, and plot text that is clipped or overlaps.</summary>
    private const string Inspector = """
        <script>
        // A few pixels are allowed, since the box of a text is larger than its ink.
        const isClipped = (box, frame) =>
          box.left < frame.left - 1 || box.right > frame.right + 1 ||
          box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
        const overlaps = (a, b) =>
          Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;

        function faultsOfPlot(svg) {
          const faults = [];
          const earlier = [];
          for (const text of svg.querySelectorAll('text')) {
            const name = text.textContent;
            if (!name.trim()) continue;
            const box = text.getBoundingClientRect();
            if (isClipped(box, svg.getBoundingClientRect())) faults.push('clipped ' + name);
            for (const other of earlier)
              if (overlaps(box, other.box)) faults.push('overlap ' + name + ' / ' + other.name);
            earlier.push({ name, box });
          }
          return faults;
        }

        addEventListener('load', () => {
          const faults = performance.getEntriesByType('resource').map(request => 'request ' + request.name);
          if (document.documentElement.scrollWidth > innerWidth) faults.push('overflow');
          const plots = [...document.querySelectorAll('svg')];
          faults.push(...plots.flatMap(faultsOfPlot));
          document.title = 'plots ' + plots.length + ', faults [' + faults + ']';
        });
        </script>
        """;

    [FactWith("chromium")]
    public void Reports_read_well_and_render_with_no_error_request_overlap_or_clipping()
    {
        foreach (string example in Examples.Names)
            AssertRendersWell(example, DesktopWidth);
        AssertRendersWell(Examples.Default, PhoneWidth);

        string report = Here.Run(StormYaml).Read("report.html");
        Assert.DoesNotContain(PageError, Load(report, DesktopWidth).Errors, StringComparison.Ordinal);
    }

    [FactWith("chromium")]
    public void The_inspection_does_find_faults()
    {
        const string badPlot = """
            <title>x</title>
            <svg width=99 height=99>
              <text x=90 y=20>far</text>
              <text x=5 y=50>a</text>
              <text x=5 y=50>b</text>
            </svg>
            """;
        Assert.Contains("clipped far,overlap b / a", Inspect(badPlot, DesktopWidth), StringComparison.Ordinal);

        string withRequest = Here.Run(DecayYaml).Read("report.html") + "<img src=other.png>";
        Assert.Contains(PageError, Load(withRequest, DesktopWidth).Errors, StringComparison.Ordinal);
    }

    [GeneratedRegex("<title>(.*?)</title>")]
    private static partial Regex Title();

    private void AssertRendersWell(string example, int width)
    {
        string scenario = Path.Combine(Repository, "scenarios", example + ".yaml");

        // Six seas show the dead ship's report as well as its 197 do, and far sooner.
        string few = Here.Write("few.csv", "Hs/Tz,8.5,10.5\n3,20,10\n7,3,2\n9,1,1");
        string[] fewerSeas =
        [
            "--set",
            "scatter.table=null",
            "--set",
            $"scatter={{file: '{few}', period: zero_crossing}}",
        ];
        Outcome run = Here.Tool(["run", scenario, .. example == "dead-ship" ? fewerSeas : []]).Succeeds();
        Assert.Empty(Wording.FaultsIn(run.Read("report.html")));
        Assert.Matches(@"^plots [1-9]\d*, faults \[\]$", Inspect(run.Read("report.html"), width));
    }

    /// <summary>What the inspector says of a page.</summary>
    private string Inspect(string html, int width)
    {
        // The report's own policy forbids scripts, so it is lifted for the inspector.
        string unguarded = html.Replace("Content-Security-Policy", "none", StringComparison.Ordinal);
        Outcome loaded = Load(unguarded + Inspector, width);
        return Title().Match(loaded.Output).Groups[1].Value;
    }

    /// <summary>Opens a page with no network. The output is the final page, and the errors are the log.</summary>
    private Outcome Load(string html, int width)
    {
        List<string> arguments =
        [
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--enable-logging=stderr",
            $"--user-data-dir={Here["profile"]}",
            $"--window-size={width},900",
        ];

        // Chromium refuses to start its sandbox as root.
        if (Environment.IsPrivilegedProcess)
            arguments.Add("--no-sandbox");
        var page = new Uri(Here.Write("page.html", html));
        return Here.Spawn("chromium", [.. arguments, "--dump-dom", page.AbsoluteUri]).Succeeds();
    }
}
