namespace RollSim.Hulls;

/// <summary>A hull heeled degree by degree, free to sink and trim, with G over its upright B.</summary>
internal sealed class Stability
{
    /// <summary>The curve reaches this far if it can, so that it shows the ship on its side.</summary>
    private const int MinRangeDegrees = 100;

    /// <summary>Beyond that it ends this far past the last positive lever, so that a capsize stays on it.</summary>
    private const int DegreesPastVanishing = 10;

    /// <summary>Fraction of the volume, and of volume times length: far below the error of any mesh.</summary>
    private const double BalanceTolerance = 1e-7;

    /// <summary>Newton's method needs two or three rounds, and many only where its steps are cut short.</summary>
    private const int MaxRounds = 200;

    /// <summary>Fraction of the hull's height. Over a longer step the waterplane changes too much.</summary>
    private const double LongestRise = 0.1;

    /// <summary>The largest change of trim in one Newton step, rad, limited for the same reason.</summary>
    private const double LongestTrim = 0.03;

    private readonly Flotation upright;
    private readonly Point centreOfGravity;

    /// <summary>The floating position at each whole degree of heel.</summary>
    private readonly List<Attitude> attitudes = [];

    public Stability(Flotation upright, double kg)
    {
        this.upright = upright;
        centreOfGravity = new(upright.Lcb, 0, kg);

        List<double> levers = [];
        var placedPoints = new Point[upright.Mesh.Points.Length];
        for (int degrees = 0; degrees <= 180; degrees++)
        {
            bool hasVanished = !levers.TakeLast(DegreesPastVanishing).Any(lever => lever > 0);
            if (degrees > MinRangeDegrees && hasVanished)
                break;
            if (FindBalance(Guess(Angle.FromDegrees(degrees)), placedPoints) is not { } balance)
            {
                // A short hull may pitch over once it has capsized, and by then the curve has all that matters.
                bool hasRighted = levers.Skip(1).Any(lever => lever > 0);
                if (hasRighted && hasVanished)
                    break;
                throw NoBalance(degrees);
            }
            attitudes.Add(balance.Attitude);
            levers.Add(balance.Lever);
        }

        // Any slight asymmetry of the mesh is offset by moving G, so that the ship floats upright.
        double[] heels = [.. attitudes.Select(attitude => attitude.Heel)];
        Gz = GzCurve.Table(heels, heels.Select((heel, i) => levers[i] - levers[0] * Math.Cos(heel)));

        // Stations hold the port side, but it is starboard that goes down.
        DeckImmersesAt = upright
            .Stations.Where(station => !station.IsEmpty)
            .Min(station => HeelAtSurface(station.DeckEdge().Mirrored));
    }

    public GzCurve Gz { get; }

    /// <summary>The heel at which the deck edge first goes under anywhere; null if it never does.</summary>
    public double? DeckImmersesAt { get; }

    /// <summary>The heel at which a point of the ship first passes through the surface; null if never.</summary>
    public double? HeelAtSurface(Point point)
    {
        double Height(int degrees) => attitudes[degrees].Place(point - centreOfGravity).Z;
        bool startsWet = Height(0) < 0;
        for (int degrees = 1; degrees < attitudes.Count; degrees++)
        {
            double height = Height(degrees);
            bool isWet = height < 0;
            if (isWet == startsWet)
                continue;
            double before = Height(degrees - 1);
            return double.Lerp(attitudes[degrees - 1].Heel, attitudes[degrees].Heel, before / (before - height));
        }
        return null;
    }

    /// <summary>The height of the water over G, in the section at x, at a heel; null beyond the curve's end.</summary>
    public double? WaterAboveG(double heel, double x)
    {
        double degrees = Math.Abs(Angle.ToDegrees(heel));
        if (degrees >= attitudes.Count - 1 || double.IsNaN(degrees))
            return null;
        var abreastOfG = new Point(x - centreOfGravity.X, 0, 0);
        double Water(Attitude attitude) => -attitude.Place(abreastOfG).Z / Math.Cos(attitude.Trim);
        int below = (int)degrees;
        return double.Lerp(Water(attitudes[below]), Water(attitudes[below + 1]), degrees - below);
    }

    /// <summary>Carrying on the trend of the last two attitudes leaves Newton's method little to do.</summary>
    private Attitude Guess(double heel)
    {
        if (attitudes.Count < 2)
            return new(heel, trim: 0, upright.Waterline - centreOfGravity.Z);
        Attitude last = attitudes[^1];
        Attitude before = attitudes[^2];
        return new(heel, 2 * last.Trim - before.Trim, 2 * last.WaterAboveG - before.WaterAboveG);
    }

    /// <summary>
    /// Sinks and trims the hull until it displaces its weight with no moment in pitch; null if it never does.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private Balance? FindBalance(Attitude attitude, Point[] placedPoints)
    {
        HullMesh mesh = upright.Mesh;
        double volumeTolerance = BalanceTolerance * upright.Volume;
        double momentTolerance = volumeTolerance * upright.Length;
        for (int round = 0; round < MaxRounds; round++)
        {
            for (int i = 0; i < placedPoints.Length; i++)
                placedPoints[i] = attitude.Place(mesh.Points[i] - centreOfGravity);
            var buoyancy = Buoyancy.Of(placedPoints, mesh.Facets);
            double excessVolume = buoyancy.Volume - upright.Volume;
            if (Math.Abs(excessVolume) < volumeTolerance && Math.Abs(buoyancy.MomentX) < momentTolerance)
                return new(attitude, Lever: -buoyancy.MomentY / buoyancy.Volume);
            attitude = Improve(attitude, buoyancy, excessVolume, round);
        }
        return null;
    }

    private static ModelException NoBalance(int degrees) =>
        new(
            "ship.hull",
            Invariant($"No floating position is found at {degrees}° of heel; the hull may be unstable in pitch. ")
                + "Check kg, or give ship.gz."
        );

    /// <summary>One step of Newton's method in the water's height and the trim.</summary>
    private Attitude Improve(Attitude attitude, Buoyancy buoyancy, double excessVolume, int round)
    {
        double longestRise = LongestRise * upright.Mesh.Bounds.Height;
        double pitchStiffness = buoyancy.AreaXX + buoyancy.MomentZ + attitude.WaterAboveG * buoyancy.Volume;
        double determinant = buoyancy.Area * pitchStiffness - buoyancy.AreaX * buoyancy.AreaX;

        double rise;
        double trim;
        if (determinant > 0)
        {
            rise = (buoyancy.AreaX * buoyancy.MomentX - pitchStiffness * excessVolume) / determinant;
            trim = (buoyancy.AreaX * excessVolume - buoyancy.Area * buoyancy.MomentX) / determinant;
        }
        else
        {
            // Without stiffness, as when the hull is wholly in or out of the water, search by ever shorter steps.
            rise = -Math.Sign(excessVolume) * longestRise / (1 + round);
            trim = 0;
        }

        double share = Math.Min(1, Math.Min(longestRise / Math.Abs(rise), LongestTrim / Math.Abs(trim)));
        return new(attitude.Heel, attitude.Trim + share * trim, attitude.WaterAboveG + share * rise);
    }

    /// <summary>A floating position and its righting lever.</summary>
    private readonly record struct Balance(Attitude Attitude, double Lever);
}
