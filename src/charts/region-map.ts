import { checkNotEmpty } from "../common/check";
import { range } from "../common/range";
import { widthInDegrees, type GlobeRect } from "../regions/globe-rect";
import { checkRegion, type Region, type RegionCondition } from "../regions/region";
import { figure, type Figure, type PlotlyObject } from "./figure";
import {
  baseLayout,
  checkChartOptions,
  colorAt,
  plain,
  WORLD,
  type ChartOptions,
  type ColorOptions,
} from "./style";

export interface RegionMapOptions extends ChartOptions, ColorOptions {
  /** The longitude in the middle of the map: 180 shows the Pacific whole. Default: 0. */
  centerLong?: number;
  /** Zoom in on the regions. Default: false. */
  zoom?: boolean;
}

/** Degrees. A region smaller than this would hardly be seen on a world map, and gets a dot too. */
const SMALL = 4;

/** From `from` to `to` in steps of at most 2 degrees. Plotly joins points by great circles, which parallels are not. */
function steps(from: number, to: number): number[] {
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / 2));
  return range(0, count).map((i) => from + ((to - from) * i) / count);
}

/** The edge as [longitude, latitude], clockwise: the other way round, Plotly fills the rest of the globe. */
function outline(rect: GlobeRect): number[][] {
  // An edge that touches a pole or itself leaves it open which side is inside.
  const [south, north] = [rect.loLat, rect.hiLat].map((lat) =>
    Math.max(-89.99, Math.min(89.99, lat)),
  );
  const [west, east] = [rect.westLong, rect.westLong + Math.min(359.99, widthInDegrees(rect))];
  return [
    ...steps(south, north).map((lat) => [west, lat]),
    ...steps(west, east).map((lon) => [lon, north]),
    ...steps(north, south).map((lat) => [east, lat]),
    ...steps(east, west).map((lon) => [lon, south]),
  ];
}

function regionTraces({ rect, name }: Region, color: string, zoom: boolean): PlotlyObject[] {
  const [width, height] = [widthInDegrees(rect), rect.hiLat - rect.loLat];
  const edge = outline(rect);
  const shared = {
    type: "scattergeo",
    name: plain(name),
    legendgroup: plain(name),
    hoverinfo: "name",
  };
  const shape = {
    ...shared,
    mode: "lines",
    lon: edge.map(([lon]) => lon),
    lat: edge.map(([, lat]) => lat),
    fill: width * height > 0 ? "toself" : "none",
    line: { color, width: 1.5 },
  };
  if (zoom || Math.max(width, height) >= SMALL) return [shape];
  return [
    shape,
    {
      ...shared,
      mode: "markers",
      lon: [rect.westLong + width / 2],
      lat: [rect.loLat + height / 2],
      marker: { color, size: 14, symbol: "circle-open", line: { width: 2 } },
      showlegend: false,
    },
  ];
}

/**
 * Regions, or their conditions, drawn on an equal-area world map. Small ones are ringed.
 *
 * @example regionMap(exampleRegionConditions, { centerLong: 180 })
 */
export function regionMap(
  regions: readonly (Region | RegionCondition)[],
  options: RegionMapOptions = {},
): Figure {
  checkNotEmpty("regions", regions, "Region or RegionCondition");
  checkChartOptions(options, ["centerLong", "zoom", "colors"]);
  const { centerLong = 0, zoom = false } = options;
  const places = regions.map((one) => (one as RegionCondition)?.region ?? one);
  places.forEach(checkRegion);

  const grid = { showgrid: true, gridcolor: "#e6e6e6", dtick: zoom ? undefined : 30 };
  const view = zoom
    ? { fitbounds: "locations", resolution: 50 }
    : { projection: { ...(WORLD.projection as object), rotation: { lon: centerLong } } };
  return figure(
    places.flatMap((place, i) => regionTraces(place, colorAt(i, options), zoom)),
    {
      ...baseLayout(options, 430),
      geo: {
        ...WORLD,
        showframe: true,
        framecolor: "#bbbbbb",
        showcountries: true,
        countrycolor: "white",
        lonaxis: grid,
        lataxis: grid,
        ...view,
      },
      showlegend: true,
      legend: { orientation: "h", x: 0.5, xanchor: "center", y: 0, yanchor: "top" },
    },
  );
}
