"""Writes a made-up grid: python grid_files.py PATH FORMAT TIMES DEGREES_PER_CELL."""

import sys

import netCDF4
import numpy as np

path, file_format, times, step = sys.argv[1], sys.argv[2], int(sys.argv[3]), float(sys.argv[4])
lat = np.arange(-90 + step / 2, 90, step)
lon = np.arange(step / 2, 360, step)
climate = 260 + 40 * np.cos(np.radians(lat))[:, None] + 3 * np.sin(np.radians(lon))
weather = np.random.default_rng(1)

with netCDF4.Dataset(path, "w", format=file_format) as file:
    for name, values, units in [
        ("time", np.arange(times), "days since 2000-01-01"),
        ("lat", lat, "degrees_north"),
        ("lon", lon, "degrees_east"),
    ]:
        file.createDimension(name, None if name == "time" else len(values))
        axis = file.createVariable(name, "f8", (name,))
        axis.units = units
        axis[:] = values
    # NetCDF-4 is compressed as in CMIP6: a chunk for each time. Classic files ignore this.
    tas = file.createVariable(
        "tas", "f4", ("time", "lat", "lon"), zlib=True, complevel=1, fill_value=1e20
    )
    for time in range(times):
        tas[time] = climate + weather.standard_normal(climate.shape, "f4")
