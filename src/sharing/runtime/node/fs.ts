/** Node's calls for files, on a `Disk`. */
import { Buffer } from "node:buffer";
import { absolute, noSuchFile, type Disk, type PathLike } from "./disk";
import { refuse, withRefusals } from "./refuse";

type Encoding = BufferEncoding | { encoding?: BufferEncoding };

const encodingOf = (options?: Encoding): BufferEncoding | undefined =>
  typeof options === "string" ? options : options?.encoding;

/** Every file is new, so that a download from the cache does not count as too old. */
const mtime = new Date();

function statsOf({ isFolder, size }: { isFolder: boolean; size: number }): object {
  const kinds = { isFile: () => !isFolder, isDirectory: () => isFolder };
  return { ...kinds, size, mtime, mtimeMs: mtime.getTime() };
}

function reading(disk: Disk): object {
  function statSync(path: PathLike, options?: { throwIfNoEntry?: boolean }): object | undefined {
    const stats = disk.stat(path);
    if (!stats && options?.throwIfNoEntry !== false) throw noSuchFile(path);
    return stats ? statsOf(stats) : undefined;
  }
  return {
    statSync,
    lstatSync: statSync,
    existsSync: (path: PathLike) => disk.stat(path) !== null,
    realpathSync: absolute,
    readdirSync: (path: PathLike, options?: { withFileTypes?: boolean; recursive?: boolean }) =>
      options?.withFileTypes || options?.recursive
        ? refuse("the options of Node's fs.readdirSync")
        : disk.list(path),
    readFileSync(path: PathLike, options?: Encoding) {
      const encoding = encodingOf(options);
      return encoding ? disk.read(path).toString(encoding) : disk.read(path);
    },
  };
}

/** Open files are only read. */
function readingInParts(disk: Disk): object {
  const open = new Map<number, { bytes: Buffer; position: number }>();
  let opened = 0;
  return {
    openSync(path: PathLike, flags = "r") {
      if (flags !== "r") refuse("a file that is open for writing");
      open.set(++opened, { bytes: disk.read(path), position: 0 });
      return opened;
    },
    fstatSync: (id: number) => statsOf({ isFolder: false, size: open.get(id)!.bytes.length }),
    readSync(id: number, target: Uint8Array, at = 0, length = target.length, from?: number) {
      const file = open.get(id)!;
      const start = from ?? file.position;
      const part = file.bytes.subarray(start, start + length);
      target.set(part, at);
      if (typeof from !== "number") file.position += part.length;
      return part.length;
    },
    closeSync: (id: number) => void open.delete(id),
  };
}

function writing(disk: Disk): object {
  const bytesOf = (content: string | Uint8Array, options?: Encoding): Buffer =>
    typeof content === "string" ? Buffer.from(content, encodingOf(options)) : Buffer.from(content);
  const remove = (path: PathLike): void => disk.set(path, "removed");
  let made = 0;
  return {
    writeFileSync: (path: PathLike, content: string | Uint8Array, options?: Encoding) =>
      disk.set(path, bytesOf(content, options)),
    renameSync(from: PathLike, to: PathLike) {
      disk.set(to, disk.read(from));
      remove(from);
    },
    rmSync: remove,
    unlinkSync: remove,
    mkdirSync: (path: PathLike) => disk.set(path, "folder"),
    mkdtempSync(prefix: string) {
      disk.set(`${prefix}${++made}`, "folder");
      return `${prefix}${made}`;
    },
  };
}

export function fsOn(disk: Disk): { promises: object } {
  const calls = { ...reading(disk), ...readingInParts(disk), ...writing(disk) };
  const promised = Object.entries<(...args: unknown[]) => unknown>(calls)
    .filter(([name]) => name !== "openSync")
    .map(([name, call]): [string, unknown] => [
      name.replace(/Sync$/, ""),
      (...args: unknown[]) => new Promise((resolve) => resolve(call(...args))),
    ]);
  return { ...calls, promises: withRefusals("fs.promises", Object.fromEntries(promised)) };
}
