namespace RollSim.IO.Formats;

/// <summary>What turns WAMIT's numbers into SI, as in chapter 3 of its manual.</summary>
/// <param name="Density">ρ, kg/m³.</param>
/// <param name="Gravity">g, m/s².</param>
/// <param name="Length">L, which WAMIT calls ULEN, m.</param>
/// <param name="FirstColumn">What the first column holds.</param>
/// <param name="Depth">The depth for which a wave number or wavelength holds, m. It may be infinite.</param>
internal sealed record WamitScales(double Density, double Gravity, double Length, WamitColumn FirstColumn, double Depth)
{
    /// <summary>A .hst file has C₄₄/(ρgL⁴).</summary>
    public double RollStiffness => Density * Gravity * Math.Pow(Length, 4);

    /// <summary>A .1 file has A/(ρLᵏ) and B/(ρLᵏω), where k is 3 and one more for each rotation.</summary>
    public double AddedMass(PanelMode force, PanelMode motion) =>
        Density * Math.Pow(Length, 3 + Rotations(force) + Rotations(motion));

    /// <summary>A .3 file has X/(ρgLᵐ) for a wave of unit amplitude: m is 2 for a force and 3 for a moment.</summary>
    public double Load(PanelMode mode) => Density * Gravity * Math.Pow(Length, 2 + Rotations(mode));

    /// <summary>The frequency in rad/s. A first column of zero is one limit, and a negative one the other.</summary>
    public double Frequency(double first)
    {
        bool fallsWithFrequency = FirstColumn is WamitColumn.Period or WamitColumn.Wavelength;
        if (first < 0)
            return fallsWithFrequency ? 0 : double.PositiveInfinity;
        if (first == 0)
            return fallsWithFrequency ? double.PositiveInfinity : 0;

        return FirstColumn switch
        {
            WamitColumn.Period => Math.Tau / first,
            WamitColumn.Wavelength => FrequencyOfWavenumber(Math.Tau / first),
            WamitColumn.Wavenumber => FrequencyOfWavenumber(first / Length),
            WamitColumn.Hertz => Math.Tau * first,
            _ => first,
        };
    }

    /// <summary>The wave number, rad/m, at a frequency above zero.</summary>
    public double Wavenumber(double frequency, double depth)
    {
        double deep = frequency * frequency / Gravity;
        return Numeric.Bisect(k => k * Math.Tanh(k * depth) > deep, deep, deep / Math.Tanh(deep * depth));
    }

    private static int Rotations(PanelMode mode) => mode.IsRotation ? 1 : 0;

    /// <summary>The dispersion relation, ω² = gk·tanh kh.</summary>
    private double FrequencyOfWavenumber(double k) => Math.Sqrt(Gravity * k * Math.Tanh(k * Depth));
}
