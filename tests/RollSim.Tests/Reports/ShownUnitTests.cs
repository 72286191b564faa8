using RollSim.Reports;

namespace RollSim.Tests.Reports;

/// <summary>Large and small quantities are written without an exponent.</summary>
public class ShownUnitTests
{
    [Theory]
    [InlineData(4.613e8, "461,000 t·m²")]
    [InlineData(2.16e10, "21,600,000 t·m²")]
    [InlineData(7.256, "7.26 kg·m²")]
    public void An_inertia_has_a_unit_that_suits_it(double inertia, string expected) =>
        Assert.Equal(expected, ShownUnit.OfInertia([inertia]).InWords(inertia));

    [Theory]
    [InlineData(0.027554, 0.00005, "0.0276 ± 0.0001")]
    [InlineData(0.5822, 0.1342, "0.58 ± 0.14")]
    [InlineData(1234.5, 12.1, "1,230 ± 20")]
    [InlineData(0, 0.0123, "0.000 ± 0.013")]
    public void An_interval_is_rounded_outwards(double value, double halfWidth, string expected) =>
        Assert.Equal(expected, ShownUnit.None.PlusMinus(new(value, value - halfWidth, value + halfWidth)));

    [Theory]
    [InlineData(1.6543e8, "165,000,000")]
    [InlineData(0.0000523, "0.0000523")]
    [InlineData(-10.5, "-10.5")]
    [InlineData(0.3, "0.3")]
    public void A_warning_s_number_is_plain(double value, string expected) =>
        Assert.Equal(expected, NumberText.Plain(value));
}
