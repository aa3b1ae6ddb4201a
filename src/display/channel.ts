/** What displays need from the kernel: a way to send to the page, and to hear from it. */

/** This side of a comm, Jupyter's name for a conversation between the kernel and a page. */
export interface Comm {
  /** The name of the page's handler, such as "jupyter.widget". */
  readonly target: string;
  /** Gets a `comm_msg`'s data. The kernel stays busy, and can be interrupted, until it is done. */
  onMessage(data: unknown): void | Promise<void>;
}

export interface Channel {
  /** Sends on IOPub, as part of the request that set the running code off, even if that has ended. */
  publish(type: string, content: object, metadata?: object): void;
  /** The open comms by id. The kernel lists them, hands them their messages and drops closed ones. */
  readonly comms: Map<string, Comm>;
  /** Keeps the running cell from ending until `work` has settled. An interrupt still ends it. */
  hold(work: Promise<unknown>): void;
  /** Whether a later `comm_msg` for this comm has arrived, and is waiting its turn. */
  isWaiting(commId: string): boolean;
  /** The lines that a cell would show for this error, with colour codes. */
  traceback(error: unknown): string[];
}

// On the global object, because a cell may import another copy of this package than the kernel's.
const KEY = Symbol.for("climate-lab.channel");

/** The running kernel's channel. There is none in a script, or under stock tslab. */
export function kernelChannel(): Channel | undefined {
  return Reflect.get(globalThis, KEY) as Channel | undefined;
}

/** The kernel calls this once, as it starts. */
export function openChannel(channel: Channel): void {
  Object.defineProperty(globalThis, KEY, { value: channel, configurable: true });
}
