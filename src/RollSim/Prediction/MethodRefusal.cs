namespace RollSim.Prediction;

/// <summary>Why a method gave no prediction for a ship.</summary>
public sealed class MethodRefusal
{
    internal MethodRefusal(PredictionMethod method, string reason)
    {
        Method = method;
        Reason = reason;
    }

    /// <summary>The method.</summary>
    public PredictionMethod Method { get; }

    /// <summary>The cause, such as the particulars that are missing, and a remedy.</summary>
    public string Reason { get; }
}
