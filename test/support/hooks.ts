import { rmSync } from "node:fs";
import fc from "fast-check";
import { scratch } from "./files";

process.env.CLIMATE_LAB_OFFLINE = "1";
fc.configureGlobal({ seed: 1990, numRuns: 100 });
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
