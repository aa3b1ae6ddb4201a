import { reject } from "../common/check";
import { isDanfo, type AnyFrame } from "../frames/frame";

export function checkFrame(frame: AnyFrame): void {
  if (!isDanfo(frame) || frame.$isSeries)
    reject("frame", "a Danfo DataFrame (toFrame makes one from rows)", frame);
}
