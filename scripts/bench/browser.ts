import type { Browser, Page } from "playwright-core";
import { lazyModule } from "../../src/common/lazy";

/** The tests' helpers, which have no types of their own. */
interface Support {
  scratch: string;
  launchBrowser(test: { skip(): never }): Promise<Browser>;
  serveLab(
    command: string[],
    cwd: string,
    args: string[],
  ): Promise<{ url: URL; stop(): Promise<void> }>;
  openNotebook(page: Page, url: URL, path: string): Promise<void>;
  runAllCells(page: Page): Promise<void>;
}

export const support = (name: string): Support =>
  lazyModule<Support>(`../../test/support/${name}.ts`, __filename)();

export function launchBrowser(): Promise<Browser> {
  return support("browser").launchBrowser({
    skip() {
      throw new Error("This benchmark needs Chromium on PATH, or in CLIMATE_LAB_CHROMIUM.");
    },
  });
}
