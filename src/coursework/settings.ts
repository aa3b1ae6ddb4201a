/** An assignment's `assignment.json`. */
import { existsSync } from "node:fs";
import {
  checkArray,
  checkBoolean,
  checkNumber,
  checkObject,
  checkOptions,
  checkText,
  messageOf,
} from "../common/check";
import { readInput } from "../common/files";
import { textOf } from "./text";

export interface Settings {
  /** The library's functions that a solution may call. */
  readonly mayUse: readonly string[];
  /** By function, shared among its checks. Any other function has a point for each check. */
  readonly points: Readonly<Record<string, number>>;
  /** Points for the student's own tests. */
  readonly ownTests: number;
  /** Points for each item that the teacher marks. */
  readonly manual: Readonly<Record<string, number>>;
  /** Points off for code with type errors, however many. */
  readonly typeErrorPenalty: number;
  /** If false, students learn only whether a hidden check passed. */
  readonly showHidden: boolean;
}

const DEFAULTS: Settings = {
  mayUse: [],
  points: {},
  ownTests: 0,
  manual: {},
  typeErrorPenalty: 0,
  showHidden: true,
};

function checkPoints(key: string, points: Settings["points"], example: string): void {
  checkObject(key, points, `an object such as ${example}`);
  for (const [name, value] of Object.entries(points)) {
    checkText(`A name in ${key}`, name);
    checkNumber(`${key}.${name}`, value, { min: 0 });
  }
}

function settingsOf(given: object): Settings {
  checkObject("Its content", given, 'an object such as { "mayUse": ["globeRect"] }');
  checkOptions(given, Object.keys(DEFAULTS));
  const settings = { ...DEFAULTS, ...given };
  checkArray("mayUse", settings.mayUse, "names");
  checkPoints("points", settings.points, '{ "area": 10 }');
  checkPoints("manual", settings.manual, '{ "style": 5 }');
  checkNumber("ownTests", settings.ownTests, { min: 0 });
  checkNumber("typeErrorPenalty", settings.typeErrorPenalty, { min: 0 });
  checkBoolean("showHidden", settings.showHidden);
  return settings;
}

/** @throws If the file has an unknown key or a wrong value. Without the file, all are defaults. */
export function readSettings(path: string): Settings {
  if (!existsSync(path)) return DEFAULTS;
  const text = textOf(readInput(path));
  try {
    return settingsOf(JSON.parse(text) as object);
  } catch (error) {
    throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
  }
}
