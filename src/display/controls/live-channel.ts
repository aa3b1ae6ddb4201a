import { messageOf } from "../../common/check";
import { kernelChannel as plain, type Channel as Plain } from "../channel";

export type Channel = Plain & {
  hold(work: Promise<unknown>): void;
  isWaiting(commId: string): boolean;
  traceback(error: unknown): string[];
};

/** The kernel's channel, with defaults for what it lacks. */
export function kernelChannel(): Channel | undefined {
  const channel = plain();
  const defaults = {
    hold: () => undefined,
    isWaiting: () => false,
    traceback: (error: unknown) => [messageOf(error)],
  };
  return channel && { ...defaults, ...channel };
}
