namespace RollSim.Identification;

/// <summary>Which powers of the roll rate a polynomial damping has.</summary>
internal sealed class DampingForm(string name, params int[] powers)
{
    public static DampingForm Linear { get; } = new("linear", 1);

    public static DampingForm Quadratic { get; } = new("quadratic", 2);

    /// <summary>The form that suits most ships.</summary>
    public static DampingForm LinearQuadratic { get; } = new("linear + quadratic", 1, 2);

    /// <summary>Every form, simplest first.</summary>
    public static IReadOnlyList<DampingForm> All { get; } =
    [Linear, Quadratic, LinearQuadratic, new("linear + cubic", 1, 3), new("linear + quadratic + cubic", 1, 2, 3)];

    public string Name => name;

    public int[] Powers => powers;

    public int TermCount => Powers.Length;

    public bool HasCubic => Powers.Contains(3);

    /// <summary>A term in the nth power of rate gives a ratio in the (n − 1)th power of amplitude.</summary>
    public double[] Terms(double amplitude) => Array.ConvertAll(Powers, power => Math.Pow(amplitude, power - 1));

    /// <summary>The form of this name, with or without its spaces; null if there is none.</summary>
    public static DampingForm? Named(string name)
    {
        static string Bare(string text) => text.Replace(" ", "", StringComparison.Ordinal).ToUpperInvariant();
        return All.FirstOrDefault(form => Bare(form.Name) == Bare(name));
    }

    /// <summary>The simplest form that has every term of these.</summary>
    public static DampingForm Covering(IEnumerable<DampingForm> forms)
    {
        int[] needed = [.. forms.SelectMany(form => form.Powers)];
        return All.First(form => needed.All(form.Powers.Contains));
    }
}
