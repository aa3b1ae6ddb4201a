/** Names a cell's `nth` call of `interact`, in the same way in the kernel and in a page. */
export const panelId = (cell: number, nth: number): string => `${cell}-${nth}`;
