using static RollSim.IO.Formats.PanelMode;

namespace RollSim.IO.Formats;

/// <summary>The added mass and damping, in SI, that the motion of one mode gives in the force of another.</summary>
internal readonly record struct ModePair(double AddedMass, double Damping);

/// <summary>Looks up a pair of modes at one frequency. It is zero if the files lack either mode.</summary>
internal delegate ModePair PairOfModes(PanelMode force, PanelMode motion);

/// <summary>
/// What a reader gathers from a panel code's files: in any order, and perhaps with failed entries. A reader can look up
/// any mode, and this class chooses which.
/// </summary>
internal sealed class PanelData(string path)
{
    // Far beyond any real run: data outside these bounds are damaged, or are something else.
    private const int MaxFrequencies = 20_000;
    private const double MinFrequency = 1e-6;
    private const double MaxFrequency = 1e5;

    /// <summary>The fraction of A44 that heave may cause without a warning. Uneven meshing gives less.</summary>
    private const double NegligibleHeaveShare = 0.01;

    private readonly List<Radiation> radiation = [];
    private readonly List<WaveLoad> loads = [];
    private readonly List<HeaveCoupling> heave = [];
    private readonly UniqueRows radiationRows = new("frequency");
    private readonly UniqueRows loadRows = new("wave");
    private double? infiniteA44;
    private double? zeroA44;

    /// <summary>The modes that reach the simulation.</summary>
    public static IReadOnlyList<PanelMode> UsedModes { get; } = [Sway, Roll, Yaw];

    public PanelRun Run { get; set; } = new(Path.GetFileName(path));

    /// <summary>Whether the format has no rows for zero and infinite frequency, so their absence is no fault.</summary>
    public bool HasNoPlaceForLimits { get; init; }

    /// <summary>The hydrostatic stiffness in roll, N·m/rad.</summary>
    public double? Stiffness { get; set; }

    public List<Warning> Warnings { get; } = [];

    private string FileName => Path.GetFileName(path);

    public static InputException NoRoll(string path) =>
        new(
            new(path),
            "The file has no roll mode, so it says nothing about roll. "
                + "Run the panel code again with roll (mode 4) switched on."
        );

    public static Warning SeveralBodiesWarning(string file)
    {
        string text = $"{file} has several bodies; one is used, and the others are taken as held still.";
        return new Warning("panel_several_bodies", text).About(file);
    }

    public static Warning SettingsUnusedWarning(string file, string reason)
    {
        string text = $"{file} {reason}, so it is not used. Check that it is of the same run.";
        return new Warning("panel_settings_unused", text).About(file);
    }

    /// <summary>Takes the coefficients at a frequency, which may be zero or infinite.</summary>
    public void AddRadiation(double frequency, PairOfModes pair, Location at)
    {
        Radiation row = RowOf(frequency, pair);
        if (!radiationRows.IsNew(frequency, row, at))
            return;

        double? limit = double.IsFinite(row.A44) ? row.A44 : null;
        if (frequency == 0)
            zeroA44 = limit;
        else if (double.IsPositiveInfinity(frequency))
            infiniteA44 = limit;
        else
        {
            radiation.Add(row);
            var coupling = new HeaveCoupling(pair(Heave, Heave).AddedMass, pair(Heave, Roll).AddedMass, row.A44);
            if (coupling.A33 > 0 && coupling.A44 > 0 && double.IsFinite(coupling.A34))
                heave.Add(coupling);
        }
    }

    /// <summary>Takes the loads of a wave of unit amplitude, for the time factor e^(iωt).</summary>
    public void AddLoad(double frequency, double heading, Func<PanelMode, Complex> load, Location at)
    {
        // Zero and infinite frequency have no wave loads, so they are not reported as missing.
        if (frequency <= 0 || !double.IsFinite(frequency))
            return;
        var row = new WaveLoad(frequency, heading, Moment: load(Roll), Force: load(Sway)) { YawMoment = load(Yaw) };
        if (loadRows.IsNew((frequency, heading), row, at))
            loads.Add(row);
    }

    /// <summary>Sorts and checks the data. Entries where the solver failed are left out, with a warning.</summary>
    public Hydrodynamics Build(PanelOptions options)
    {
        Radiation[] rows = [.. radiation.Where(IsWhole).OrderBy(row => row.Frequency)];
        if (rows.All(row => row.A44 == 0 && row.B44 == 0))
            throw NoRoll(path);
        CheckFrequencies(rows);

        int failed = radiation.Count - rows.Length + loads.Count(HasFailed);
        if (failed > 0)
            Warnings.Add(FailedEntriesWarning(FileName, failed));

        var data = new Hydrodynamics(rows, [.. loads.Where(IsUsable)]);
        CheckSymmetry();
        Run.CompareWater(options.WaterDensity, Warnings);

        Point origin = Run.ChooseOrigin(options.OriginAboveWaterline, data.HasSway, Warnings);
        return data with
        {
            OriginAboveWaterline = origin.Z,
            OriginAftOfG = Run.ChooseOriginAftOfG(options.OriginAftOfG, Warnings),
            CrestAftOfOrigin = origin.X,
            InfiniteA44 = infiniteA44,
            ZeroA44 = zeroA44,
            IsImported = true,
            HasNoPlaceForLimits = HasNoPlaceForLimits,
            LacksWantedLoads = options.WithExcitation && data.WaveLoads.Count == 0,
        };
    }

    private static bool IsWhole(Radiation row) =>
        double.IsFinite(row.A44 + row.B44 + row.A22 + row.B22 + row.A24 + row.B24 + row.A42 + row.B42);

    private static bool IsUsable(WaveLoad load) =>
        double.IsFinite(load.Moment.Magnitude + load.Force.Magnitude + load.Heading);

    private static bool HasFailed(WaveLoad load) => double.IsNaN(load.Moment.Magnitude + load.Force.Magnitude);

    private static Radiation RowOf(double frequency, PairOfModes pair)
    {
        var (a44, b44) = pair(Roll, Roll);
        var (a22, b22) = pair(Sway, Sway);
        var (a24, b24) = pair(Sway, Roll);
        var (a42, b42) = pair(Roll, Sway);
        var (a66, b66) = pair(Yaw, Yaw);
        var (a26, b26) = pair(Sway, Yaw);
        var (a62, b62) = pair(Yaw, Sway);
        var (a46, b46) = pair(Roll, Yaw);
        var (a64, b64) = pair(Yaw, Roll);
        var yaw = new YawRadiation(a66, b66, a26, b26, a62, b62, a46, b46, a64, b64);
        return new(frequency, a44, b44, a22, b22, a24, b24, a42, b42) { Yaw = yaw };
    }

    /// <summary>
    /// Roll about an axis at y from the plane of symmetry lifts the hull, so that A34 = −y·A33, and A44 gains y²·A33.
    /// </summary>
    private void CheckSymmetry()
    {
        if (heave.Count == 0)
            return;

        // The median is not moved by irregular frequencies.
        HeaveCoupling typical = heave.OrderBy(each => each.ShareOfA44).ElementAt(heave.Count / 2);
        if (typical.ShareOfA44 > NegligibleHeaveShare)
            Warnings.Add(RollCouplesWithHeaveWarning(FileName, typical.Offset, typical.ShareOfA44));
    }

    private void CheckFrequencies(Radiation[] sorted)
    {
        bool isWrongCount = sorted.Length is < 2 or > MaxFrequencies;
        bool isOutOfRange = sorted[0].Frequency < MinFrequency || sorted[^1].Frequency > MaxFrequency;
        if (isWrongCount || isOutOfRange)
            throw new InputException(
                new(path),
                Invariant($"The file needs from 2 to {MaxFrequencies:N0} different, positive frequencies. ")
                    + "Check that it is one whole run."
            );
    }

    private static Warning RollCouplesWithHeaveWarning(string file, double offset, double share)
    {
        double distance = Math.Abs(offset);
        double percent = 100 * share;
        string text =
            Invariant($"In {file} roll is coupled with heave, as if its axis were {distance:0.##} m off the ")
            + Invariant($"centreline, which makes up {percent:0} % of A44. RollSim takes the hull as symmetric about ")
            + "that axis. Check the mesh and the centre of rotation.";
        return new Warning("panel_heave_coupling", text, ("offset_m", offset), ("share", share)).About(file);
    }

    private static Warning FailedEntriesWarning(string file, int count)
    {
        string text = Invariant(
            $"{file} has {count} entries that are not numbers (nan). They are left out and bridged."
        );
        return new Warning("panel_failed_entries", text, ("count", count)).About(file);
    }

    /// <summary>The added masses of heave and roll at one frequency.</summary>
    private readonly record struct HeaveCoupling(double A33, double A34, double A44)
    {
        public double Offset => -A34 / A33;

        public double ShareOfA44 => Offset * Offset * A33 / A44;
    }
}
