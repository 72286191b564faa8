using RollSim.IO.Campaigns;
using RollSim.IO.Formats;
using RollSim.IO.Tables;

namespace RollSim.IO.Cfd;

/// <summary>
/// A case on disk. Its name holds a hash of its files, so the results of another are never taken for its own.
/// </summary>
internal sealed class CaseFolder
{
    /// <summary>
    /// While the damping drifts, a case runs on to each of these periods. The first after a restart is not used.
    /// </summary>
    private static readonly int[] Stages = [FoamCase.FirstPeriods, 13, 18, 23];

    private readonly FoamFile[] files;

    public CaseFolder(FoamCase given, string parent, int section)
    {
        Case = given;
        files = [.. given.Files()];
        string hash = Fingerprint.Of(string.Concat(files.Select(file => file.Text)))[..8];
        Folder = Path.Combine(
            parent,
            Invariant($"section{section + 1}-{Angle.ToDegrees(given.Amplitude):G4}deg-{given.Period:G4}s-{hash}")
        );
    }

    public FoamCase Case { get; }

    public string Folder { get; }

    /// <summary>The work of the first periods, in cells times steps.</summary>
    public long Cost => (long)Case.Mesh.CellCount * Case.StepsPerPeriod * FoamCase.FirstPeriods;

    private string Logs => Path.Combine(Folder, "postProcessing", "forces");

    /// <summary>Writes whichever of its files are missing.</summary>
    public void Write()
    {
        foreach (FoamFile file in files.Where(file => !File.Exists(Path.Combine(Folder, file.Path))))
            Write(file);
    }

    /// <summary>What it has given so far; null until its first periods are whole.</summary>
    public SectionResult? Read()
    {
        List<double> times = [];
        List<double> moments = [];
        int periods = 0;
        foreach (int stage in Stages)
        {
            double lastStep = (stage - 0.5 / Case.StepsPerPeriod) * Case.Period;
            if (ReadStage(periods) is not { } table || table[Column.Time][^1] < lastStep)
                break;

            double known = times.LastOrDefault(double.NegativeInfinity);
            int[] rows = [.. Enumerable.Range(0, table.Count).Where(row => table[Column.Time][row] > known)];
            times.AddRange(rows.Select(row => table[Column.Time][row]));
            moments.AddRange(rows.Select(row => -table[Column.Moment][row]));
            periods = stage;
        }
        if (periods == 0)
            return null;

        IEnumerable<double> roll = times.Select(time => Case.Amplitude * Math.Sin(Case.Frequency * time));
        var result = new SectionResult(Case, new RollRecord(Folder, times, roll, moments), periods);
        return result.Damping > 0 ? result : throw Failure("gives a damping that is not positive, so it has diverged");
    }

    /// <summary>Runs it until its damping has settled, or as far as it may go.</summary>
    /// <param name="solver">Null if there is none, in which case a drift is left as it is.</param>
    /// <param name="worked">Is told of work done and of work added, in the unit of <see cref="Cost"/>.</param>
    /// <param name="stop">Kills the solver.</param>
    public SectionResult Complete(OpenFoam? solver, Action<long, long> worked, CancellationToken stop)
    {
        bool CanRunOn(int periods) => periods < Stages[^1] && solver is not null && StateAt(periods) is not null;

        SectionResult? result = Read();
        while (result is null || (result.Drifts && CanRunOn(result.Periods)))
        {
            int done = result?.Periods ?? 0;
            int next = Stages.First(stage => stage > done);
            if (done > 0)
                worked(0, Cost * (next - done) / FoamCase.FirstPeriods);

            // What a run elsewhere left unfinished would be taken for this one's.
            if (TimeFolder(Logs, done) is { } unfinished)
                Directory.Delete(unfinished, recursive: true);
            Write(Case.Control(next));
            if (!solver!.Run(Folder, () => worked(Case.Mesh.CellCount, 0), stop))
                throw Failure("has failed");
            result = Read();
            if (result is null || result.Periods <= done)
                throw Failure("has left no whole log of the moment");
        }
        return result;
    }

    /// <summary>The velocity in each cell, as v + iw, after some periods; null if that state was not kept.</summary>
    public Complex[]? Velocities(int periods)
    {
        if (StateAt(periods) is not { } state)
            return null;

        IEnumerable<string> rows = File.ReadLines(Path.Combine(state, "U"))
            .SkipWhile(line => line != "(")
            .Skip(1)
            .Take(Case.Mesh.CellCount);
        static Complex? Velocity(string row) =>
            row.Trim('(', ')').Split(' ') is [_, var y, var z]
            && Numbers.TryParse(y, out double across)
            && Numbers.TryParse(z, out double up)
                ? new(across, up)
                : null;
        Complex[] velocities = [.. rows.Select(Velocity).OfType<Complex>()];
        return velocities.Length == Case.Mesh.CellCount ? velocities : null;
    }

    private string? StateAt(int periods) =>
        TimeFolder(Folder, periods) is { } state && File.Exists(Path.Combine(state, "U")) ? state : null;

    /// <summary>OpenFOAM names a folder by its time, to so many digits.</summary>
    private string? TimeFolder(string parent, int periods)
    {
        bool IsAtTime(string folder) =>
            Numbers.TryParse(Path.GetFileName(folder), out double time)
            && Math.Abs(time / Case.Period - periods) < 1e-4;
        return Directory.Exists(parent) ? Directory.GetDirectories(parent).FirstOrDefault(IsAtTime) : null;
    }

    private Table? ReadStage(int fromPeriod)
    {
        string? log = TimeFolder(Logs, fromPeriod) is { } folder ? Path.Combine(folder, "moment.dat") : null;
        try
        {
            return File.Exists(log) ? FoamLog.ReadLogOrTable(log, [Column.Time, Column.Moment], new()) : null;
        }
        catch (InputException)
        {
            // A log that was cut short, or that holds no numbers, is run again.
            return null;
        }
    }

    private void Write(FoamFile file)
    {
        var target = new FileInfo(Path.Combine(Folder, file.Path));
        target.Directory!.Create();
        File.WriteAllText(target.FullName, file.Text);
    }

    private InputException Failure(string how) =>
        new(
            new(Path.Combine(Folder, OpenFoam.Log)),
            $"The solver {how}, and there is no result. This log says more. RollSim was tested with OpenFOAM "
                + $"{OpenFoam.TestedVersion}; to try again, delete the case's folder."
        );
}
