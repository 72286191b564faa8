namespace RollSim.Identification;

/// <summary>The results at the two tested frequencies between which another lies, or twice at the nearest.</summary>
internal sealed class Bracket<T>
    where T : class
{
    private readonly double share;

    /// <summary>The items are in rising order of frequency, rad/s.</summary>
    public Bracket(IReadOnlyList<T> items, Func<T, double> frequencyOf, double wanted)
    {
        Nearest = items.MinBy(each => Math.Abs(frequencyOf(each) - wanted))!;
        bool isTested = Math.Abs(frequencyOf(Nearest) / wanted - 1) < FrequencyGroup.SameFrequency;
        Below = isTested ? Nearest : items.LastOrDefault(each => frequencyOf(each) <= wanted) ?? Nearest;
        Above = isTested ? Nearest : items.FirstOrDefault(each => frequencyOf(each) >= wanted) ?? Nearest;
        Frequency = Below == Above ? frequencyOf(Nearest) : wanted;
        share = Below == Above ? 0 : (wanted - frequencyOf(Below)) / (frequencyOf(Above) - frequencyOf(Below));
    }

    public T Below { get; }

    public T Above { get; }

    public T Nearest { get; }

    /// <summary>The one wanted if it lies between two, and else the nearest.</summary>
    public double Frequency { get; }

    public double Between(Func<T, double> part) => double.Lerp(part(Below), part(Above), share);
}
