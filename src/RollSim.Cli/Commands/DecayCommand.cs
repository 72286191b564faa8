using RollSim.Identification;
using RollSim.Reports.Tanks;

namespace RollSim.Cli;

/// <summary><c>rollsim decay</c>: damping from records of free decay.</summary>
internal sealed class DecayCommand : RecordCommand
{
    private readonly Option<string> at;
    private readonly Option<string> form;
    private readonly Option<string> peaks;
    private readonly Option<string> period;

    public DecayCommand()
        : base(
            "decay",
            "Find damping from records of free decay",
            "rollsim decay run1.csv run2.csv --at 5,10 --scale 32"
        )
    {
        at = Text("--at", "3,5,8", "The roll amplitudes to report, in degrees");
        form = Text("--form", "FORM", "The damping's terms, as in linear+quadratic [default: chosen from the records]");
        peaks = Text("--peaks", "half|whole", "The file is a table of peaks, one to each half or each whole cycle");
        period = Text("--period", "TIME", "For --peaks with no times: the test's period [default: that of --ship]");
    }

    protected override int Execute()
    {
        RollCase? given = LoadShip()?.Cases[0].Case;
        var options = new DecayOptions
        {
            Amplitudes = Angles(at, least: 1e-3, most: 90),
            Scale = Scale,
            Ship = given?.Ship,
            ShipSpeed = given?.Speed ?? 0,
            Speed = TestSpeed,
            Form = Choice(form, "linear", "quadratic", "linear+quadratic", "linear+cubic", "linear+quadratic+cubic"),
        };
        if (Choice(peaks, "half", "whole") is { } spacing)
            AnalysePeaks(spacing == "half" ? PeakSpacing.HalfCycle : PeakSpacing.WholeCycle, options);
        else
            AnalyseRecords(options);
        return Application.Done;
    }

    private void AnalysePeaks(PeakSpacing spacing, DecayOptions options)
    {
        if (Files.Length > 1)
            throw Refusal(peaks, "Give one table of peaks at a time.");
        PeakTable table = PeakReader.Read(Files[0], spacing, ReadingOptionsWithWindow());
        PeakAnalysis analysis = Analyse(() => PeakAnalysis.Of(table, options, Time(period, least: 0.01, most: 1000)));
        Show(analysis.Save(Folder(analysis.Name)), answerFirst: true);
    }

    private void AnalyseRecords(DecayOptions options)
    {
        if (Parsed.GetValue(period) is not null)
            throw Refusal(period, "It is for a table of peaks. Add --peaks, or leave it out.");
        RecordOptions reading = ReadingOptionsWithWindow();
        DecayAnalysis analysis;
        try
        {
            RollRecord[] records = Array.ConvertAll(Files, file => RecordReader.ReadDecay(file, reading));
            analysis = Analyse(() => DecayAnalysis.Of(records, options));
        }
        catch (InputException) when (CouldBePeaks(reading))
        {
            Terminal.Notice("If this is a table of peaks, give --peaks half or --peaks whole: the cycle to each row.");
            throw;
        }
        Show(analysis.Save(Folder(analysis.Name)), answerFirst: true);
    }

    private bool CouldBePeaks(RecordOptions reading)
    {
        try
        {
            PeakReader.Read(Files[0], PeakSpacing.HalfCycle, reading);
            return true;
        }
        catch (InputException)
        {
            return false;
        }
    }
}
