import { writeWhole } from "../../src/common/files";
import { packagePath } from "../../src/common/paths";

/** Writes JSON under `data`, to six significant digits and with an item a line, for readable diffs. */
export function writeData(name: string, content: object): void {
  const json = JSON.stringify(content, (_, value: unknown) =>
    typeof value === "number" ? Number(value.toPrecision(6)) : value,
  );
  writeWhole(packagePath("data", name), `${json.replace(/(\},|":\[(?=\{))/g, "$1\n")}\n`);
  console.log(`Wrote data/${name}`);
}
