"""The area-weighted mean of a rectangle at each time, with xarray: PATH SOUTH NORTH WEST EAST."""

import json
import sys

import numpy as np
import xarray as xr

south, north, west, east = map(float, sys.argv[2:])
box = xr.open_dataset(sys.argv[1]).tas.sel(lat=slice(south, north), lon=slice(west, east))
means = box.weighted(np.cos(np.radians(box.lat))).mean(("lat", "lon"))
print(json.dumps({"means": means.values.tolist()}))
