namespace RollSim.IO.Campaigns;

/// <summary>Finished work as frames: one to each batch of realizations, and one to each rare-event run.</summary>
internal sealed record SavedWork(IReadOnlyList<RunBatch> Batches, IReadOnlyList<SubsetRun> SubsetRuns)
{
    /// <summary>Opens the frame of a rare-event run, where that of a batch has its case's index.</summary>
    private const int SubsetRunMark = -1;

    public int FrameCount => Batches.Count + SubsetRuns.Count;

    /// <summary>Reads up to the end or to damage, where the stream is then left.</summary>
    public static SavedWork Read(Stream stream)
    {
        List<RunBatch> batches = [];
        List<SubsetRun> subsetRuns = [];
        while (Frames.Read(stream) is { } frame)
        {
            int opening = frame.ReadInt32();
            if (opening == SubsetRunMark)
                subsetRuns.Add(ReadSubsetRun(frame));
            else
                batches.Add(BatchFrames.Read(frame, caseIndex: opening));
        }
        return new(batches, subsetRuns);
    }

    public void Write(Stream stream)
    {
        foreach (RunBatch batch in Batches)
            BatchFrames.Write(stream, batch);
        foreach (SubsetRun subsetRun in SubsetRuns)
            Frames.Write(stream, frame => WriteSubsetRun(frame, subsetRun));
    }

    public void AddTo(Campaign campaign)
    {
        foreach (RunBatch batch in Batches)
            campaign.Add(batch);
        foreach (SubsetRun subsetRun in SubsetRuns)
            campaign.SubsetRuns.Add(subsetRun);
    }

    private static void WriteSubsetRun(BinaryWriter frame, SubsetRun subsetRun)
    {
        frame.Write(SubsetRunMark);
        frame.Write(subsetRun.Case);
        frame.Write(subsetRun.Number);
        BatchFrames.WriteArray(frame, subsetRun.Bounds);
        frame.Write(subsetRun.Rate is not null);
        if (subsetRun.Rate is { } rate)
            frame.Write(rate);
        frame.Write(subsetRun.SampleLength);
    }

    private static SubsetRun ReadSubsetRun(BinaryReader frame) =>
        new(
            Case: frame.ReadInt32(),
            Number: frame.ReadInt32(),
            Bounds: BatchFrames.ReadArray<double>(frame),
            Rate: frame.ReadBoolean() ? frame.ReadDouble() : null,
            SampleLength: frame.ReadDouble()
        );
}
