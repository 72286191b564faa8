using PureHDF;
using PureHDF.VOL.Native;

namespace RollSim.IO.Formats;

/// <summary>NetCDF-4, which is HDF5 with a dimension scale attached to every axis.</summary>
internal static class NetCdf4
{
    private const string ScalesAttribute = "DIMENSION_LIST";

    public static Dictionary<string, NetCdfVariable> Read(byte[] bytes, string[] wanted)
    {
        using NativeFile file = H5File.Open(new MemoryStream(bytes));
        return wanted.Where(file.LinkExists).ToDictionary(name => name, name => ReadVariable(file, name));
    }

    private static NetCdfVariable ReadVariable(NativeFile file, string name)
    {
        IH5Dataset data = file.Dataset(name);
        int[] shape = ReadShape(data);
        string[] dimensions = ReadDimensions(file, data, name, shape.Length);
        if (data.Type.Class is H5DataTypeClass.String or H5DataTypeClass.VariableLength)
            return ReadLabels(data, dimensions, shape);
        return new(dimensions, shape, ReadNumbers(data), Labels: []);
    }

    /// <summary>A small file can declare a huge array, which is refused before room is made for it.</summary>
    private static int[] ReadShape(IH5Dataset data)
    {
        int[] shape = [.. data.Space.Dimensions.Select(length => checked((int)length))];
        double size = sizeof(double);
        foreach (int length in shape)
            size *= length;
        if (size > InputLimits.DataBytes)
            throw new InvalidDataException();
        return shape;
    }

    private static string[] ReadDimensions(NativeFile file, IH5Dataset data, string name, int rank)
    {
        // A coordinate has no scale attached, being itself the scale of its first axis.
        if (!data.AttributeExists(ScalesAttribute))
            return [.. Enumerable.Range(0, rank).Select(axis => axis == 0 ? name : "")];

        NativeObjectReference1[][] scalesByAxis = data.Attribute(ScalesAttribute).Read<NativeObjectReference1[][]>();
        return [.. scalesByAxis.Select(scales => file.Get(scales[0]).Name)];
    }

    private static NetCdfVariable ReadLabels(IH5Dataset data, string[] dimensions, int[] shape)
    {
        string[] texts = data.Read<string[]>();

        // The library gives nulls for a damaged file, whatever its types say.
        if (texts.Concat(dimensions).Any(text => text is null))
            throw new InvalidDataException();

        bool isSpeltOut = data.Type is { Class: H5DataTypeClass.String, Size: 1 } && shape.Length > 1;
        if (!isSpeltOut)
            return new(dimensions, shape, Numbers: [], texts);
        byte[] characters = [.. texts.Select(text => (byte)text.FirstOrDefault())];
        return NetCdfVariable.OfCharacters(dimensions, shape, characters);
    }

    private static double[] ReadNumbers(IH5Dataset data) =>
        (data.Type.Class, data.Type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 8) => data.Read<double[]>(),
            (H5DataTypeClass.FloatingPoint, 4) => [.. data.Read<float[]>().Select(value => (double)value)],
            (H5DataTypeClass.FixedPoint, 8) => [.. data.Read<long[]>().Select(value => (double)value)],
            (H5DataTypeClass.FixedPoint, 4) => [.. data.Read<int[]>().Select(value => (double)value)],
            _ => throw new InvalidDataException(),
        };
}
