using Microsoft.Playwright;

namespace RollSim.Tests.Support;

/// <summary>The machine's own Chromium, with no network beyond this computer.</summary>
internal sealed class Chromium(IPlaywright playwright, IBrowser browser) : IAsyncDisposable
{
    public IBrowser Browser => browser;

    public static async Task<Chromium> Start()
    {
        IPlaywright playwright = await Playwright.CreateAsync();
        string[] folders = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator);
        var options = new BrowserTypeLaunchOptions
        {
            ExecutablePath = folders.Select(folder => Path.Combine(folder, "chromium")).First(File.Exists),
            Args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"],
        };
        return new(playwright, await playwright.Chromium.LaunchAsync(options));
    }

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        playwright.Dispose();
    }
}
