namespace RollSim.Ships;

/// <summary>
/// Where a ship rests under its mean heeling moment. The two angles differ only for a ship that lolls, which can lie
/// on either side. Amplitudes count from the nearer.
/// </summary>
/// <param name="Port">The lesser heel.</param>
/// <param name="Starboard">The greater heel.</param>
internal readonly record struct RestingHeels(double Port, double Starboard)
{
    public bool AreTwo => Starboard > Port;

    /// <summary>The nearer of the two; starboard if they are equally near.</summary>
    public double NearestTo(double roll) => Math.Abs(roll - Port) < Math.Abs(roll - Starboard) ? Port : Starboard;

    public double AmplitudeAt(double roll) => Math.Abs(roll - NearestTo(roll));
}
