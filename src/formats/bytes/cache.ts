/** The copies that are kept of downloads, each with the ETag that its server gave it. */
import type * as Crypto from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { readInput, writeWhole } from "../../common/files";
import { lazyModule } from "../../common/lazy";
import { cachePath } from "../../common/paths";
import type { Download } from "./fetch-bytes";

const crypto = lazyModule<typeof Crypto>("node:crypto");

const pathOf = (url: URL): string =>
  cachePath(join("downloads", crypto().createHash("sha256").update(url.href).digest("hex")));

export function cachedCopy(url: URL): (Download & { date: Date }) | undefined {
  const path = pathOf(url);
  if (!existsSync(path)) return undefined;
  const etag = existsSync(`${path}.etag`) ? readFileSync(`${path}.etag`, "utf8") : undefined;
  return { bytes: readInput(path), etag, date: statSync(path).mtime };
}

export function cacheCopy(url: URL, { bytes, etag }: Download): void {
  const path = pathOf(url);
  mkdirSync(dirname(path), { recursive: true });
  // In this order, a tag never stands beside other bytes than its own.
  rmSync(`${path}.etag`, { force: true });
  writeWhole(path, bytes);
  if (etag) writeWhole(`${path}.etag`, etag);
}
