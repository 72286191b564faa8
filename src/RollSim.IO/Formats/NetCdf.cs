using System.Buffers.Binary;
using System.Text;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>An array with named dimensions, holding either numbers or labels.</summary>
internal sealed record NetCdfVariable(string[] Dimensions, int[] Shape, double[] Numbers, string[] Labels)
{
    /// <summary>Characters along the last dimension make one label each.</summary>
    public static NetCdfVariable OfCharacters(string[] dimensions, int[] shape, byte[] text) =>
        new(
            dimensions.SkipLast(1).ToArray(),
            shape.SkipLast(1).ToArray(),
            [],
            [
                .. text.Chunk(Math.Max(shape.LastOrDefault(1), 1))
                    .Select(label => Encoding.UTF8.GetString(label).TrimEnd('\0', ' ')),
            ]
        );
}

/// <summary>Opens a NetCDF file in either container.</summary>
internal static class NetCdf
{
    public static bool IsOne(byte[] bytes) =>
        bytes is [(byte)'C', (byte)'D', (byte)'F', 1 or 2, ..] or [0x89, (byte)'H', (byte)'D', (byte)'F', ..];

    /// <summary>Those of the wanted variables that the file has.</summary>
    public static Dictionary<string, NetCdfVariable> Read(string path, byte[] bytes, string[] wanted)
    {
        try
        {
            return bytes[0] == 'C' ? new Classic(bytes).Read(wanted) : NetCdf4.Read(bytes, wanted);
        }
        catch (Exception error) when (error is not InputException)
        {
            // A damaged binary file can fail in any way, in the HDF5 library too.
            throw new InputException(
                new(path),
                "The NetCDF file is damaged, cut short, or uses a feature that RollSim cannot read. Export it again, or as WAMIT files."
            );
        }
    }

    /// <summary>The classic and 64-bit-offset formats, which are big-endian with everything padded to four bytes.</summary>
    private sealed class Classic(byte[] bytes)
    {
        private const int Character = 2;
        private static readonly int[] Sizes = [0, 1, 1, 2, 4, 4, 8];
        private int position = 4;

        public Dictionary<string, NetCdfVariable> Read(string[] wanted)
        {
            int records = Next();
            var dimensions = List(() => (Name: Name(), Length: Next()));
            SkipAttributes();
            var variables = List(() =>
            {
                var (name, own) = (Name(), Repeat(Next(), () => dimensions[Next()]));
                SkipAttributes();
                return (
                    Name: name,
                    Dimensions: own,
                    Type: Next(),
                    Size: Next(),
                    Start: bytes[3] == 1 ? Next() : ((long)Next() << 32) | (uint)Next()
                );
            });

            // Variables along the unlimited dimension are interleaved, one record of each at a time.
            long recordSize = variables
                .Where(variable => variable.Dimensions is [{ Length: 0 }, ..])
                .Sum(variable => (long)variable.Size);
            return variables
                .Where(variable => wanted.Contains(variable.Name))
                .ToDictionary(
                    variable => variable.Name,
                    variable =>
                    {
                        bool byRecord = variable.Dimensions is [{ Length: 0 }, ..];
                        int[] shape =
                        [
                            .. variable.Dimensions.Select(dimension =>
                                dimension.Length == 0 ? records : dimension.Length
                            ),
                        ];
                        int size = Sizes[variable.Type],
                            length = shape
                                .Skip(byRecord ? 1 : 0)
                                .Aggregate(size, (product, each) => checked(product * each));
                        if ((long)length * (byRecord ? records : 1) > bytes.Length)
                            throw new InvalidDataException();
                        byte[] data =
                        [
                            .. Enumerable
                                .Range(0, byRecord ? records : 1)
                                .SelectMany(record => new ArraySegment<byte>(
                                    bytes,
                                    checked((int)(variable.Start + record * recordSize)),
                                    length
                                )),
                        ];
                        string[] names = [.. variable.Dimensions.Select(dimension => dimension.Name)];
                        return variable.Type == Character
                            ? NetCdfVariable.OfCharacters(names, shape, data)
                            : new(
                                names,
                                shape,
                                [.. data.Chunk(size).Select(value => Number(variable.Type, value))],
                                []
                            );
                    }
                );
        }

        private static double Number(int type, byte[] value) =>
            type switch
            {
                1 => (sbyte)value[0],
                3 => BinaryPrimitives.ReadInt16BigEndian(value),
                4 => BinaryPrimitives.ReadInt32BigEndian(value),
                5 => BinaryPrimitives.ReadSingleBigEndian(value),
                _ => BinaryPrimitives.ReadDoubleBigEndian(value),
            };

        private TItem[] Repeat<TItem>(int count, Func<TItem> read) =>
            count <= bytes.Length / 4
                ? [.. Enumerable.Range(0, count).Select(_ => read())]
                : throw new InvalidDataException();

        private TItem[] List<TItem>(Func<TItem> read)
        {
            position += 4;
            return Repeat(Next(), read);
        }

        private void SkipAttributes() => List(() => (Name(), Take(checked(Sizes[Next()] * Next())).Length));

        private int Next() => BinaryPrimitives.ReadInt32BigEndian(Take(4));

        private string Name() => Encoding.UTF8.GetString(Take(Next()));

        private Span<byte> Take(int count)
        {
            Span<byte> taken = bytes.AsSpan(position, count);
            position += (count + 3) & ~3;
            return taken;
        }
    }
}
