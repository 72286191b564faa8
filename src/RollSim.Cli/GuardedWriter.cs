using System.Text;

namespace RollSim.Cli;

/// <summary>A standard stream that may be full or closed. It keeps its first failure, and drops what follows.</summary>
internal sealed class GuardedWriter(TextWriter inner) : TextWriter(InvariantCulture)
{
    /// <summary>Null while all has been written.</summary>
    public Exception? Failure { get; private set; }

    public override Encoding Encoding => inner.Encoding;

    public override void Write(char value) => Try(() => inner.Write(value));

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void Write(string? value) => Try(() => inner.Write(value));

    public override void WriteLine(string? value) => Try(() => inner.WriteLine(value));

    public override void Flush() => Try(inner.Flush);

    private void Try(Action write)
    {
        if (Failure is not null)
            return;
        try
        {
            write();
        }
        // The last is how .NET reports a limit on a file's size.
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Failure = error;
        }
    }
}
