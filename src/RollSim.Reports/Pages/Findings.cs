namespace RollSim.Reports.Pages;

/// <summary>What a command found, in the form that the terminal shows too.</summary>
internal sealed record Findings(IReadOnlyList<string> Answer, TextTable Table, IReadOnlyList<Warning> Warnings);
