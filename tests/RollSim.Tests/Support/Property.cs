using CsCheck;

namespace RollSim.Tests.Support;

/// <summary>Checks of a rule over many generated inputs.</summary>
internal static class Property
{
    /// <summary>Checks a property on the same inputs every run.</summary>
    /// <remarks>CsCheck's own Sample fixes the seed of its first input only.</remarks>
    public static void Holds<T>(this Gen<T> inputs, Action<T> check, int count = 100)
    {
        var random = new PCG(1, 20260101);
        for (int i = 0; i < count; i++)
        {
            T input = inputs.Generate(random, null, out _);
            Exception failure = Record.Exception(() => check(input));
            if (failure is not null)
                Assert.Fail($"Input {i}, {CsCheck.Check.Print(input)}: {failure}");
        }
    }

    /// <summary>Evenly spread; CsCheck's doubles favour round and tiny values.</summary>
    public static Gen<double> Between(double least, double most) =>
        Gen.Int[0, 1_000_000].Select(i => least + (most - least) * i / 1e6);
}
