/** Node's own modules, as far as a page can have them. The bundler swaps these imports for packages. */
import { Buffer } from "node:buffer";
import EventEmitter from "node:events";
import path from "node:path";
import stream from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { gunzipSync } from "fflate";
import type { Ask, Place } from "../../program";
import type { BuiltIns } from "../../loader";
import { AsyncLocalStorage, AsyncResource } from "./async-hooks";
import { buffer } from "./buffer";
import { Disk } from "./disk";
import { fsOn } from "./fs";
import { withRefusals } from "./refuse";
import { util } from "./util";

function cryptoOf(ask: Ask): object {
  const createHash = (algorithm: string, text = ""): object => ({
    update(more: string): object {
      text += more;
      return this;
    },
    digest: (encoding: "hex" | "base64") => ask("digest", algorithm, text, encoding),
  });
  // The browser's own is missing from a page that is not served over https.
  const randomUUID = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");
  return { createHash, randomUUID };
}

export function builtIns(ask: Ask, { home }: Place): BuiltIns {
  const fs = fsOn(new Disk(ask));
  const posix = { ...path, posix: path };
  const partial: Record<string, object> = {
    async_hooks: { AsyncLocalStorage, AsyncResource },
    crypto: cryptoOf(ask),
    fs,
    os: { EOL: "\n", endianness: () => "LE", homedir: () => home, tmpdir: () => "/tmp" },
    path: posix,
    perf_hooks: { performance },
    "timers/promises": { setTimeout: (ms: number) => new Promise((go) => setTimeout(go, ms)) },
    url: { URL, URLSearchParams, fileURLToPath: (url: string) => decodeURI(new URL(url).pathname) },
    util,
    zlib: { gunzipSync: (bytes: Uint8Array) => Buffer.from(gunzipSync(bytes)) },
  };
  const whole: Record<string, object> = {
    buffer,
    events: EventEmitter,
    "fs/promises": fs.promises,
    process: globalThis.process,
    stream,
    string_decoder: { StringDecoder },
  };
  return (name) => whole[name] ?? withRefusals(name, partial[name] ?? {});
}
