/**
 * A guess is a list of named rules. They are asked in order, and the first that has an answer
 * settles it. Each rule has an example in `test/formats/examples.ts`, which is misread without it.
 */
export type Rules<Facts, Answer> = Record<string, (facts: Facts) => Answer | undefined>;

/** For a question of yes or no. A rule's name gives its answer, and its function says if it applies. */
export type Tests<Facts> = Record<`${"yes" | "no"}: ${string}`, (facts: Facts) => boolean>;

/** The rules of every guess, so that a test can see that none lacks an example. */
export const GUESSES: Rules<never, unknown>[] = [];

/** A guess with any kind of answer. It is undefined if no rule has one. */
export function which<Facts, Answer>(rules: Rules<Facts, Answer>) {
  GUESSES.push(rules);
  return (facts: Facts): Answer | undefined => {
    for (const name in rules) {
      const answer = rules[name](facts);
      if (answer !== undefined) return answer;
    }
    return undefined;
  };
}

/** A guess of yes or no. It is no if no rule applies. */
export function whether<Facts>(tests: Tests<Facts>): (facts: Facts) => boolean {
  GUESSES.push(tests);
  const names = Object.keys(tests) as (keyof typeof tests)[];
  return (facts) => names.find((name) => tests[name](facts))?.startsWith("yes") ?? false;
}

export const count = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.reduce((sum, item) => sum + Number(test(item)), 0);

/** The number that is there most often. Of equals, `preferred` and then the earliest. */
export function commonest(numbers: readonly number[], preferred = numbers[0] ?? 0): number {
  const times = (n: number): number => count(numbers, (other) => other === n);
  return [...new Set(numbers)].reduce((best, n) => (times(n) > times(best) ? n : best), preferred);
}
