using RollSim.Cli;

namespace RollSim.Tests.Cli;

/// <summary>The line of progress, on a clock that the test sets.</summary>
public class ProgressLineTests
{
    [Theory]
    [InlineData(10, "25 %, 30 s left")]
    [InlineData(100, "25 %, 5 min left")]
    [InlineData(3000, "25 %, 2.5 h left")]
    public void With_a_quarter_done_three_times_as_long_is_left(long seconds, string expected) =>
        Assert.Contains(expected, ShownAtAQuarter(seconds, isInteractive: true), StringComparison.Ordinal);

    [Fact]
    public void Nothing_shows_in_the_first_second() => Assert.Empty(ShownAtAQuarter(0, isInteractive: true));

    [Fact]
    public void Nothing_shows_in_a_pipe() => Assert.Empty(ShownAtAQuarter(10, isInteractive: false));

    private static string ShownAtAQuarter(long seconds, bool isInteractive)
    {
        using var errors = new StringWriter();
        var clock = new Clock();
        using var progress = new ProgressLine(new Terminal(TextWriter.Null, errors, isInteractive), clock);
        clock.Seconds = seconds;
        progress.Report(0.25);
        return errors.ToString();
    }

    private sealed class Clock : TimeProvider
    {
        public long Seconds { get; set; }

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => Seconds;
    }
}
