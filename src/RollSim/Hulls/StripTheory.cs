using System.Numerics;
using RollSim.Numerics;
using RollSim.Ships;

namespace RollSim.Hulls;

/// <summary>Zero-speed sway and roll coefficients of a hull, as the sum of its sections'.</summary>
internal static class StripTheory
{
    private const int FrequencyCount = 50;

    /// <summary>About the waterline above the centre of buoyancy, at ω·√(B/2g) from 0.06 to 3 and every 10° of heading.</summary>
    public static Hydrodynamics Solve(Flotation flotation, double density, double gravity)
    {
        double[] frequencies =

            [
                .. Enumerable
                    .Range(1, FrequencyCount)
                    .Select(i => 3.0 * i / FrequencyCount * Math.Sqrt(2 * gravity / flotation.Beam)),
            ],
            headings = Numeric.Spaced(0, Math.PI, 19);
        int[] stations =
        [
            .. Enumerable
                .Range(0, Flotation.StationCount)
                .Where(i => flotation.Sections[i].Area > 1e-4 * flotation.Sections[flotation.Midship].Area),
        ];
        var solved = new (Complex[,] Radiation, Complex[,] Loads)[stations.Length][];
        Parallel.For(0, stations.Length, s =>
        {
            var flow = new SectionFlow(SectionPanels.Of(flotation.Wetted(stations[s])));
            solved[s] = Array.ConvertAll(frequencies, frequency => flow.Solve(frequency, gravity, headings));
        });
        Complex Sum(Func<int, Complex> ofStrip) =>
            density
            * flotation.StripWidth
            * Enumerable.Range(0, stations.Length).Aggregate(Complex.Zero, (sum, s) => sum + ofStrip(s));
        Radiation Coefficients(double w, int f)
        {
            Complex Of(int force, int motion) => Sum(s => solved[s][f].Radiation[force, motion]);
            Complex roll = Of(1, 1),
                sway = Of(0, 0),
                coupling = (Of(0, 1) + Of(1, 0)) / 2;
            return new(
                w,
                -roll.Real,
                w * roll.Imaginary,
                -sway.Real,
                w * sway.Imaginary,
                -coupling.Real,
                w * coupling.Imaginary,
                -coupling.Real,
                w * coupling.Imaginary
            );
        }
        WaveLoad Load(double w, int f, int h)
        {
            // Each strip meets the wave at its own phase, averaged over its width.
            double along = w * w / gravity * Math.Cos(headings[h]),
                averaged = MathNet.Numerics.Trig.Sinc(along * flotation.StripWidth / Math.Tau);
            Complex Of(int mode) =>
                Sum(s =>
                    solved[s][f].Loads[mode, h]
                    * Complex.FromPolarCoordinates(
                        averaged,
                        -along * (flotation.Stations[stations[s]].X - flotation.Lcb)
                    )
                );
            return new(w, headings[h], Of(1), Of(0));
        }
        Radiation[] radiation = [.. frequencies.Select(Coefficients)];
        return radiation.All(row => double.IsFinite(row.A44 + row.B44 + row.A22))
            ? new(radiation, [.. frequencies.SelectMany((w, f) => headings.Select((_, h) => Load(w, f, h)))])
            : throw new ModelException(
                "ship.hydrodynamics",
                "Strip theory fails on a section of this hull, which may have overlapping surfaces. Clean the mesh, or give hydrodynamic data as a file."
            );
    }
}
