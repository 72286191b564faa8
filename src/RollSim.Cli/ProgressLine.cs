namespace RollSim.Cli;

/// <summary>Shows progress and the time left, once work has taken a second.</summary>
internal sealed class ProgressLine(Terminal terminal, TimeProvider clock) : IProgress<double>, IDisposable
{
    private const int BarWidth = 30;

    /// <summary>A short run shows no progress, and a long one no more often than can be read.</summary>
    private const double SecondsBeforeShowing = 1;
    private const double SecondsBetweenShowings = 0.2;

    /// <summary>Threads report a little out of order. A fall this large is a precision goal's next round.</summary>
    private const double FallOfNewRound = 0.5;

    private readonly Lock gate = new();
    private readonly long started = clock.GetTimestamp();
    private double roundStart;
    private double lastShown;
    private double lastShare;

    /// <summary>Takes the share of the work done, from any thread.</summary>
    public void Report(double value)
    {
        if (!terminal.ShowsProgress)
            return;
        lock (gate)
            Update(value);
    }

    public void Dispose() => terminal.Status("");

    private static string Line(double share, double secondsLeft)
    {
        string bar = new string('#', (int)(BarWidth * share)).PadRight(BarWidth);
        int wholePercent = (int)(100 * share);
        string percent = wholePercent == 0 ? "< 1" : Invariant($"{wholePercent, 3}");
        return Invariant($"[{bar}] {percent} %, {RoughTime(secondsLeft)} left");
    }

    private static string RoughTime(double seconds)
    {
        double minutes = seconds / 60;
        double hours = seconds / 3600;
        if (minutes < 1.5)
            return Invariant($"{Math.Ceiling(seconds)} s");
        if (hours < 1.5)
            return Invariant($"{minutes:0} min");
        return Invariant($"{hours:0.0} h");
    }

    private void Update(double share)
    {
        double now = clock.GetElapsedTime(started).TotalSeconds;
        if (share < lastShare - FallOfNewRound)
            roundStart = now;
        lastShare = share;
        if (now < SecondsBeforeShowing || now - lastShown < SecondsBetweenShowings || share <= 0)
            return;

        lastShown = now;
        double secondsLeft = (now - roundStart) * (1 - share) / share;
        terminal.Status(Line(share, secondsLeft));
    }
}
