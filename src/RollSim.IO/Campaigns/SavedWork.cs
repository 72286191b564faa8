using RollSim.Ensembles;
using RollSim.Statistics;

namespace RollSim.IO.Campaigns;

/// <summary>Finished work as frames: one to each batch of realizations, and one to each rare-event run.</summary>
internal sealed record SavedWork(IReadOnlyList<RunBatch> Batches, IReadOnlyList<Descent> Descents)
{
    /// <summary>Opens the frame of a descent, where that of a batch has its case's place.</summary>
    private const int DescentMark = -1;

    public int FrameCount => Batches.Count + Descents.Count;

    /// <summary>Reads up to the end or to damage, where the stream is then left.</summary>
    public static SavedWork Read(Stream stream)
    {
        List<RunBatch> batches = [];
        List<Descent> descents = [];
        while (Frames.Read(stream) is { } frame)
        {
            using (frame)
            {
                int opening = frame.ReadInt32();
                if (opening == DescentMark)
                    descents.Add(ReadDescent(frame));
                else
                    batches.Add(BatchFrames.Read(frame, caseIndex: opening));
            }
        }
        return new(batches, descents);
    }

    public void Write(Stream stream)
    {
        foreach (RunBatch batch in Batches)
            BatchFrames.Write(stream, batch);
        foreach (Descent descent in Descents)
            Frames.Write(stream, frame => WriteDescent(frame, descent));
    }

    public void AddTo(Campaign campaign)
    {
        foreach (RunBatch batch in Batches)
            campaign.Add(batch);
        foreach (Descent descent in Descents)
            campaign.Descents.Add(descent);
    }

    private static void WriteDescent(BinaryWriter frame, Descent descent)
    {
        frame.Write(DescentMark);
        frame.Write(descent.Case);
        frame.Write(descent.Number);
        BatchFrames.WriteArray(frame, descent.Bounds);
        frame.Write(descent.Rate is not null);
        if (descent.Rate is { } rate)
            frame.Write(rate);
        frame.Write(descent.TrialLength);
    }

    private static Descent ReadDescent(BinaryReader frame) =>
        new(
            Case: frame.ReadInt32(),
            Number: frame.ReadInt32(),
            Bounds: BatchFrames.ReadArray<double>(frame),
            Rate: frame.ReadBoolean() ? frame.ReadDouble() : null,
            TrialLength: frame.ReadDouble()
        );
}
