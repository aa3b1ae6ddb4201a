import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/** Bytes. Smaller reads are served from one of this size, which saves a system call for each. */
const WINDOW = 4096;

export const CUT_OFF = "the file is cut off, as by a download that did not finish";

/** An open file whose bytes can be read in any order. */
export class ByteFile {
  readonly size: number;
  private readonly descriptor: number;
  private readonly window = Buffer.alloc(WINDOW);
  private windowStart = -Infinity;

  constructor(path: string) {
    this.descriptor = openSync(path, "r");
    this.size = fstatSync(this.descriptor).size;
  }

  bytesAt(position: number, length: number): Buffer {
    if (position + length > this.size) throw new Error(CUT_OFF);
    const bytes = Buffer.alloc(length);
    this.copy(position, length, bytes, 0);
    return bytes;
  }

  /** Puts `length` bytes from `position` into `target`, from `at` on. */
  copy(position: number, length: number, target: Buffer, at: number): void {
    if (length >= WINDOW) return this.fill(target.subarray(at, at + length), position);
    if (position < this.windowStart || position + length > this.windowStart + WINDOW) {
      this.fill(this.window.subarray(0, this.size - position), position);
      this.windowStart = position;
    }
    const offset = position - this.windowStart;
    this.window.copy(target, at, offset, offset + length);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private fill(target: Buffer, position: number): void {
    for (let done = 0; done < target.length;) {
      const got = readSync(this.descriptor, target, done, target.length - done, position + done);
      if (got === 0) throw new Error(CUT_OFF);
      done += got;
    }
  }
}
