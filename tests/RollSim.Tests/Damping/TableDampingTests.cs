using System.Text;

namespace RollSim.Tests.Damping;

public class TableDampingTests : InScratch
{
    private const string FromFile = "{type: table, file: table.csv}";

    public TableDampingTests()
    {
        var table = new StringBuilder("speed [kn],frequency,amplitude,ratio [%]\n");
        foreach (int knots in new[] { 0, 20 })
        {
            foreach (double frequency in new[] { 0.4, 0.9 })
            {
                foreach (int degrees in new[] { 30, 5, 15 })
                    table.AppendLine(Invariant($"{knots},{frequency},{degrees},{PerCent(degrees, knots, frequency)}"));
            }
        }
        Here.Write("table.csv", table.ToString());
    }

    [Fact]
    public void A_speed_for_only_some_entries_is_refused()
    {
        var table = new TableDamping([new(0, 0.1), new(1, 0.1), new(0, 0.2, Speed: 5), new(1, 0.2, Speed: 5)]);
        RollCase given = Scenario.Load(Here.Write("decay.yaml", DecayYaml)).Cases[0].Case with { Damping = [table] };
        Mentions([Assert.Throws<ModelException>(() => CaseSetup.Of(given)).Message], "or for none");
    }

    [Fact]
    public void A_table_is_read_at_the_speed_and_at_the_frequency_of_roll()
    {
        Near(PerCent(20, 5, Omega) / 100, RatioAt20Degrees(AtFiveKnots(FromFile)), 1e-9);
        Scenario forced = AtFiveKnots(FromFile, "moment: {amplitude: 1, frequency: 0.8}");
        Near(PerCent(20, 5, 0.8) / 100, RatioAt20Degrees(forced), 1e-9);
    }

    [Fact]
    public void A_dimensional_table_can_be_a_region()
    {
        double tenthOfCritical = 0.1 * LinearShip.CriticalDamping / 1000;
        Here.Write(
            "flat.csv",
            Invariant($"amplitude [deg],damping [kN m s]\n0,{tenthOfCritical}\n30,{tenthOfCritical}")
        );
        Scenario regions = AtFiveKnots("{type: piecewise, regions: [{table: {file: flat.csv}}, {from: 25, ratio: 0}]}");
        Near(0.1, RatioAt20Degrees(regions), 1e-9);
    }

    [Fact]
    public void Leaving_the_table_is_warned_of()
    {
        Mentions(AtFiveKnots(FromFile, "initial: {roll: 35}").Run().Warnings, "beyond 30°");
        Scenario tooFast = AtFiveKnots(FromFile, "moment: {amplitude: 1, frequency: 2}");
        Mentions(tooFast.Run().Warnings, "frequency, 2 rad/s, is outside");
    }

    /// <summary>Straight in every variable, so that reading between the entries is exact.</summary>
    private static double PerCent(double degrees, double knots, double frequency) =>
        2 + 0.1 * degrees + 0.2 * knots + 3 * frequency;

    private static double RatioAt20Degrees(Scenario scenario) =>
        scenario.Cases[0].Setup.EquivalentDamping([Deg(20)])[0];

    private Scenario AtFiveKnots(string damping, string more = "") =>
        Scenario.Parse(ShipYaml + $"time: {{duration: 20}}\nspeed: 5 kn\ndamping: {damping}\n{more}", Here.Folder);
}
