import { distance } from "fastest-levenshtein";

/** How unlike two names are: 0 for the same but for case, small for a typo, a part or initials. */
function unlikeness(typed: string, known: string): number {
  const [a, b] = [typed.toLowerCase(), known.toLowerCase()];
  const initials = known.replace(/[^A-Z]/g, "").toLowerCase();
  const isPart = Math.min(a.length, b.length) >= 3 && (b.includes(a) || a.includes(b));
  const isInitials = initials.length >= 2 && a.length <= 3 && a.startsWith(initials);
  return Math.min(distance(a, b), isPart || isInitials ? 1 : Infinity);
}

/** " Did you mean …?" with up to three of the nearest names, to be added to a message. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  const ranked = [...known]
    .map((name) => ({ name, score: unlikeness(typed, name) }))
    .sort((a, b) => a.score - b.score);
  const nearest = ranked.slice(0, 3).filter(({ score }) => score <= ranked[0].score + 1);
  if (nearest.length === 0) return "";
  return ` Did you mean ${nearest.map(({ name }) => JSON.stringify(name)).join(" or ")}?`;
}
