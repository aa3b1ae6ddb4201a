/** Which of a variable's dimensions are latitude, longitude and time. */
import { quote } from "../../common/check";
import { textOf, type Variable } from "../netcdf/netcdf";
import {
  coordinatesOf,
  countsFromDate,
  isLatitude,
  isLongitude,
  isTime,
  namedBy,
  type Coordinate,
} from "./coordinates";

export interface Axes {
  readonly latitude: Coordinate;
  readonly longitude: Coordinate;
  readonly time?: Coordinate;
}

const REGRID = "Regrid it to plain latitudes and longitudes first, as with cdo remapbil";

/** A forecast also has the time at which it was made, so the one with the most values is taken. */
function timeAmong(coordinates: readonly Coordinate[]): Coordinate | undefined {
  const ranks = ({ variable }: Coordinate): number[] => [
    variable.shape[0] ?? 0,
    Number(countsFromDate(variable)),
    Number(textOf(variable, "standard_name") !== "forecast_reference_time"),
  ];
  const byRank = (a: Coordinate, b: Coordinate): number =>
    ranks(b)
      .map((rank, i) => rank - ranks(a)[i])
      .find(Boolean) ?? 0;
  return coordinates.filter(({ variable }) => isTime(variable)).sort(byRank)[0];
}

/** A variable's axes, or why it has none that can be used. */
export function findAxes(all: readonly Variable[], variable: Variable): Axes | { fault: string } {
  const name = quote(variable.name);
  const coordinates = coordinatesOf(all, variable);
  const latitude = coordinates.find((one) => isLatitude(one.variable));
  const longitude = coordinates.find((one) => isLongitude(one.variable));
  const [mapping = ""] = namedBy(all, variable, "grid_mapping").map((one) =>
    textOf(one, "grid_mapping_name"),
  );

  const isRotated =
    mapping.startsWith("rotated") ||
    coordinates.some((one) => textOf(one.variable, "standard_name") === "grid_latitude");
  if (isRotated) return { fault: `${name} is on a grid with a rotated pole. ${REGRID}` };

  // Ocean models give rough latitudes for each row beside the true ones for each cell.
  const mayLocate = latitude ? namedBy(all, variable, "coordinates") : all;
  const isCurvilinear = mayLocate.some(
    (one) =>
      isLatitude(one) &&
      one.dimensions.length > 1 &&
      one.dimensions.every((dimension) => variable.dimensions.includes(dimension)),
  );
  if (!latitude && mapping !== "" && mapping !== "latitude_longitude")
    return { fault: `${name} is on a map projection (${mapping}). ${REGRID}` };
  if (isCurvilinear) {
    return {
      fault: `${name} is on a curvilinear grid, where each cell has its own latitude. ${REGRID}`,
    };
  }
  if (!latitude || !longitude) {
    const dimensions = variable.dimensions.map(quote).join(", ") || "none";
    return {
      fault: `${name} has no latitude and longitude in degrees. Its dimensions are: ${dimensions}`,
    };
  }
  if (latitude.dimension >= 0 && latitude.dimension === longitude.dimension)
    return { fault: `${name} is at scattered points, such as stations, and not on a grid` };

  const isInSpace = ({ dimension }: Coordinate): boolean =>
    dimension >= 0 && [latitude.dimension, longitude.dimension].includes(dimension);
  return { latitude, longitude, time: timeAmong(coordinates.filter((one) => !isInSpace(one))) };
}
