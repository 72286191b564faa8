using RollSim.Cli;

namespace RollSim.Tests.Cli;

/// <summary>Patterns in paths give what a Unix shell would have passed.</summary>
public class WildcardTests : InScratch
{
    private static readonly string[] Present =
    [
        "b.csv",
        "a.csv",
        "ab.csv",
        "a.csv2",
        "._a.csv",
        "two/roll.csv",
        "one/roll.csv",
        "old.csv/notes.txt",
    ];

    public WildcardTests()
    {
        foreach (string name in Present)
            Here.Write(name, "");
    }

    [Theory]
    [InlineData("*.csv", "a.csv", "ab.csv", "b.csv")]
    [InlineData("?.csv", "a.csv", "b.csv")]
    [InlineData("*/roll.csv", "one/roll.csv", "two/roll.csv")]
    [InlineData("t*/r*", "two/roll.csv")]
    [InlineData("absent.csv", "absent.csv")]
    public void A_pattern_gives_its_files_in_order(string pattern, params string[] expected)
    {
        IEnumerable<string> found = Wildcards.Files([Here[pattern]]).Select(Path.GetFullPath);
        Assert.Equal(expected.Select(name => Path.GetFullPath(Here[name])), found);
    }

    [Fact]
    public void Arguments_keep_their_order() =>
        Assert.Equal([Here["b.csv"], Here["a.csv"], Here["ab.csv"]], Wildcards.Files([Here["b.csv"], Here["a*.csv"]]));

    [Fact]
    public void A_pattern_of_folders_may_end_in_a_separator() =>
        Assert.Equal([Here["one"], Here["two"]], Wildcards.Folders([Here["???/"]]));

    [Theory]
    [InlineData("decay", "*.txt", "No file matches")]
    [InlineData("forced", "absent/*.csv", "No file matches")]
    [InlineData("merge", "a*", "No folder matches")]
    public void A_pattern_that_matches_nothing_is_refused(string command, string pattern, string words) =>
        Here.Tool(command, Here[pattern]).IsRefused(pattern, words);
}
