import type { Message } from "./wire";

/** How many requests a slider's message outlasts. Its chart's picture follows within seconds. */
const RECENT = 1000;

/** Shell requests by number, as they arrived. Output has to name the request that it belongs to. */
export class RequestLog {
  private readonly messages = new Map<number, Message>();
  /** The number of the latest. */
  last = -1;

  add(message: Message): number {
    this.messages.set(++this.last, message);
    return this.last;
  }

  get(id: number): Message | undefined {
    return this.messages.get(id);
  }

  after(id: number): Message[] {
    return Array.from({ length: this.last - id }, (_, i) => this.messages.get(id + 1 + i)!);
  }

  /** Only cells are kept for good, since a timer may print long after its cell has ended. */
  served(id: number): void {
    const old = id - RECENT;
    if (this.messages.get(old)?.header.msg_type !== "execute_request") this.messages.delete(old);
  }
}
