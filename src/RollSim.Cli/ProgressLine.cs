namespace RollSim.Cli;

/// <summary>Shows progress and the time left, once work has taken a second.</summary>
internal sealed class ProgressLine(Terminal terminal, TimeProvider clock) : IProgress<double>, IDisposable
{
    private const int BarWidth = 30;
    private readonly Lock gate = new();
    private readonly long started = clock.GetTimestamp();
    private double roundStart,
        lastShown,
        lastShare;

    public void Report(double value)
    {
        if (!terminal.ShowsProgress)
            return;
        lock (gate)
        {
            double now = clock.GetElapsedTime(started).TotalSeconds;

            // A precision goal starts a new round from zero.
            if (value < lastShare - 0.5)
                roundStart = now;
            lastShare = value;
            if (now < 1 || now - lastShown < 0.2 || value <= 0)
                return;
            lastShown = now;
            double left = (now - roundStart) * (1 - value) / value;
            string time =
                left < 90 ? Invariant($"{Math.Ceiling(left)} s")
                : left < 5400 ? Invariant($"{left / 60:0} min")
                : Invariant($"{left / 3600:0.0} h");
            terminal.Status(
                Invariant($"[{new string('#', (int)(BarWidth * value)), -BarWidth}] {100 * value, 3:0} %, {time} left")
            );
        }
    }

    public void Dispose() => terminal.Status("");
}
