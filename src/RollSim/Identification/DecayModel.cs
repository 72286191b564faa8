using RollSim.Damping;
using RollSim.Ensembles;
using RollSim.Numerics;
using RollSim.Ships;
using RollSim.Solvers;

namespace RollSim.Identification;

/// <summary>The roll equation of some decays, as a function of the parameters that a fit varies.</summary>
/// <remarks>
/// The parameters are, in order: linear, cubic and quintic restoring; one for each term of the damping; and for each
/// record its first roll, first rate and offset. All are scaled by a rough frequency and the largest amplitude, so
/// that none is far above 1.
/// </remarks>
internal sealed class DecayModel(IReadOnlyList<FreeDecay> decays, DampingForm form)
{
    public const int RestoringCount = 3;
    private const int CountPerRecord = 3;

    /// <summary>Keeps the error of the Runge–Kutta steps well below that of any record.</summary>
    private const int StepsPerSwing = 24;

    public IReadOnlyList<FreeDecay> Decays => decays;

    public DampingForm Form => form;

    public double AmplitudeScale { get; } = decays.Max(decay => decay.Amplitude(0));

    public double FrequencyScale { get; } = decays.Average(decay => decay.MiddleFrequency);

    /// <summary>How many parameters all the records share: those of restoring and damping.</summary>
    public int SharedCount => RestoringCount + form.TermCount;

    /// <summary>A ship of unit mass, inertia and gravity, whose GM is therefore ω².</summary>
    public Ship Ship(double[] parameters)
    {
        var levers = new double[RestoringCount];
        for (int i = 0; i < RestoringCount; i++)
            levers[i] = parameters[i] * FrequencyScale * FrequencyScale / Math.Pow(AmplitudeScale, 2 * i);
        return Ships.Ship.FromInertia(displacement: 1, levers[0], inertia: 1, GzCurve.Polynomial(levers), gravity: 1);
    }

    /// <summary>Per unit inertia.</summary>
    public PolynomialDamping Damping(double[] parameters)
    {
        double linear = 0;
        double quadratic = 0;
        double cubic = 0;
        for (int term = 0; term < form.TermCount; term++)
        {
            double size = parameters[RestoringCount + term];
            PolynomialDamping unit = UnitDamping(form.Powers[term]);
            linear += size * unit.Linear;
            quadratic += size * unit.Quadratic;
            cubic += size * unit.Cubic;
        }
        return new(linear, quadratic, cubic);
    }

    /// <summary>The damping ratio that a unit of each damping parameter gives.</summary>
    public double[] RatioPerParameter(double amplitude, double frequency) =>
        Array.ConvertAll(form.Powers, power =>
            UnitDamping(power).EquivalentLinear(amplitude, frequency) / (2 * frequency)
        );

    /// <summary>The parameters that concern one record alone.</summary>
    public double[] OwnParameters(double[] parameters, int record)
    {
        int first = SharedCount + CountPerRecord * record;
        return parameters[first..(first + CountPerRecord)];
    }

    /// <summary>What a record's own parameters mean, in radians and seconds.</summary>
    public DecayStart Start(double[] parameters, int record)
    {
        double[] own = OwnParameters(parameters, record);
        return new(own[0] * AmplitudeScale, own[1] * AmplitudeScale * FrequencyScale, own[2] * AmplitudeScale);
    }

    /// <summary>A record's simulated roll at these times; null if the ship is impossible or runs away.</summary>
    public double[]? Simulate(double[] parameters, int record, double[] times)
    {
        FreeDecay decay = decays[record];
        DecayStart start = Start(parameters, record);
        double duration = decay.To - decay.From;
        double step = duration / (StepsPerSwing * decay.Peaks.Count);
        TimeSeries series;
        try
        {
            var trial = new RollCase(Ship(parameters), duration)
            {
                Damping = [Damping(parameters)],
                InitialRoll = start.Roll,
                InitialRate = start.Rate,
                Solver = Solver.RungeKutta(step),
                OutputStep = step,
                Limits = new() { Capsize = RunawayAngle(decay) },
            };
            series = Simulator.Replay(trial);
        }
        catch (ModelException)
        {
            // A fit may try any parameters, such as a negative GM.
            return null;
        }
        if (series.CapsizeTime is not null)
            return null;
        return Array.ConvertAll(times, time => start.Offset + RollAt(series, step, time - decay.From));
    }

    /// <summary>The roll between a simulation's steps, by the cubic that matches their rolls and rates.</summary>
    private static double RollAt(TimeSeries series, double step, double time)
    {
        double place = time / step;
        int k = Math.Clamp((int)place, 0, series.Time.Count - 2);
        double slopeBefore = series.Rate[k] * step;
        double slopeAfter = series.Rate[k + 1] * step;
        return LaneMath.Hermite<Lanes1>(series.Roll[k], slopeBefore, series.Roll[k + 1], slopeAfter, place - k).Value;
    }

    /// <summary>So far beyond the record that a trial which gets there is not worth finishing.</summary>
    private double RunawayAngle(FreeDecay decay) => Math.Min(1.5 * AmplitudeScale + 0.3 * decay.LargestRoll, Math.PI);

    /// <summary>The damping that a parameter of 1 stands for.</summary>
    private PolynomialDamping UnitDamping(int power) =>
        power switch
        {
            1 => new(2 * FrequencyScale),
            2 => new(0, 2 / AmplitudeScale),
            _ => new(0, 0, 2 / (AmplitudeScale * AmplitudeScale * FrequencyScale)),
        };
}

/// <summary>The roll and rate with which a decay starts, and the angle that its record shows at rest.</summary>
internal readonly record struct DecayStart(double Roll, double Rate, double Offset);
