using PureHDF;
using PureHDF.VOL.Native;
using RollSim.IO.Text;

namespace RollSim.IO.Formats;

/// <summary>NetCDF-4, which is HDF5 with a dimension scale attached to every axis.</summary>
internal static class NetCdf4
{
    public static Dictionary<string, NetCdfVariable> Read(byte[] bytes, string[] wanted)
    {
        using NativeFile file = H5File.Open(new MemoryStream(bytes));
        return wanted
            .Where(file.LinkExists)
            .ToDictionary(
                name => name,
                name =>
                {
                    IH5Dataset data = file.Dataset(name);
                    int[] shape = [.. data.Space.Dimensions.Select(length => checked((int)length))];
                    if (shape.Aggregate(8.0, (product, length) => product * length) > InputLimits.DataBytes)
                        throw new InvalidDataException();
                    string[] dimensions = data.AttributeExists("DIMENSION_LIST")
                        ?
                        [
                            .. data.Attribute("DIMENSION_LIST")
                                .Read<NativeObjectReference1[][]>()
                                .Select(scales => file.Get(scales[0]).Name),
                        ]
                        : [.. shape.Select((_, axis) => axis == 0 ? name : "")];
                    if (data.Type.Class is not (H5DataTypeClass.String or H5DataTypeClass.VariableLength))
                        return new NetCdfVariable(dimensions, shape, Numbers(data), []);
                    string[] labels = data.Read<string[]>();
                    if (labels.Concat(dimensions).Any(text => text is null))
                        throw new InvalidDataException();
                    return data.Type is { Class: H5DataTypeClass.String, Size: 1 } && shape.Length > 1
                        ? NetCdfVariable.OfCharacters(
                            dimensions,
                            shape,
                            [.. labels.Select(character => (byte)character.FirstOrDefault())]
                        )
                        : new(dimensions, shape, [], labels);
                }
            );
    }

    private static double[] Numbers(IH5Dataset data) =>
        (data.Type.Class, data.Type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 8) => data.Read<double[]>(),
            (H5DataTypeClass.FloatingPoint, 4) => [.. data.Read<float[]>().Select(value => (double)value)],
            (H5DataTypeClass.FixedPoint, 8) => [.. data.Read<long[]>().Select(value => (double)value)],
            (H5DataTypeClass.FixedPoint, 4) => [.. data.Read<int[]>().Select(value => (double)value)],
            _ => throw new InvalidDataException(),
        };
}
