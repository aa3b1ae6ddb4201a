/** Calls between two of the kernel's threads. */
import { MessageChannel, receiveMessageOnPort, type MessagePort } from "node:worker_threads";

type Methods<T> = { [Name in keyof T]: (...args: never[]) => unknown };
type Result<T extends Methods<T>, Name extends keyof T> = Awaited<ReturnType<T[Name]>>;

interface Port {
  postMessage(message: unknown): void;
  on(event: "message", listener: (message: Call | Answer) => void): unknown;
}

interface Call {
  /** Absent if no answer is wanted. */
  id?: number;
  name: string;
  args: unknown[];
  blocks?: boolean;
}

interface Answer {
  id: number;
  value?: unknown;
  error?: Error;
}

/** One end of the line on which a thread that is waiting gets its answer. */
export interface Hotline {
  port: MessagePort;
  answers: Int32Array;
}

export function createHotline(): [Hotline, Hotline] {
  const { port1, port2 } = new MessageChannel();
  const answers = new Int32Array(new SharedArrayBuffer(4));
  return [
    { port: port1, answers },
    { port: port2, answers },
  ];
}

function unwrap<T>({ value, error }: Answer): T {
  if (error) throw error;
  return value as T;
}

/** The other thread, whose methods are `Remote`. It can call those of `local`. */
export class Peer<Remote extends Methods<Remote>> {
  private calls = 0;
  private readonly waiting = new Map<number, (answer: Answer) => void>();

  constructor(
    private readonly port: Port,
    private readonly local: object,
    private readonly hotline?: Hotline,
  ) {
    port.on("message", (message) => {
      if ("name" in message) return void this.answer(message);
      this.waiting.get(message.id)?.(message);
      this.waiting.delete(message.id);
    });
  }

  tell<Name extends keyof Remote>(name: Name, ...args: Parameters<Remote[Name]>): void {
    this.port.postMessage({ name, args });
  }

  ask<Name extends keyof Remote>(
    name: Name,
    ...args: Parameters<Remote[Name]>
  ): Promise<Result<Remote, Name>> {
    const id = ++this.calls;
    this.port.postMessage({ id, name, args });
    return new Promise<Answer>((resolve) => this.waiting.set(id, resolve)).then(
      unwrap<Result<Remote, Name>>,
    );
  }

  /** Blocks this thread until the answer comes. */
  askSync<Name extends keyof Remote>(
    name: Name,
    ...args: Parameters<Remote[Name]>
  ): Result<Remote, Name> {
    const { port, answers } = this.hotline!;
    const id = ++this.calls;
    this.port.postMessage({ id, name, args, blocks: true });
    for (;;) {
      const seen = Atomics.load(answers, 0);
      const answer = receiveMessageOnPort(port)?.message as Answer | undefined;
      // Any other answer is to a call that was interrupted.
      if (answer?.id === id) return unwrap(answer);
      if (!answer) Atomics.wait(answers, 0, seen);
    }
  }

  private async answer({ id, name, args, blocks }: Call): Promise<void> {
    const method = Reflect.get(this.local, name) as (...args: unknown[]) => unknown;
    if (id === undefined) return void method.apply(this.local, args);
    const answer: Answer = { id };
    try {
      answer.value = await method.apply(this.local, args);
    } catch (error) {
      answer.error = error as Error;
    }
    if (!blocks) return this.port.postMessage(answer);
    const { port, answers } = this.hotline!;
    port.postMessage(answer);
    Atomics.add(answers, 0, 1);
    Atomics.notify(answers, 0);
  }
}
