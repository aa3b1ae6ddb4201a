/** What a run is given, and the three series that the climate feels of it. */
import { checkArray, checkNumber, checkOptions } from "../common/check";

/** Human emissions, with one value for each year. None may be negative. A missing series is zero. */
export interface GasEmissions {
  /** Million tonnes of methane (CH4) a year. */
  readonly ch4Emissions?: ArrayLike<number>;
  /** Million tonnes of nitrous oxide (N2O) a year. */
  readonly n2oEmissions?: ArrayLike<number>;
  /** Million tonnes of sulphur dioxide (SO2) a year. */
  readonly so2Emissions?: ArrayLike<number>;
}

/** What drives the climate, with one value for each year. */
export interface Drivers extends GasEmissions {
  /** Gt CO2 a year. Negative values are removals. */
  readonly emissions: ArrayLike<number>;
  /** W/m² from everything that is not given as emissions. */
  readonly otherForcing: ArrayLike<number>;
  /** The part of `otherForcing` that is aerosols, for a member's `aerosolScale`. Default: none. */
  readonly aerosolForcing?: ArrayLike<number>;
}

/** Every series, in one array type, which keeps the compiled model loop fast. */
export type FullDrivers = Record<keyof Drivers, Float64Array>;

export const GAS_SERIES = ["ch4Emissions", "n2oEmissions", "so2Emissions"] as const;
const SERIES = ["emissions", "otherForcing", "aerosolForcing", ...GAS_SERIES] as const;

/** A checked copy, with zeros for what is missing. With nothing `required`, any one gas is. */
export function checkedDrivers(
  drivers: Partial<Drivers>,
  required: readonly (keyof Drivers)[] = [],
): FullDrivers {
  checkOptions(drivers, SERIES);
  const given = SERIES.filter(
    (name) => required.includes(name) || (drivers[name] ?? null) !== null,
  );
  if (required.length === 0 && !GAS_SERIES.some((gas) => given.includes(gas)))
    throw new Error(
      `Give at least one of ${GAS_SERIES.join(", ")}. For CO2's emissions, use runEnsemble.`,
    );
  const years = drivers[given[0]]?.length ?? 0;

  const copyOf = (name: keyof Drivers): Float64Array => {
    if (!given.includes(name)) return new Float64Array(years);
    const series = drivers[name]!;
    if (!ArrayBuffer.isView(series)) checkArray(name, series, "numbers");
    if (series.length !== years) {
      throw new Error(
        `${given[0]} and ${name} must have the same length, but have ${years} and ${series.length} values.`,
      );
    }
    const bounds = GAS_SERIES.some((gas) => gas === name) ? { min: 0 } : {};
    for (let i = 0; i < years; i++) checkNumber(`${name}[${i}]`, series[i], bounds);
    return Float64Array.from(series);
  };
  return Object.fromEntries(SERIES.map((name) => [name, copyOf(name)])) as FullDrivers;
}
