namespace RollSim.IO.Formats;

/// <summary>An array with named dimensions, the last varying fastest. It holds either numbers or labels.</summary>
internal sealed record NetCdfVariable(string[] Dimensions, int[] Shape, double[] Numbers, string[] Labels)
{
    /// <summary>Characters along the last dimension make one label each.</summary>
    public static NetCdfVariable OfCharacters(string[] dimensions, int[] shape, byte[] text)
    {
        int width = Math.Max(shape.LastOrDefault(1), 1);
        string[] labels = [.. text.Chunk(width).Select(label => Encoding.UTF8.GetString(label).TrimEnd('\0', ' '))];
        return new([.. dimensions.SkipLast(1)], [.. shape.SkipLast(1)], Numbers: [], labels);
    }
}

/// <summary>Opens a NetCDF file in either container.</summary>
internal static class NetCdf
{
    public static bool IsOne(byte[] bytes) => IsClassic(bytes) || IsHdf5(bytes);

    /// <summary>Those of the wanted variables that the file has.</summary>
    public static Dictionary<string, NetCdfVariable> Read(string path, byte[] bytes, string[] wanted)
    {
        try
        {
            return IsClassic(bytes) ? new NetCdfClassic(bytes).Read(wanted) : NetCdf4.Read(bytes, wanted);
        }
        catch (Exception error) when (error is not InputException)
        {
            // A damaged binary file can fail in any way, in the HDF5 library too.
            throw new InputException(
                new(path),
                "The NetCDF file is damaged, cut short, or uses a feature that RollSim cannot read. "
                    + "Export it again, or as WAMIT files."
            );
        }
    }

    private static bool IsClassic(byte[] bytes) => bytes is [(byte)'C', (byte)'D', (byte)'F', 1 or 2 or 5, ..];

    private static bool IsHdf5(byte[] bytes) => bytes is [0x89, (byte)'H', (byte)'D', (byte)'F', ..];
}
