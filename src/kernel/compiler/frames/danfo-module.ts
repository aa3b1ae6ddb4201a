/** The types of `import … from "danfojs-node"` in a cell, which gets what `danfo()` gives. It never runs. */
import "../../../frames/frame";
import type { danfo } from "../../../frames/danfo/load";

export * from "danfojs-node";

export declare const concat: ReturnType<typeof danfo>["concat"];
export declare const merge: ReturnType<typeof danfo>["merge"];
