import { checkNotEmpty } from "../../common/check";
import { range } from "../../common/range";
import { widthInDegrees, type GlobeRect } from "../../regions/globe-rect";
import { checkRegion, type Region, type RegionCondition } from "../../regions/region";
import { figure, type Figure, type PlotlyObject } from "../figure";
import { boxAround, isSmall, viewOf, type Box } from "../data/map-view";
import {
  baseLayout,
  checkChartOptions,
  colorAt,
  credited,
  WORLD,
  type ChartOptions,
  type ColorOptions,
} from "../core/options";
import { plain } from "../plotly/text";
import { GRID, PAPER, RULE } from "../core/colors";

export interface RegionMapOptions extends ChartOptions, ColorOptions {
  /** The longitude in the middle of the map: 180 shows the Pacific whole. Default: 0. */
  centerLong?: number;
  /** Zoom in on the regions. Default: if they lie close together and `centerLong` is not given. */
  zoom?: boolean;
}

/** A region less than this share of the map's width would hardly be seen, and gets a ring too. */
const SMALL = 1 / 90;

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

function regionTraces({ rect, name }: Region, color: string, mapWidth: number): PlotlyObject[] {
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
  if (Math.max(width, height) >= SMALL * mapWidth) return [shape];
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

/** What the map shows, and how many degrees of longitude that is. */
function viewOfRegions(
  places: readonly Region[],
  { centerLong, zoom }: RegionMapOptions,
): { view: PlotlyObject; width: number } {
  const around = boxAround(
    places.map(({ rect }): Box => [
      rect.westLong,
      rect.loLat,
      rect.westLong + widthInDegrees(rect),
      rect.hiLat,
    ]),
  );
  if (zoom === true)
    return { view: { fitbounds: "locations", resolution: 50 }, width: around[2] - around[0] };
  if (zoom === false || centerLong !== undefined || !isSmall(around)) {
    const projection = { ...(WORLD.projection as object), rotation: { lon: centerLong ?? 0 } };
    return { view: { projection }, width: 360 };
  }
  const view = viewOf(around, around[3] - around[1] < 20 ? 3 : 1.5);
  const [west, east] = (view.lonaxis as { range: number[] }).range;
  return { view, width: east - west };
}

/**
 * Regions, or their conditions, drawn on an equal-area map. It zooms to regions that lie close
 * together, and rings those that are too small to see.
 *
 * @example regionMap(exampleRegionConditions, { centerLong: 180 })
 */
export function regionMap(
  regions: readonly (Region | RegionCondition)[],
  options: RegionMapOptions = {},
): Figure {
  checkNotEmpty("regions", regions, "Region or RegionCondition");
  checkChartOptions(options, ["centerLong", "zoom", "colors"]);
  const places = regions.map((one) => (one as RegionCondition)?.region ?? one);
  places.forEach(checkRegion);

  const { view, width } = viewOfRegions(places, options);
  const grid = { showgrid: true, gridcolor: GRID, dtick: width > 100 ? 30 : width > 25 ? 10 : 2 };
  return figure(
    places.flatMap((place, i) => regionTraces(place, colorAt(i, options), width)),
    {
      ...baseLayout(credited(options, ...regions), 430),
      geo: {
        ...WORLD,
        showframe: true,
        framecolor: RULE,
        showcountries: true,
        countrycolor: PAPER,
        ...view,
        lonaxis: { ...grid, ...(view.lonaxis as object) },
        lataxis: { ...grid, ...(view.lataxis as object) },
      },
      showlegend: true,
      legend: { orientation: "h", x: 0.5, xanchor: "center", y: 0, yanchor: "top" },
    },
  );
}
