namespace RollSim.Ensembles;

/// <summary>Runs one realization again, in the precision of its ensemble, for its time series.</summary>
internal sealed class Replay : ILaneWork
{
    private readonly PreparedCase prepared;
    private readonly int realization;
    private TimeSeries? series;

    private Replay(PreparedCase prepared, int realization)
    {
        this.prepared = prepared;
        this.realization = realization;
    }

    /// <summary>Floats take the ensemble's own lanes, whose code is compiled already.</summary>
    public static TimeSeries Of(PreparedCase prepared, int realization)
    {
        var replay = new Replay(prepared, realization);
        new LaneKind(prepared.IsSingle ? LaneKind.Widest : 1, prepared.IsSingle).Run(replay);
        return replay.series!;
    }

    /// <summary>The keys of <see cref="TimeSeries.Others"/>, in the order of a sample's fields.</summary>
    public static string[] OtherNames(PreparedCase prepared)
    {
        List<string> names = ["heeling_moment_n_m"];
        foreach (var (name, term) in prepared.TermNames.Append("gz_in_waves").Zip(prepared.Equation.Terms))
        {
            names.Add($"{name}_moment_n_m");
            names.AddRange(term.Outputs.Select(output => $"{name}_{output}"));
        }
        if (prepared.Equation.WaveStability is not null)
            names.Add("gm_m");
        if (prepared.Case.Limits.Height is not null)
            names.Add("lateral_acceleration_m_s2");
        names.AddRange(prepared.Case.Points.Select(point => $"lateral_acceleration_{point.Key}_m_s2"));
        return [.. names];
    }

    public void Run<T>()
        where T : unmanaged, ILanes<T> => series = Recorder<T>.Record(prepared, realization);
}
