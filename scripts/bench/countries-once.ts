/** One cold run of all countries under five kinds of policy, with its frames, in a process of its own. */
import {
  calibratedMembers,
  danfo,
  NeighborAverage,
  Pledge,
  readCsvLines,
  Reducing,
  runCountries,
  TemperaturePanic,
} from "climate-lab";
import { timed } from "./measure";

const rows = readCsvLines(process.argv[2]);
const members = Array.from({ length: Number(process.argv[3]) }, calibratedMembers).flat();
// Imports are not counted, here or for FaIR.
danfo();

const sample = timed(() => {
  const run = runCountries(rows, {
    members,
    continents: {
      Africa: (rate) => new NeighborAverage(rate, rate / 100),
      Asia: (rate) => new Pledge(rate, { peakYear: 2030, cutPercent: 3 }),
      Europe: (rate) => new Reducing(rate, rate / 40),
      "North America": (rate) => new TemperaturePanic(rate, 2, rate / 30),
    },
  });
  return [run.climate, run.limits, run.emissions];
});
console.log(JSON.stringify(sample));
