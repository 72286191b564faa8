using System.Buffers.Binary;

namespace RollSim.IO.Formats;

/// <summary>NetCDF's formats CDF-1, CDF-2 and CDF-5: big-endian, with everything padded to four bytes.</summary>
internal sealed class NetCdfClassic(byte[] bytes)
{
    private const int WordSize = 4;

    /// <summary>The header is read in order, starting after "CDF" and the version byte.</summary>
    private int position = WordSize;

    private enum DataType
    {
        Byte = 1,
        Character = 2,
        Short = 3,
        Int = 4,
        Float = 5,
        Double = 6,
        UnsignedByte = 7,
        UnsignedShort = 8,
        UnsignedInt = 9,
        Long = 10,
        UnsignedLong = 11,
    }

    private bool HasLongOffsets => bytes[3] >= 2;

    private bool HasLongCounts => bytes[3] == 5;

    public Dictionary<string, NetCdfVariable> Read(string[] wanted)
    {
        int recordCount = NextCount();
        Axis[] axes = NextList(NextAxis);
        SkipAttributes();
        Header[] headers = NextList(() => NextHeader(axes));

        long recordSize = RecordSize([.. headers.Where(header => header.IsByRecord)]);
        return headers
            .Where(header => wanted.Contains(header.Name))
            .ToDictionary(header => header.Name, header => ReadVariable(header, recordCount, recordSize));
    }

    /// <summary>Variables along the unlimited dimension are interleaved, one record of each at a time.</summary>
    private static long RecordSize(Header[] byRecord)
    {
        if (byRecord is not [Header only])
            return byRecord.Sum(header => header.Size);

        // The records of a lone variable are not padded, though its stated size is.
        return SizeOf(only.Type, only.Axes.Skip(1).Select(axis => axis.Length));
    }

    private static long SizeOf(DataType type, IEnumerable<int> shape) =>
        shape.Aggregate((long)SizeOf(type), (size, length) => checked(size * length));

    private static int SizeOf(DataType type) =>
        type switch
        {
            DataType.Byte or DataType.UnsignedByte or DataType.Character => 1,
            DataType.Short or DataType.UnsignedShort => 2,
            DataType.Int or DataType.UnsignedInt or DataType.Float => 4,
            DataType.Long or DataType.UnsignedLong or DataType.Double => 8,
            _ => throw new InvalidDataException(),
        };

    private static double ToNumber(DataType type, byte[] value) =>
        type switch
        {
            DataType.Byte => (sbyte)value[0],
            DataType.Short => BinaryPrimitives.ReadInt16BigEndian(value),
            DataType.Int => BinaryPrimitives.ReadInt32BigEndian(value),
            DataType.Long => BinaryPrimitives.ReadInt64BigEndian(value),
            DataType.UnsignedByte => value[0],
            DataType.UnsignedShort => BinaryPrimitives.ReadUInt16BigEndian(value),
            DataType.UnsignedInt => BinaryPrimitives.ReadUInt32BigEndian(value),
            DataType.UnsignedLong => BinaryPrimitives.ReadUInt64BigEndian(value),
            DataType.Float => BinaryPrimitives.ReadSingleBigEndian(value),
            _ => BinaryPrimitives.ReadDoubleBigEndian(value),
        };

    private NetCdfVariable ReadVariable(Header header, int recordCount, long recordSize)
    {
        string[] names = [.. header.Axes.Select(axis => axis.Name)];
        int[] shape = [.. header.Axes.Select(axis => axis.IsUnlimited ? recordCount : axis.Length)];
        byte[] data = header.IsByRecord
            ? Gather(header, pieceShape: shape[1..], pieceCount: recordCount, stride: recordSize)
            : Gather(header, pieceShape: shape, pieceCount: 1, stride: 0);
        if (header.Type == DataType.Character)
            return NetCdfVariable.OfCharacters(names, shape, data);

        double[] numbers = [.. data.Chunk(SizeOf(header.Type)).Select(value => ToNumber(header.Type, value))];
        return new(names, shape, numbers, Labels: []);
    }

    /// <summary>A variable's bytes, which lie in equal pieces that start a stride apart.</summary>
    private byte[] Gather(Header header, int[] pieceShape, int pieceCount, long stride)
    {
        int pieceSize = checked((int)SizeOf(header.Type, pieceShape));
        if (pieceCount < 0 || (long)pieceSize * pieceCount > bytes.Length)
            throw new InvalidDataException();

        List<byte> data = [];
        for (int piece = 0; piece < pieceCount; piece++)
        {
            int start = checked((int)(header.Start + piece * stride));
            data.AddRange(bytes.AsSpan(start, pieceSize));
        }
        return [.. data];
    }

    private Axis NextAxis() => new(Name: NextName(), Length: NextCount());

    private Header NextHeader(Axis[] allAxes)
    {
        string name = NextName();
        Axis[] axes = NextCounted(() => allAxes[NextCount()]);
        SkipAttributes();
        var type = (DataType)NextInt();
        long size = HasLongCounts ? NextLong() : NextInt();
        long start = HasLongOffsets ? NextLong() : NextInt();
        return new(name, axes, type, size, start);
    }

    private void SkipAttributes() => NextList(SkipAttribute);

    /// <summary>Passes over an attribute's value, and gives its name.</summary>
    private string SkipAttribute()
    {
        string name = NextName();
        var type = (DataType)NextInt();
        int count = NextCount();
        Take(checked(SizeOf(type) * count));
        return name;
    }

    /// <summary>A list opens with a tag for its kind, which its place in the header tells already.</summary>
    private TItem[] NextList<TItem>(Func<TItem> nextItem)
    {
        position += WordSize;
        return NextCounted(nextItem);
    }

    /// <summary>A count, and that many items.</summary>
    private TItem[] NextCounted<TItem>(Func<TItem> nextItem)
    {
        int count = NextCount();
        if (count < 0 || count > bytes.Length / WordSize)
            throw new InvalidDataException();

        var items = new TItem[count];
        for (int i = 0; i < count; i++)
            items[i] = nextItem();
        return items;
    }

    private int NextCount() => HasLongCounts ? checked((int)NextLong()) : NextInt();

    private int NextInt() => BinaryPrimitives.ReadInt32BigEndian(Take(sizeof(int)));

    private long NextLong() => BinaryPrimitives.ReadInt64BigEndian(Take(sizeof(long)));

    private string NextName() => Encoding.UTF8.GetString(Take(NextCount()));

    /// <summary>The next bytes. The padding after them is passed over.</summary>
    private Span<byte> Take(int count)
    {
        Span<byte> taken = bytes.AsSpan(position, count);
        int words = (count + WordSize - 1) / WordSize;
        position += words * WordSize;
        return taken;
    }

    /// <summary>A dimension. The unlimited one has as many entries as the file has records.</summary>
    private sealed record Axis(string Name, int Length)
    {
        public bool IsUnlimited => Length == 0;
    }

    /// <summary>Where a variable lies. Its size is in bytes, and is that of one record if it goes by record.</summary>
    private sealed record Header(string Name, Axis[] Axes, DataType Type, long Size, long Start)
    {
        public bool IsByRecord => Axes.Length > 0 && Axes[0].IsUnlimited;
    }
}
