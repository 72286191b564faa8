namespace RollSim.Reports.Pages;

/// <summary>A report that has been written: where it lies, and its findings as plain text.</summary>
public sealed class SavedReport
{
    internal SavedReport(string folder, Findings findings)
    {
        Folder = folder;
        Answer = findings.Answer;
        TableLines = [.. findings.Table.Lines()];
        Warnings = findings.Warnings;
    }

    /// <summary>The folder that holds the report and its data.</summary>
    public string Folder { get; }

    /// <summary>The path of the HTML page.</summary>
    public string ReportPath => Path.Combine(Folder, "report.html");

    /// <summary>The path of summary.json.</summary>
    public string SummaryPath => Path.Combine(Folder, OutputFolder.Summary);

    /// <summary>The sentences with which the report opens, then any notes on the input that it gives later.</summary>
    public IReadOnlyList<string> Answer { get; }

    /// <summary>The main table, padded for a font of fixed width.</summary>
    public IReadOnlyList<string> TableLines { get; }

    /// <summary>Every assumption and doubt that the report lists.</summary>
    public IReadOnlyList<Warning> Warnings { get; }
}
