namespace RollSim.IO.Text;

/// <summary>A place in a user's input.</summary>
/// <param name="File">The file as the user would name it, or the option.</param>
/// <param name="Line">From 1; 0 for the file as a whole.</param>
public readonly record struct Location(string File, int Line = 0)
{
    /// <summary>As <c>file:line</c>.</summary>
    public override string ToString() => Line > 0 ? Invariant($"{File}:{Line}") : File;
}

/// <summary>One thing wrong with the input.</summary>
/// <param name="Location">Where it is.</param>
/// <param name="Message">The cause and a remedy.</param>
public sealed record InputProblem(Location Location, string Message)
{
    /// <summary>As <c>file:line: message</c>.</summary>
    public override string ToString() => $"{Location}: {Message}";
}

/// <summary>The input is wrong. It lists every problem found.</summary>
/// <param name="problems">The problems, in the order of the files.</param>
public sealed class InputException(IReadOnlyList<InputProblem> problems) : Exception(string.Join('\n', problems))
{
    /// <summary>One problem: its place, and its cause with a remedy.</summary>
    public InputException(Location location, string message)
        : this([new(location, message)]) { }

    /// <summary>The problems, in the order of the files.</summary>
    public IReadOnlyList<InputProblem> Problems { get; } = problems;
}
