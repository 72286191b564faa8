namespace RollSim.IO.Formats;

/// <summary>The waterline that a hull file's format implies.</summary>
/// <param name="Z">Its height, in the file's own axes and unit.</param>
/// <param name="IsTop">Whether the file holds only the hull below it.</param>
internal sealed record FileWaterline(double Z, bool IsTop);
