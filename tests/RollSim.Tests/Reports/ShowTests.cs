using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using RollSim.Reports;

namespace RollSim.Tests.Reports;

/// <summary>Every number that is shown reads back as what it was.</summary>
public class ShowTests
{
    /// <summary>Two significant digits are within this share of any value.</summary>
    private const double TwoDigits = 0.05;

    private static readonly Gen<double> Magnitudes = Property.Between(-15, 15).Select(power => Math.Pow(10, power));

    [Fact]
    public void A_value_of_any_size_keeps_two_digits() =>
        Gen.Select(Magnitudes, Gen.Bool)
            .Select((size, isNegative) => isNegative ? -size : size)
            .Holds(
                value =>
                {
                    ReadsAs(Show.Number(value, 2), value);
                    ReadsAs(Show.Given(value), value);
                    ReadsAs(Show.Given(value, 0), value);
                    if (Math.Abs(Deg(value)) >= Conversions.MinAngle)
                        ReadsAs(Show.Degrees(Deg(value)), value);
                    ReadsAs(Show.GivenDegrees(Deg(value), 1), value);
                    ReadsAs(Show.Percent(value), 100 * value);
                    ReadsAs(NumberText.Significant(value, 2), value);
                    ReadsAs(NumberText.Rounded(value, 1), value);
                },
                count: 1000
            );

    [Fact]
    public void A_time_of_any_length_keeps_two_digits() =>
        Magnitudes.Holds(seconds =>
        {
            string shown = Show.Time(seconds);
            var secondsPerUnit = new Dictionary<string, double>
            {
                ["s"] = 1,
                ["min"] = 60,
                ["h"] = 3600,
            };
            ReadsAs(shown, seconds / secondsPerUnit[shown.Split(' ')[1]]);
        });

    [Fact]
    public void An_estimate_keeps_two_digits_and_its_bounds_stay_apart_and_above_zero() =>
        Gen.Select(Magnitudes, Property.Between(-6, 6), Property.Between(-6, 6))
            .Holds(
                input =>
                {
                    var (value, powerBelow, powerAbove) = input;
                    double low = value / (1 + Math.Pow(10, powerBelow));
                    double high = value * (1 + Math.Pow(10, powerAbove));
                    string shown = Show.Interval(new Estimate(value, low, high));
                    double[] read = NumbersIn(shown);
                    Assert.Equal(value, read[0], TwoDigits * value);

                    // Half a step of the last digit, of which the interval spans at least three.
                    double slack = (high - low) / 6;
                    Assert.Equal(low, read[1], slack);
                    Assert.Equal(high, read[2], slack);
                    Assert.True(read[1] > 0 && read[1] < read[2], shown);
                },
                count: 1000
            );

    [Fact]
    public void A_share_short_of_all_never_reads_as_100() =>
        Property
            .Between(-11, -1)
            .Holds(power =>
            {
                double share = 1 - Math.Pow(10, power);
                Assert.InRange(NumbersIn(Show.Percent(share))[0], 90, 99.999);
                string chance = Show.Chance(new Estimate(share, share / 2, 1));
                Assert.All(NumbersIn(chance), percent => Assert.InRange(percent, 45, 99.999));
            });

    [Fact]
    public void A_small_rate_with_a_wide_interval_is_not_shown_as_zero() =>
        Assert.Equal("0.0020 (5.1e-5 to 0.92)", Show.Interval(new Estimate(0.002, 5.1e-5, 0.92)));

    [Theory]
    [InlineData(8.7067, 8.7037, 8.7097, "8.71°")]
    [InlineData(8.93, 7.91, 10.08, "8.9° (7.9 to 10.1)")]
    [InlineData(3e-7, 2e-7, 4e-7, "under 0.001°")]
    [InlineData(1.14e-18, 1e-18, 2e-18, "0°")]
    public void A_sentence_gives_roll_to_three_digits_at_most(double value, double low, double high, string shown) =>
        Assert.Equal(shown, Show.Roll(new Estimate(Deg(value), Deg(low), Deg(high))));

    [Theory]
    [InlineData(1.004, 1.08, "1.00 to 1.08")]
    [InlineData(0.84, 1.73, "0.84 to 1.73")]
    [InlineData(12.3, 3456, "12 to 3,500")]
    public void The_bounds_of_a_factor_share_their_precision(double low, double high, string shown) =>
        Assert.Equal(shown, Show.RoughRange(low, high));

    [Fact]
    public void Warnings_keep_their_digits_at_model_scale()
    {
        GzCurve lolling = GzCurve.Polynomial(-0.0002, 0.0002 / Math.Pow(Deg(0.04), 2));
        Ship model = Ship.FromPeriod(displacement: 10, lolling.Gm, period: 2, lolling);
        Mentions(ShipChecks.Warnings(model), "0.04°", "0.0004 m");
    }

    private static double[] NumbersIn(string text) =>
        [
            .. Regex
                .Matches(text, @"-?\d[\d,.]*(e-?\d+)?")
                .Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture)),
        ];

    private static void ReadsAs(string shown, params double[] values)
    {
        double[] read = NumbersIn(shown);
        Assert.Equal(values.Length, read.Length);
        foreach (var (value, number) in values.Zip(read))
            Assert.True(Math.Abs(number / value - 1) <= TwoDigits, $"{value} is shown as {shown}");
    }
}
