/** `samples/temperature.nc`: one run of the model, joined into one file and rounded to 0.01 K. */
import { classicNetcdf, type NewVariable } from "./classic-netcdf";
import { FIRST_RUN_YEAR, RUNS_SOURCE, type Run } from "./model-runs";

const PACKING = { scale_factor: 0.01, add_offset: 273.15 };
const MS_PER_DAY = 86_400_000;

const axis = (name: string, values: number[], units: string): NewVariable => ({
  dimensions: [name],
  values: Float64Array.from(values),
  attributes: { units },
});

export function sampleGrid({ latitudes, longitudes, maps }: Run): Buffer {
  const midyears = maps.map(
    (_, i) => (Date.UTC(FIRST_RUN_YEAR + i, 6, 1) - Date.UTC(FIRST_RUN_YEAR, 0, 1)) / MS_PER_DAY,
  );
  const packed = (kelvin: number): number =>
    Math.round((kelvin - PACKING.add_offset) / PACKING.scale_factor);
  const kelvins = maps.flatMap((map) => [...map]);
  return classicNetcdf(
    {
      time: axis("time", midyears, `days since ${FIRST_RUN_YEAR}-01-01`),
      lat: axis("lat", latitudes, "degrees_north"),
      lon: axis("lon", longitudes, "degrees_east"),
      tas: {
        dimensions: ["time", "lat", "lon"],
        values: Int16Array.from(kelvins, packed),
        attributes: { long_name: "Near-surface air temperature", units: "K", ...PACKING },
      },
    },
    {
      title: "Yearly means of run r1i1p1f1: historical up to 2014, and then ssp585",
      source: RUNS_SOURCE,
      references: "doi:10.22033/ESGF/CMIP6.1534, doi:10.22033/ESGF/CMIP6.1532",
      license: "CC BY 4.0 since 2022-06-03. The original files name the earlier CC BY-NC-SA 4.0",
      history: "Joined, turned to start at 180 degrees west, and rounded to 0.01 K",
    },
  );
}
