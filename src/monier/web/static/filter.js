// Which rows of a table count: `where` in its entry in the project file.

import { isSameSetting } from "./values.js";

/** In a pattern, these signs would also match values that are not ticked. */
const asPattern = (value) => value.replace(/[*?[]/g, "[$&]");

export class RowFilter {
  leftOut = new Set(); // the column's values that are not ticked
  patterns; // by column: a project's own `where`, if ticks cannot say the same

  /** Without a column that has few values, it takes all rows. */
  constructor(column) {
    this.column = column?.values && column;
  }

  static of(where, columns) {
    const [name, kept] = Object.entries(where)[0] ?? [];
    const ticks = new RowFilter(columns.find((column) => column.name === name));
    ticks.leftOut = new Set(ticks.column?.values.filter((value) => ![kept].flat().includes(asPattern(value))));
    return isSameSetting(ticks.where(), where) ? ticks : Object.assign(new RowFilter(), { patterns: where });
  }

  /** The same choice, for a corrected table with these columns. */
  movedTo(columns) {
    const moved = new RowFilter(columns.find((column) => column.name === this.column?.name));
    return Object.assign(moved, { patterns: this.patterns }, moved.column && { leftOut: this.leftOut });
  }

  where() {
    if (!this.leftOut.size) return this.patterns;
    return { [this.column.name]: this.column.values.filter((value) => !this.leftOut.has(value)).map(asPattern) };
  }

  reads = (column) => Object.hasOwn(this.where() ?? {}, column.name);

  patternsInWords = () =>
    Object.entries(this.patterns).map(([name, own]) => `${name} is ${[own].flat().join(" or ")}`).join(", and ");
}
