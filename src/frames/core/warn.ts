const given = new Set<string>();

/** Prints one line about a result that may surprise. A loop prints it once, and a rerun cell again. */
export function warn(message: string): void {
  if (given.has(message)) return;
  if (given.size === 0) queueMicrotask(() => given.clear());
  given.add(message);
  console.warn(`Warning: ${message}`);
}

/** For a look-up by year or the like, where pandas would have made that column the labels. */
export function warnOfCountingLabels(verb: string): void {
  warn(`${verb} looks at the row labels, but these only count from 0. Use setIndex first.`);
}
