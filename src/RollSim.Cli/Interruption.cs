using System.Runtime.InteropServices;

namespace RollSim.Cli;

/// <summary>Turns the first Ctrl-C or SIGTERM into a request to stop. A second one ends the process as usual.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    public Interruption() =>
        registrations = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop),
        ];

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in registrations)
            registration.Dispose();
        source.Dispose();
    }

    private void Stop(PosixSignalContext signal)
    {
        // Cancelling the signal keeps the process alive.
        bool isFirst = !source.IsCancellationRequested;
        signal.Cancel = isFirst;
        source.Cancel();
    }
}
