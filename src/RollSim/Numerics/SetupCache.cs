using System.Collections.Concurrent;

namespace RollSim.Numerics;

/// <summary>Remembers costly results, such as a fit, that many cases of one study share. Safe across threads.</summary>
/// <param name="capacity">
/// How many results of one type to hold before starting afresh, which bounds the memory of a large sweep.
/// </param>
internal sealed class SetupCache(int capacity = 2048)
{
    /// <summary>The room for bulky results of one type: some hundreds of seas, or several blocks' worth.</summary>
    private const long MaxBytes = 64 << 20;

    /// <summary>Enough for the waves at every heading of one hull, which a change of speed needs again.</summary>
    private const int KeptUnused = 48;

    private readonly ConcurrentDictionary<Type, Bucket> buckets = new();
    private int round;

    /// <summary>
    /// Starts a new round of use, and forgets all but the latest few of the results that the last did not use. An
    /// endless series of changes then holds no more memory than a few do.
    /// </summary>
    public void Trim()
    {
        int last = Interlocked.Increment(ref round) - 1;
        foreach (Bucket bucket in buckets.Values)
        {
            var unused = bucket
                .Results.Where(each => each.Value.Round < last)
                .OrderByDescending(each => each.Value.Round);
            foreach (var old in unused.Skip(KeptUnused))
                bucket.Results.TryRemove(old);
            bucket.Added = bucket.Results.Count;
        }
    }

    /// <summary>The result of this type held for an equal key, which is computed first if there is none.</summary>
    public TResult Get<TResult>(object key, Func<TResult> compute)
    {
        Bucket bucket = buckets.GetOrAdd(typeof(TResult), _ => new());
        if (!bucket.Results.TryGetValue(key, out Slot? result))
        {
            int added = Interlocked.Increment(ref bucket.Added);
            if (added % capacity == 0)
                bucket.Clear();

            // Threads that ask at the same moment get the same Lazy, so only one of them computes.
            result = bucket.Results.GetOrAdd(key, new Slot(() => bucket.Weigh(key, compute())));
        }
        result.Round = round;
        return (TResult)result.Value!;
    }

    /// <summary>A result, and the last round that used it.</summary>
    private sealed class Slot(Func<object?> compute) : Lazy<object?>(compute)
    {
        public int Round { get; set; }
    }

    /// <summary>The results of one type.</summary>
    private sealed class Bucket
    {
        public int Added;
        private long bytes;

        public ConcurrentDictionary<object, Slot> Results { get; } = new();

        public void Clear()
        {
            Results.Clear();
            Interlocked.Exchange(ref bytes, 0);
        }

        /// <summary>Adds a new result's size to the total, and evicts all the others if it does not fit.</summary>
        public object? Weigh(object key, object? result)
        {
            if (result is not ISized bulky || Interlocked.Add(ref bytes, bulky.Bytes) <= MaxBytes)
                return result;
            Results.TryGetValue(key, out Slot? newest);
            Clear();
            if (newest is not null)
                Results.TryAdd(key, newest);
            return result;
        }
    }
}

/// <summary>
/// A result so large that a <see cref="SetupCache"/> must count its size, and may have to compute it again.
/// </summary>
internal interface ISized
{
    long Bytes { get; }
}
