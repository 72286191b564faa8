namespace RollSim.Hulls;

/// <summary>A hull at one heel, which sinks and trims to float on one effective wave after another.</summary>
/// <remarks>Trim is taken as small: it changes the water's level in each slice, and does not tilt the slice.</remarks>
internal sealed class WaveBalance(SlicedHull hull, double heel)
{
    /// <summary>Fraction of the volume, and of volume times length: far below the error of any mesh.</summary>
    private const double Tolerance = 1e-8;

    /// <summary>Newton's method needs two or three rounds, and many only where its steps are cut short.</summary>
    private const int MaxRounds = 200;

    /// <summary>This many halvings shorten a step to a billionth.</summary>
    private const int MaxHalvings = 30;

    /// <summary>Fraction of the mean waterplane. It directs Newton's step when the surface cuts no slice.</summary>
    private const double MinStiffness = 1e-6;

    private readonly BonjeanCurves[] sections = [.. hull.Outlines.Select(outline => new BonjeanCurves(outline, heel))];
    private readonly double[] cosines = Array.ConvertAll(hull.Places, place => Math.Cos(Math.Tau * place));
    private readonly double[] sines = Array.ConvertAll(hull.Places, place => Math.Sin(Math.Tau * place));
    private readonly double[] wave = new double[hull.Places.Length];

    /// <summary>The last floating position, from which the next search starts.</summary>
    private Plane water = new(hull.Waterline * Math.Cos(heel), Rise: 0);

    /// <summary>KN, the righting lever about the keel, on c·cos(2πx/L) + s·sin(2πx/L); NaN if none is found.</summary>
    [MethodImpl(AggressiveOptimization)]
    public double Lever(double crest, double sine)
    {
        for (int i = 0; i < wave.Length; i++)
            wave[i] = crest * cosines[i] + sine * sines[i];

        double tolerance = Tolerance * hull.TotalArea;
        Forces forces = ForcesAt(water);
        for (int round = 0; round < MaxRounds; round++)
        {
            if (Math.Abs(forces.Heave) < tolerance && Math.Abs(forces.Pitch) < tolerance)
                return -forces.Roll / hull.TotalArea;
            forces = Advance(forces);
        }
        return double.NaN;
    }

    /// <summary>Moves the water by Newton's step, halved until it does not go far past the balance.</summary>
    [MethodImpl(AggressiveOptimization)]
    private Forces Advance(Forces before)
    {
        Plane start = water;
        Plane step = NewtonStep(before);
        double shortfall = -before.Along(step);
        double share = Math.Min(1, hull.Height / (Math.Abs(step.Level) + Math.Abs(step.Rise)));
        Forces after = before;
        for (int halving = 0; halving < MaxHalvings; halving++)
        {
            water = new(start.Level + share * step.Level, start.Rise + share * step.Rise);
            after = ForcesAt(water);
            if (after.Along(step) < shortfall / 2)
                break;
            share /= 2;
        }
        return after;
    }

    private Plane NewtonStep(Forces forces)
    {
        double least = MinStiffness * hull.TotalArea / hull.Height;
        double heave = forces.HeaveStiffness + least;
        double pitch = forces.PitchStiffness + least;
        double determinant = heave * pitch - forces.Coupling * forces.Coupling;
        double level = (forces.Coupling * forces.Pitch - pitch * forces.Heave) / determinant;
        double rise = (forces.Coupling * forces.Heave - heave * forces.Pitch) / determinant;
        return new(level, rise);
    }

    [MethodImpl(AggressiveOptimization)]
    private Forces ForcesAt(Plane plane)
    {
        double[] places = hull.Places;
        var sum = new Forces { Heave = -hull.TotalArea, Pitch = -hull.TotalAreaByPlace };
        for (int i = 0; i < sections.Length; i++)
        {
            double place = places[i];
            BonjeanCurves.Immersion wet = sections[i].Below(plane.Level + plane.Rise * place + wave[i]);
            sum.Heave += wet.Area;
            sum.Pitch += wet.Area * place;
            sum.Roll += wet.Moment;
            sum.HeaveStiffness += wet.Breadth;
            sum.Coupling += wet.Breadth * place;
            sum.PitchStiffness += wet.Breadth * place * place;
        }
        return sum;
    }

    /// <summary>The water without its wave: the level amidships, and how much it rises from stern to bow.</summary>
    private readonly record struct Plane(double Level, double Rise);

    /// <summary>Buoyancy less weight, its moments, and their rates of change, as sums over the slices.</summary>
    private struct Forces
    {
        public double Heave;
        public double Pitch;
        public double Roll;
        public double HeaveStiffness;
        public double Coupling;
        public double PitchStiffness;

        /// <summary>Negative short of the balance along a step, and positive past it.</summary>
        public readonly double Along(Plane step) => Heave * step.Level + Pitch * step.Rise;
    }
}
