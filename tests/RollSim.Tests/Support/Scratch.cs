using System.Diagnostics;
using System.Text.Json.Nodes;
using RollSim.Cli;

namespace RollSim.Tests.Support;

internal sealed record Outcome(int Code, string Output, string Errors, string Folder)
{
    public JsonNode Summary => JsonNode.Parse(Read("summary.json"));

    public string Cases => Summary["cases"].ToJsonString();

    public string[] Warnings => [.. Summary["warnings"].AsArray().Select(warning => (string)warning)];

    public string Read(string name) => File.ReadAllText(Path.Combine(Folder, name));

    public double Number(string path) =>
        (double)
            path.Split('.')
                .Aggregate(Summary, (node, key) => int.TryParse(key, out int index) ? node[index] : node[key]);

    public Outcome Succeeds()
    {
        Assert.True(Code == 0, Errors + Output);
        return this;
    }

    public Outcome IsRefused(params string[] words)
    {
        Assert.True(Code == 2, $"Exit code {Code}: {Errors}");
        Mentions([Errors], words);
        return this;
    }
}

/// <summary>A temporary folder, and the tool run on files in it.</summary>
internal sealed class Scratch : IDisposable
{
    private int runs;

    public string Folder { get; } = Directory.CreateTempSubdirectory("rollsim-test").FullName;

    public static string ToolDll => typeof(Application).Assembly.Location;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[name]));
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    /// <summary>Runs a command in this process, into a new folder unless the arguments name one.</summary>
    public Outcome Tool(params string[] arguments)
    {
        if (!arguments.Contains("-o"))
            arguments = [.. arguments, "-o", this[$"out{++runs}"]];
        using StringWriter output = new(),
            errors = new();
        int code = Application.Run(arguments, new(output, errors, isInteractive: false));
        return new(code, output.ToString(), errors.ToString(), arguments[Array.IndexOf(arguments, "-o") + 1]);
    }

    public Outcome Run(string yaml, params string[] options) => Tool(["run", Write("scenario.yaml", yaml), .. options]);

    public Outcome Check(string yaml, params string[] options) =>
        Tool(["check", Write("scenario.yaml", yaml), .. options]);

    public Process Start(
        string program,
        IEnumerable<string> arguments,
        params (string Name, string Value)[] environment
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        return Process.Start(start);
    }

    /// <summary>Runs a program as a process of its own, in this folder.</summary>
    public Outcome Spawn(string program, string[] arguments, params (string Name, string Value)[] environment)
    {
        using Process process = Start(program, arguments, environment);
        Task<string> output = process.StandardOutput.ReadToEndAsync(),
            errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(4)))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        return new(
            process.ExitCode,
            output.Result,
            errors.Result,
            this[arguments.SkipWhile(argument => argument != "-o").Skip(1).FirstOrDefault("")]
        );
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}

/// <summary>A test class that works in a scratch folder.</summary>
public abstract class InScratch : IDisposable
{
    internal Scratch Here { get; } = new();

    public void Dispose()
    {
        Here.Dispose();
        GC.SuppressFinalize(this);
    }
}
