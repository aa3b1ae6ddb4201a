/** The colour scales of panels: one for all where they show the same thing, and otherwise one each. */
import type { PlotlyObject } from "../figure";
import type { Panel } from "../plotly/panels";
import { unplain, wrapped } from "../plotly/text";

interface Scale {
  cmin: number;
  cmax: number;
  colorbar?: { title?: { text?: string } };
}

/** What `worldMap` adds to a label: the header of a wide table's year, and that `max` cut the scale. */
const YEAR = /(?:^|, )(?:[a-z]{1,2}_?)?([12]\d{3})(?: \[\w+\])?(?=$| \(darkest: )/i;
const CUT = / ?\(darkest: .*\)$/;
/** Characters in a line of the label under a panel. */
const LABEL_WIDTH = 42;

const scaleOf = ([, { layout }]: Panel): Scale | undefined => layout.coloraxis as Scale | undefined;
const labelOf = (scale?: Scale): string => scale?.colorbar?.title?.text ?? "";

function labelled(scale: Scale, title: object, bar: object = {}): Scale {
  const { colorbar } = scale;
  return { ...scale, colorbar: { ...colorbar, ...bar, title: { ...colorbar?.title, ...title } } };
}

/** One scale that covers them all, if their labels differ in nothing but the year. */
function commonScale(scales: readonly Scale[]): Scale | undefined {
  const labels = scales.map((scale) => labelOf(scale).replace(YEAR, ""));
  const cmin = Math.min(...scales.map((scale) => scale.cmin));
  const cmax = Math.max(...scales.map((scale) => scale.cmax));
  const isAlike =
    new Set(labels.map((label) => label.replace(CUT, ""))).size === 1 &&
    scales.every((scale, i) => !CUT.test(labels[i]) || scale.cmax === cmax);
  if (!isAlike) return undefined;
  const label = labels.find((one) => CUT.test(one)) ?? labels[0];
  return labelled({ ...scales[0], cmin, cmax }, { text: label.trim() });
}

/** The panel, with the year that its label had in its name. */
function withYear(panel: Panel): Panel {
  const [name, chart] = panel;
  const [, year = ""] = YEAR.exec(labelOf(scaleOf(panel))) ?? [];
  return name.includes(year) ? panel : [name ? `${name}, ${year}` : year, chart];
}

function onScale([name, chart]: Panel, coloraxis: string): Panel {
  const moved = (part: PlotlyObject): PlotlyObject =>
    part.coloraxis ? { ...part, coloraxis } : part;
  const data = chart.data.map(({ marker, ...trace }) => ({
    ...moved(trace),
    ...(marker !== undefined && { marker: moved(marker as PlotlyObject) }),
  }));
  return [name, { ...chart, data }];
}

export interface PanelScales {
  readonly panels: readonly Panel[];
  /** For the layout. */
  readonly scales: PlotlyObject;
  /** Each panel's key among the scales, if it has one of its own. */
  readonly own: readonly (string | undefined)[];
}

export function withScales(panels: readonly Panel[], mayShare: boolean): PanelScales {
  const all = panels.flatMap((panel) => scaleOf(panel) ?? []);
  if (all.length === 0) return { panels, scales: {}, own: [] };
  const coloraxis = mayShare ? commonScale(all) : undefined;
  if (coloraxis) return { panels: panels.map(withYear), scales: { coloraxis }, own: [] };

  const scales: PlotlyObject = {};
  const own = panels.map((panel, i) => {
    const scale = scaleOf(panel);
    if (!scale) return undefined;
    const key = `coloraxis${i === 0 ? "" : i + 1}`;
    const label = wrapped(unplain(labelOf(scale)), LABEL_WIDTH);
    const bar = { orientation: "h", yanchor: "top", thickness: 10, nticks: 4, tickangle: 0 };
    scales[key] = labelled(scale, { text: label, side: "bottom" }, bar);
    return key;
  });
  return {
    panels: panels.map((panel, i) => (own[i] ? onScale(panel, own[i]) : panel)),
    scales,
    own,
  };
}
