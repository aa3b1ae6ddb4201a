/** Abbreviations that statistical offices use in names, written out. */
const IN_FULL = new Map([
  ["boliv", "bolivarian"],
  ["dem", "democratic"],
  ["fed", "federal"],
  ["federated", "federal"],
  ["fyr", "former yugoslav republic"],
  ["is", "islands"],
  ["pdr", "peoples democratic republic"],
  ["plurin", "plurinational"],
  ["rep", "republic"],
  ["sar", "special administrative region"],
  ["st", "saint"],
  ["sts", "states"],
]);

const FILLERS = new Set(["", "and", "of", "the"]);

/** The words that matter in a name: in lower case, without accents, and with abbreviations written out. */
export function wordsOf(name: string): string[] {
  return name
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}'’‘ʼ`]/gu, "")
    .replace(/(?<!\p{L})(\p{L})\.(?=\p{L}(?!\p{L}))/gu, "$1") // U.S.A. is one word.
    .split(/[^\p{L}\p{N}]+/u)
    .flatMap((word) => (IN_FULL.get(word) ?? word).split(" "))
    .filter((word) => !FILLERS.has(word));
}

/**
 * What "Korea, Rep." and "the Republic of Korea" have in common: the same words, in any order. No
 * word may differ, so that a name is never taken for a similar one.
 */
export function nameKey(name: string): string {
  // A code is no word: AND is Andorra, and IS is Iceland.
  if (/^\s*[a-z]{2,3}\s*$/i.test(name)) return name.trim().toLowerCase();
  return wordsOf(name).sort().join(" ");
}
