/** The same as stock tslab's, so that the notebooks open on either. */
export const KERNEL_NAME = "tslab";
