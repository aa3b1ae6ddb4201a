const CODE = "NEEDS_CHOICE";

/** An error that asks which sheet, file or table is meant. The file itself is sound. */
export const choiceError = (message: string): Error =>
  Object.assign(new Error(message), { code: CODE });

export const needsChoice = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException).code === CODE;
