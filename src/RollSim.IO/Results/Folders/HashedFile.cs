namespace RollSim.IO.Results;

/// <summary>A file's name within its folder, and the SHA-256 of its content.</summary>
internal sealed record HashedFile(string Name, string Hash)
{
    public static HashedFile In(string folder, string name) => new(name, HashOf(Path.Combine(folder, name)));

    public static string HashOfText(string text) => Convert.ToHexStringLower(Sha256.Of(Encoding.UTF8.GetBytes(text)));

    public static string HashOf(string path)
    {
        using FileStream stream = InputFile.OpenShared(path);
        return Convert.ToHexStringLower(Sha256.Of(stream));
    }
}
