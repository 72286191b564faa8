using System.Numerics;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>WAMIT's numeric output, also as HAMS and Capytaine write it. The files hold none of these settings themselves.</summary>
internal sealed record WamitReader(double Density, double Gravity, double LengthScale, string FirstColumn)
{
    private const int Sway = 2,
        Roll = 4;

    public PanelData Read(string radiation, string? excitation, string? hydrostatics)
    {
        var data = new PanelData(radiation);
        ReadRadiation(radiation, data);
        if (excitation is not null)
            ReadExcitation(excitation, data);
        if (
            hydrostatics is not null
            && Rows(hydrostatics).FirstOrDefault(row => row.Whole(0) == Roll && row.Whole(1) == Roll) is { } roll
        )
            data.Stiffness = roll[2] * Density * Gravity * Math.Pow(LengthScale, 4);
        return data;
    }

    /// <summary>Text is allowed only as a title.</summary>
    private static IEnumerable<NumberRow> Rows(string path) =>
        NumberRow
            .Read(path)
            .SkipWhile(row => !row.IsNumeric && row.Words.Skip(1).Count(word => Numbers.TryParse(word, out _)) < 3);

    /// <summary>Zero and a negative value mark the two limits; which is which follows the column's meaning.</summary>
    private double Frequency(double first) =>
        FirstColumn switch
        {
            "period" or "wavelength" when first <= 0 => first == 0 ? double.PositiveInfinity : 0,
            _ when first < 0 => double.PositiveInfinity,
            "period" => Math.Tau / first,
            "wavelength" => Math.Sqrt(Math.Tau * Gravity / first),
            "wavenumber" => Math.Sqrt(Gravity * first),
            "hertz" => Math.Tau * first,
            _ => first,
        };

    private void ReadRadiation(string path, PanelData data)
    {
        Dictionary<double, Dictionary<(int, int), (double A, double B)>> byFrequency = [];
        Dictionary<double, Location> firstRows = [];
        foreach (NumberRow row in Rows(path))
        {
            var (frequency, i, j) = (Frequency(row[0]), row.Whole(1), row.Whole(2));
            if (row.Words.Length > 5 || i < 1 || j < 1)
                throw row.Error(
                    "A line of a .1 file is: period, two mode numbers, added mass and damping. Name the .1 file, not the .3."
                );
            if (i > 6)
                data.Warnings.Add(
                    $"{Path.GetFileName(path)} has more than six modes; only sway and roll of the first body are used."
                );
            double scale = Density * Math.Pow(LengthScale, 3 + (i == Roll ? 1 : 0) + (j == Roll ? 1 : 0));
            (double, double) values = (
                row.OrNaN(3) * scale,
                frequency is 0 or double.PositiveInfinity ? 0 : row.OrNaN(4) * scale * frequency
            );
            if (firstRows.TryAdd(frequency, row.Location))
                byFrequency[frequency] = [];
            if (!byFrequency[frequency].TryAdd((i, j), values))
                throw row.Error("This period and pair of modes are given twice. Keep one run in the file.");
        }
        (int, int)[] needed =
        [
            .. new[] { (Roll, Roll), (Sway, Sway) }.Where(pair =>
                byFrequency.Values.Any(modes => modes.ContainsKey(pair))
            ),
        ];
        if (!needed.Contains((Roll, Roll)))
            throw PanelData.NoRoll(path);
        foreach (var (frequency, modes) in byFrequency)
        {
            // Pairs that vanish by symmetry are left out.
            (double A, double B) Of(int i, int j) =>
                modes.TryGetValue((i, j), out var values) ? values : modes.GetValueOrDefault((j, i));
            if (frequency == 0)
                data.ZeroA44 = Of(Roll, Roll).A;
            else if (double.IsInfinity(frequency))
                data.InfiniteA44 = Of(Roll, Roll).A;
            else if (!needed.All(modes.ContainsKey))
                throw new InputException(
                    firstRows[frequency],
                    "This period lacks roll or sway, which the others have. The file may be cut short."
                );
            else
                data.Radiation.Add(
                    new(
                        frequency,
                        Of(Roll, Roll).A,
                        Of(Roll, Roll).B,
                        Of(Sway, Sway).A,
                        Of(Sway, Sway).B,
                        Of(Sway, Roll).A,
                        Of(Sway, Roll).B,
                        Of(Roll, Sway).A,
                        Of(Roll, Sway).B
                    )
                );
        }
    }

    private void ReadExcitation(string path, PanelData data)
    {
        Dictionary<(double Frequency, double Heading), (Complex? Moment, Complex Force)> loads = [];
        foreach (NumberRow row in Rows(path))
        {
            var (key, mode) = ((Frequency(row[0]), Numerics.Angle.FromDegrees(row[1])), row.Whole(2));
            Complex load =
                new Complex(row.OrNaN(5), row.OrNaN(6))
                * Density
                * Gravity
                * Math.Pow(LengthScale, mode == Roll ? 3 : 2);
            if (mode == Roll)
                loads[key] = loads.GetValueOrDefault(key) with { Moment = load };
            if (mode == Sway)
                loads[key] = loads.GetValueOrDefault(key) with { Force = load };
        }
        if (loads.Values.All(load => load.Moment is null))
            throw PanelData.NoRoll(path);
        data.Loads.AddRange(
            loads.Select(each => new Ships.WaveLoad(
                each.Key.Frequency,
                each.Key.Heading,
                each.Value.Moment ?? double.NaN,
                each.Value.Force
            ))
        );
    }
}
