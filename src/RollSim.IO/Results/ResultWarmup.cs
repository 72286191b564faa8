namespace RollSim.IO.Results;

/// <summary>Runs the code that sums up and writes results on throwaway data, so that it is loaded in time.</summary>
internal static class ResultWarmup
{
    public static void Exercise()
    {
        var fields = new Fields { { "estimate", Intervals.PoissonMean(1) } };
        fields.WriteJson(Stream.Null);
        CsvFile.Write(
            Stream.Null,
            ["x"],
            [
                [1.5],
            ]
        );
        Periodogram.Welch(Numeric.Linspace(1, 2, 128), 1, 64, 1);
        Sha256.Of(new byte[Sha256.LongMessageBytes]);
    }
}
