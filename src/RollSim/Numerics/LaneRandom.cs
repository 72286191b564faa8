using System.Runtime.InteropServices;

namespace RollSim.Numerics;

/// <summary>A xoshiro256+ stream of random numbers in each lane (Blackman and Vigna).</summary>
internal struct LaneRandom<T>
    where T : unmanaged, ILanes<T>
{
    private T s0;
    private T s1;
    private T s2;
    private T s3;

    /// <summary>Starts each lane's stream from its <see cref="RandomKey"/>.</summary>
    [MethodImpl(NoInlining)]
    public static LaneRandom<T> Seeded(ReadOnlySpan<ulong> keys)
    {
        LaneRandom<T> random = default;
        Span<ulong> words = MemoryMarshal.Cast<LaneRandom<T>, ulong>(new Span<LaneRandom<T>>(ref random));
        for (int lane = 0; lane < T.Count; lane++)
        {
            ulong word = keys[lane];
            for (int place = lane; place < words.Length; place += T.Count)
            {
                word = RandomKey.Mix(word);
                words[place] = word;
            }
        }
        return random;
    }

    /// <summary>Two independent standard normal numbers, by Box and Muller's method.</summary>
    [MethodImpl(AggressiveInlining)]
    public void NextGaussians(out T first, out T second)
    {
        T aboveZeroUpToOne = 2.0 - NextFromOneToTwo();
        T radius = T.Sqrt(T.Abs(LaneMath.Log(aboveZeroUpToOne) * 2.0));
        LaneMath.SinCosTurns(NextFromOneToTwo(), out T sin, out T cos);
        first = radius * cos;
        second = radius * sin;
    }

    /// <summary>A uniform number: the generator's top 52 bits become the mantissa of 1.0.</summary>
    [MethodImpl(AggressiveInlining)]
    private T NextFromOneToTwo()
    {
        T bits = T.AddBits(s0, s3);
        T shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = (s3 << 45) | (s3 >>> 19);
        return (bits >>> 12) | 1.0;
    }
}

/// <summary>Names a stream of random numbers, so that any stream can be made without the others.</summary>
internal static class RandomKey
{
    public static ulong Of(params ReadOnlySpan<long> identity)
    {
        ulong key = 0;
        foreach (long part in identity)
            key = Mix(key ^ Mix((ulong)part));
        return key;
    }

    /// <summary>One step of SplitMix64.</summary>
    public static ulong Mix(ulong z)
    {
        z += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
