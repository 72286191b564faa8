namespace RollSim.Reports.Ships;

/// <summary>The wave moment against frequency, over the first sea, to show which part of it that sea uses.</summary>
internal static class WaveMomentChart
{
    private const int Points = 240;

    /// <summary>The plot reaches this multiple of the highest of the natural, peak and wave frequencies.</summary>
    private const double Reach = 2.2;

    /// <summary>Null in calm water, or where the sea gives no moment.</summary>
    public static Chart? Of(ShownCase shown)
    {
        if (shown.Setup.InspectSeas() is not [var sea, ..])
            return null;
        double[] waves = [.. sea.Components?.Select(wave => wave.Frequency) ?? []];
        double peak = sea.Spectrum is null ? 0 : Math.Tau / sea.Spectrum.PeakPeriod;
        double highest = waves.Append(peak).Append(shown.Ship.NaturalFrequency).Max();
        double[] frequencies = Numeric.Linspace(0, Reach * highest, Points);
        var moment = new Curve(frequencies, frequencies.Select(sea.Moment));
        double largest = moment.Y.Max();
        if (largest == 0)
            return null;

        var unit = ShownUnit.Prefixed("N·m/m", moment.Y);
        string axis = $"Moment ({unit.Name})";
        var chart = new Chart("wave-moment-in-sea", "Wave moment in this sea", "Wave frequency (rad/s)", axis)
        {
            Caption = $"Per metre of wave amplitude, at a heading of {Show.GivenDegrees(sea.Heading, 0)}°.",
        };
        if (sea.Spectrum is { } spectrum)
        {
            double scale = largest / unit.Size / frequencies.Max(spectrum.Density);
            chart.Band(Pen.Guide, frequencies.Select(w => (w, (double?)0, (double?)(scale * spectrum.Density(w)))));
            chart.Caption += " The shade is the shape of the sea's spectrum.";
        }
        chart.Line(label: null, shown.Pen, moment, unit);
        if (waves.Length == 1)
            chart.Rule("wave", Pen.Faint, vertical: true, waves);
        if (shown.Case.Speed == 0)
            Marks.NaturalFrequency(chart, shown.Ship);
        return chart.FromZero();
    }
}
