using System.Runtime.InteropServices;
using System.Text;

namespace RollSim.Cli;

/// <summary>Makes Windows show any character, and colour if it can, and leaves the console as it was found.</summary>
internal sealed class WindowsConsole : IDisposable
{
    // STD_ERROR_HANDLE, ENABLE_PROCESSED_OUTPUT and ENABLE_VIRTUAL_TERMINAL_PROCESSING in Windows' headers.
    private const int StandardError = -12;
    private const uint ProcessedOutput = 0x1;
    private const uint VirtualTerminal = 0x4;

    private readonly nint errorHandle = GetStdHandle(StandardError);
    private readonly uint modeFound;

    public WindowsConsole()
    {
        // UTF-16 goes to a console as it is. Any other choice would change the code page, which the shell shares.
        Console.OutputEncoding = Encoding.Unicode;
        if (Console.IsOutputRedirected)
            Console.SetOut(Utf8Writer(Console.OpenStandardOutput()));
        if (Console.IsErrorRedirected)
            Console.SetError(Utf8Writer(Console.OpenStandardError()));

        if (GetConsoleMode(errorHandle, out modeFound))
            HasColour = SetConsoleMode(errorHandle, modeFound | ProcessedOutput | VirtualTerminal);
    }

    /// <summary>Whether standard error obeys ANSI colour codes. An old console would print them.</summary>
    public bool HasColour { get; }

    public void Dispose()
    {
        if (HasColour)
            SetConsoleMode(errorHandle, modeFound);
    }

    /// <summary>A file or pipe gets UTF-8 with no byte order mark, as on other systems.</summary>
    private static StreamWriter Utf8Writer(Stream stream) =>
        new(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)) { AutoFlush = true };

    [DllImport("kernel32.dll")]
    private static extern nint GetStdHandle(int stream);

    [DllImport("kernel32.dll")]
    private static extern bool GetConsoleMode(nint console, out uint mode);

    [DllImport("kernel32.dll")]
    private static extern bool SetConsoleMode(nint console, uint mode);
}
