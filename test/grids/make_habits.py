"""Writes habits/: made-up files in publishers' layouts, and what xarray and cftime make of them.

Run it by hand, with xarray, netCDF4, cftime and shapely installed. The tests need none of them.
"""

import json
from pathlib import Path

import cftime
import netCDF4
import numpy as np
import shapely
import xarray as xr

FOLDER = Path(__file__).parent / "habits"
OUTLINES = Path(__file__).parents[2] / "node_modules" / "world-countries" / "data"
COUNTRIES = ["KEN", "FJI", "RUS", "ZAF", "FRA", "TUV"]
LAT = np.arange(75.0, -90, -30)
LON = np.arange(0.0, 360, 45)
MONTHS = 26
expected = {}


def monthly(calendar="standard"):
    """Two years and two months, the first a leap year, with a season and some missing cells."""
    time = xr.date_range("2000", periods=MONTHS, freq="MS", calendar=calendar, use_cftime=True)
    season = 10 * np.sin(np.arange(MONTHS) / 2)[:, None, None]
    values = 260 + season + 30 * np.cos(np.radians(LAT))[:, None] + 3 * np.sin(np.radians(LON))
    values[::3, 0, ::2] = np.nan
    coords = {
        "time": time,
        "lat": ("lat", LAT, {"units": "degrees_north"}),
        "lon": ("lon", LON, {"units": "degrees_east"}),
    }
    return xr.DataArray(values, coords, ("time", "lat", "lon"), "tas", {"units": "°C"})


def weights(code):
    """Each cell's area within a country, on a map whose areas are true: y is sin(latitude)."""
    outline = shapely.from_geojson((OUTLINES / f"{code.lower()}.geo.json").read_text())
    outline = shapely.make_valid(
        shapely.transform(outline, lambda p: np.c_[p[:, 0], np.sin(np.radians(p[:, 1]))])
    )
    south, north = (np.sin(np.radians(LAT + side))[:, None] for side in (-15, 15))
    cells = [shapely.box(LON - 22.5 - turn, south, LON + 22.5 - turn, north) for turn in (0, 360)]
    areas = sum(shapely.area(shapely.intersection(outline, one)) for one in cells)
    return xr.DataArray(areas, dims=("lat", "lon"))


def listed(values):
    return [None if np.isnan(value) else round(float(value), 5) for value in np.ravel(values)]


def save(name, data, file_format="NETCDF4", encoding=None, at=None, group=None, countries=()):
    path = FOLDER / name
    encodings = {"tas": encoding or {}}
    data.to_netcdf(path, format=file_format, engine="netcdf4", encoding=encodings, group=group)
    decoder = xr.coders.CFDatetimeCoder(use_cftime=True)
    read = xr.open_dataset(path, group=group, decode_times=decoder).tas.sel(at or {}).astype(float)
    globe = read.weighted(np.cos(np.radians(read.lat))).mean(("lat", "lon"))
    case = expected[name] = {"at": at, "globe": listed(globe)}
    time = next((globe[one] for one in globe.coords if one.endswith("time")), None)
    case["times"] = [] if time is None else [one.strftime() for one in np.ravel(time)]
    if globe.size == MONTHS:
        days, year = time.dt.days_in_month, time.dt.year
        case["yearly"] = listed((globe * days).groupby(year).sum() / days.groupby(year).sum())
    case["countries"] = {
        code: listed(read.weighted(weights(code)).mean(("lat", "lon"))) for code in countries
    }


def refused(name, data, cause):
    data.to_netcdf(FOLDER / name, format="NETCDF3_CLASSIC")
    expected[name] = {"refuse": cause}


def dates():
    """Times in each calendar, around the reform of 1582 and some leap days."""
    values = [0, 0.25, 277, 278, 59, 424.5, 6635, 6636, 43159, 152730.75, 300000, -500000]
    units = ["days since 1582-01-01", "hours since 1992-10-8 15:15:42 -06:00", "days since 1-1-1"]
    calendars = ["standard", "proleptic_gregorian", "julian", "noleap", "all_leap", "360_day"]
    for calendar in calendars:
        for unit in units:
            given = [value for value in values if value >= 0 or "1-1-1" not in unit]
            texts = [one.strftime() for one in cftime.num2date(given, unit, calendar)]
            yield {"calendar": calendar, "units": unit, "values": given, "times": texts}


FOLDER.mkdir(exist_ok=True)
tas = monthly()
packed = {"dtype": "int16", "scale_factor": 0.01, "add_offset": 280, "_FillValue": -32767}
chunked = {"dtype": "float32", "zlib": True, "shuffle": True, "chunksizes": (7, 2, 4, 5)}
levels = xr.concat([tas, tas - 30], xr.DataArray([850.0, 500.0], dims="level", name="level"))
levels = levels.transpose("time", ...).assign_coords(number=0, expver=("time", ["0001"] * MONTHS))

save("countries.nc", tas, "NETCDF3_CLASSIC", packed, countries=COUNTRIES)
save("levels.nc", levels.rename(time="valid_time"), encoding=chunked, at={"level": 500})
save("level-last.nc", levels.transpose(..., "level"), "NETCDF3_64BIT", packed, at={"level": 500})
save("time-last.nc", monthly("noleap").transpose("lon", "lat", "time"), "NETCDF3_CLASSIC", packed)
save("cdf5.nc", monthly("360_day"), "NETCDF3_64BIT_DATA", packed)
save("group.nc", tas, encoding={**packed, "zlib": True}, group="model/run")
save("one-time.nc", tas.isel(time=3))
save("no-time.nc", tas.mean("time"), "NETCDF3_CLASSIC")
for kind in ("NETCDF3_CLASSIC", "NETCDF4_CLASSIC", "NETCDF4"):
    seasons = tas.groupby("time.season").mean()
    save(f"seasons-{kind.lower()}.nc", seasons, kind, at={"season": "JJA"})

with netCDF4.Dataset(FOLDER / "big-endian.nc", "w") as file:
    for axis, values in (("lat", LAT), ("lon", LON)):
        file.createDimension(axis, len(values))
        file.createVariable(axis, ">f4", (axis,), endian="big")[:] = values
    file.createVariable("tas", ">f4", ("lat", "lon"), endian="big")[:] = tas.mean("time").values
expected["big-endian.nc"] = expected["no-time.nc"]

first = tas.isel(time=0)
bent = first.rename(lat="y", lon="x").drop_vars(["y", "x"])
bent = bent.assign_coords(lat=(("y", "x"), LAT[:, None] + LON / 100, {"units": "degrees_north"}))
refused("curvilinear.nc", bent, "curvilinear")
points = xr.DataArray([1, 2, 3], dims="station")
refused("stations.nc", first.isel(lat=points, lon=points), "scattered points")

(FOLDER / "expected.json").write_text(json.dumps(expected))
(FOLDER / "dates.json").write_text(json.dumps(list(dates())))
