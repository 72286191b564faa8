namespace RollSim.Tests.Support;

/// <summary>A test class that works in a scratch folder.</summary>
public abstract class InScratch : IDisposable
{
    internal Scratch Here { get; } = new();

    public void Dispose()
    {
        Here.Dispose();
        GC.SuppressFinalize(this);
    }
}
