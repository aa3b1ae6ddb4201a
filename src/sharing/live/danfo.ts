/** What a cell gets for "danfojs-node": the mended library, as in the kernel. */
import { danfo } from "../../frames/danfo/load";

export = danfo();
