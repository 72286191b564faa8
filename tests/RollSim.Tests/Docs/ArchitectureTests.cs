using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace RollSim.Tests.Docs;

/// <summary>Holds the source to what docs/architecture.md says of it.</summary>
public partial class ArchitectureTests
{
    private const int MaxColumns = 120;

    public static TheoryData<string> Libraries => ["RollSim", "RollSim.IO", "RollSim.Reports"];

    [Theory]
    [MemberData(nameof(Libraries))]
    public void The_page_lists_every_folder(string project)
    {
        IEnumerable<string> present = SourceFiles($"src/{project}").Select(file => FolderOf(file, project)).Distinct();
        Assert.Equal(StatedOrder(project).Order(), present.Where(folder => folder is not null).Order());
    }

    [Theory]
    [MemberData(nameof(Libraries))]
    public void Each_folder_uses_only_those_before_it(string project)
    {
        List<string> order = StatedOrder(project);
        List<string> breaches = [];
        foreach (string file in SourceFiles($"src/{project}"))
        {
            string source = File.ReadAllText(file);
            IEnumerable<string> later = order.Skip(order.IndexOf(FolderOf(file, project)) + 1);
            breaches.AddRange(
                later.Where(folder => Uses(source, project, folder)).Select(folder => $"{file}: {folder}")
            );
        }
        Assert.Empty(breaches);
    }

    [Theory]
    [InlineData("using RollSim.Solvers;", true)]
    [InlineData("var arc = new Solvers.Arc();", true)]
    [InlineData("int count = Solvers.Count;", false)]
    [InlineData("// Unlike Solvers.Arc, this is straight.", false)]
    public void A_use_is_seen_with_or_without_a_directive(string source, bool isUse) =>
        Assert.Equal(isUse, Uses(source, "RollSim", "Solvers"));

    [Theory]
    [InlineData("RollSim", "RollSim.IO", "RollSim.Reports")]
    [InlineData("RollSim.IO", "RollSim.Reports")]
    [InlineData("RollSim.Reports")]
    public void Only_the_stated_projects_see_internals(string project, params string[] stated)
    {
        IEnumerable<string> friends = Assembly
            .Load(project)
            .GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(attribute => attribute.AssemblyName);
        Assert.Equal(stated, friends.Except(["RollSim.Tests", "RollSim.Benchmarks"]));
    }

    [Fact]
    public void No_folder_has_too_many_files()
    {
        var folders = SourceFiles("src").Concat(SourceFiles("tests")).CountBy(Path.GetDirectoryName);
        Assert.DoesNotContain(folders, folder => folder.Value > 25);
    }

    [Fact]
    public void Reports_leave_the_meaning_of_losses_to_the_assessment() =>
        Assert.DoesNotContain(SourceFiles("src/RollSim.Reports"), file =>
            File.ReadAllText(file).Contains("LostInWarmup", StringComparison.Ordinal)
        );

    [Fact]
    public void The_report_describes_every_damping_term_in_words_of_its_own()
    {
        IEnumerable<Type> terms = typeof(DampingTerm)
            .Assembly.GetTypes()
            .Where(type => type.IsSubclassOf(typeof(DampingTerm)) && !type.IsAbstract);
        Assert.Distinct(
            terms.Select(type =>
                RollSim.Reports.Ships.Methods.OfDamping((DampingTerm)RuntimeHelpers.GetUninitializedObject(type))
            )
        );
    }

    [Fact]
    public void Only_the_memory_types_are_unsafe()
    {
        IEnumerable<string> unsafeFiles = SourceFiles("src")
            .Where(file => Unsafe().IsMatch(Code(File.ReadAllText(file))));
        Assert.Equal(["Buffer.cs", "LaneMemory.cs"], unsafeFiles.Select(Path.GetFileName).Order());
    }

    /// <summary>The formatter wraps code, but neither comments nor strings.</summary>
    [Fact]
    public void No_line_is_too_long()
    {
        List<string> tooLong = [];
        foreach (string file in SourceFiles("src").Concat(SourceFiles("tests")))
        {
            foreach (var (index, line) in File.ReadLines(file).Index())
            {
                if (line.Length > MaxColumns && !LoneString().IsMatch(line))
                    tooLong.Add($"{Path.GetFileName(file)}:{index + 1}");
            }
        }
        Assert.True(tooLong.Count == 0, string.Join(' ', tooLong));
    }

    private static List<string> StatedOrder(string project)
    {
        IEnumerable<string> page = File.ReadLines(Path.Combine(Repository, "docs/architecture.md"));
        string row = page.Single(line => line.StartsWith($"| `src/{project}` |", StringComparison.Ordinal));
        return [.. FolderName().Matches(row).Select(match => match.Groups[1].Value)];
    }

    private static IEnumerable<string> SourceFiles(string folder) =>
        Directory
            .EnumerateFiles(Path.Combine(Repository, folder), "*.cs", SearchOption.AllDirectories)
            .Where(file => !Path.GetRelativePath(Repository, file).Split(Path.DirectorySeparatorChar).Contains("obj"));

    /// <summary>Null for a file at the top of its project, which comes before every folder.</summary>
    private static string FolderOf(string file, string project)
    {
        string within = Path.GetRelativePath(Path.Combine(Repository, "src", project), file);
        string[] parts = within.Split(Path.DirectorySeparatorChar);
        return parts.Length > 1 ? parts[0] : null;
    }

    /// <summary>Whether source code imports a folder's namespace, or names one of its types in full.</summary>
    private static bool Uses(string source, string project, string folder)
    {
        string space = $"{project}.{folder}";
        IEnumerable<string> types = Assembly
            .Load(project)
            .GetTypes()
            .Where(type => !type.IsNested && $"{type.Namespace}.".StartsWith($"{space}.", StringComparison.Ordinal))
            .Select(type => Regex.Escape(type.Name.Split('`')[0]));

        // The bare names of a namespace that the project imports everywhere count too.
        string settings = File.ReadAllText(Path.Combine(Repository, "src", project, $"{project}.csproj"));
        bool isEverywhere =
            space == "RollSim.Warnings" || settings.Contains($"Using Include=\"{space}\"", StringComparison.Ordinal);
        string qualifier = isEverywhere ? "" : $@"{folder}\.(\w+\.)?";
        return Regex.IsMatch(Code(source), $@"\b{Regex.Escape(space)}\b|\b{qualifier}({string.Join('|', types)})\b");
    }

    private static string Code(string source) => CommentOrQuotedWord().Replace(source, "");

    [GeneratedRegex("""//.*|"\w+"(?=[ )])""")]
    private static partial Regex CommentOrQuotedWord();

    [GeneratedRegex(@"`(\w+)`")]
    private static partial Regex FolderName();

    [GeneratedRegex(@"\bunsafe\s")]
    private static partial Regex Unsafe();

    [GeneratedRegex("""^\s*(\+ )?[$@]*".*"[,;]?$""")]
    private static partial Regex LoneString();
}
