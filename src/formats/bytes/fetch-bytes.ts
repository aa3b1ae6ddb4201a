/** The one way in which anything is downloaded: through any proxy, and within a time and a size. */
import type * as Undici from "undici";
import { messageOf } from "../../common/check";
import { formatNumber } from "../../common/format-number";
import { lazyModule } from "../../common/lazy";
import { proxyFor } from "./proxy";

const undici = lazyModule<typeof Undici>("undici");

const MAX_REDIRECTS = 10;
/** A server that says nothing for this long is given up on, however much time is left. */
const SILENCE_MS = 30_000;

/** How long to wait before each further try, unless the server says. */
const RETRY_MS = [250, 1000];
const MAX_RETRY_MS = 10_000;

export interface Download {
  bytes: Buffer;
  /** The server's name for this version of the file. */
  etag?: string;
}

/** A failure that may well be over in a moment. */
class PassingFailure extends Error {
  waitMs?: number;
}

export interface Limits {
  maxBytes: number;
  /** From the request to the last byte. */
  timeoutMs: number;
  /** Called as bytes arrive. `total` is known only if the server states it. */
  onProgress?: (bytes: number, total: number | undefined) => void;
}

const BROKE = "the connection broke";
const CAUSES: Record<string, string> = {
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: BROKE,
  EPIPE: BROKE,
  UND_ERR_SOCKET: BROKE,
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: BROKE,
  ENOTFOUND: "the host was not found",
  EAI_AGAIN: "the host was not found",
  UND_ERR_CONNECT_TIMEOUT: "the server did not answer before the timeout",
  UND_ERR_HEADERS_TIMEOUT: "the server did not answer before the timeout",
  UND_ERR_BODY_TIMEOUT: "the server fell silent until the timeout",
};

/** `fetch` only says "fetch failed". The reason is its innermost cause. */
function causeOf(error: unknown): string {
  const { code = "", cause } = (error ?? {}) as NodeJS.ErrnoException;
  return CAUSES[code] ?? (cause ? causeOf(cause) : messageOf(error));
}

async function readBody({ body, headers }: Undici.Response, limits: Limits): Promise<Buffer> {
  const { maxBytes, onProgress } = limits;
  const check = (size: number): void => {
    const limit =
      maxBytes % 2 ** 20 === 0 ? `${maxBytes / 2 ** 20} MB` : `${formatNumber(maxBytes)} bytes`;
    if (size > maxBytes) throw new Error(`it is larger than the limit of ${limit}`);
  };
  const stated = Number(headers.get("content-length")) || undefined;
  check(stated ?? 0);
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    check((size += chunk.length));
    chunks.push(chunk);
    // The stated length of a compressed body is not that of what arrives here.
    onProgress?.(size, headers.has("content-encoding") ? undefined : stated);
  }
  return Buffer.concat(chunks);
}

/** The download, or the address that the server points to instead, which may need another proxy. */
async function request(
  url: URL,
  limits: Limits,
  signal: AbortSignal,
  copy?: Download,
): Promise<Download | URL> {
  const { Agent, ProxyAgent, fetch } = undici();
  const uri = proxyFor(url);
  const timeouts = { headersTimeout: SILENCE_MS, bodyTimeout: SILENCE_MS };
  const dispatcher = uri
    ? new ProxyAgent({ uri, proxyTunnel: false, ...timeouts })
    : new Agent(timeouts);
  let response: Undici.Response | undefined;
  try {
    const asked = copy?.etag ? { "if-none-match": copy.etag } : undefined;
    response = await fetch(url, { dispatcher, signal, headers: asked, redirect: "manual" });
    const { status, headers } = response;
    if (status === 304 && copy?.etag) return copy;
    const location = headers.get("location");
    if (location && status >= 300 && status < 400) return new URL(location, url);
    if (status !== 200) throw new Error(`the server answered ${status}`);
    return { bytes: await readBody(response, limits), etag: headers.get("etag") ?? undefined };
  } catch (error) {
    const cause = signal.aborted
      ? `it did not finish before the timeout of ${limits.timeoutMs / 1000} s`
      : causeOf(error);
    const message = uri ? `${cause}, by way of the proxy ${new URL(uri).host}` : cause;
    const isBusy = [408, 429, 500, 502, 503, 504].includes(response?.status ?? 0);
    if (cause !== BROKE && !isBusy) throw new Error(message, { cause: error });
    const waitMs = Number(response?.headers.get("retry-after") ?? NaN) * 1000 || undefined;
    throw Object.assign(new PassingFailure(message, { cause: error }), { waitMs });
  } finally {
    await dispatcher.destroy();
  }
}

async function follow(address: URL, ask: (url: URL) => Promise<Download | URL>): Promise<Download> {
  let url = address;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const answer = await ask(url);
    if (!(answer instanceof URL)) return answer;
    if (answer.protocol !== "https:" && answer.protocol !== url.protocol)
      throw new Error(`the server points to an address that is not ${url.protocol.slice(0, -1)}`);
    url = answer;
  }
  throw new Error("the server points on to other addresses without end");
}

/**
 * Downloads a file, or returns `copy` if the server says that it is still the same.
 * @throws With a cause that fits after a colon.
 */
export async function fetchBytes(
  address: string | URL,
  limits: Limits,
  copy?: Download,
): Promise<Download> {
  if (process.env.CLIMATE_LAB_OFFLINE === "1")
    throw new Error("CLIMATE_LAB_OFFLINE=1 forbids a download");
  // Loaded before the clock starts.
  undici();
  const signal = AbortSignal.timeout(limits.timeoutMs);
  const deadline = performance.now() + limits.timeoutMs;
  for (let failures = 0; ; failures++) {
    try {
      return await follow(new URL(address), (url) => request(url, limits, signal, copy));
    } catch (error) {
      if (!(error instanceof PassingFailure) || failures === RETRY_MS.length) throw error;
      const waitMs = error.waitMs ?? RETRY_MS[failures];
      if (waitMs > Math.min(MAX_RETRY_MS, deadline - performance.now())) throw error;
      await new Promise((resolve) => setTimeout(resolve, waitMs));
    }
  }
}
