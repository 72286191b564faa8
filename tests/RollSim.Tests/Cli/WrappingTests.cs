using RollSim.Cli;

namespace RollSim.Tests.Cli;

public class WrappingTests
{
    [Fact]
    public void A_percentage_stays_on_one_line_wherever_it_falls()
    {
        for (int before = 85; before < 110; before++)
        {
            string text = $"a {new string('b', before - 15)} and then by 34 % more often";
            string[] lines = [.. Terminal.Wrap(text)];
            Assert.Contains(lines, line => line.Contains("34 %", StringComparison.Ordinal));
            Assert.Equal(text, string.Join(' ', lines));
        }
    }
}
