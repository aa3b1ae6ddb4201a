/** What a cell gets for "tslab". Its displays go to the cell, whose output the page already has. */
const ignore = (): void => undefined;

export const display = new Proxy({}, { get: () => ignore });
export const newDisplay = (): object => display;
