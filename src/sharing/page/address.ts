/** Runs in the page: the controls' values in the address, as in `#year=2000&China.peakYear=2030`. */

export type Input = HTMLInputElement | HTMLSelectElement;

const isList = (input: Input): input is HTMLSelectElement => input instanceof HTMLSelectElement;

export const startOf = (input: Input): number => Number(input.dataset.start);

/** As the worker takes it: a list's is the position of its option, and a checkbox's is 0 or 1. */
export function valueOf(input: Input): number {
  if (isList(input)) return input.selectedIndex;
  return input.type === "checkbox" ? Number(input.checked) : input.valueAsNumber;
}

export function setValue(input: Input, value: number): void {
  if (isList(input)) input.selectedIndex = value;
  else if (input.type === "checkbox") input.checked = value === 1;
  else input.valueAsNumber = value;
}

/** In words, so that a link outlives a new option in the list. Twins are told apart by position. */
function wordsFor(input: Input): string[] {
  if (!isList(input)) return ["false", "true"];
  const texts = [...input.options].map(({ text }) => text);
  return texts.map((text, i) => (texts.indexOf(text) === i ? text : `${text} (${i + 1})`));
}

/** The value that the address gives a control, if it is one that the control can have. */
export function valueInAddress(input: Input): number | undefined {
  const text = new URLSearchParams(location.hash.slice(1)).get(input.name);
  if (text === null) return undefined;
  if (input.type !== "range") {
    const position = wordsFor(input).indexOf(text);
    return position < 0 ? undefined : position;
  }
  if (text.trim() === "" || !Number.isFinite(Number(text))) return undefined;
  // The slider itself keeps a number within its range and on its steps.
  setValue(input, Number(text));
  return valueOf(input);
}

/** Only the values that differ from the start, which keeps a link short. */
export function writeAddress(values: Iterable<[Input, number]>): void {
  const entries = [...values]
    .filter(([input, value]) => value !== startOf(input))
    .map(([input, value]) => [
      input.name,
      input.type === "range" ? String(value) : wordsFor(input)[value],
    ]);
  try {
    const address = new URL(location.href);
    address.hash = new URLSearchParams(entries).toString();
    history.replaceState(null, "", address);
  } catch {
    // A frame in a course page may have no address of its own. The controls work without.
  }
}
