"""Rewrites capytaine-netcdf4.nc in CDF-5, as the second of two bodies with centres of rotation. Needs netCDF4."""
import netCDF4
import numpy as np

source = netCDF4.Dataset("capytaine-netcdf4.nc")
modes = ["buoy__Sway"] + [f"ship__{mode}" for mode in source["radiating_dof"][:]]
labels = {"radiating_dof": modes, "influenced_dof": modes, "complex": ["re", "im"], "body": ["buoy", "ship"]}

with netCDF4.Dataset("capytaine-cdf5.nc", "w", format="NETCDF3_64BIT_DATA") as out:
    for name, length in {"period": 4, "wave_direction": 2, "space_coordinate": 3, "string11": 11}.items():
        out.createDimension(name, length)
    for name, texts in labels.items():
        out.createDimension(name, len(texts))
        out.createVariable(name, "S1", (name, "string11"))[:] = np.array(texts, "S11").view("S1").reshape(-1, 11)
    for name in ("omega", "wave_direction", "added_mass", "radiation_damping", "excitation_force"):
        dimensions = source[name].dimensions
        room_for_buoy = [(int(dimension.endswith("_dof")), 0) for dimension in dimensions]
        out.createVariable(name, "f8", dimensions)[:] = np.pad(source[name][:], room_for_buoy, constant_values=1)
    out.createVariable("rotation_center", "i8", ("body", "space_coordinate"))[:] = [[0, 9, 1], [5, 0, -2]]
