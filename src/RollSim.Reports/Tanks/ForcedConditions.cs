using static RollSim.Reports.Conversions;

namespace RollSim.Reports.Tanks;

/// <summary>The scale and speed for which a forced-roll or response result holds, as its reports give them.</summary>
/// <param name="Scale">The ship's length over the model's.</param>
/// <param name="Speed">At full scale, m/s.</param>
/// <param name="ShipIsModel">Whether --ship was taken as the model; null without it.</param>
internal sealed record ForcedConditions(double Scale, double Speed, bool? ShipIsModel)
{
    public string Sentence()
    {
        string speed = Speed == 0 ? "at zero speed" : $"at {Show.Number(Speed)} m/s ({Show.Number(Speed / Knot)} kn)";
        if (Scale == 1)
            return $"Results are at the scale of the test, and hold {speed}.";
        string scaled = Invariant(
            $"Results are enlarged from 1:{Scale} to full scale by Froude's law, and hold {speed}."
        );
        return ShipIsModel switch
        {
            true => scaled + " The particulars given are taken as the model's.",
            false => scaled + " The particulars given are taken as the full-size ship's.",
            null => scaled,
        };
    }

    public void AddTo(Fields summary)
    {
        summary.Add("scale", Scale);
        summary.Add("speed_m_s", Speed);
        summary.Add("ship_is_model", ShipIsModel);
    }
}
