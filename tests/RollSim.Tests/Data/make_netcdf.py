"""Writes one made-up Capytaine-style dataset in each NetCDF container. Needs xarray, SciPy, netCDF4 and h5netcdf."""
import numpy as np
import xarray as xr

omega, dofs = np.array([0.4, 0.6, 0.8, np.inf]), ["Roll", "Heave", "Sway"]
period = 2 * np.pi / omega
mode = np.array([4, 3, 2])
# Each value spells out where it belongs: frequency number, force mode, motion mode.
pairs = 100.0 * np.arange(1, 5)[:, None, None] + 10 * mode[None, None, :] + mode[None, :, None]
load = np.arange(1, 5)[None, :, None, None] * np.array([1.0, 2.0])[:, None, None, None] * np.array([0, 1])[None, None, :, None] * mode
data = xr.Dataset(
    {
        "added_mass": (("period", "radiating_dof", "influenced_dof"), pairs),
        "radiation_damping": (("influenced_dof", "period", "radiating_dof"), pairs.transpose(2, 0, 1) / 2),
        "excitation_force": (("complex", "period", "wave_direction", "influenced_dof"), load),
    },
    coords={"period": period, "omega": ("period", omega), "radiating_dof": dofs, "influenced_dof": dofs, "complex": ["re", "im"],
            "wave_direction": [0, np.pi / 2], "rho": 1025.0, "water_depth": np.inf},
)
for engine in ("scipy", "netcdf4", "h5netcdf"):
    data.to_netcdf(f"capytaine-{engine}.nc", engine=engine)
