using System.ComponentModel;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using RollSim.Live;

namespace RollSim.Cli;

/// <summary><c>rollsim serve</c>: opens the live page for a scenario, or for the examples.</summary>
internal sealed class ServeCommand : ToolCommand
{
    private readonly Argument<string?> scenario;
    private readonly Option<string> port;
    private readonly Option<bool> noOpen;

    public ServeCommand()
        : base(
            "serve",
            "Open a live page: move a slider, and watch the ship roll",
            "rollsim serve scenario.yaml",
            defaultFolder: null,
            hasSummary: false
        )
    {
        const string description = "A YAML scenario file [default: the examples]";
        scenario = Positional<string?>("SCENARIO", ArgumentArity.ZeroOrOne, description);
        port = Text("--port", "N", "The port on this computer [default: 0, for any that is free]");
        noOpen = Flag("--no-open", "Only print the address");
    }

    protected override int Execute()
    {
        int number = Parsed.GetValue(port) == "0" ? 0 : Counting(port, IPEndPoint.MaxPort) ?? 0;
        var scratch = new Lazy<DirectoryInfo>(() => Directory.CreateTempSubdirectory("rollsim-"));
        LiveServer server = Start(Sources(scratch), number);
        try
        {
            Terminal.Output.WriteLine(server.Address);
            Terminal.Output.Flush();
            Terminal.Notice("Only this computer can open that address. Ctrl-C stops the page.");
            if (!Parsed.GetValue(noOpen))
                OpenInBrowser(server.Address);
            server.WaitForStop();
            return Application.Done;
        }
        finally
        {
            // Work under way changes nothing, so the process need not wait for it.
            server.DisposeAsync().AsTask().Wait(TimeSpan.FromMilliseconds(200));
            if (scratch.IsValueCreated)
                scratch.Value.Delete(recursive: true);
        }
    }

    private static LiveSource SourceOf(string example, Lazy<DirectoryInfo> scratch)
    {
        string Write()
        {
            string folder = Path.Combine(scratch.Value.FullName, example);
            NewCommand.Write(example, folder);
            return Path.Combine(folder, Examples.Main);
        }
        return new(example, Examples.Summary(example), Write, isExample: true);
    }

    private LiveSource[] Sources(Lazy<DirectoryInfo> scratch)
    {
        if (Parsed.GetValue(scenario) is not { } path)
        {
            IEnumerable<string> names = Examples.Names.OrderByDescending(name => name == Examples.Default);
            return [.. names.Select(name => SourceOf(name, scratch))];
        }

        // A file that cannot be read is refused here, where the user is looking.
        var source = new LiveSource(Path.GetFileName(path), summary: "", () => path, isExample: false);
        source.Open();
        return [source];
    }

    private LiveServer Start(LiveSource[] sources, int number)
    {
        try
        {
            return new(sources, number);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            const string remedy = "Choose another, or leave --port out for a free one.";
            throw Refusal(port, Invariant($"Port {number} is in use, or not allowed. {remedy}"));
        }
    }

    private void OpenInBrowser(Uri address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address.AbsoluteUri) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            Terminal.Notice("No browser could be started. Open the address in one.");
        }
    }
}
