using System.Numerics;
using RollSim.Damping.Kernels;

namespace RollSim.Tests.Ships;

public class HydrodynamicsTests
{
    private const double GAboveWater = 2,
        Gyradius = 7;

    /// <summary>A causal section whose sway and roll make the same wave, as a real one's do.</summary>
    internal static Radiation Section(double w)
    {
        Complex memory = 5e6 * new Complex(0, w) / new Complex(0.9 - w * w, 0.8 * w);
        const double arm = -5;
        double a = memory.Imaginary / w,
            b = memory.Real;
        return new(w, 9e7 + arm * arm * a, arm * arm * b, 3e6 + a, b, -4e6 + arm * a, arm * b, -4e6 + arm * a, arm * b);
    }

    internal static WaveLoad Load(double w, double heading) =>
        new(
            w,
            heading,
            new Complex(2e5, -9e6) * w * w * Math.Sin(heading),
            new Complex(1e5, 8e5) * w * w * Math.Sin(heading)
        );

    private static double[] Frequencies => [.. Numeric.Spaced(0.05, 3, 119), .. Numeric.Spaced(3.25, 12, 36)];

    private static Hydrodynamics Data =>
        new(
            [.. Frequencies.Select(Section)],
            [.. from w in Frequencies from heading in Numeric.Spaced(0, Math.PI, 7) select Load(w, heading)]
        );

    private static Ship Barge(Hydrodynamics data) =>
        (
            Ship.FromGyradius(Mass, Gm, Gyradius, 0, GzCurve.Linear(Gm)) with
            {
                Particulars = new() { Draft = 5, Kg = 5 + GAboveWater },
            }
        ).WithHydrodynamics(data, Gyradius);

    [Theory]
    [InlineData(0.45, 90)]
    [InlineData(0.6, 120)]
    [InlineData(0.8, 270)]
    public void One_degree_of_freedom_gives_the_amplitude_and_phase_of_coupled_sway_and_roll(double w, double heading)
    {
        // The two coupled equations about the origin, where the ship's own mass couples them too.
        const double viscous = 4e7;
        Radiation c = Section(w);
        WaveLoad load = Load(w, Deg(heading));
        Complex z22 = new(-w * w * (Mass + c.A22), w * c.B22),
            z24 = new(-w * w * (c.A24 - Mass * GAboveWater), w * c.B24);
        Complex z44 = new(
            Stiffness - w * w * (Mass * (Gyradius * Gyradius + GAboveWater * GAboveWater) + c.A44),
            w * (c.B44 + viscous)
        );
        Complex roll = (z22 * load.Moment - z24 * load.Force) / (z22 * z44 - z24 * z24);
        TimeSeries series = Simulator.Replay(
            new(Barge(Data), 20)
            {
                Damping = [new KernelDamping(), new PolynomialDamping(viscous)],
                Seas = [Sea.Regular(2, Math.Tau / w) with { Heading = Deg(heading) }],
                Warmup = 400,
            }
        );
        Assert.All(series.Time.Zip(series.Roll), at =>
            Near((roll * Complex.FromPolarCoordinates(1, w * at.First)).Real, at.Second, 0.01 * roll.Magnitude)
        );
    }

    [Fact]
    public void Spikes_and_negative_damping_are_repaired_and_named_and_clean_data_are_left_alone()
    {
        Assert.Empty(Barge(Data).Hydrodynamics.Notes);
        Hydrodynamics dirty = Data with
        {
            Radiation =
            [
                .. Data.Radiation.Select(
                    (row, i) =>
                        i switch
                        {
                            70 => row with { B44 = 3e8 },
                            90 => row with { B44 = -2e8 },
                            < 3 => row with { B44 = row.B44 - 1e6 },
                            _ => row,
                        }
                ),
            ],
        };
        RollHydrodynamics repaired = Barge(dirty).Hydrodynamics;
        Mentions(repaired.Notes, "spikes at 1.8, 2.3 rad/s");
        Mentions(repaired.Notes, "negative at");
        Within(0.01, Barge(Data).Hydrodynamics.Damping.At(1.8), repaired.Damping.At(1.8));
        Assert.True(repaired.Damping.Y.Min() >= 0);
    }

    [Fact]
    public void The_infinite_frequency_row_is_checked_by_Ogilvies_relation()
    {
        Hydrodynamics data = Data with { IsImported = true };
        Within(0.01, 9e7, InfiniteFrequencyCheck.Estimate(data));
        Assert.Null(InfiniteFrequencyCheck.Warning(data with { InfiniteA44 = 9e7 }));
        Mentions([InfiniteFrequencyCheck.Warning(data)], "no infinite-frequency row");
        Mentions([InfiniteFrequencyCheck.Warning(data with { InfiniteA44 = 2.3e8, ZeroA44 = 9e7 })], "swapped");
    }

    [Fact]
    public void A_heading_or_frequency_that_the_data_lack_is_refused()
    {
        Ship following = Barge(Data with { WaveLoads = [.. Frequencies.Select(w => Load(w, 0))] });
        Mentions(
            [
                Assert
                    .Throws<ModelException>(() => Simulator.Run(new(following, 9) { Seas = [Sea.Regular(1, 9)] }))
                    .Message,
            ],
            "heading of 90°",
            "they have 0°"
        );
        Mentions(
            [
                Assert
                    .Throws<ModelException>(() => Simulator.Run(new(Barge(Data), 9) { Seas = [Sea.Regular(1, 200)] }))
                    .Message,
            ],
            "outside the hydrodynamic data"
        );
    }
}
