namespace RollSim.Hulls;

/// <summary>Tabulates how a hull's GZ changes on the effective wave. The change does not depend on KG.</summary>
internal static class WaveStability
{
    /// <summary>Close enough for a spline to follow the deck edge going under.</summary>
    private const double WidestHeelStepDegrees = 2.5;

    /// <summary>Fraction of the length. A wave of length L breaks at 1/14, but a random sea needs a margin.</summary>
    private const double HighestCrest = 1.0 / 10;
    private const double HighestSine = 1.0 / 14;

    /// <summary>Nodes on each side of zero. GZ changes much less with the sine than with the crest.</summary>
    private const int CrestSteps = 32;
    private const int SineSteps = 12;

    /// <summary>Fraction of the length. Ships have more freeboard at their highest, and storms reach this.</summary>
    private const double LowTopsides = 0.02;

    /// <summary>
    /// Fraction of the waterplane's area. Smaller patches close cracks and hatches, whose shape is not in doubt.
    /// </summary>
    private const double MinPatchedDeck = 0.25;

    public static TabulatedGzInWaves Tabulate(
        Flotation upright,
        double maxHeel,
        ParallelOptions parallel,
        IProgress<double>? progress
    )
    {
        // Rounding keeps a whole number of steps from becoming one more.
        int heelSteps = (int)Math.Ceiling(Math.Round(Angle.ToDegrees(maxHeel) / WidestHeelStepDegrees, 6));
        EvenAxis heels = AboutZero(maxHeel, heelSteps);
        EvenAxis crests = AboutZero(HighestCrest * upright.Length, CrestSteps);
        EvenAxis sines = AboutZero(HighestSine * upright.Length, SineSteps);
        var hull = new SlicedHull(upright, parallel);
        double[] values = new double[heels.Count * crests.Count * sines.Count];

        // Each heel is worked alone and in a fixed order, so the threads cannot change the result.
        int done = 0;
        Parallel.For(1, heelSteps + 1, parallel, step =>
        {
            double[] changes = Changes(new(hull, step * heels.Step), crests, sines);
            for (int wave = 0; wave < changes.Length; wave++)
            {
                int atUpright = wave * heels.Count + heelSteps;
                values[atUpright + step] = changes[wave];
                values[atUpright - step] = -changes[wave];
            }
            int finished = Interlocked.Increment(ref done);
            progress?.Report((double)finished / heelSteps);
        });

        if (!Array.TrueForAll(values, double.IsFinite))
            throw new ModelException(
                "ship.gz_in_waves",
                "The hull finds no floating position on some waves. Check that it is closed, "
                    + "or give ship.gz_in_waves a table or gm_change."
            );
        return new(heels, crests, sines, values) { Length = upright.Length };
    }

    /// <summary>Warns where waves would reach parts of the ship that the hull's file may lack.</summary>
    public static IEnumerable<Warning> Doubts(Flotation upright)
    {
        double freeboard = upright.Mesh.Bounds.High.Z - upright.Draft;
        if (freeboard < LowTopsides * upright.Length)
            yield return new Warning(
                "hull_low_in_waves",
                $"The hull ends {Plain(freeboard)} m above the waterline, and GZ in waves has no buoyancy above "
                    + "that. If the ship's sides go higher, add them to the hull's file.",
                ("freeboard_m", freeboard)
            );
        if (PatchedPlanArea(upright.Mesh) > MinPatchedDeck * upright.WaterplaneArea)
            yield return new Warning(
                "hull_deck_patched_in_waves",
                $"GZ in waves takes the hull's open top, up to {Plain(freeboard)} m above the waterline, for a "
                    + "watertight deck. If the ship's sides go higher, add them and the deck to the hull's file.",
                ("freeboard_m", freeboard)
            );
    }

    private static EvenAxis AboutZero(double limit, int stepsEachSide)
    {
        double step = limit / stepsEachSide;
        return new(-stepsEachSide * step, step, 2 * stepsEachSide + 1);
    }

    /// <summary>ΔGZ at one heel on every wave, with the crest changing fastest.</summary>
    private static double[] Changes(WaveBalance balance, EvenAxis crests, EvenAxis sines)
    {
        double[] levers = new double[sines.Count * crests.Count];
        for (int sine = 0; sine < sines.Count; sine++)
        {
            for (int crest = 0; crest < crests.Count; crest++)
                levers[sine * crests.Count + crest] = balance.Lever(crests[crest], sines[sine]);
        }

        double inCalmWater = levers[SineSteps * crests.Count + CrestSteps];
        return Array.ConvertAll(levers, lever => lever - inCalmWater);
    }

    /// <summary>The area of the patches that face upwards, seen from above.</summary>
    private static double PatchedPlanArea(HullMesh mesh)
    {
        Polygon Shape(Facet patch) => new([mesh.Points[patch.A], mesh.Points[patch.B], mesh.Points[patch.C]]);
        return mesh.Patches.Sum(patch => Math.Max(0, Shape(patch).AreaVector.Z));
    }
}
