using System.Diagnostics;

namespace RollSim.IO.Cfd;

/// <summary>An installation of OpenFOAM: the one in the environment, or Debian's.</summary>
internal sealed class OpenFoam(string solver, string? projectFolder)
{
    public const string TestedVersion = "v1912";
    public const string Log = "log.pimpleFoam";

    private const string DebianProject = "/usr/share/openfoam";
    private const string ProjectVariable = "WM_PROJECT_DIR";

    /// <summary>Null if there is none.</summary>
    public static OpenFoam? Find()
    {
        string[] folders = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
        string? solver = folders
            .Where(Path.IsPathRooted)
            .Select(folder => Path.Combine(folder, "pimpleFoam"))
            .FirstOrDefault(File.Exists);
        bool needsProject =
            string.IsNullOrEmpty(Environment.GetEnvironmentVariable(ProjectVariable))
            && Directory.Exists(DebianProject);
        return solver is null ? null : new(solver, needsProject ? DebianProject : null);
    }

    public static InputException Missing() =>
        new(
            new("pimpleFoam"),
            $"OpenFOAM is not on the PATH. RollSim was tested with {TestedVersion}; on Debian, or in WSL, get it with "
                + "'apt-get install --no-install-recommends openfoam'. Or write the cases with --dry-run, "
                + "and run them elsewhere."
        );

    /// <summary>
    /// Runs a case, and adds what it made to the case's folder only if it ends well. Its log is kept anyway.
    /// </summary>
    /// <param name="folder">The case.</param>
    /// <param name="stepped">Is told of each time step.</param>
    /// <param name="stop">Kills the solver.</param>
    /// <returns>Whether it ended well.</returns>
    public bool Run(string folder, Action stepped, CancellationToken stop)
    {
        // OpenFOAM cannot work in a folder whose path has spaces or quotes, as a user's may.
        DirectoryInfo work = Directory.CreateTempSubdirectory("rollsim-cfd-");
        try
        {
            CopyNew(folder, work.FullName);
            bool endedWell = Solve(work.FullName, Path.Combine(folder, Log), stepped, stop);

            // Ctrl-C reaches the solver too, and may end it before this process has heard.
            if (!endedWell)
                stop.WaitHandle.WaitOne(TimeSpan.FromMilliseconds(300));
            stop.ThrowIfCancellationRequested();
            if (endedWell)
                CopyNew(work.FullName, folder);
            return endedWell;
        }
        finally
        {
            work.Delete(recursive: true);
        }
    }

    /// <summary>The logs of the forces go last, since they are what marks a case as done.</summary>
    private static void CopyNew(string from, string to)
    {
        IEnumerable<string> names = Directory
            .GetFiles(from, "*", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(from, file));
        foreach (string name in names.OrderBy(name => name.StartsWith("postProcessing", StringComparison.Ordinal)))
        {
            var target = new FileInfo(Path.Combine(to, name));
            target.Directory!.Create();
            if (!target.Exists)
                File.Copy(Path.Combine(from, name), target.FullName);
        }
    }

    private bool Solve(string folder, string logPath, Action stepped, CancellationToken stop)
    {
        var start = new ProcessStartInfo(solver)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment["PWD"] = folder;
        if (projectFolder is not null)
            start.Environment[ProjectVariable] = projectFolder;

        using var log = new StreamWriter(logPath, append: true);
        using Process process = Process.Start(start)!;
        using CancellationTokenRegistration kill = stop.Register(() => process.Kill(entireProcessTree: true));
        try
        {
            Task<string> errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
            while (process.StandardOutput.ReadLine() is { } line)
            {
                log.WriteLine(line);
                if (line.StartsWith("Time = ", StringComparison.Ordinal))
                    stepped();
            }
            log.Write(errors.Result);
            process.WaitForExit();
            return process.ExitCode == 0;
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }
}
