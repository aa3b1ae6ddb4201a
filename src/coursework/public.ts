/** The public names of this folder. */
export { check, type CheckOptions } from "./check";
