using System.Numerics;
using RollSim.IO.Text;
using RollSim.IO.Warnings;
using RollSim.Numerics;

namespace RollSim.IO.Formats;

/// <summary>
/// WAMIT's numeric output, also as HAMS and Capytaine write it. Its values are made non-dimensional as in chapter 3 of
/// the WAMIT manual, by a density, gravity and length that the files do not hold.
/// </summary>
internal sealed class WamitReader(double density, double gravity, double lengthScale, WamitColumn firstColumn)
{
    private const int Sway = 2;
    private const int Roll = 4;
    private const int ModesOfOneBody = 6;

    /// <summary>Reads the .1 file, and the .3 and .hst files if there are any.</summary>
    public PanelData Read(string radiation, string? excitation, string? hydrostatics)
    {
        var data = new PanelData(radiation);
        ReadRadiation(radiation, data);
        if (excitation is not null)
            ReadExcitation(excitation, data);
        if (hydrostatics is not null)
            data.Stiffness = ReadStiffness(hydrostatics);
        return data;
    }

    /// <summary>The rows below any title. Text further down is an error.</summary>
    private static IEnumerable<NumberRow> Rows(string path) => NumberRow.Read(path).SkipWhile(IsTitle);

    /// <summary>A word followed by three or more numbers is a damaged row of data, not a title.</summary>
    private static bool IsTitle(NumberRow row) =>
        !row.IsNumeric && row.Words.Skip(1).Count(word => Numbers.TryParse(word, out _)) < 3;

    /// <summary>The frequency in rad/s. A first column of zero is one limit, and a negative one the other.</summary>
    private double Frequency(NumberRow row)
    {
        double first = row[0];
        bool fallsWithFrequency = firstColumn is WamitColumn.Period or WamitColumn.Wavelength;
        if (first < 0)
            return fallsWithFrequency ? 0 : double.PositiveInfinity;
        if (first == 0 && fallsWithFrequency)
            return double.PositiveInfinity;

        return firstColumn switch
        {
            WamitColumn.Period => Math.Tau / first,
            WamitColumn.Wavelength => Math.Sqrt(Math.Tau * gravity / first),
            WamitColumn.Wavenumber => Math.Sqrt(gravity * first),
            WamitColumn.Hertz => Math.Tau * first,
            _ => first,
        };
    }

    private void ReadRadiation(string path, PanelData data)
    {
        Matrix[] matrices = ReadMatrices(path, data.Warnings);
        if (!matrices.Any(matrix => matrix.Has(Roll)))
            throw PanelData.NoRoll(path);
        bool hasSway = matrices.Any(matrix => matrix.Has(Sway));

        foreach (Matrix matrix in matrices)
        {
            ModePair roll = matrix[Roll, Roll];
            if (matrix.Frequency == 0)
                data.ZeroA44 = roll.AddedMass;
            else if (double.IsInfinity(matrix.Frequency))
                data.InfiniteA44 = roll.AddedMass;
            else if (!matrix.Has(Roll) || (hasSway && !matrix.Has(Sway)))
                throw matrix.FirstRow.Error(
                    "This period lacks roll or sway, which the others have. The file may be cut short."
                );
            else
                data.AddRadiation(matrix.Frequency, roll, matrix[Sway, Sway], matrix[Sway, Roll], matrix[Roll, Sway]);
        }
    }

    /// <summary>A row of a .1 file is: period, mode of the force, mode of the motion, added mass, damping.</summary>
    private Matrix[] ReadMatrices(string path, List<Warning> warnings)
    {
        Dictionary<double, Matrix> byFrequency = [];
        bool hasExtraModes = false;
        foreach (NumberRow row in Rows(path))
        {
            double frequency = Frequency(row);
            int force = row.Whole(1);
            int motion = row.Whole(2);
            if (row.Words.Length > 5 || force < 1 || motion < 1)
                throw row.Error(
                    "A line of a .1 file is: period, two mode numbers, added mass and damping. "
                        + "Name the .1 file, not the .3."
                );
            hasExtraModes |= force > ModesOfOneBody;

            if (!byFrequency.ContainsKey(frequency))
                byFrequency[frequency] = new(frequency, row);
            ModePair pair = ReadPair(row, frequency, force, motion);
            if (!byFrequency[frequency].TryAdd(force, motion, pair))
                throw row.Error("This period and pair of modes are given twice. Keep one run in the file.");
        }
        if (hasExtraModes)
            warnings.Add(PanelWarnings.ExtraModes(Path.GetFileName(path)));
        return [.. byFrequency.Values];
    }

    /// <summary>The file has A/(ρLᵏ) and B/(ρLᵏω), where k is 3 and one more for each index that is roll.</summary>
    private ModePair ReadPair(NumberRow row, double frequency, int force, int motion)
    {
        int power = 3 + (force == Roll ? 1 : 0) + (motion == Roll ? 1 : 0);
        double scale = density * Math.Pow(lengthScale, power);
        double addedMass = row.OrNaN(3) * scale;

        // The rows of the two limits have no damping.
        if (frequency is 0 or double.PositiveInfinity)
            return new(addedMass, 0);
        return new(addedMass, row.OrNaN(4) * scale * frequency);
    }

    /// <summary>A row of a .3 file is: period, heading, mode, modulus, phase, real part, imaginary part.</summary>
    private void ReadExcitation(string path, PanelData data)
    {
        Dictionary<Wave, Excitation> byWave = [];
        foreach (NumberRow row in Rows(path))
        {
            var wave = new Wave(Frequency(row), Angle.FromDegrees(row[1]));
            int mode = row.Whole(2);
            Complex load = ReadLoad(row, mode);
            Excitation known = byWave.GetValueOrDefault(wave);
            if (mode == Roll)
                byWave[wave] = known with { Moment = load };
            else if (mode == Sway)
                byWave[wave] = known with { Force = load };
        }
        if (byWave.Values.All(excitation => excitation.Moment is null))
            throw PanelData.NoRoll(path);

        foreach (var (wave, excitation) in byWave)
        {
            // A wave that lacks its moment counts as one for which the solver failed.
            Complex moment = excitation.Moment ?? double.NaN;
            data.Loads.Add(new(wave.Frequency, wave.Heading, moment, excitation.Force));
        }
    }

    /// <summary>The file has X/(ρgLᵐ) for a wave of unit amplitude, where m is 2 for sway and 3 for roll.</summary>
    private Complex ReadLoad(NumberRow row, int mode)
    {
        var nondimensional = new Complex(row.OrNaN(5), row.OrNaN(6));
        int power = mode == Roll ? 3 : 2;
        return nondimensional * density * gravity * Math.Pow(lengthScale, power);
    }

    /// <summary>A row of a .hst file is: two modes, and a stiffness that for roll is C₄₄/(ρgL⁴).</summary>
    private double? ReadStiffness(string path)
    {
        NumberRow? roll = Rows(path).FirstOrDefault(row => row.Whole(0) == Roll && row.Whole(1) == Roll);
        if (roll is null)
            return null;
        return roll[2] * density * gravity * Math.Pow(lengthScale, 4);
    }

    private readonly record struct Wave(double Frequency, double Heading);

    private readonly record struct Excitation(Complex? Moment, Complex Force);

    /// <summary>The added mass and damping of every pair of modes at one frequency.</summary>
    private sealed class Matrix(double frequency, NumberRow firstRow)
    {
        private readonly Dictionary<(int Force, int Motion), ModePair> pairs = [];

        public double Frequency => frequency;

        public NumberRow FirstRow => firstRow;

        /// <summary>A pair that the file leaves out equals its transpose, or else vanishes by symmetry.</summary>
        public ModePair this[int force, int motion] =>
            pairs.TryGetValue((force, motion), out ModePair pair) ? pair : pairs.GetValueOrDefault((motion, force));

        public bool Has(int mode) => pairs.ContainsKey((mode, mode));

        public bool TryAdd(int force, int motion, ModePair pair) => pairs.TryAdd((force, motion), pair);
    }
}
