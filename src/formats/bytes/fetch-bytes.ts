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

export interface Limits {
  maxBytes: number;
  /** From the request to the last byte. */
  timeoutMs: number;
  /** Called as bytes arrive. `total` is known only if the server states it. */
  onProgress?: (bytes: number, total: number | undefined) => void;
}

const CAUSES: Record<string, string> = {
  ECONNREFUSED: "the connection was refused",
  ECONNRESET: "the connection broke",
  UND_ERR_SOCKET: "the connection broke",
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: "the connection broke",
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

/** The body, or the address that the server points to instead, which may need another proxy. */
async function request(url: URL, limits: Limits, signal: AbortSignal): Promise<Buffer | URL> {
  const { Agent, ProxyAgent, fetch } = undici();
  const uri = proxyFor(url);
  const timeouts = { headersTimeout: SILENCE_MS, bodyTimeout: SILENCE_MS };
  const dispatcher = uri
    ? new ProxyAgent({ uri, proxyTunnel: false, ...timeouts })
    : new Agent(timeouts);
  try {
    const response = await fetch(url, { dispatcher, signal, redirect: "manual" });
    const location = response.headers.get("location");
    if (location && response.status >= 300 && response.status < 400) return new URL(location, url);
    if (response.status !== 200) throw new Error(`the server answered ${response.status}`);
    return await readBody(response, limits);
  } catch (error) {
    const cause = signal.aborted
      ? `it did not finish before the timeout of ${limits.timeoutMs / 1000} s`
      : causeOf(error);
    throw new Error(uri ? `${cause}, by way of the proxy ${new URL(uri).host}` : cause, {
      cause: error,
    });
  } finally {
    await dispatcher.destroy();
  }
}

/** @throws With a cause that fits after a colon. */
export async function fetchBytes(address: string | URL, limits: Limits): Promise<Buffer> {
  if (process.env.CLIMATE_LAB_OFFLINE === "1")
    throw new Error("CLIMATE_LAB_OFFLINE=1 forbids a download");
  // Loaded before the clock starts.
  undici();
  const signal = AbortSignal.timeout(limits.timeoutMs);
  let url = new URL(address);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const answer = await request(url, limits, signal);
    if (!(answer instanceof URL)) return answer;
    if (answer.protocol !== "https:" && answer.protocol !== url.protocol)
      throw new Error(`the server points to an address that is not ${url.protocol.slice(0, -1)}`);
    url = answer;
  }
  throw new Error("the server points on to other addresses without end");
}
