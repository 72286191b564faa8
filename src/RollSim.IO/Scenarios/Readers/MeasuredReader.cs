using RollSim.IO.Schema;
using RollSim.IO.Tables;

namespace RollSim.IO.Scenarios;

/// <summary>Reads the points of <c>measured</c>, and checks that the study has something to set beside them.</summary>
internal sealed partial class MeasuredReader
{
    /// <summary>With fewer, the third harmonic of roll could pass for the first.</summary>
    private const int MinSamplesToPeriod = 6;

    /// <summary>A window of one period may fall this far short once its ends are rounded.</summary>
    private const double MinPeriodsInWindow = 0.99;

    /// <summary>A period and a frequency that differ by a greater share are not one value rounded twice.</summary>
    private const double SameFrequency = 0.02;

    /// <summary>The ways to say that a column holds twice the amplitude.</summary>
    private const string TwiceWords =
        "(peak|pk|p|crest|max) ?(to|2|t)? ?(peak|pk|p|trough|valley|min)|double|dbl|range|height|2 ?[ax]";

    private static readonly Column Period = OfWave(Column.Period);
    private static readonly Column Frequency = OfWave(Column.Frequency);
    private static readonly Column EncounterPeriod = Optional(
        new("encounter_period", Dimension.Time, "period_of_encounter enc_period period_enc period_e t_enc t_e")
    );
    private static readonly Column EncounterFrequency = Optional(
        new(
            "encounter_frequency",
            Dimension.Frequency,
            "frequency_of_encounter encounter_freq enc_frequency enc_freq freq_enc freq_e "
                + "omega_enc omega_e ω_e w_e f_enc f_e"
        )
    );
    private static readonly Column Amplitude = Optional(
        new("amplitude", Dimension.Angle, "roll_amplitude steady_amplitude roll phi φ")
        {
            NotThese = "wave slope phase period frequency rao ka",
            KnownWords = WordsOfAmplitude(),
        }
    );
    private static readonly Column OverSlope = Optional(
        new("roll_over_slope", Dimension.Plain, "roll_over_wave_slope roll_ka phi_ka φ_ka")
    );
    private static readonly Column Phase = Optional(new("phase", Dimension.Angle, "steady_phase") { NotThese = "lag" });
    private static readonly Column Lag = Optional(new("phase_lag", Dimension.Angle, "lag"));
    private static readonly Column WaveAmplitude = Optional(new("wave_amplitude", Dimension.Length, "wave_height"));
    private static readonly Column From = Optional(new("from", Dimension.Time));
    private static readonly Column To = Optional(new("to", Dimension.Time));
    private static readonly Column[] Columns =
    [
        Period,
        Frequency,
        EncounterPeriod,
        EncounterFrequency,
        Amplitude,
        OverSlope,
        Phase,
        Lag,
        WaveAmplitude,
        From,
        To,
    ];

    private readonly Scenario scenario;
    private readonly Table table;
    private readonly Labels labels;
    private readonly string?[] variants;
    private readonly string?[] series;

    private MeasuredReader(Entry entry, Scenario scenario)
    {
        this.scenario = scenario;
        table = scenario.Context.Table(entry, Columns);
        labels = new Labels(table, Columns, ParseContext.Options(entry));
        variants = labels.Headed("variant");
        series = labels.Headed("series");
    }

    public static MeasuredPoint[] Read(Entry entry, Scenario scenario)
    {
        var reader = new MeasuredReader(entry, scenario);
        MeasuredPoint[] points = [.. Enumerable.Range(0, reader.table.Count).Select(reader.PointAt)];
        reader.WarnOfColumnsNotUsed(points);
        reader.WarnOfPointsNotShown(points);
        return points;
    }

    private static Column Optional(Column column) => column with { IsOptional = true, MayBeMissing = true };

    private static Column OfWave(Column column) =>
        Optional(column) with
        {
            NotThese = "natural encounter encountered enc e",
            KnownWords = WordsOfPeriod(),
        };

    private double? Value(Column column, int row)
    {
        double value = table.Find(column)?.Values[row] ?? double.NaN;
        return double.IsNaN(value) ? null : value;
    }

    /// <summary>A cell as a single amplitude, whatever measure of size its heading names.</summary>
    private double? AmplitudeIn(Column column, int row)
    {
        if (table.Find(column) is not { } read)
            return null;
        if (Statistic().IsMatch(read.Heading))
            throw Error(
                row,
                $"The {column.Name} is taken from {read.Source}, which is a statistic and not an amplitude. "
                    + $"Give the first harmonic, headed {column.Name}; for a sine about zero that is 1.414 times the "
                    + "rms."
            );
        return Twice().IsMatch(read.Heading) ? Value(column, row) / 2 : Value(column, row);
    }

    private InputException Error(int row, string message) => new(table.At(row), message);

    private MeasuredPoint PointAt(int row)
    {
        double frequency = FrequencyAt(row);
        double? amplitude = AmplitudeIn(Amplitude, row);
        double? overSlope = Value(OverSlope, row);
        if (amplitude is null && overSlope is null)
            throw Error(row, "The row has no roll. Give it in a column headed amplitude or roll_over_slope.");
        if (amplitude < 0 || overSlope < 0)
            throw Error(row, "The roll is negative. Give its size, and put its sign into the phase.");

        int? variant = VariantAt(row);
        CaseSetup setup = scenario.Cases[variant ?? 0].Setup;
        double? waveSlope = WaveSlopeAt(row, frequency, setup);
        if (waveSlope is { } slope)
        {
            overSlope ??= amplitude!.Value / slope;
            amplitude ??= overSlope.Value * slope;
        }
        return new(frequency)
        {
            Amplitude = amplitude,
            RollOverSlope = overSlope,
            Phase = Value(Lag, row) is { } lag ? -lag : Value(Phase, row),
            WaveSlope = waveSlope,
            Variant = variant,
            Series = series[row],
            Window = WindowAt(row, Math.Tau / frequency, setup),
        };
    }

    private double FrequencyAt(int row)
    {
        double? frequency = FrequencyIn(Period, row) ?? FrequencyIn(Frequency, row);

        // A ship at rest meets the waves at their own frequency.
        if (scenario.Cases.All(each => each.Case.Speed == 0))
            frequency ??= FrequencyIn(EncounterPeriod, row) ?? FrequencyIn(EncounterFrequency, row);
        if (frequency is > 0 and < double.PositiveInfinity)
            return frequency.Value;
        throw Error(
            row,
            "The row has no period or frequency above zero. Give the wave's own, not that of encounter, "
                + "in a column with that heading."
        );
    }

    private double? FrequencyIn(Column column, int row) =>
        column.Dimension == Dimension.Time ? Math.Tau / Value(column, row) : Value(column, row);

    private double? WaveSlopeAt(int row, double frequency, CaseSetup setup)
    {
        if (AmplitudeIn(WaveAmplitude, row) is not { } amplitude)
            return null;
        if (amplitude <= 0)
            throw Error(row, "The wave_amplitude is not above zero. Correct the cell, or leave it blank.");
        double waveNumber = frequency * frequency / setup.Case.Ship.Gravity;
        return waveNumber * amplitude;
    }

    private int? VariantAt(int row)
    {
        if (variants[row] is not { } name)
            return null;
        int index = scenario.Document.Variants.Select(variant => variant.Name).ToList().IndexOf(name);
        if (index < 0)
            throw Error(row, $"There is no variant {Spelling.Quote(name)}. Add it to compare, or correct the cell.");
        return index;
    }

    private MeasuredWindow? WindowAt(int row, double period, CaseSetup setup)
    {
        if (table.Find(From) is null && table.Find(To) is null)
            return null;
        if (Value(From, row) is not { } from || Value(To, row) is not { } to)
            throw Error(row, "A window needs both from and to. Give them on every row, or on none.");
        var window = new MeasuredWindow(from, to);
        if ((FaultOfRun(row, setup) ?? FaultOfWindow(window, period, setup)) is { } fault)
            throw Error(row, fault);
        return window;
    }

    private string? FaultOfRun(int row, CaseSetup setup)
    {
        if (scenario.Document.Axes.Count > 0)
            return "A window belongs to one run. Replace the sweep by variants, or remove the columns from and to.";
        if (variants[row] is null && scenario.VariantCount > 1)
            return "A window belongs to one run. Name it in a column headed variant.";
        if (setup.IsRandom)
            return "Random forcing is not that of the measurement. Give the waves as a record, or as a regular sea.";
        if (setup.Case.Speed > 0)
            return "Windows are compared only at zero speed. Remove the columns from and to, and sweep the period.";
        return null;
    }

    private static string? FaultOfWindow(MeasuredWindow window, double period, CaseSetup setup)
    {
        double duration = setup.Case.Duration;
        if (window.From < 0 || window.To > duration)
            return Invariant($"The window is not within the run of {duration:0.###} s. Move it, or run longer.");
        if (window.To - window.From < MinPeriodsInWindow * period)
            return "The window is shorter than the period. Give it one or more whole periods.";
        double longestStep = period / MinSamplesToPeriod;
        if (setup.OutputStep > longestStep)
            return Invariant($"The period is too short for time.output_step. Set that below {longestStep:G3} s.");
        return null;
    }

    /// <summary>A second column for the frequency or phase counts as used only where it agrees.</summary>
    private void WarnOfColumnsNotUsed(MeasuredPoint[] points)
    {
        bool IsOverruled(Column column, int row)
        {
            if (column == Phase)
                return Value(Phase, row) is { } phase && phase != points[row].Phase;
            bool isOfWave = column == Period || column == Frequency;
            return isOfWave
                && FrequencyIn(column, row) / points[row].Frequency is < 1 - SameFrequency or > 1 + SameFrequency;
        }
        IEnumerable<int> rows = Enumerable.Range(0, points.Length);
        IEnumerable<Column> used = Columns.Where(column => !rows.Any(row => IsOverruled(column, row)));
        if (table.Find(Period) is not null || table.Find(Frequency) is not null)
            used = used.Except([EncounterPeriod, EncounterFrequency]);
        foreach (Heading heading in labels.Others(used, "variant", "series"))
            scenario.Context.Warn(ColumnUnusedWarning(Path.GetFileName(table.File), heading));
    }

    private void WarnOfPointsNotShown(MeasuredPoint[] points)
    {
        string file = Path.GetFileName(table.File);
        bool isSteady = points.All(point => point.Window is null);
        bool sweepsFrequency = scenario.Document.Axes.Any(axis =>
            axis.Values.Count > 1 && axis.Path is ["sea" or "moment", .., "period" or "frequency"]
        );
        bool isRegular = scenario.Cases.All(each => !each.Setup.IsRandom);
        if (isSteady && !(sweepsFrequency && isRegular))
            scenario.Context.Warn(NoCurveWarning(file));

        bool needsWaves = points.Any(point => point.Amplitude is null || point.Phase is not null);
        if (needsWaves && scenario.Cases.All(each => each.Case.Seas.Count == 0))
            scenario.Context.Warn(NoWavesWarning(file));
    }

    [GeneratedRegex($@"\b({TwiceWords})\b")]
    private static partial Regex Twice();

    [GeneratedRegex(@"\b(r ?m ?s|root mean|std?|stdd?ev|s ?d|deviation|sigma|σ|var|variance|sig|significant|ssa)\b")]
    private static partial Regex Statistic();

    [GeneratedRegex($@"\b({TwiceWords}|single|ampl?|a|first|1st|harmonic|exp|experiment|test|tank|cfd)\b")]
    private static partial Regex WordsOfAmplitude();

    [GeneratedRegex(@"\b(angular|circular|incident|forcing|excitation|moment|exp|experiment|test|tank|cfd)\b")]
    private static partial Regex WordsOfPeriod();

    private static Warning ColumnUnusedWarning(string file, Heading heading) =>
        new Warning(
            "measured_column_unused",
            $"{file}: the column {Spelling.Quote(heading.Text)} is not used. If it should be, name it with columns."
        )
            .About($"{file}: {heading.Text}")
            .AsNoteIf(heading.Unit is null && !ColumnChoice.NamesAny(heading.Text, Columns));

    private static Warning NoCurveWarning(string file) =>
        new Warning(
            "measured_without_curve",
            $"The points of {file} are not plotted, since there is no response curve. Sweep the period or frequency "
                + "of a regular wave or moment, or give each point a window in the columns from and to."
        ).About(file);

    private static Warning NoWavesWarning(string file) =>
        new Warning(
            "measured_without_waves",
            $"Phase and roll over slope in {file} are not compared, since they refer to a wave and the sea is calm."
        ).About(file);
}
