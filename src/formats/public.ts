/** The public names of this folder. */
export { fetchFrame, type FetchFrameOptions } from "./fetch-frame";
export { mergeCsv, type MergeOptions, type MergeSummary } from "./merge-csv";
export { notesOf } from "./notes";
export { readFrame } from "./read-frame";
export type { ReadFrameOptions } from "./read-options";
export { sampleFile } from "./samples";
