using MathNet.Numerics.LinearAlgebra;
using RollSim.Ensembles;
using RollSim.Solvers;

namespace RollSim.Inspection;

/// <summary>
/// Finds the wave height at which small roll about the static heel starts to grow, by Floquet's theory: one period of
/// the linear equation, with the GM that the wave gives at each moment, multiplies some start by more than 1.
/// </summary>
internal sealed class OnsetSearch(PreparedCase prepared, WaveStabilityModel model, double heading, double frequency)
{
    /// <summary>Heights tried up to the highest, so that a narrow region of instability is not stepped over.</summary>
    private const int Heights = 120;

    // The scan of periods: from a quarter to four times that of a wave as long as the ship, 1 % apart, and then closer.
    private const double WidestFactor = 4;
    private const int Periods = 280;
    private const int HeightsInScan = 6;
    private const int Refinements = 2;
    private const int PeriodsInRefinement = 8;

    private const int StepsPerCycle = 64;
    private const int Halvings = 20;

    /// <summary>Below this ratio of encounter to roll frequency, the ship in effect travels with the wave.</summary>
    private const double SlowestTuning = 0.05;

    /// <summary>A multiplier this close to 1 is that of a ship with no damping.</summary>
    private const double Rounding = 1e-6;

    private readonly Ship ship = prepared.Case.Ship;
    private readonly double calmSlope = SlopeAtRest(prepared);
    private readonly double dampingRatio = Simulator.LinearRatio(prepared);
    private readonly StabilisedFloquet? stabilised = ModesWithTanks(prepared) is { } modes ? new(modes) : null;
    private readonly Complex crest = model.CrestWave.Transfer(frequency, heading, prepared.Case.Ship.Gravity);
    private readonly Complex sine = model.SineWave.Transfer(frequency, heading, prepared.Case.Ship.Gravity);

    private double Encounter => Sea.Encounter(frequency, heading, prepared.Case.Speed, ship.Gravity);

    public static ParametricOnset? Find(PreparedCase prepared, WaveStabilityModel model)
    {
        if (prepared.Case.Seas is not [var sea, ..])
            return null;
        OnsetSearch At(double frequency) => new(prepared, model, sea.Heading, frequency);
        if (prepared.Case.Seas is [HarmonicSea { Waves: [var wave] }])
            return At(wave.Frequency).Lowest(double.PositiveInfinity, Heights);

        ParametricOnset? least = null;
        void Try(IEnumerable<double> frequencies, int heights)
        {
            foreach (double frequency in frequencies)
                least = At(frequency).Lowest(least?.Height ?? double.PositiveInfinity, heights) ?? least;
        }

        // A wave that is met at twice the roll frequency usually has about the lowest onset, which leaves few heights
        // to try at other periods. A wave of another length can start the roll sooner if it changes GM more.
        Try(RollFrequencies(prepared).SelectMany(roll => WavesMetAt(2 * roll, prepared.Case, sea.Heading)), Heights);
        double ofShipsLength = Math.Sqrt(Math.Tau * prepared.Case.Ship.Gravity / model.CrestWave.Length);
        Try(Around(ofShipsLength, Math.Log(WidestFactor), Periods), HeightsInScan);

        double spacing = 2 * Math.Log(WidestFactor) / Periods;
        for (int round = 0; round < Refinements && least is { } best; round++, spacing /= PeriodsInRefinement / 2)
            Try(Around(Math.Tau / best.Period, spacing, PeriodsInRefinement), HeightsInScan);

        return least;
    }

    /// <summary>Frequencies in equal ratios, whose logarithms reach so far to either side.</summary>
    private static IEnumerable<double> Around(double middle, double reach, int steps) =>
        Numeric.Linspace(-reach, reach, steps + 1).Select(offset => middle * Math.Exp(offset));

    /// <summary>Fins are left out, since a large enough roll saturates them. Null if there is no tank.</summary>
    private static CoupledModes? ModesWithTanks(PreparedCase prepared)
    {
        UTankModel[] tanks = [.. prepared.Equation.Terms.OfType<UTankModel>()];
        return tanks.Length == 0 ? null : StabiliserChecks.ModesAtRest(prepared, tanks);
    }

    /// <summary>A tank gives the ship two frequencies, and their mean can resonate too.</summary>
    private static IEnumerable<double> RollFrequencies(PreparedCase prepared)
    {
        Ship ship = prepared.Case.Ship;
        double own = ship.NaturalFrequency * Math.Sqrt(SlopeAtRest(prepared) / ship.Gm);
        if (ModesWithTanks(prepared) is not { Roots: var roots })
            return [own];
        double[] coupled = [.. roots.Select(root => root.Imaginary).Where(each => each > 0).DefaultIfEmpty(own)];
        return coupled.Append(coupled.Average()).Distinct();
    }

    /// <summary>The positive roots of ω − doppler·ω² = ±encounter.</summary>
    private static double[] WavesMetAt(double encounter, RollCase given, double heading)
    {
        double doppler = given.Speed * WaveSignal.Along(heading) / given.Ship.Gravity;
        double ofMet = Math.Sqrt(1 - 4 * doppler * encounter);
        double ofOvertaken = Math.Sqrt(1 + 4 * doppler * encounter);
        double[] roots = [2 * encounter / (1 + ofMet), (1 + ofMet) / (2 * doppler), (1 + ofOvertaken) / (2 * doppler)];
        return Array.FindAll(roots, root => root > 0 && double.IsFinite(root));
    }

    private static double SlopeAtRest(PreparedCase prepared) => prepared.Case.Ship.Gz.Slope(prepared.Thresholds.Centre);

    /// <summary>Null if no wave of this period up to a height starts the roll.</summary>
    private ParametricOnset? Lowest(double maxHeight, int heights)
    {
        if (crest == 0 || Math.Abs(Encounter) < SlowestTuning * ship.NaturalFrequency)
            return null;
        double breaking = Math.PI / 7 * ship.Gravity / (frequency * frequency);
        double known = (model.Change as TabulatedGzInWaves)?.KnownCrest / crest.Magnitude ?? breaking;
        double[] amplitudes = Numeric.Linspace(0, Math.Min(Math.Min(breaking, known), maxHeight / 2), heights + 1);
        int first = Array.FindIndex(amplitudes, 1, Grows);
        if (first < 0)
            return null;
        double amplitude = Numeric.Bisect(Grows, amplitudes[first - 1], amplitudes[first], Halvings);
        return new(2 * amplitude, Math.Tau / frequency);
    }

    private bool Grows(double amplitude)
    {
        double period = Math.Tau / Math.Abs(Encounter);
        var gmChanges = new double[StepsPerCycle * (int)Math.Ceiling(period / ship.NaturalPeriod)];
        for (int i = 0; i < gmChanges.Length; i++)
        {
            Complex now = Complex.FromPolarCoordinates(amplitude, Math.Tau * (i + 0.5) / gmChanges.Length);
            gmChanges[i] = model.Change.SlopeChange(prepared.Thresholds.Centre, (crest * now).Real, (sine * now).Real);
        }
        if (stabilised is null)
            return Multiplier(gmChanges, period) > 1 + Rounding;
        return stabilised.Multiplier(Array.ConvertAll(gmChanges, gm => gm * ship.Weight), period) > 1 + Rounding;
    }

    /// <summary>
    /// With φ = e^(−ζω₀t)·u, the equation is u″ + ω₀²·(GM(t)/GM − ζ²)·u = 0, which is solved exactly over short steps.
    /// </summary>
    private double Multiplier(double[] gmChanges, double period)
    {
        double step = ship.NaturalFrequency * period / gmChanges.Length;
        var fromHeel = new State(1, 0);
        var fromRate = new State(0, 1);
        foreach (double change in gmChanges)
        {
            double stiffness = (calmSlope + change) / ship.Gm - dampingRatio * dampingRatio;
            fromHeel = fromHeel.After(step, stiffness);
            fromRate = fromRate.After(step, stiffness);
        }

        // The two multipliers of u have the product 1.
        double halfTrace = Math.Abs(fromHeel.Heel + fromRate.Rate) / 2;
        double larger = halfTrace > 1 ? halfTrace + Math.Sqrt(halfTrace * halfTrace - 1) : 1;
        return larger * Math.Exp(-dampingRatio * ship.NaturalFrequency * period);
    }

    /// <summary>u and its rate, with time in radians of the natural frequency.</summary>
    private readonly record struct State(double Heel, double Rate)
    {
        public State After(double time, double stiffness)
        {
            Complex frequency = Complex.Sqrt(stiffness);
            double cos = Complex.Cos(frequency * time).Real;
            double sinOverFrequency = stiffness == 0 ? time : (Complex.Sin(frequency * time) / frequency).Real;
            return new(cos * Heel + sinOverFrequency * Rate, cos * Rate - stiffness * sinOverFrequency * Heel);
        }
    }
}

/// <summary>
/// Floquet's test for a ship with stabilisers whose stiffness varies by k(t). With φ = Denominator(s)·z, the equation
/// is Characteristic(s)·z = −k·φ, and its state is z and its derivatives.
/// </summary>
internal sealed class StabilisedFloquet
{
    private readonly Matrix<double> calm;

    /// <summary>What a unit of k adds to the system's matrix in calm water.</summary>
    private readonly Matrix<double> perStiffness;
    private readonly double fastest;

    public StabilisedFloquet(CoupledModes modes)
    {
        double[] characteristic = modes.Characteristic.Coefficients;
        double[] denominator = modes.Denominator.Coefficients;
        int order = modes.Characteristic.Degree;
        calm = Matrix<double>.Build.Dense(order, order, (row, column) => column == row + 1 ? 1 : 0);
        perStiffness = Matrix<double>.Build.Dense(order, order);
        for (int power = 0; power < order; power++)
        {
            calm[order - 1, power] = -characteristic[power] / characteristic[order];
            perStiffness[order - 1, power] = -denominator.ElementAtOrDefault(power) / characteristic[order];
        }
        fastest = modes.Roots.Max(root => root.Magnitude);
    }

    /// <summary>The most by which one period multiplies any motion, with k held through each equal step.</summary>
    public double Multiplier(double[] addedStiffness, double period)
    {
        double step = period / addedStiffness.Length;
        Matrix<double> whole = Matrix<double>.Build.DenseIdentity(calm.RowCount);
        foreach (double stiffness in addedStiffness)
            whole = Exponential(calm + stiffness * perStiffness, step) * whole;
        return whole.Evd().EigenValues.Max(value => value.Magnitude);
    }

    /// <summary>Taylor's series over a time short enough for four terms, squared up to the whole.</summary>
    private Matrix<double> Exponential(Matrix<double> system, double time)
    {
        const double shortEnough = 0.1;
        int halvings = (int)Math.Max(0, Math.Ceiling(Math.Log2(fastest * time / shortEnough)));
        Matrix<double> small = system * Math.ScaleB(time, -halvings);
        Matrix<double> identity = Matrix<double>.Build.DenseIdentity(system.RowCount);
        Matrix<double> result = identity;
        for (int term = 4; term >= 1; term--)
            result = identity + small * result / term;
        for (int i = 0; i < halvings; i++)
            result *= result;
        return result;
    }
}
