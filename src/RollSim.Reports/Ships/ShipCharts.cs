namespace RollSim.Reports.Ships;

/// <summary>Plots of the ship and its damping, which need no simulation.</summary>
internal static class ShipCharts
{
    /// <summary>In the order of the report; null for a plot that does not apply.</summary>
    public static IEnumerable<Chart?> All(ShownCase[] cases) =>
        [
            GzChart.Of(cases),
            .. StabilityCharts.Of(cases),
            EquivalentDampingChart.Of(cases),
            StabiliserCheck.Response(cases),
            TransitionChart.Of(cases),
            KeelForceChart.Of(cases),
            .. HydrodynamicCharts.Of(cases[0]),
            .. KernelCharts.Of(cases),
        ];
}
