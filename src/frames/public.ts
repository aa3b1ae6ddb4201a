/** The public names of this folder. */
export { danfo } from "./danfo/load";
export { makeFrame, type AnyFrame, type DataFrame, type Series } from "./frame";
export { linearFit, type LinearFit } from "./linear-fit";
