using Microsoft.Playwright;

namespace RollSim.Tests.Reports;

/// <summary>
/// Finds what is wrong with a page as a real browser lays it out: on a desk, on a phone and on paper.
/// </summary>
internal static class PageInspector
{
    /// <summary>Lists any sideways overflow, and plot text that is clipped or overlaps.</summary>
    private const string Script = """
        () => {
          // A few pixels are allowed, since the box of a text is larger than its ink.
          const isClipped = (box, frame) =>
            box.left < frame.left - 1 || box.right > frame.right + 1 ||
            box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
          const overlaps = (a, b) =>
            Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
            Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 3;

          const plots = document.querySelectorAll('svg');
          const faults = plots.length ? [] : ['no plot'];
          if (document.documentElement.scrollWidth > innerWidth) faults.push('overflow');
          for (const svg of plots) {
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
          }
          return faults;
        }
        """;

    /// <summary>The width in print is that of A4 within the page's margins.</summary>
    private static readonly (string Name, int Width, Media Media)[] Views =
    [
        ("desk", 1200, Media.Screen),
        ("phone", 390, Media.Screen),
        ("print", 672, Media.Print),
    ];

    public static async Task<List<string>> FaultsIn(IPage page, string file)
    {
        string address = new Uri(file).AbsoluteUri;
        List<string> faults = [];
        void Logged(object sender, IConsoleMessage message) => faults.Add($"logged {message.Text}");
        void Requested(object sender, IRequest request)
        {
            if (!request.IsNavigationRequest)
                faults.Add($"request {request.Url}");
        }

        page.Console += Logged;
        page.Request += Requested;
        await page.GotoAsync(address);
        foreach (var (name, width, media) in Views)
        {
            await page.SetViewportSizeAsync(width, 900);
            await page.EmulateMediaAsync(new() { Media = media });
            faults.AddRange((await page.EvaluateAsync<string[]>(Script)).Select(fault => $"{name}: {fault}"));
        }
        page.Console -= Logged;
        page.Request -= Requested;
        return faults;
    }
}
