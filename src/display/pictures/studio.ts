/**
 * Orders pictures and PDFs from the studio, a process of its own that drives a headless browser. There
 * a busy cell cannot hold them up, nor an interrupt break them, and this process never loads Playwright.
 */
import { fork, type ChildProcess } from "node:child_process";
import { constants, getPriority, setPriority } from "node:os";
import { join } from "node:path";
import type { Figure } from "../../charts/figure";
import { requireBrowser } from "./find-browser";

/** The browser's memory is given back when there has been no order for this long. */
const IDLE_MS = 60_000;

export interface PictureOrder {
  figure: Figure;
  format: "png" | "svg";
  /** In CSS pixels. Without it, the figure's own width or the usual one. */
  width?: number;
  /** A PNG's dots for each CSS pixel. */
  scale?: number;
}

export interface Picture {
  base64: string;
  /** In CSS pixels. */
  width: number;
  height: number;
}

export type Order = { picture: PictureOrder } | { pdf: string };
export type Answer = { result: unknown } | { error: string };
/** Numbered, since an interrupt can cut in between the sending of an order and the waiting for it. */
export type Numbered<T> = [id: number, content: T];

class Studio {
  private readonly child: ChildProcess;
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private orders = 0;
  private idleTimer?: NodeJS.Timeout;

  constructor(browser: string) {
    this.child = fork(join(__dirname, "studio-process.js"), [browser], {
      execArgv: [],
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      // Jupyter interrupts a kernel's whole process group. On Windows this would open a console.
      detached: process.platform !== "win32",
    });
    // Its browser inherits this, so that a picture never holds up a cell or a slider.
    const priority = Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL);
    if (this.child.pid) setPriority(this.child.pid, priority);
    const failAll = (error: string): void => this.waiting.forEach((settle) => settle({ error }));
    this.child
      .on("message", ([id, answer]: Numbered<Answer>) => this.receive(id, answer))
      .on("error", ({ message }) => failAll(message))
      .on("disconnect", () => failAll("The process that drives the browser has stopped."))
      .unref();
    process.once("beforeExit", this.close);
  }

  /** This process then waits for the studio's end, so that no browser outlives it. */
  private readonly close = (): void => {
    process.off("beforeExit", this.close);
    this.child.ref();
    if (this.isOpen) this.child.disconnect();
  };

  get isOpen(): boolean {
    return this.child.connected;
  }

  ask(order: Order): Promise<Answer> {
    clearTimeout(this.idleTimer);
    this.child.channel?.ref();
    const id = ++this.orders;
    this.child.send([id, order]);
    return new Promise((settle) => this.waiting.set(id, settle));
  }

  private receive(id: number, answer: Answer): void {
    this.waiting.get(id)?.(answer);
    this.waiting.delete(id);
    if (this.waiting.size > 0) return;
    // With nothing on order, a script is free to end.
    this.child.channel?.unref();
    clearTimeout(this.idleTimer);
    this.idleTimer = setTimeout(this.close, IDLE_MS).unref();
  }
}

let studio: Studio | undefined;

async function place(order: Order): Promise<unknown> {
  if (!studio?.isOpen) studio = new Studio(requireBrowser());
  const answer = await studio.ask(order);
  if ("error" in answer) throw new Error(answer.error);
  return answer.result;
}

/** Draws a figure that is plain JSON, as a chart's bundle holds it. */
export async function takePicture(picture: PictureOrder): Promise<Picture> {
  return (await place({ picture })) as Picture;
}

/** Prints a page that needs no other file, without running its scripts. */
export async function printPdf(html: string): Promise<Buffer> {
  return Buffer.from((await place({ pdf: html })) as string, "base64");
}
