import { StringDecoder } from "node:string_decoder";

/** Sends what is written to `stream` to `print`, and adds the methods that progress bars call. */
export function connectStream(stream: NodeJS.WriteStream, print: (text: string) => void): void {
  const decoder = new StringDecoder();
  /** The characters since the start of the line. */
  let column = 0;
  /** The characters that the line shows. */
  let width = 0;

  /** Each method of a stream may be given a callback last. */
  function write(text: string, args: unknown[]): boolean {
    const line = text.slice(text.lastIndexOf("\n") + 1);
    if (line !== text) [column, width] = [0, 0];
    for (const [i, part] of line.split("\r").entries()) {
      column = (i === 0 ? column : 0) + part.length;
      width = Math.max(width, column);
    }
    print(text);
    const done = args.at(-1);
    if (typeof done === "function") process.nextTick(done);
    return true;
  }

  // Of a terminal's moves, a notebook knows only the return to the start of the line.
  Object.assign(stream, {
    write: (chunk: string | Uint8Array, ...rest: unknown[]) =>
      write(typeof chunk === "string" ? chunk : decoder.write(chunk), rest),
    clearLine: (...args: unknown[]) => write(`\r${" ".repeat(width)}\r`, args),
    cursorTo: (...args: unknown[]) => write("\r", args),
    moveCursor: (...args: unknown[]) => write("", args),
    clearScreenDown: (...args: unknown[]) => write("", args),
  });
}
