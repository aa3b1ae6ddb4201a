const BATCH_MS = 40;

/** Joins a burst of printing into few messages. Jupyter drops output that comes in too many. */
export class StreamBuffer {
  private pending?: { id: number; name: string; text: string; timer: NodeJS.Timeout };

  constructor(private readonly send: (id: number, name: string, text: string) => void) {}

  write(id: number, name: string, text: string): void {
    if (this.pending?.id !== id || this.pending.name !== name) this.flush();
    this.pending ??= { id, name, text: "", timer: setTimeout(() => this.flush(), BATCH_MS) };
    this.pending.text += text;
  }

  flush(): void {
    if (!this.pending) return;
    const { id, name, text, timer } = this.pending;
    this.pending = undefined;
    clearTimeout(timer);
    if (text !== "") this.send(id, name, text);
  }
}
