using System.Diagnostics;
using System.Text;
using RollSim.Cli;

namespace RollSim.Tests.Support;

/// <summary>A temporary folder, and the tool run on files in it.</summary>
internal sealed class Scratch : IDisposable
{
    /// <summary>A process that runs for longer has hung, and is stopped.</summary>
    private static readonly TimeSpan LongestRun = TimeSpan.FromMinutes(4);

    private int runs;

    public string Folder { get; } = Directory.CreateTempSubdirectory("rollsim-test").FullName;

    public static string ToolDll => typeof(Application).Assembly.Location;

    /// <summary>The full path of a file in the folder.</summary>
    public string this[string name] => Path.Combine(Folder, name);

    /// <summary>Writes a file, and returns its full path.</summary>
    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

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
        {
            runs++;
            arguments = [.. arguments, "-o", this[$"out{runs}"]];
        }
        using var output = new StringWriter();
        using var errors = new StringWriter();
        int code = Application.Run(arguments, new(output, errors, isInteractive: false));
        return new(code, output.ToString(), errors.ToString(), OutputFolderOf(arguments));
    }

    public Outcome Run(string yaml, params string[] options) => Tool(["run", Write("scenario.yaml", yaml), .. options]);

    public Outcome Check(string yaml, params string[] options) =>
        Tool(["check", Write("scenario.yaml", yaml), .. options]);

    /// <summary>Starts a program in this folder, and does not wait for it.</summary>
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
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(LongestRun))
            process.Kill(entireProcessTree: true);
        process.WaitForExit();
        return new(process.ExitCode, output.Result, errors.Result, this[OutputFolderOf(arguments)]);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    /// <summary>The argument after <c>-o</c>; empty if there is none.</summary>
    private static string OutputFolderOf(string[] arguments) =>
        arguments.SkipWhile(argument => argument != "-o").Skip(1).FirstOrDefault("");
}
