import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { messageOf } from "../common/check";
import { writeWhole } from "../common/files";
import { fetchBytes } from "../formats/bytes/fetch-bytes";

export interface Download {
  /** Tried in order. */
  urls: readonly string[];
  /** Of the content with CRLF turned into LF. */
  sha256: string;
  maxBytes: number;
  /** For each address, from the request to the last byte. */
  timeoutMs: number;
}

/** Two public copies of the course's file, each at a fixed commit. */
export const COURSE_FILE: Download = {
  urls: [
    "https://raw.githubusercontent.com/grace-mills01/assignment2_ian_grace/f2862bd4d9806f7b18dc31ee27b1bc49c0550786/some-ghg-emissions.csv",
    "https://raw.githubusercontent.com/RotanakLim/Assignment2/8e8d33b7f85c3a65fc067ed07e234deaad7c8a20/some-ghg-emissions.csv",
  ],
  sha256: "05b3fea9594bca63b33a4fdfbd092023b1dab128a185cf51d8a15d977229b361",
  maxBytes: 2_000_000,
  timeoutMs: 8000,
};

async function fetchChecked(url: string, { sha256, ...limits }: Download): Promise<Buffer> {
  const { bytes } = await fetchBytes(url, limits);
  const content = Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
  const digest = Buffer.from(await crypto.subtle.digest("SHA-256", content));
  if (digest.toString("hex") !== sha256) throw new Error("its checksum is wrong");
  return content;
}

/**
 * Saves the first whole and correct copy at `path`.
 * @throws If there is none, with each address's fault. Nothing is then written.
 */
export async function download(what: Download, path: string): Promise<void> {
  const faults: string[] = [];
  for (const url of what.urls) {
    try {
      const content = await fetchChecked(url, what);
      mkdirSync(dirname(path), { recursive: true });
      return writeWhole(path, content);
    } catch (error) {
      faults.push(`${new URL(url).host}: ${messageOf(error)}`);
    }
  }
  throw new Error(`the download failed (${[...new Set(faults)].join("; ")})`);
}
