namespace RollSim.Identification;

/// <summary>Which powers of the roll rate a polynomial damping has.</summary>
internal sealed class DampingForm
{
    private DampingForm(string name, params int[] powers)
    {
        Name = name;
        Powers = powers;
    }

    /// <summary>The form that suits most ships.</summary>
    public static DampingForm LinearQuadratic { get; } = new("linear + quadratic", 1, 2);

    /// <summary>The forms that a decay is tried with, simplest first.</summary>
    public static IReadOnlyList<DampingForm> All { get; } =
    [new("linear", 1), LinearQuadratic, new("linear + cubic", 1, 3), new("linear + quadratic + cubic", 1, 2, 3)];

    public string Name { get; }

    public int[] Powers { get; }

    public int TermCount => Powers.Length;
}
