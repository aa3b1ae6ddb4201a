import { readGrid } from "climate-lab";
import { classicNetcdf } from "../../scripts/data/classic-netcdf";
import { newFile } from "../support/files";

export const axis = (name, values, attributes = {}) => ({
  dimensions: [name],
  values: Float64Array.from(values),
  attributes,
});

/** A file whose `tas` is `value(lat, lon, step)`. `more` adds variables, or replaces these. */
export function madeUpFile({
  lat = [-45, 45],
  lon = [-90, 90],
  time = [0],
  timeAttributes = {},
  attributes = {},
  value = () => 1,
  more = {},
} = {}) {
  const values = time.flatMap((_, step) => lat.flatMap((y) => lon.map((x) => value(y, x, step))));
  const variables = {
    time: axis("time", time, { units: "days since 2000-01-01", ...timeAttributes }),
    lat: axis("lat", lat, { units: "degrees_north" }),
    lon: axis("lon", lon, { units: "degrees_east" }),
    tas: { dimensions: ["time", "lat", "lon"], values: Float64Array.from(values), attributes },
    ...more,
  };
  return newFile(classicNetcdf(variables), "made up.nc");
}

export const madeUpGrid = (parts = {}, options = {}) => readGrid(madeUpFile(parts), options);

export const meansOf = (grid, options = {}) => grid.mean(options).column(grid.variable).values;

/** The message of the error that a promise ends in. */
export const failureOf = (promise) =>
  promise.then(
    () => "It did not fail.",
    (error) => error.message,
  );
