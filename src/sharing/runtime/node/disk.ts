/** The host's files, under what the cells write, which is kept in memory. */
import { Buffer } from "node:buffer";
import { resolve } from "node:path";
import type { Ask } from "../../program";

export type PathLike = string | URL;

function fileError(code: string, cause: string, path: PathLike): Error {
  return Object.assign(new Error(`${code}: ${cause}, '${String(path)}'`), { code });
}

export const noSuchFile = (path: PathLike): Error =>
  fileError("ENOENT", "no such file or directory", path);

/** A path that was written for Windows is one too: `C:\data` is `/C:/data`. */
export function absolute(path: PathLike): string {
  const text = typeof path === "string" ? path : decodeURIComponent(path.pathname);
  return resolve(text.replaceAll("\\", "/").replace(/^(?=[a-z]:\/)/i, "/"));
}

export class Disk {
  private readonly changed = new Map<string, Buffer | "folder" | "removed">();

  constructor(private readonly ask: Ask) {}

  stat(path: PathLike): { isFolder: boolean; size: number } | null {
    const entry = this.changed.get(absolute(path));
    if (entry === undefined) return this.ask("stat", absolute(path));
    if (entry === "removed") return null;
    return entry === "folder"
      ? { isFolder: true, size: 0 }
      : { isFolder: false, size: entry.length };
  }

  /** A copy, which the caller may change. */
  read(path: PathLike): Buffer {
    const stats = this.stat(path);
    if (!stats) throw noSuchFile(path);
    if (stats.isFolder) throw fileError("EISDIR", "illegal operation on a directory", path);
    const entry = this.changed.get(absolute(path));
    if (entry instanceof Buffer) return Buffer.from(entry);
    return Buffer.from(this.ask("read", absolute(path)), "latin1");
  }

  list(path: PathLike): string[] {
    if (!this.stat(path)) throw noSuchFile(path);
    const folder = absolute(path);
    const names = new Set(this.ask("list", folder));
    for (const [each, entry] of this.changed) {
      if (resolve(each, "..") !== folder) continue;
      const name = each.slice(each.lastIndexOf("/") + 1);
      if (entry === "removed") names.delete(name);
      else names.add(name);
    }
    return [...names].sort();
  }

  set(path: PathLike, entry: Buffer | "folder" | "removed"): void {
    this.changed.set(absolute(path), entry);
  }
}
