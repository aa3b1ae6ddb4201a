/** Row labels, which remember the table that they come from. */
import { quote } from "../../common/check";
import {
  isDate,
  packed,
  positionsOf,
  takePositions,
  type Cell,
  type Column,
  type Positions,
} from "./column";

/** Where a set of labels began. Two sets are from one table if they share this object. */
interface Origin {
  readonly length: number;
  /** Without these, the labels count from 0. */
  readonly labels?: readonly Cell[];
  /** Whether the labels say what a row is, as those from `setIndex` do, rather than where it was. */
  readonly isNamed: boolean;
  /** The column that the labels came from. */
  readonly name?: string;
  /** Set where a verb such as `pivot` made them, so that its result cannot be read without them. */
  readonly isData?: boolean;
  /** Set where the labels were the names of columns, in which a year has become text. */
  readonly wereNames?: boolean;
  /** Where each row stands for a group: its keys. */
  readonly groupKeys?: readonly Column[];
}

/** What stands for a cell in a Map, where two equal dates would differ. */
export const keyOf = (cell: Cell): Cell =>
  typeof cell === "object" && isDate(cell) ? `\0date ${(cell as Date).getTime()}` : cell;

export class Labels {
  readonly length: number;
  private places?: Map<Cell, number | number[]>;

  private constructor(
    readonly origin: Origin,
    /** Which of the origin's rows these are. Without it, all of them in order. */
    readonly rows?: Int32Array,
    /**
     * Set where a result leaves out rows that it has no value for, which then pair as missing
     * values.
     */
    readonly omitsMissing = false,
  ) {
    this.length = rows?.length ?? origin.length;
  }

  /** The labels of a new table, from 0. */
  static counting(length: number, groupKeys?: readonly Column[]): Labels {
    return new Labels({ length, isNamed: false, groupKeys });
  }

  /** The labels of a new table. It takes over the array. */
  static of(labels: readonly Cell[], like: Partial<Origin> = {}): Labels {
    return new Labels({
      isNamed: true,
      ...like,
      length: labels.length,
      labels,
      groupKeys: undefined,
    });
  }

  /** The labels of a new table that has a row for each of these columns. */
  static ofNames(names: readonly string[]): Labels {
    return Labels.of(names, { wereNames: true });
  }

  /** A row's position in the table that it comes from. */
  originalRow(row: number): number {
    return this.rows ? this.rows[row] : row;
  }

  at(row: number): Cell {
    const original = this.originalRow(row);
    return this.origin.labels ? this.origin.labels[original] : original;
  }

  toArray(): Cell[] {
    const labels = new Array<Cell>(this.length);
    for (let row = 0; row < labels.length; row++) labels[row] = this.at(row);
    return labels;
  }

  take(positions: Positions, omitsMissing = false): Labels {
    const rows = this.rows
      ? takePositions(this.rows, packed(positions))
      : new Int32Array(positions);
    return new Labels(this.origin, rows, omitsMissing);
  }

  /** The labels of several parts of this table, one after another. */
  gather(parts: readonly Labels[]): Labels {
    const rows = parts.flatMap((part) => [...(part.rows ?? positionsOf(part.length))]);
    return new Labels(this.origin, Int32Array.from(rows));
  }

  private byLabel(): Map<Cell, number | number[]> {
    if (this.places) return this.places;
    this.places = new Map();
    for (let row = 0; row < this.length; row++) {
      const key = keyOf(this.at(row));
      const earlier = this.places.get(key);
      if (Array.isArray(earlier)) earlier.push(row);
      else this.places.set(key, earlier === undefined ? row : [earlier, row]);
    }
    return this.places;
  }

  get hasRepeats(): boolean {
    return this.byLabel().size < this.length;
  }

  /** The rows with this label, which may be none. */
  find(label: Cell): readonly number[] {
    if (!this.rows && !this.origin.labels)
      return Number.isInteger(label) && Number(label) >= 0 && Number(label) < this.length
        ? [Number(label)]
        : [];
    const places = this.byLabel();
    const found =
      places.get(keyOf(label)) ??
      (this.origin.wereNames ? places.get(String(label)) : undefined) ??
      [];
    return typeof found === "number" ? [found] : found;
  }

  /** As `find`, but an unknown label is an error. */
  locate(label: Cell): readonly number[] {
    const rows = this.find(label);
    if (rows.length > 0) return rows;
    const areDates = this.length > 0 && /^\d{4}-\d\d/.test(String(this.at(0)));
    const advice = areDates
      ? 'For a whole year or month, give loc a range such as { from: "2020", to: "2020" }.'
      : "For a position, use iloc or iat.";
    throw new Error(`No row has the label ${quote(label)}. ${advice}`);
  }
}
