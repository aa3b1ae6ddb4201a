import { checkInteger, messageOf, reject } from "../common/check";
import { MAX_FILE_BYTES } from "../common/files";
import { formatNumber } from "../common/format-number";
import type { DataFrame } from "../frames/frame";
import { cacheCopy, cachedCopy } from "./bytes/cache";
import { fetchBytes, type Download, type Limits } from "./bytes/fetch-bytes";
import { inputOf } from "./bytes/input";
import { isWebPage } from "./bytes/not-text";
import { needsChoice } from "./notes/choice-error";
import type { Note } from "./notes/note";
import { frameOf } from "./read-frame";
import { checkReadOptions, type ReadFrameOptions } from "./read-options";

export interface FetchFrameOptions extends ReadFrameOptions {
  /** How long a cached copy is used without asking the server. 0 always asks. Default: 12. */
  maxAgeHours?: number;
  /** For the whole download. Default: 600,000. A server that is silent for 30 s is given up on sooner. */
  timeoutMs?: number;
  /** Called as bytes arrive. `total` is there if the server states it. Default: a line that counts up. */
  onProgress?: (bytes: number, total: number | undefined) => void;
}

const HOUR_MS = 3_600_000;

function checkAddress(address: string | URL): URL {
  const url = URL.canParse(String(address)) ? new URL(address) : undefined;
  const allowed = "an address that starts with https:// or http:// (readFrame reads a file)";
  if (!url || !/^https?:$/.test(url.protocol)) reject("url", allowed, address);
  if (url.username || url.password)
    throw new Error("url must not have a user's name or a password in it.");
  url.hash = "";
  return url;
}

/** A download that reports on one line, once it has taken a second. */
async function fetchWithProgress(url: URL, limits: Limits, copy?: Download): Promise<Download> {
  const megabytes = (bytes: number): string => formatNumber(bytes / 2 ** 20, 1);
  const start = performance.now();
  let secondsShown = 0;
  let line = "";
  const onProgress = (bytes: number, total?: number): void => {
    line = `\rDownloaded ${megabytes(bytes)}${total ? ` of ${megabytes(total)}` : ""} MB from ${url.host}`;
    const seconds = Math.floor((performance.now() - start) / 1000);
    if (seconds > secondsShown) process.stderr.write(line);
    secondsShown = seconds;
  };
  try {
    const shown = { ...limits, onProgress: limits.onProgress ?? onProgress };
    const download = await fetchBytes(url, shown, copy);
    if (isWebPage(download.bytes)) throw new Error("the server sent a web page, not a table");
    return download;
  } finally {
    if (secondsShown > 0) process.stderr.write(`${line}\n`);
  }
}

/** Caches a download, or returns a note on why it could not. */
function keep(url: URL, download: Download): Note | undefined {
  try {
    cacheCopy(url, download);
    return undefined;
  } catch (error) {
    return { kind: "notCached", cause: messageOf(error) };
  }
}

/**
 * Downloads a table and reads it as `readFrame` does, with the same options. A copy is cached, and
 * used for 12 hours. After that it is used if the server says that it is unchanged, or if the
 * download fails, and a note says so.
 *
 * @throws If the download fails or CLIMATE_LAB_OFFLINE=1, and there is no copy; and as `readFrame` does.
 * @example (await fetchFrame("https://gml.noaa.gov/webdata/ccgg/trends/co2/co2_annmean_mlo.csv")).columns // ["year", "mean", "unc"]
 */
export async function fetchFrame(
  url: string | URL,
  options: FetchFrameOptions = {},
): Promise<DataFrame> {
  const address = checkAddress(url);
  checkReadOptions(options, ["maxAgeHours", "timeoutMs", "onProgress"]);
  const { maxAgeHours = 12, timeoutMs = 600_000, onProgress } = options;
  if (typeof maxAgeHours !== "number" || !(maxAgeHours >= 0))
    reject("maxAgeHours", "a number, 0 or more", maxAgeHours);
  checkInteger("timeoutMs", timeoutMs, { min: 1, max: 2 ** 31 - 1 });
  if (onProgress !== undefined && typeof onProgress !== "function")
    reject("onProgress", "a function", onProgress);

  // Without the query, which may hold a key.
  const name = address.origin + address.pathname;
  const file = address.pathname.split("/").findLast(Boolean);
  const credit = file ? `${address.host}, ${file}` : address.host;
  const read = ({ bytes }: Download, ...notes: Note[]): DataFrame =>
    frameOf(inputOf(name, bytes, credit, notes), options);
  const copy = cachedCopy(address);
  if (copy && Math.abs(Date.now() - copy.date.getTime()) < maxAgeHours * HOUR_MS)
    return read(copy, { kind: "cached", date: copy.date });

  let download: Download;
  try {
    const limits = { maxBytes: MAX_FILE_BYTES, timeoutMs, onProgress };
    download = await fetchWithProgress(address, limits, copy);
  } catch (error) {
    const cause = messageOf(error);
    if (copy) return read(copy, { kind: "stale", date: copy.date, cause });
    throw new Error(`Cannot download ${name}: ${cause}. There is no cached copy.`, {
      cause: error,
    });
  }
  // Read first, so that a file that is broken does not replace a good copy.
  let frame: DataFrame;
  try {
    frame = read(download);
  } catch (error) {
    if (needsChoice(error)) keep(address, download);
    throw error;
  }
  const failure = keep(address, download);
  return failure ? read(download, failure) : frame;
}
