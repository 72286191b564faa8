namespace RollSim.IO.Formats;

/// <summary>WAMIT's numeric output, also as HAMS and Capytaine write it.</summary>
internal sealed class WamitReader(WamitScales scales, PanelData data)
{
    private const int ModesOfOneBody = 6;

    /// <summary>Whether the .1 file that was read has no title and every pair of modes, as HAMS writes it.</summary>
    public bool IsLaidOutLikeHams { get; private set; }

    /// <summary>The rows below any title. Text further down is an error.</summary>
    private static IEnumerable<NumberRow> Rows(string path) => NumberRow.Read(path).SkipWhile(IsTitle);

    /// <summary>A word followed by three or more numbers is a damaged row of data, not a title.</summary>
    private static bool IsTitle(NumberRow row) =>
        !row.IsNumeric && row.Words.Skip(1).Count(word => Numbers.TryParse(word, out _)) < 3;

    private static bool IsLimit(double frequency) => frequency is 0 or double.PositiveInfinity;

    public void ReadRadiation(string path)
    {
        Matrix[] matrices = ReadMatrices(path);
        PanelMode[] modes = [.. PanelData.UsedModes.Where(mode => matrices.Any(matrix => matrix.Has(mode)))];
        if (!modes.Contains(PanelMode.Roll))
            throw PanelData.NoRoll(path);
        IsLaidOutLikeHams = matrices[0].FirstRow.Location.Line == 1 && matrices[0].IsFull;

        foreach (Matrix matrix in matrices)
        {
            if (!IsLimit(matrix.Frequency) && !modes.All(matrix.Has))
                throw matrix.FirstRow.Error(
                    "This period lacks sway, roll or yaw, which the others have. The file may be cut short."
                );
            ModePair Pair(PanelMode force, PanelMode motion) => InSi(matrix, force, motion);
            if (matrix.Has(PanelMode.Roll))
                data.AddRadiation(matrix.Frequency, Pair, matrix.FirstRow.Location);
        }
    }

    private ModePair InSi(Matrix matrix, PanelMode force, PanelMode motion)
    {
        ModePair pair = matrix[force.Number, motion.Number];
        double scale = scales.AddedMass(force, motion);
        return new(pair.AddedMass * scale, pair.Damping * scale * matrix.Frequency);
    }

    /// <summary>A row of a .1 file is: period, mode of the force, mode of the motion, added mass, damping.</summary>
    private Matrix[] ReadMatrices(string path)
    {
        Dictionary<double, Matrix> byFrequency = [];
        var unique = new UniqueRows("period and pair of modes");
        bool hasExtraModes = false;
        foreach (NumberRow row in Rows(path))
        {
            double frequency = scales.Frequency(row[0]);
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

            // The rows of the two limits have no damping.
            var pair = new ModePair(row.OrNaN(3), IsLimit(frequency) ? 0 : row.OrNaN(4));
            if (unique.IsNew((frequency, force, motion), pair, row.Location))
                byFrequency[frequency].Add(force, motion, pair);
        }
        if (hasExtraModes)
            data.Warnings.Add(ExtraModesWarning(Path.GetFileName(path)));
        return [.. byFrequency.Values];
    }

    /// <summary>A row of a .2 or .3 file is: period, heading, mode, modulus, phase, real and imaginary part.</summary>
    public void ReadExcitation(string path)
    {
        Dictionary<Wave, Dictionary<int, Complex>> byWave = [];
        var unique = new UniqueRows("period, heading and mode");
        foreach (NumberRow row in Rows(path))
        {
            var wave = new Wave(scales.Frequency(row[0]), row[1]);
            int mode = row.Whole(2);
            var load = new Complex(row.OrNaN(5), row.OrNaN(6));
            if (PanelData.UsedModes.All(used => used.Number != mode))
                continue;
            byWave.TryAdd(wave, []);
            if (unique.IsNew((wave, mode), load, row.Location))
                byWave[wave][mode] = load;
        }
        if (!byWave.Values.Any(loads => loads.ContainsKey(PanelMode.Roll.Number)))
            throw PanelData.NoRoll(path);

        foreach (var (wave, loads) in byWave)
        {
            // Headings count from the global x axis, and loads are in the body's axes.
            double heading = Angle.FromDegrees(wave.Degrees - data.Run.Frame.Turn);
            data.AddLoad(wave.Frequency, heading, mode => InSi(loads, mode) * PhaseShift(wave), new(path));
        }
    }

    /// <summary>Refers a phase to the wave at the body's origin, in place of the global one.</summary>
    private Complex PhaseShift(Wave wave)
    {
        var (sine, cosine) = Math.SinCos(Angle.FromDegrees(wave.Degrees));
        double downWave = data.Run.Frame.X * cosine + data.Run.Frame.Y * sine;
        if (downWave == 0)
            return 1;
        double k = scales.Wavenumber(wave.Frequency, data.Run.Depth ?? double.PositiveInfinity);
        return Complex.FromPolarCoordinates(1, k * downWave);
    }

    private Complex InSi(Dictionary<int, Complex> loads, PanelMode mode)
    {
        if (loads.TryGetValue(mode.Number, out Complex load))
            return load * scales.Load(mode);

        // A wave that lacks its roll moment counts as one for which the solver failed.
        return mode == PanelMode.Roll ? double.NaN : 0;
    }

    /// <summary>A row of a .hst file is: two modes, and a stiffness.</summary>
    public double? ReadStiffness(string path)
    {
        int roll = PanelMode.Roll.Number;
        var unique = new UniqueRows("pair of modes");
        double? stiffness = null;
        foreach (NumberRow row in Rows(path).Where(row => row.Whole(0) == roll && row.Whole(1) == roll))
        {
            if (unique.IsNew(roll, row[2], row.Location))
                stiffness = row[2] * scales.RollStiffness;
        }
        return stiffness;
    }

    private static Warning ExtraModesWarning(string file)
    {
        string text = $"{file} has more than six modes; only those of the first body are used.";
        return new Warning("panel_extra_modes", text).About(file);
    }

    private readonly record struct Wave(double Frequency, double Degrees);

    /// <summary>The added mass and damping of every pair of modes at one frequency, as the file has them.</summary>
    private sealed class Matrix(double frequency, NumberRow firstRow)
    {
        private readonly Dictionary<(int Force, int Motion), ModePair> pairs = [];

        public double Frequency => frequency;

        public NumberRow FirstRow => firstRow;

        public bool IsFull => pairs.Count == ModesOfOneBody * ModesOfOneBody;

        /// <summary>A pair that the file leaves out equals its transpose, or else vanishes by symmetry.</summary>
        public ModePair this[int force, int motion] =>
            pairs.TryGetValue((force, motion), out ModePair pair) ? pair : pairs.GetValueOrDefault((motion, force));

        public bool Has(PanelMode mode) => pairs.ContainsKey((mode.Number, mode.Number));

        public void Add(int force, int motion, ModePair pair) => pairs.Add((force, motion), pair);
    }
}
