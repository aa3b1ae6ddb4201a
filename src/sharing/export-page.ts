/** The program behind JupyterLab's export menu: `export-page.js PYTHON FOLDER NAME OUTPUT < NOTEBOOK`. */
import { realpathSync, writeFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { messageOf } from "../common/check";
import { KERNEL_NAME } from "../common/kernel-name";
import { parseNotebook } from "../workspace/notebook-file";
import { makePage } from "./make-page";

async function main([python, folder, name, output]: string[]): Promise<void> {
  const notebook = parseNotebook(await text(process.stdin), name);
  const { html } = await makePage({
    notebook,
    name,
    folder: realpathSync(folder),
    hideCode: false,
    // The server's own Jupyter, which knows the kernel by the name that the notebook has for it.
    jupyter: { python, env: process.env },
    kernel: (notebook.metadata?.kernelspec as { name?: string } | undefined)?.name ?? KERNEL_NAME,
  });
  writeFileSync(output, html);
}

main(process.argv.slice(2)).catch((error) => {
  console.error(messageOf(error));
  process.exitCode = 1;
});
