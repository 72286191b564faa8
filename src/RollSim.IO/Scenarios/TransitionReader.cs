using RollSim.Damping;
using RollSim.IO.Schema;

namespace RollSim.IO.Scenarios;

/// <summary>Reads how a damping term passes its thresholds, on the way out and on the way back.</summary>
internal static class TransitionReader
{
    public static ThresholdDamping AddTo(ThresholdDamping term, Entry entry)
    {
        Entry? reentry = entry.Find("reentry");
        return term with
        {
            Transition = Read(entry["transition"]),
            Reentry = reentry is null ? null : Read(reentry),
            ReentryLag = reentry?.NumberOf("lag") ?? 0,
            RelativeToWave = entry["angle"].Text == "relative",
        };
    }

    private static Transition Read(Entry entry)
    {
        // A stated shape may leave width or nu unused, so that a sweep can run over shapes.
        Entry shape = entry["shape"];
        Entry? smoothing = entry.Find("width") ?? entry.Find("nu");
        if (shape.IsDefault && smoothing is not null)
            throw smoothing.Error($"{smoothing.Path} needs a smooth shape. Add shape: sigmoid, gompertz or richards.");

        double Needed(string key) =>
            entry.NumberOf(key)
            ?? throw entry.Error($"{entry.Path}.{key} is missing, and a {shape.Text} transition needs it. Add it.");
        return shape.Text switch
        {
            "step" => Transition.Step,
            "sigmoid" => Transition.Sigmoid(Needed("width")),
            "gompertz" => Transition.Gompertz(Needed("width")),
            _ => Transition.Richards(Needed("width"), Needed("nu")),
        };
    }
}
