/** Call it in a `describe`. The list holds what the running test has given to `console.warn`. */
export function caughtWarnings() {
  const [warnings, { warn }] = [[], console];
  beforeEach(() => {
    warnings.length = 0;
    console.warn = (text) => warnings.push(text);
  });
  afterEach(() => (console.warn = warn));
  return warnings;
}
