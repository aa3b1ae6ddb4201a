/** Runs in the browser, through `callInPage`. All its state is its own, so players do not disturb each other. */

export interface Playable {
  states: { year: number; bad: number; temperatures: readonly number[] }[];
  maxTemperature: number;
  ending: string;
  isCatastrophe: boolean;
}

export function colorOf(temperature: number, { states, maxTemperature }: Playable): string {
  // Blue through pale yellow to dark red, which colour-blind readers can follow.
  const SCALE = [
    [69, 117, 180],
    [171, 217, 233],
    [255, 240, 170],
    [244, 109, 67],
    [140, 0, 30],
  ];
  const coolest = Math.min(states[0].temperatures[0], maxTemperature - 1);
  const share = Math.max(0, Math.min(0.9999, (temperature - coolest) / (maxTemperature - coolest)));
  const at = share * (SCALE.length - 1);
  const [from, to] = SCALE.slice(Math.floor(at));
  return `rgb(${from.map((value, i) => Math.round(value + (to[i] - value) * (at % 1))).join()})`;
}

export function runPlayer(holder: HTMLElement, run: Playable, color: typeof colorOf): void {
  const { states, ending, isCatastrophe } = run;
  const MILLISECONDS_A_YEAR = 100;

  const parts = (name: string): HTMLElement[] => [
    ...holder.querySelectorAll<HTMLElement>(`[data-part="${name}"]`),
  ];
  const part = (name: string): HTMLElement => parts(name)[0];
  const slider = part("slider") as HTMLInputElement;
  const last = states.length - 1;
  const rounded = (value: number): string => String(Number(value.toFixed(2)));
  let position = 0;
  let timer: number | undefined;

  function pause(): void {
    window.clearInterval(timer);
    timer = undefined;
    part("play").textContent = "Play";
  }

  function goTo(step: number): void {
    position = Math.min(step, last);
    const { year, bad, temperatures } = states[position];
    slider.value = String(position);
    slider.setAttribute("aria-valuetext", `Year ${year}`);
    part("year").textContent = String(year);
    part("bad").textContent = rounded(bad);
    parts("temperature").forEach(
      (label, i) => (label.textContent = `${rounded(temperatures[i])}°`),
    );
    for (const name of ["band", "swatch"])
      parts(name).forEach((patch, i) => (patch.style.background = color(temperatures[i], run)));

    const isOver = position === last;
    part("status").textContent = isOver ? ending : "";
    Object.assign(
      part("status").style,
      isOver && isCatastrophe
        ? { background: "#8c001e", color: "white" }
        : { background: "", color: "" },
    );
    if (isOver) pause();
  }

  function play(): void {
    if (position === last) goTo(0);
    // By the clock, so that a busy page skips years rather than slowing down.
    const [from, startedAt] = [position, performance.now()];
    part("play").textContent = "Pause";
    timer = window.setInterval(
      () => goTo(from + Math.floor((performance.now() - startedAt) / MILLISECONDS_A_YEAR)),
      MILLISECONDS_A_YEAR / 4,
    );
  }

  const stopAt = (step: () => number) => (): void => {
    pause();
    goTo(step());
  };
  part("play").onclick = () => (timer === undefined ? play() : pause());
  part("step").onclick = stopAt(() => position + 1);
  part("reset").onclick = stopAt(() => 0);
  slider.oninput = stopAt(() => Number(slider.value));
  // JupyterLab would take the arrows and Enter as its own shortcuts.
  for (const name of ["play", "step", "reset", "slider"])
    part(name).dataset.lmSuppressShortcuts = "true";
  goTo(0);
}
