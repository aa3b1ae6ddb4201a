/** The public names of this folder. */
export { mergeCsv, type MergeOptions, type MergeSummary } from "./merge-csv";
export { readFrame, type ReadFrameOptions } from "./read-frame";
export { notesOf } from "./notes";
