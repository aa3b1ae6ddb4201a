import { checkObject } from "../../common/check";
import { countryNamed } from "../../countries/countries";
import { checkRect, widthInDegrees, type GlobeRect } from "../../regions/globe-rect";
import { outlineOf, type Ring } from "./outlines";

export function checkOver(over: GlobeRect): void {
  checkObject("over", over, "a country's name, or a rectangle from globeRect");
  checkRect(over);
}

const longitudesOf = (rings: readonly Ring[]): number[] => rings.flat().map(([lon]) => lon);

function widthOf(rings: readonly Ring[]): number {
  const longitudes = longitudesOf(rings).sort((a, b) => a - b);
  return longitudes.at(-1)! - longitudes[0];
}

/** The edges of a country or a rectangle. Across the date line, longitudes run on past 180. */
export function regionOutline(over: GlobeRect | string): Ring[] {
  if (typeof over !== "string") {
    checkOver(over);
    const { loLat, hiLat, westLong: west } = over;
    const east = west + widthInDegrees(over);
    return [
      [
        [west, loLat],
        [east, loLat],
        [east, hiLat],
        [west, hiLat],
      ],
    ];
  }
  const rings = outlineOf(countryNamed(over).code);
  const eastward = rings.map((ring): Ring =>
    ring[0][0] < 0 ? ring.map(([lon, lat]) => [lon + 360, lat]) : ring,
  );
  return widthOf(eastward) < widthOf(rings) - 1 ? eastward : rings;
}
