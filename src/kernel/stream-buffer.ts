/** The first writes go out one by one, so that progress shows even while the cell keeps the thread. */
const PROMPT_WRITES = 50;
const BATCH_MS = 100;

/** Joins a burst of printing into few messages. Jupyter drops output that comes in too many. */
export class StreamBuffer {
  private name = "";
  private text = "";
  private writes = 0;
  private sentAt = 0;
  private timer?: NodeJS.Timeout;

  constructor(private readonly send: (name: string, text: string) => void) {}

  write(name: string, text: string): void {
    if (name !== this.name) this.flush();
    this.name = name;
    this.text += text;
    if (++this.writes <= PROMPT_WRITES || Date.now() - this.sentAt >= BATCH_MS) this.flush();
    else this.timer ??= setTimeout(() => this.flush(), BATCH_MS);
  }

  flush(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.text === "") return;
    this.send(this.name, this.text);
    this.text = "";
    this.sentAt = Date.now();
  }
}
