import { quote } from "../../common/check";
import { findFile } from "../netcdf/find-file";
import { readNumbers } from "../netcdf/unpack";
import type { Netcdf, Variable } from "../netcdf/netcdf";
import type { ReadGridOptions } from "../options";
import { readTimes } from "../time/read-times";
import { latitudeCells, longitudeCells, type Span } from "./cells";
import { chooseLevels } from "./choose-levels";
import { chooseVariable } from "./choose-variable";
import { namedBy, type Coordinate } from "./coordinates";
import type { Field } from "./field";

/** A coordinate's values along `owner`, and their bounds if the file has them. */
function readAxis(
  file: Netcdf,
  all: readonly Variable[],
  owner: Variable,
  { variable, dimension }: Coordinate,
): [values: number[], bounds?: Span[]] {
  // While a NetCDF-4 file grows, some of its variables are longer than others.
  const length = owner.shape[dimension] ?? 1;
  const values = readNumbers(file, variable).slice(0, length);
  if (values.length < length) throw new Error(`some values of ${quote(variable.name)} are missing`);

  const bounds = namedBy(all, variable, "bounds").find(({ shape }) => shape.at(-1) === 2);
  // Joining files along time can repeat the bounds for every time. The first pairs are then enough.
  const edges = bounds?.holdsNumbers ? readNumbers(file, bounds) : [];
  if (edges.length < 2 * length) return [values];
  return [values, values.map((_, i) => [edges[2 * i], edges[2 * i + 1]])];
}

/** Reads all that describes a variable, and none of its values. */
export async function readField(path: string, options: ReadGridOptions): Promise<Field> {
  const gridFile = await findFile(path);
  return gridFile.use((file) => {
    const all = file.variables();
    const choice = chooseVariable(all, options.variable);
    const { variable, axes } = choice;
    const { latitude, longitude, time } = axes;
    return {
      file: gridFile,
      variable,
      dimensions: {
        time: time?.dimension ?? -1,
        row: latitude.dimension,
        column: longitude.dimension,
      },
      ...chooseLevels(file, all, choice, options.at),
      rows: latitudeCells(...readAxis(file, all, variable, latitude)),
      columns: longitudeCells(...readAxis(file, all, variable, longitude)),
      times: time && readTimes(time.variable, ...readAxis(file, all, variable, time)),
    };
  });
}
