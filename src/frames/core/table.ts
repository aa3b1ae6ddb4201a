/** What a frame or series holds: columns and row labels. A table never changes, and verbs make new ones. */
import { quote } from "../../common/check";
import { didYouMean } from "../../common/suggest";
import { columnOf, takeAll, UNNAMED, type Cell, type Column, type Positions } from "./column";
import { Labels } from "./labels";

export { UNNAMED };

export class Table {
  private readonly places = new Map<string, number>();

  constructor(
    readonly columns: readonly Column[],
    readonly labels = Labels.counting(columns[0]?.values.length ?? 0),
    readonly isSeries = false,
  ) {
    columns.forEach(({ name, values }, place) => {
      if (this.places.has(name)) throw new Error(`Two columns would be named ${quote(name)}.`);
      if (values.length !== labels.length) {
        throw new Error(
          `Column ${quote(name)} has ${values.length} values, but there are ${labels.length} rows.`,
        );
      }
      this.places.set(name, place);
    });
  }

  static series(column: Column, labels?: Labels): Table {
    return new Table([column], labels, true);
  }

  static fromRows(names: readonly string[], rows: readonly (readonly unknown[])[]): Table {
    const ragged = rows.findIndex((row) => row?.length !== names.length);
    if (ragged >= 0) {
      throw new Error(
        `Row ${ragged} must be an array of ${names.length} values, one for each column, but is ${quote(rows[ragged])}.`,
      );
    }
    const cells = (place: number): unknown[] => rows.map((row) => row[place]);
    const columns = names.map((name, place) => columnOf(name, cells(place)));
    return new Table(columns, Labels.counting(rows.length));
  }

  /** A key that a record lacks is a missing value. */
  static fromRecords(records: readonly object[]): Table {
    const names = new Set<string>();
    for (const record of records) for (const name of Object.keys(record)) names.add(name);
    const cells = (name: string): unknown[] =>
      records.map((record): unknown =>
        Object.hasOwn(record, name) ? Reflect.get(record, name) : null,
      );
    const columns = [...names].map((name) => columnOf(name, cells(name)));
    return new Table(columns, Labels.counting(records.length));
  }

  get length(): number {
    return this.labels.length;
  }

  get names(): string[] {
    return this.columns.map(({ name }) => name);
  }

  /** A series' column. */
  get only(): Column {
    return this.columns[0];
  }

  has(name: string): boolean {
    return this.places.has(name);
  }

  placeOf(name: string): number {
    const place = this.places.get(name) ?? this.places.get(String(name));
    if (place !== undefined) return place;
    throw new Error(
      `The frame has no column ${quote(name)}.${didYouMean(String(name), this.names)}`,
    );
  }

  /** The name of the row labels, if they came from a column that is gone, as after `pivot`. */
  get labelName(): string | undefined {
    const { name } = this.labels.origin;
    return name === undefined || this.has(name) ? undefined : name;
  }

  labelColumn(): Column {
    return columnOf(this.labelName ?? "index", this.labels.toArray());
  }

  /** A column, or the row labels if that is their name. */
  column(name: string): Column {
    const isLabels = name !== undefined && name === this.labelName;
    return isLabels ? this.labelColumn() : this.columns[this.placeOf(name)];
  }

  row(row: number): Cell[] {
    return this.columns.map(({ values }) => values[row]);
  }

  toRows(): Cell[][] {
    return Array.from({ length: this.length }, (_, row) => this.row(row));
  }

  withColumns(columns: readonly Column[]): Table {
    return new Table(columns, this.labels, this.isSeries);
  }

  withLabels(labels: Labels): Table {
    if (labels.length !== this.length)
      throw new Error(`The index has ${labels.length} labels, but there are ${this.length} rows.`);
    return new Table(this.columns, labels, this.isSeries);
  }

  /** Changes each column, or only those named. */
  map(change: (column: Column, place: number) => Column, names?: readonly string[]): Table {
    const chosen = names && new Set(names.map((name) => this.placeOf(name)));
    return this.withColumns(
      this.columns.map((column, place) =>
        !chosen || chosen.has(place) ? change(column, place) : column,
      ),
    );
  }

  take(positions: Positions): Table {
    const columns = takeAll(this.columns, positions);
    return new Table(columns, this.labels.take(positions), this.isSeries);
  }
}
