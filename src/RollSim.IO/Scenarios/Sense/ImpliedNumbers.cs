using MathNet.Numerics.Statistics;
using RollSim.IO.Tables;

namespace RollSim.IO.Scenarios;

/// <summary>Numbers that no key gives, but that follow from a ship or a file and have a usual range too.</summary>
internal static class ImpliedNumbers
{
    /// <summary>The share by which other definitions of length and draft may move the block coefficient.</summary>
    private const double BlockTolerance = 0.1;

    /// <summary>Under this wave number times the beam, a free ship feels about the whole slope of a wave.</summary>
    private const double LongWave = 0.3;

    /// <summary>
    /// Well over the 1/7 at which waves break, since a ship that runs into them meets them as if they were shorter.
    /// </summary>
    private const double MaxSteepness = 0.6;

    private const string CheckPanelScale =
        "Check that the data are for this ship, and their length_scale (WAMIT's ULEN) and density.";

    private static readonly UsualRange Gyradius = new(0.2, 0.65)
    {
        Kind = "unusual_gyradius",
        Advice = "Check the units of the period, gyradius or inertia, and of GM.",
    };

    // From a yacht with a deep keel to a box with rounded dimensions.
    private static readonly UsualRange Block = new(0.15, 1.05)
    {
        Kind = "unusual_block_coefficient",
        Advice = "Check the displacement, length, beam and draft, and their units.",
    };

    public static IEnumerable<CheckedNumber> OfShip(Ship ship)
    {
        double gyradius = Math.Sqrt(ship.Inertia / ship.Displacement);
        if (ship.Particulars.Beam is not { } beam)
        {
            string advice = $"{Gyradius.Advice} Check ship.displacement too.";
            var bySize = new UsualRange(0.08, 2, Scale.Size) { Kind = Gyradius.Kind, Advice = advice };
            yield return new("The gyradius that the inertia implies", gyradius, Dimension.Length, bySize);
            yield break;
        }

        yield return Ratio("The gyradius that the inertia implies, over the beam,", gyradius / beam, Gyradius) with
        {
            OtherNumbers = [("gyradius_m", gyradius), ("share_of_beam", gyradius / beam)],
        };
        if (ship.Particulars is not { Length: { } length, Draft: { } draft })
            yield break;

        double block = ship.Volume / (length * beam * draft);
        UsualRange usual = Block;
        if (ship.Particulars.BlockCoefficient is { } given && block > Block.Low && block < Block.High)
            usual = Block with { Low = (1 - BlockTolerance) * given, High = (1 + BlockTolerance) * given };
        yield return Ratio("The block coefficient that the displacement and dimensions imply", block, usual) with
        {
            OtherNumbers = [("block_coefficient", block)],
        };

        if (ship.Particulars.Shape is null)
            yield break;

        const string checkHull = "Check ship.hull.up and forward, the draft, and the units of the file's axes.";
        yield return Ratio("The hull's length over its beam", length / beam, new(0.2, 25) { Advice = checkHull });
        yield return Ratio("The hull's beam over its draft", beam / draft, new(0.3, 40) { Advice = checkHull });
    }

    /// <summary>What a panel code's files and a table of GZ in waves come to.</summary>
    public static IEnumerable<CheckedNumber> OfData(Ship ship)
    {
        if (ship.GzInWaves is TabulatedGzInWaves table)
        {
            // At about 10° the change is mostly that of GM.
            double heel = Math.Min(0.17, table.Heels.Last);
            double crest = table.KnownCrest / 2;
            double change = (table.Change(heel, -crest) - table.Change(heel, crest)) / (2 * crest * Math.Sin(heel));
            yield return Ratio(
                "The GM that ship.gz_in_waves loses per metre of crest",
                change,
                new(0, 1.5) { Advice = "Check the units of its GZ and crests." }
            );
        }

        if (ship.Hydrodynamics is not { Data: { IsImported: true } data } reduced)
            yield break;

        Radiation slowest = data.Radiation[0];
        double beam = ship.Particulars.Beam ?? Math.Cbrt(ship.Volume);
        yield return data.HasSway
            ? Ratio(
                "The data's added mass in sway, over the ship's mass,",
                slowest.A22 / ship.Displacement,
                new(0.04, 6) { Advice = CheckPanelScale }
            )
            : Ratio(
                "The data's added inertia in roll, over the ship's whole inertia,",
                slowest.A44 / ship.Inertia,
                new(1e-3, 3) { Advice = CheckPanelScale }
            );

        yield return Ratio(
            "The data's largest roll damping, over the critical,",
            reduced.Damping.Ys.Max() / ship.CriticalDamping,
            new(2e-4, 30) { Advice = $"{CheckPanelScale} Check the unit of b44 too." }
        );

        if (reduced.Moments is not { } moments)
            yield break;

        // About a fixed axis, the waves that the hull scatters may add much to the moment or take from it.
        double tolerance = reduced.Sways ? 5 : 50;

        double heading = moments.Given.MaxBy(each => Math.Abs(Math.Sin(each)));
        double wavenumber = moments.Lowest * moments.Lowest / ship.Gravity;
        double slope = wavenumber * Math.Abs(Math.Sin(heading));
        if (wavenumber * beam < LongWave && slope > wavenumber / 2)
            yield return Ratio(
                "The data's wave moment in long waves, over W·GM times their slope,",
                moments.At(moments.Lowest, heading).Magnitude / (ship.Stiffness * slope),
                new(1 / tolerance, tolerance) { Advice = $"{CheckPanelScale} Check KG and origin_above_waterline too." }
            );
    }

    /// <summary>The length, step and steepness of a table against time; nothing for any other.</summary>
    public static IEnumerable<CheckedNumber> OfRecord(Table table, string source)
    {
        if (table.Find(Column.Time) is not { Values: [var first, .., var last] times } time)
            yield break;

        CheckedNumber OfTime(string name, double value, UsualRange usual) =>
            new($"The {name} of {source}", value, Dimension.Time, usual)
            {
                Unit = time.Unit,
                Rewrite = (_, unit) => new TableOptions().Remedy("units", Column.Time.Name, unit),
            };

        yield return OfTime("duration", last - first, new(0.5, double.PositiveInfinity, Scale.RollPeriod));

        // A typed table of moments may have its rows far apart.
        double[] readings = table.Find(ForcingRecord.Elevation)?.Values ?? [];
        const int minRowsOfLog = 100;
        double maxStepInPeriods = readings.Length > 0 ? 0.35 : 5;
        if (readings.Length > 0 || table.Count >= minRowsOfLog)
            yield return OfTime("time step", RecordGaps.UsualStep(times), new(0, maxStepInPeriods, Scale.RollPeriod));

        double[] elevations = Array.FindAll(readings, double.IsFinite);
        if (elevations.Length < minRowsOfLog)
            yield break;

        // The quartiles of a Gaussian sea lie 1.35 standard deviations apart, and a false sample does not move them.
        double height = 4 * elevations.InterquartileRange() / 1.35;
        double level = elevations.Median();
        double wavelength =
            Ship.StandardGravity * Math.Pow((last - first) / CountWaves(elevations, level, height / 8), 2) / Math.Tau;
        yield return Ratio(
            $"The steepness of the waves in {source}",
            height / wavelength,
            new(0, MaxSteepness)
            {
                Advice =
                    "They would break. If they are in centimetres, give units: {elevation: cm}; "
                    + "check the unit of time too.",
            }
        );
    }

    private static CheckedNumber Ratio(string name, double value, UsualRange usual) =>
        new(name, value, Dimension.Plain, usual);

    /// <summary>Counts up-crossings of a band about a level, so that noise adds none; at least 1.</summary>
    private static int CountWaves(double[] elevations, double level, double halfBand)
    {
        int[] sides =
        [
            .. elevations.Where(each => Math.Abs(each - level) > halfBand).Select(each => Math.Sign(each - level)),
        ];
        return Math.Max(1, sides.Zip(sides.Skip(1)).Count(pair => pair.First < pair.Second));
    }
}
