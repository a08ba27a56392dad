// One dropped table: which column gives which key, and which rows count.

import { button, dropDown, element, option } from "./common.js";
import { RowFilter } from "./filter.js";

const COLUMN_IN_TEMPLATE = /\{([^{}]*)\}/g;
export const ROLES = { members: "A schedule: each row is a member", forces: "Forces on those members" };

const CONFIRMATION = "These columns are right";

const namesIn = (template) => [...template.matchAll(COLUMN_IN_TEMPLATE)].map((match) => match[1]);

export const tableName = ({ file, sheet }) => (sheet ? `${file} [${sheet}]` : file);

export class Table {
  /** `guess` is the table's entry in a project file, with its role and columns. */
  constructor(guess, choices, onChange, onRemove) {
    const { file, sheet, encoding, role, columns } = structuredClone(guess);
    Object.assign(this, { file, sheet, encoding, role, columns, choices, onChange, onRemove });
    for (const column of columns) {
      const isUnique = columns.filter(({ title }) => title === column.title).length === 1;
      column.name = isUnique && /^[^{}]+$/.test(column.title) ? column.title : `column ${column.letter}`;
      column.use = guess.notes?.includes(column.title) ? "notes" : "";
    }
    this.useKeys(guess.keys);
    this.decimalMark = "";
    this.filledDown = new Set();
    this.filter = new RowFilter(this.column(namesIn(guess.keys?.name ?? "")[0]));
    this.isEdited = this.isConfirmed = false;
    this.element = element("section", { className: "table", ariaLabel: this.name });
  }

  get name() {
    return tableName(this);
  }

  column = (name) => this.columns.find((column) => column.name === name);

  useKeys({ method = "", ...keys } = {}) {
    this.method = method; // of a schedule, where it is not the project's
    // Several rows with one key make an envelope.
    this.rows = Object.entries(keys).flatMap(([key, templates]) =>
      [templates].flat().map((template) => ({ key, template })),
    );
  }

  /** Takes over its entry in a project file, as far as the page has a place for that. */
  useEntry(role, { keys, where, decimal_mark = "", fill_down = [], notes = [], ignore = [] }) {
    Object.assign(this, { role, decimalMark: decimal_mark, isEdited: true });
    this.useKeys(keys);
    this.filledDown = new Set([fill_down].flat().filter(this.column));
    if (where) this.filter = RowFilter.of(where, this.columns);
    for (const column of this.columns) {
      const isIn = (names) => [names].flat().includes(column.name);
      column.use = isIn(ignore) ? "ignore" : isIn(notes) && this.mayBeNote(column) ? "notes" : "";
    }
  }

  /** Takes over what was set for an earlier file of this name, if it had the same headings. */
  inherit(old) {
    const headings = ({ columns }) => JSON.stringify(columns.map(heading));
    if (headings(old) !== headings(this)) return;
    for (const name of ["role", "rows", "method", "decimalMark", "filledDown", "isEdited"]) this[name] = old[name];
    this.filter = old.filter.movedTo(this.columns);
    for (const column of this.columns) column.use = old.column(column.name).use;
  }

  needsUse = (column) => column.hasNumbers && !column.isKey && !this.filter.reads(column);

  /** What the user must still settle, as { control, text }. A guess never counts by itself. */
  question() {
    const open = this.otherColumns().find((column) => this.needsUse(column) && !column.use);
    if (open) {
      const text = `${this.name}: the column ${open.name} has numbers. Choose its use.`;
      return { control: this.control(`Use of ${open.name}`), text };
    }
    const text = `${this.name}: compare the columns with your table, then tick "${CONFIRMATION}".`;
    return this.isConfirmed ? undefined : { control: this.control(CONFIRMATION), text };
  }

  control = (label) => [...this.element.querySelectorAll("[aria-label]")].find((each) => each.ariaLabel === label);

  otherColumns() {
    const used = this.rows.flatMap((row) => namesIn(row.template));
    return this.columns.filter((column) => !used.includes(column.name));
  }

  /** Its entry in the project file. */
  entry() {
    const { file, sheet, encoding } = this;
    const entry = { file, sheet, encoding, decimal_mark: this.decimalMark || undefined, keys: {} };
    if (this.method && this.role === "members") entry.keys.method = this.method;
    for (const { key, template } of this.rows) {
      entry.keys[key] = Object.hasOwn(entry.keys, key) ? [entry.keys[key], template].flat() : template;
    }
    entry.where = this.filter.where();
    if (this.filledDown.size) entry.fill_down = [...this.filledDown];
    for (const use of ["notes", "ignore"]) {
      const names = this.otherColumns().filter((each) => each.use === use).map((each) => each.name);
      if (names.length) entry[use] = names;
    }
    return entry;
  }

  edited() {
    this.isEdited = true;
    this.onChange();
  }

  /** A handler that applies a change and draws the table anew, keeping the focus. */
  redrawing(change) {
    return ({ target }) => {
      const label = change(target.value) ?? target.ariaLabel;
      this.draw(this.projectMethod);
      (this.control(label) ?? this.element.querySelector("select")).focus();
      this.edited();
    };
  }

  /** `projectMethod` is that of the tables which have none of their own. */
  draw(projectMethod) {
    this.projectMethod = projectMethod;
    const roles = Object.entries(ROLES).map(([role, text]) => option(role, text));
    const onchange = this.redrawing((role) => {
      this.role = role;
      for (const column of this.columns) if (column.use === "notes" && !this.mayBeNote(column)) column.use = "";
    });
    this.others = element("div");
    this.element.replaceChildren(
      element("div", { className: "table-head" },
        element("h3", {}, this.name, this.encoding && element("small", {}, `read as ${this.encoding}`)),
        dropDown(roles, this.role, { ariaLabel: "What the table holds", onchange }),
        button("×", this.onRemove, { className: "remove", ariaLabel: `Remove ${this.name}`, title: "Remove" }),
      ),
      this.role === "members" ? this.methodChoice() : "",
      grid(["Key", "Column", "Written as", ""], this.rows.map((row, i) => this.keyRow(row, i))),
      this.others,
      this.readingChoices(),
      this.fillDownChoice(),
      element("div", { className: "confirm" },
        this.tick(CONFIRMATION, this.isConfirmed, () => (this.isConfirmed = !this.isConfirmed)),
      ),
    );
    this.drawOthers();
  }

  tick(text, checked, change, ariaLabel = text) {
    const onchange = this.redrawing(() => void change());
    return element("label", {}, element("input", { type: "checkbox", checked, ariaLabel, onchange }), text);
  }

  fillDownChoice() {
    const ticks = this.columns
      .filter(({ name, hasEmptyCells }) => hasEmptyCells || this.filledDown.has(name))
      .map(({ name }) => this.tick(name, this.filledDown.has(name), () => toggle(this.filledDown, name), `Fill down ${name}`));
    const title = "Fill down (an empty cell repeats the one above):";
    return ticks.length ? element("div", { className: "settings" }, title, ticks) : "";
  }

  /** A force that became a note would be neither checked nor listed as not checked. */
  mayBeNote = (column) => this.role === "members" || !column.hasNumbers;

  methodChoice() {
    const methods = [option("", "as chosen above"), ...this.choices.methods.map(({ name }) => option(name))];
    const onchange = this.redrawing((method) => void (this.method = method));
    const select = dropDown(methods, this.method, { ariaLabel: "Method of this table", onchange });
    return element("div", { className: "settings" }, element("label", {}, "Method of this table", select));
  }

  keyOptions() {
    const method = this.choices.methods.find(({ name }) => name === (this.method || this.projectMethod));
    const groups = this.role === "forces" ? { "": this.choices.forceKeys } : method?.memberKeys ?? {};
    return Object.entries(groups).map(([group, names]) =>
      element("optgroup", { label: group ? `Keys of ${group}` : "Keys" }, names.map((name) => option(name))),
    );
  }

  keyRow(row, index) {
    const columns = () => this.columns.map((column) => option(column.name, heading(column)));
    const chooser = () => dropDown(columns(), namesIn(row.template).join(" and "), {
      ariaLabel: `Column of ${row.key}`,
      onchange: this.redrawing((name) => {
        const isLone = namesIn(row.template).length === 1; // then its sign and its unit stay
        row.template = isLone ? row.template.replace(COLUMN_IN_TEMPLATE, () => `{${name}}`) : `{${name}}`;
      }),
    });
    const [column, sample] = [element("div", {}, chooser()), element("small")];
    const showSample = () => {
      const cell = (whole, name) => this.column(name)?.samples[0] ?? whole;
      const advice = row.key in this.choices.advice ? ` – ${this.choices.advice[row.key]}` : "";
      const text = row.template.replace(COLUMN_IN_TEMPLATE, cell).replace(/^--/, ""); // a sign that is turned
      sample.textContent = `First row: ${text}${advice}`;
    };
    showSample();
    const oninput = ({ target }) => {
      row.template = target.value;
      column.replaceChildren(chooser());
      showSample();
      this.drawOthers();
      this.edited();
    };
    return [
      dropDown(this.keyOptions(), row.key, {
        ariaLabel: `Key ${index + 1}`,
        onchange: this.redrawing((key) => void (row.key = key)),
      }),
      column,
      element("input", { value: row.template, ariaLabel: `Template of ${row.key}`, spellcheck: false, oninput }),
      button("×", this.redrawing(() => void this.rows.splice(index, 1)), {
        className: "remove", ariaLabel: `Remove ${row.key}`, title: "Remove",
      }),
      sample,
    ];
  }

  drawOthers() {
    const rows = this.otherColumns().map((column) => this.otherRow(column));
    this.others.replaceChildren(rows.length ? grid(["Other columns", "First rows", "Use", ""], rows) : "");
  }

  otherRow(column) {
    const needsUse = this.needsUse(column);
    const unset = column.isKey ? "The key of this name" : needsUse ? "Choose: it has numbers" : "Not used";
    const uses = [
      option("", unset),
      ...(this.mayBeNote(column) ? [option("notes", "A note in the results")] : []),
      option("ignore", "Ignore (not checked)"),
    ];
    const onchange = this.redrawing((use) => {
      if (uses.some((each) => each.value === use)) return void (column.use = use);
      this.rows.push({ key: use, template: `{${column.name}}` });
      return `Key ${this.rows.length}`;
    });
    const className = needsUse && !column.use ? "gap" : "";
    const properties = { ariaLabel: `Use of ${column.name}`, className, onchange };
    return [
      element("span", {}, heading(column)),
      element("span", { className: "samples" }, column.samples.join("; ")),
      dropDown([...uses, ...this.keyOptions()], column.use, properties),
    ];
  }

  readingChoices() {
    const { filter } = this;
    const choosable = this.columns.filter((column) => column.values).map(({ name }) => option(name));
    const chosen = filter.patterns ? "(as in the project)" : filter.column?.name ?? "";
    const chooser = dropDown([option("", "(take all rows)"), ...choosable], chosen, {
      ariaLabel: "Choose rows by",
      onchange: this.redrawing((name) => void (this.filter = new RowFilter(this.column(name)))),
    });
    const marks = [option("", "automatic"), option("point"), option("comma")];
    const mark = dropDown(marks, this.decimalMark, {
      ariaLabel: "Decimal mark",
      onchange: this.redrawing((value) => void (this.decimalMark = value)),
    });
    const boxes = (filter.column?.values ?? []).map((value) =>
      this.tick(value, !filter.leftOut.has(value), () => toggle(filter.leftOut, value)),
    );
    const hint = "For a check by allowable stresses, keep only the service loads.";
    const addKey = this.redrawing(() => {
      this.rows.push({ key: "", template: "" });
      return `Key ${this.rows.length}`;
    });
    return element("div", { className: "settings" },
      element("label", {}, "Choose rows by", chooser),
      element("label", {}, "Decimal mark", mark),
      button("Add a key", addKey, { className: "link" }),
      filter.patterns && element("div", { className: "ticks" }, `Only the rows where ${filter.patternsInWords()}`),
      boxes.length && element("div", { className: "ticks" }, boxes),
      boxes.length && this.role === "forces" && element("small", {}, hint),
    );
  }
}

const toggle = (set, member) => set.delete(member) || set.add(member);

const heading = ({ name, unit }) => (unit && !name.includes(unit) ? `${name} [${unit}]` : name);

const grid = (titles, rows) =>
  element("div", { className: "grid" },
    element("div", { className: "titles" }, titles.map((title) => element("span", {}, title))),
    rows.map((cells) => element("div", {}, cells)),
  );
