import type { Script } from "../program";

/** What the runner's thread can ask of the server. `id` is the number of a shell request. */
export interface Host {
  ready(): void;
  catchUp(): void;
  chdir(folder: string): void;
  print(id: number, stream: string, text: string): void;
  /** `json` is of the content and the metadata, as a pair. */
  publish(id: number, type: string, json: string): void;
  prompt(id: number, question: string): Promise<string>;
  isWaiting(commId: string): boolean;
  compileModule(path: string, source: string, mayWait: boolean): Promise<Script>;
}
