/** Sends displays to the notebook. A chart's picture follows by itself, and no cell waits for it. */
import { randomUUID } from "node:crypto";
import { messageOf } from "../common/check";
import { kernelChannel } from "./channel";
import { PLOTLY_MIME } from "./chart";
import type { Bundle } from "./html";
import { explainOnce, lacksPicture, withPicture, type Display } from "./pictures/with-picture";

/** How long a chart that is being redrawn has to stay the same before its picture is taken. */
const STILL_MS = 1500;

interface TslabJupyter {
  lastWriteDisplayData: ((content: object, isUpdate: boolean) => void) | null;
}

/** Sends under this project's kernel or stock tslab. Elsewhere it prints. */
function send(content: Display & { transient: object }, isUpdate: boolean): void {
  const channel = kernelChannel();
  if (channel) return channel.publish(isUpdate ? "update_display_data" : "display_data", content);
  // The running copy of tslab, which need not be the one that this package would load.
  const path = Object.keys(require.cache).find((file) =>
    /[\\/]tslab[\\/]dist[\\/]jupyter\.js$/.test(file),
  );
  const write = path && (require.cache[path]?.exports as TslabJupyter).lastWriteDisplayData;
  if (write) write(content, isUpdate);
  else console.log(content.data["text/plain"]);
}

/** A place under the running cell, whose content can be replaced. */
export class Output {
  private readonly transient = { display_id: randomUUID() };
  private latest?: Bundle;
  private pictureTimer?: NodeJS.Timeout;

  /** The first call makes the place, and each later one replaces what it holds. */
  show(data: Bundle): void {
    const isUpdate = this.latest !== undefined;
    this.latest = data;
    clearTimeout(this.pictureTimer);
    send({ data, metadata: {}, transient: this.transient }, isUpdate);

    if (!kernelChannel() || process.env.CLIMATE_LAB_PICTURES === "off" || !lacksPicture(data))
      return;
    // The first is ordered at once, because no timer fires while the rest of a cell computes.
    if (isUpdate) this.pictureTimer = setTimeout(() => void this.addPicture(data), STILL_MS);
    else void this.addPicture(data);
  }

  private async addPicture(data: Bundle): Promise<void> {
    try {
      const pictured = await withPicture(data);
      if (data === this.latest) send({ ...pictured, transient: this.transient }, true);
    } catch (error) {
      explainOnce(messageOf(error), (message) =>
        kernelChannel()?.publish("stream", { name: "stderr", text: `${message}\n` }),
      );
    }
  }
}

/** A cell's last value that is a chart needs `display`: JupyterLab never updates an `execute_result`. */
export function isChart(data: Bundle): boolean {
  return PLOTLY_MIME in data;
}

/** Shows a bundle under the running cell, for good. */
export function display(data: Bundle): void {
  if (isChart(data)) new Output().show(data);
  else send({ data, metadata: {}, transient: {} }, false);
}
