import type { Message } from "./wire";

/** The id that the page gave a cell, or else its code. */
export function cellOf({ metadata, content }: Message): string | undefined {
  return (metadata as { cellId?: string }).cellId ?? (content as { code?: string }).code;
}

/** The comms that each cell has opened. No page closes them, and they hold on to the cell's data. */
export class CellComms {
  private readonly byCell = new Map<string | undefined, string[]>();

  add(request: Message, commId: string): void {
    const cell = cellOf(request);
    this.byCell.set(cell, [...(this.byCell.get(cell) ?? []), commId]);
  }

  /** Gives and forgets those of the cell's earlier run, whose output the page has cleared. */
  takeEarlier(request: Message): string[] {
    const cell = cellOf(request);
    const ids = this.byCell.get(cell) ?? [];
    this.byCell.delete(cell);
    return ids;
  }
}
