using System.Text.RegularExpressions;
using RollSim.Cli;

namespace RollSim.Tests.Reports;

public partial class BrowserTests : InScratch
{
    /// <summary>Lists requests, sideways overflow, and plot text that is clipped or overlaps other text.</summary>
    private const string Inspector = """
        <script>addEventListener('load', () => {
          const faults = performance.getEntriesByType('resource').map(r => 'request ' + r.name);
          if (document.documentElement.scrollWidth > innerWidth) faults.push('overflow');
          for (const svg of document.querySelectorAll('svg')) {
            const frame = svg.getBoundingClientRect(), texts = [...svg.querySelectorAll('text')].filter(t => t.textContent.trim()).map(t => [t.textContent, t.getBoundingClientRect()]);
            texts.forEach(([name, a], i) => {
              if (a.left < frame.left - 1 || a.right > frame.right + 1 || a.top < frame.top - 1 || a.bottom > frame.bottom + 1) faults.push('clipped ' + name);
              for (const [other, b] of texts.slice(0, i))
                if (Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3) faults.push('overlap ' + name + ' / ' + other);
            });
          }
          document.title = 'plots ' + document.querySelectorAll('svg').length + ', faults [' + faults + ']';
        })</script>
        """;

    [FactWith("chromium")]
    public void Reports_render_with_no_error_request_overlap_or_clipping()
    {
        foreach (var (example, width) in Examples.Names.Select(name => (name, 1200)).Append((Examples.Default, 500)))
        {
            Outcome run = Here.Tool("run", Path.Combine(Repository, "scenarios", example + ".yaml")).Succeeds();
            Assert.Matches(@"^plots [1-9]\d*, faults \[\]$", Inspect(run.Read("report.html"), width));
        }
        Assert.DoesNotContain(
            "CONSOLE",
            Load(Here.Run(StormYaml).Read("report.html"), 1200).Errors,
            StringComparison.Ordinal
        );
    }

    [FactWith("chromium")]
    public void The_inspection_does_find_faults()
    {
        Assert.Contains(
            "clipped far,overlap b / a",
            Inspect(
                "<title>x</title><svg width=99 height=99><text x=90 y=20>far</text><text x=5 y=50>a</text><text x=5 y=50>b</text></svg>",
                800
            ),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "CONSOLE",
            Load(Here.Run(DecayYaml).Read("report.html") + "<img src=other.png>", 800).Errors,
            StringComparison.Ordinal
        );
    }

    // The report's own policy forbids scripts, so it is lifted for the inspector.
    private string Inspect(string html, int width) =>
        Title()
            .Match(
                Load(
                    html.Replace("Content-Security-Policy", "none", StringComparison.Ordinal) + Inspector,
                    width
                ).Output
            )
            .Groups[1]
            .Value;

    private Outcome Load(string html, int width) =>
        Here.Spawn(
                "chromium",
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
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                    "--dump-dom",
                    new Uri(Here.Write("page.html", html)).AbsoluteUri,
                ]
            )
            .Succeeds();

    [GeneratedRegex("<title>(.*?)</title>")]
    private static partial Regex Title();
}
