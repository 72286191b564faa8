namespace RollSim.Numerics;

/// <summary>A xoshiro256+ stream in each lane (Blackman and Vigna), keyed so that any stream can be made without the others.</summary>
internal unsafe struct LaneRandom<T>
    where T : unmanaged, ILanes<T>
{
    private T s0,
        s1,
        s2,
        s3;

    /// <summary>Starts one lane's stream from the numbers that identify it.</summary>
    public static void Seed(LaneRandom<T>* random, int lane, params ReadOnlySpan<long> identity)
    {
        ulong key = 0;
        foreach (long part in identity)
            key = Mix(key ^ Mix((ulong)part));
        for (int word = 0; word < 4; word++)
            ((ulong*)random)[word * T.Count + lane] = key = Mix(key);
    }

    /// <summary>Two independent standard normal numbers, by Box and Muller's method.</summary>
    [MethodImpl(AggressiveInlining)]
    public void NextGaussians(out T first, out T second)
    {
        T radius = T.Sqrt(T.Abs(LaneMath.Log(2.0 - NextFromOneToTwo()) * 2.0));
        LaneMath.SinCosTurns(NextFromOneToTwo(), out T sin, out T cos);
        first = radius * cos;
        second = radius * sin;
    }

    [MethodImpl(AggressiveInlining)]
    private T NextFromOneToTwo()
    {
        T result = T.AddBits(s0, s3),
            shifted = s1 << 17;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = (s3 << 45) | (s3 >>> 19);
        return (result >>> 12) | 1.0;
    }

    /// <summary>One step of SplitMix64.</summary>
    private static ulong Mix(ulong z)
    {
        z += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
