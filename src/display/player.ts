/** The simulator's display. The page plays a run that is already computed, so it works with no kernel.
 * Where no script runs, as on paper, it shows the last year. */
import type { ScenarioRun } from "../simulator/run-scenario";
import { block, BORDER, callInPage, escapeHtml, MUTED, RAISED, type Bundle } from "./html";
import { colorOf, runPlayer, type Playable } from "./player-in-page";

/** Pixels. */
const BAND_HEIGHT = 30;
const MIN_GLOBE = 280;

const BUTTON = `font:inherit;color:inherit;background:${RAISED};border:1px solid ${BORDER};border-radius:4px;padding:4px 0;width:64px;cursor:pointer`;

const rounded = (value: number): number => Number(value.toFixed(2));

/** A globe with a band of latitude for each country, which its label lines up with. */
function earth(countries: readonly string[], run: Playable): string {
  const { temperatures } = run.states[run.states.length - 1];
  const colors = temperatures.map((temperature) => colorOf(temperature, run));
  const size = Math.max(MIN_GLOBE, BAND_HEIGHT * countries.length);
  const bands = colors.map(
    (color) =>
      `<div data-part="band" style="flex:1;border-bottom:1px solid #fff8;background:${color}"></div>`,
  );
  const meridians = [17, 36].map((rx) => `<ellipse cx="50" cy="50" rx="${rx}" ry="50"/>`);
  const land = [
    "M14 24Q22 12 36 11L40 18 33 26 30 35 24 39 27 46 22 45 15 35Z",
    "M27 48Q35 46 43 55L40 66 34 75 32 87 28 76 28 63 24 54Z",
    "M53 27 57 17 68 11Q84 17 93 33L86 40 81 47 77 38 70 36 64 30Z",
    "M51 37Q59 31 68 38L72 47 77 49 71 60 69 72 63 78 60 65 59 54 50 50Z",
  ].map((path) => `<path d="${path}" fill="#0002" stroke="#0004"/>`);
  const drawing = `<svg viewBox="0 0 100 100" preserveAspectRatio="none" style="position:absolute;inset:0;width:100%;height:100%" fill="none" stroke="#fff6" stroke-width="0.4" stroke-linejoin="round">${[...meridians, ...land].join("")}</svg>`;
  const globe = `<div role="img" aria-label="The Earth, with the countries from north to south" style="position:relative;flex:none;display:flex;flex-direction:column;width:${MIN_GLOBE}px;border-radius:50%;overflow:hidden;background:#4575b4;box-shadow:0 0 0 1px ${BORDER}">${bands.join("")}${drawing}</div>`;
  const labels = countries.map(
    (name, i) =>
      `<div style="flex:1;display:flex;align-items:center;gap:10px"><span data-part="swatch" style="flex:none;width:14px;height:14px;border-radius:3px;background:${colors[i]};border:1px solid ${BORDER}"></span><b data-part="temperature" style="flex:none;min-width:3.6em;text-align:right">${rounded(temperatures[i])}°</b><span data-part="name" style="overflow-wrap:anywhere">${escapeHtml(name)}</span></div>`,
  );
  return `<div style="display:flex;gap:20px;min-height:${size}px;margin:12px 0">${globe}<div style="display:flex;flex-direction:column">${labels.join("")}</div></div>`;
}

function controls(steps: number): string {
  const buttons = ["Play", "Step", "Reset"].map(
    (label) =>
      `<button type="button" data-part="${label.toLowerCase()}" style="${BUTTON}">${label}</button>`,
  );
  const slider = `<input type="range" data-part="slider" aria-label="Year" min="0" max="${steps}" value="0" style="flex:1">`;
  const help = `<div style="color:${MUTED};font-size:12px;margin-top:6px">Keys: Tab to a control. Space or Enter presses a button, and the arrows move the slider. If nothing happens, run the cell again.</div>`;
  return `<div class="climate-lab-screen-only"><div style="display:flex;gap:8px;align-items:center">${buttons.join("")}${slider}</div>${help}</div>`;
}

function ending({ catastropheYear, countries, maxTemperature, states }: ScenarioRun): string {
  return catastropheYear === null
    ? `No catastrophe by year ${states[states.length - 1].year}.`
    : `Catastrophe in year ${catastropheYear}: ${countries[countries.length - 1]} reached the limit of ${maxTemperature}°.`;
}

export function playerBundle(run: ScenarioRun): Bundle {
  const { countries, maxTemperature, states } = run;
  const last = states[states.length - 1];
  const heading = `<div style="font-size:18px">Year <b data-part="year">${last.year}</b><span style="margin-left:24px">BAd <b data-part="bad">${rounded(last.bad)}</b> ppm</span></div>`;
  const status = `<div data-part="status" role="status" style="min-height:20px;padding:4px 8px;margin-bottom:8px;border-radius:4px;font-weight:bold">${escapeHtml(ending(run))}</div>`;
  const playable: Playable = {
    states: states.map(({ year, bad, temperatures }) => ({ year, bad, temperatures })),
    maxTemperature,
    ending: ending(run),
    isCatastrophe: run.catastropheYear !== null,
  };
  const script = callInPage(runPlayer, playable, colorOf);
  const style = `max-width:640px;padding:14px;border:1px solid ${BORDER};border-radius:6px;font-variant-numeric:tabular-nums`;
  return {
    "text/html": block(
      "player",
      heading + earth(countries, playable) + status + controls(states.length - 1) + script,
      style,
    ),
    "text/plain": `A run of ${countries.join(", ") || "an empty world"}. ${ending(run)}`,
  };
}
