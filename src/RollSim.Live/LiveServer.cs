using System.IO.Compression;
using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using RollSim.Reports.Runs;

namespace RollSim.Live;

/// <summary>Serves the live page on loopback, to those who have its address.</summary>
internal sealed class LiveServer : IAsyncDisposable
{
    private const string PagePolicy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src data:; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private const string ReportPolicy =
        "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";
    private const int MaxConnections = 64;

    private static readonly Dictionary<string, string> ContentTypes = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
    };

    private readonly WebApplication app;
    private readonly Gate gate = new();
    private readonly LatestOnly runs = new();
    private readonly LatestOnly downloads = new();
    private readonly IReadOnlyList<LiveSource> sources;

    /// <param name="sources">All that the browser may choose from. It opens the first.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <exception cref="IOException">The port is in use.</exception>
    public LiveServer(IReadOnlyList<LiveSource> sources, int port)
    {
        this.sources = sources;

        // The empty builder reads no settings from files or the environment, which could open other addresses.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(
            new() { ContentRootPath = AppContext.BaseDirectory }
        );
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.Zero);
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = 0;
                kestrel.Limits.MaxConcurrentConnections = MaxConnections;
                kestrel.Listen(IPAddress.Loopback, port);
            });
        app = builder.Build();
        app.Run(Answer);
        app.Start();
        Address = new($"{app.Urls.Single()}/{gate.Token}/");
    }

    public Uri Address { get; }

    /// <summary>Returns at Ctrl-C or SIGTERM.</summary>
    public void WaitForStop() => app.Lifetime.ApplicationStopping.WaitHandle.WaitOne();

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static async Task SendFile(string name, HttpResponse response)
    {
        await using Stream? file = typeof(LiveServer).Assembly.GetManifestResourceStream($"page/{name}");
        if (file is null || !ContentTypes.TryGetValue(Path.GetExtension(name), out string? type))
        {
            response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }
        response.ContentType = type;
        await file.CopyToAsync(response.Body);
    }

    private static async Task SendLine(HttpResponse response, object message, CancellationToken stop)
    {
        response.ContentType ??= "application/x-ndjson";
        await response.WriteAsync(JsonSerializer.Serialize(message, JsonSerializerOptions.Web) + "\n", stop);
        await response.Body.FlushAsync(stop);
    }

    private static Task SendReport(LiveRequest request, HttpResponse response, CancellationToken stop)
    {
        string html = request.Scenario.Run(new() { Cancellation = stop }).ToHtml();
        response.Headers.ContentSecurityPolicy = ReportPolicy;
        response.ContentType = ContentTypes[".html"];
        return response.WriteAsync(html, stop);
    }

    /// <summary>One file of YAML or, if the scenario has data files, an archive of them all.</summary>
    private static async Task SendScenario(LiveRequest request, HttpResponse response, CancellationToken stop)
    {
        IReadOnlyDictionary<string, byte[]> files = request.Scenario.Export();
        var (name, content) = files.Count == 1 ? files.Single() : new("scenario.zip", Zipped(files));
        response.ContentType = "application/octet-stream";
        response.Headers.ContentDisposition = $"attachment; filename={name}";
        await response.Body.WriteAsync(content, stop);
    }

    private static byte[] Zipped(IReadOnlyDictionary<string, byte[]> files)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in files)
            {
                using Stream entry = archive.CreateEntry(name).Open();
                entry.Write(content);
            }
        }
        return bytes.ToArray();
    }

    private static async Task SendRun(LiveRequest request, HttpResponse response, CancellationToken stop)
    {
        foreach (object message in new LiveRun(request, stop).Messages())
            await SendLine(response, message, stop);
    }

    private Task Answer(HttpContext http)
    {
        HttpResponse response = http.Response;
        response.Headers.ContentSecurityPolicy = PagePolicy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "no-referrer";
        if (gate.Admit(http) is not { } name)
        {
            response.StatusCode = StatusCodes.Status403Forbidden;
            return response.WriteAsync("Open the address that rollsim serve printed.");
        }

        var offered = sources.Select(each => new
        {
            each.Name,
            each.Summary,
            each.Version,
        });
        return name switch
        {
            "sources" => SendLine(response, offered, http.RequestAborted),
            "run" => Work(http, runs, SendRun),
            "report" => Work(http, downloads, SendReport),
            "scenario" => Work(http, downloads, SendScenario),
            _ => SendFile(name == "" ? "index.html" : name, response),
        };
    }

    private async Task Work(
        HttpContext http,
        LatestOnly queue,
        Func<LiveRequest, HttpResponse, CancellationToken, Task> send
    )
    {
        Task Send(CancellationToken stop) => send(LiveRequest.Of(sources, http.Request.Query), http.Response, stop);
        try
        {
            await queue.Run(Send, http.RequestAborted);
        }
        catch (Exception error) when (!http.RequestAborted.IsCancellationRequested)
        {
            if (!http.Response.HasStarted)
                http.Response.StatusCode = StatusCodes.Status400BadRequest;
            await SendLine(http.Response, new { Type = "error", error.Message }, http.RequestAborted);
        }
        catch (OperationCanceledException)
        {
            // The browser has moved on.
        }
    }
}
