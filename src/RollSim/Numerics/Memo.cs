using System.Collections.Concurrent;

namespace RollSim.Numerics;

/// <summary>Remembers costly results, such as a fit, that many cases of one study share. Safe across threads.</summary>
/// <param name="capacity">
/// How many results of one type to hold before starting afresh, which bounds the memory of a large sweep.
/// </param>
internal sealed class Memo(int capacity = 2048)
{
    private readonly ConcurrentDictionary<Type, Shelf> shelves = new();

    /// <summary>The result of this type held for an equal key, which is computed first if there is none.</summary>
    public TResult Get<TResult>(object key, Func<TResult> compute)
    {
        Shelf shelf = shelves.GetOrAdd(typeof(TResult), _ => new());
        if (!shelf.Results.TryGetValue(key, out Lazy<object?>? result))
        {
            int added = Interlocked.Increment(ref shelf.Added);
            if (added % capacity == 0)
                shelf.Results.Clear();

            // Threads that ask at the same moment get the same Lazy, so only one of them computes.
            result = shelf.Results.GetOrAdd(key, new Lazy<object?>(() => compute()));
        }
        return (TResult)result.Value!;
    }

    /// <summary>The results of one type.</summary>
    private sealed class Shelf
    {
        public int Added;

        public ConcurrentDictionary<object, Lazy<object?>> Results { get; } = new();
    }
}
