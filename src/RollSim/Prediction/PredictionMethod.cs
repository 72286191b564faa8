namespace RollSim.Prediction;

/// <summary>Ways to predict roll damping from a ship's particulars.</summary>
public enum PredictionMethod
{
    /// <summary>The simple formula of Kawahara, Maekawa and Ikeda (2009), with lift and the effect of speed.</summary>
    IkedaSimple,

    /// <summary>Ikeda's original method, section by section.</summary>
    Ikeda,

    /// <summary>Miller's regression for slender warships.</summary>
    Miller,

    /// <summary>The formula of Watanabe, Inoue and Takahashi.</summary>
    Watanabe,

    /// <summary>Tasai and Takaki's forced-roll results for four kinds of ship.</summary>
    TasaiTakaki,
}

/// <summary>How the methods are spelt outside C#.</summary>
public static class PredictionMethodNames
{
    /// <summary>The name in scenarios, options and summaries, such as <c>ikeda_simple</c>.</summary>
    public static string Name(this PredictionMethod method) =>
        method switch
        {
            PredictionMethod.IkedaSimple => "ikeda_simple",
            PredictionMethod.Ikeda => "ikeda",
            PredictionMethod.Miller => "miller",
            PredictionMethod.Watanabe => "watanabe",
            PredictionMethod.TasaiTakaki => "tasai_takaki",
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };

    /// <summary>The name with which a sentence may start, such as "Ikeda's simplified method".</summary>
    public static string Title(this PredictionMethod method) =>
        method switch
        {
            PredictionMethod.IkedaSimple => "Ikeda's simplified method",
            PredictionMethod.Ikeda => "Ikeda's sectional method",
            PredictionMethod.Miller => "Miller's method",
            PredictionMethod.Watanabe => "Watanabe's method",
            PredictionMethod.TasaiTakaki => "Tasai and Takaki's method",
            _ => throw new ArgumentOutOfRangeException(nameof(method)),
        };
}
