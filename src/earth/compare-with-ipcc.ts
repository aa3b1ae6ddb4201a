import { joinSources, withSource } from "../common/source";
import { makeFrame, type DataFrame } from "../frames/frame";
import { PATHWAYS, type PathwayName } from "./pathways";
import { MODEL_SOURCE } from "./projection";
import { runPathway } from "./run-pathway";

/** °C in 2081–2100, very likely range and best estimate: AR6 WG1, Table SPM.1. Never fitted to. */
const ASSESSED: Record<PathwayName, [low: number, best: number, high: number]> = {
  ssp119: [1.0, 1.4, 1.8],
  ssp126: [1.3, 1.8, 2.4],
  ssp245: [2.1, 2.7, 3.5],
  ssp370: [2.8, 3.6, 4.6],
  ssp585: [3.3, 4.4, 5.7],
};

/**
 * Mean warming in 2081–2100 for each `pathway`, in °C: this model's 5%, 50% and 95% points
 * (`model_p5` …) beside those that the IPCC assessed (`ipcc_p5` …).
 *
 * @example compareWithIpcc().shape // [5, 7]
 */
export function compareWithIpcc(): DataFrame {
  const frame = makeFrame(
    PATHWAYS.map((pathway) => {
      const { p5, p50, p95 } = runPathway(pathway).meanWarming(2081, 2100);
      const [low, best, high] = ASSESSED[pathway];
      return {
        pathway,
        model_p5: p5,
        ipcc_p5: low,
        model_p50: p50,
        ipcc_p50: best,
        model_p95: p95,
        ipcc_p95: high,
      };
    }),
  );
  return withSource(frame, joinSources([MODEL_SOURCE, { credit: "IPCC AR6 WG1, Table SPM.1" }]));
}
