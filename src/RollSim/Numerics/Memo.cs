using System.Collections.Concurrent;

namespace RollSim.Numerics;

/// <summary>Remembers costly results, such as a fit, that many cases of one study share. Safe across threads.</summary>
/// <param name="capacity">How many results to hold before starting afresh, which bounds the memory of a large sweep.</param>
internal sealed class Memo(int capacity = 2048)
{
    private readonly ConcurrentDictionary<(Type, object), Lazy<object?>> results = new();
    private int added;

    public TResult Get<TResult>(object key, Func<TResult> compute)
    {
        if (!results.TryGetValue((typeof(TResult), key), out Lazy<object?>? result))
        {
            if (Interlocked.Increment(ref added) % capacity == 0) results.Clear();
            result = results.GetOrAdd((typeof(TResult), key), new Lazy<object?>(() => compute()));
        }
        return (TResult)result.Value!;
    }
}
