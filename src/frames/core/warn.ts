const given = new Set<string>();

/** Prints one line about a result that may surprise. A loop prints it once, and a rerun cell again. */
export function warn(message: string): void {
  if (given.has(message)) return;
  if (given.size === 0) queueMicrotask(() => given.clear());
  given.add(message);
  console.warn(`Warning: ${message}`);
}
