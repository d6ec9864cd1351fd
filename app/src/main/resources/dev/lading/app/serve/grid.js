// Sheets whose cells can be edited, a page of rows at a time.
import { button, element, figure, show } from "./dom.js";

const MOST_ROWS = 100;
const MOST_CELLS = 4000;

export class Grid {
  #sheets;
  #changed;
  #sheet = 0;
  #first = 1;
  #marks = new Map();
  #tables = [];
  #tabs = element("div row tabs", { role: "group", "aria-label": "Tables" });
  #cells = element("div cells", {
    oninput: (event) => this.#write(event.target),
    onchange: () => this.#changed(),
    onkeydown: (event) => this.#step(event),
  });
  #foot = element("div row");
  node = element("section", {}, this.#tabs, this.#cells, this.#foot);

  /** The sheets are changed in place, and `changed` is called whenever an edit is complete. */
  constructor(sheets, changed) {
    this.#sheets = sheets;
    this.#changed = changed;
    this.#draw();
  }

  /** The first is the header. */
  get #lines() {
    return this.#sheets[this.#sheet].lines;
  }

  get #page() {
    return Math.max(5, Math.min(MOST_ROWS, Math.floor(MOST_CELLS / this.#lines[0].cells.length)));
  }

  /** Shows messages at their cells, and the help of the known tables at their columns. */
  mark(errors, warnings, tables) {
    this.#tables = tables;
    this.#marks = new Map();
    for (const [list, error] of [
      [warnings, false],
      [errors, true],
    ]) {
      for (const { cell, text } of list.filter((message) => message.cell)) {
        this.#marks.set(`${cell.sheet} ${cell.row} ${Math.max(0, cell.column)}`, { sheet: cell.sheet, text, error });
      }
    }
    this.#paint();
  }

  visit({ sheet, row, column }) {
    this.#sheet = sheet;
    this.#focus(
      Math.max(
        0,
        this.#lines.findIndex((line) => line.row === row),
      ),
      Math.max(0, column),
      true,
    );
  }

  #input(line, column) {
    return this.#cells.querySelector(`[data-line="${line}"][data-column="${column}"]`);
  }

  #focus(line, column, anew) {
    if (anew || !this.#input(line, column)) {
      this.#first = 1 + Math.floor(Math.max(0, line - 1) / this.#page) * this.#page;
      this.#draw();
    }
    this.#input(line, column)?.focus();
    this.#input(line, column)?.select();
  }

  #write({ dataset, value }) {
    const { cells } = this.#lines[dataset.line];
    while (cells.length < dataset.column) cells.push("");
    cells[dataset.column] = value;
  }

  #step(event) {
    const { line, column } = event.target.dataset;
    const next = Number(line) + { ArrowDown: 1, Enter: 1, ArrowUp: -1 }[event.key];
    if (next in this.#lines) {
      event.preventDefault();
      this.#focus(next, column);
    }
  }

  #draw() {
    const lines = this.#lines;
    const header = lines[0].cells;
    const last = Math.min(lines.length, this.#first + this.#page);
    const shown = lines.slice(this.#first, last);
    const width = shown.reduce((most, line) => Math.max(most, line.cells.length), header.length);
    const sizes = Array.from({ length: width }, (_, column) =>
      Math.min(36, Math.max(5, ...[lines[0], ...shown].map((line) => line.cells[column]?.length ?? 0))),
    );
    const row = (line, index) =>
      element(
        "tr",
        {},
        element("th", { scope: "row" }, line.row),
        sizes.map((size, column) => {
          const input = element("input", {
            value: line.cells[column] ?? "",
            "data-line": index,
            "data-column": column,
            "aria-label": index ? `${header[column] ?? "cell"}, row ${line.row}` : `name of column ${column + 1}`,
          });
          input.style.width = `${size + 3}ch`;
          return element("td", {}, input);
        }),
        index > 0 &&
          element(
            "td",
            {},
            button("×", () => this.#remove(index), { "aria-label": `Delete row ${line.row}`, title: "Delete the row" }),
          ),
      );
    show(
      this.#cells,
      element(
        "table",
        {},
        element("thead", {}, row(lines[0], 0)),
        element(
          "tbody",
          {},
          shown.map((line, i) => row(line, this.#first + i)),
        ),
      ),
    );
    show(
      this.#tabs,
      this.#sheets.map((_, sheet) =>
        button("", () => this.visit({ sheet, row: 0, column: 0 }), { "aria-pressed": String(sheet === this.#sheet) }),
      ),
    );
    show(
      this.#foot,
      button("Add a row", () => this.#addRow()),
      button("Add a column", () => {
        header.push("");
        this.#focus(0, header.length - 1, true);
      }),
      button("Add a table", () => this.#addTable()),
      lines.length > this.#page + 1 && [
        element("span note apart", {}, `${figure(this.#first)} to ${figure(last - 1)} of ${figure(lines.length - 1)}`),
        button("Earlier rows", () => this.#focus(this.#first - this.#page, 0), { disabled: this.#first === 1 }),
        button("Later rows", () => this.#focus(last, 0), { disabled: last === lines.length }),
      ],
    );
    this.#paint();
  }

  #addRow() {
    this.#lines.push({ row: this.#lines.at(-1).row + 1, cells: [] });
    this.#focus(this.#lines.length - 1, 0, true);
  }

  #remove(index) {
    this.#lines.splice(index, 1);
    this.#focus(Math.min(index, this.#lines.length - 1), 0, true);
    return this.#changed();
  }

  #addTable() {
    const missing = this.#tables.filter((table) => !this.#sheets.some((sheet) => sheet.name === table.name));
    const name = prompt(
      `The table's name${missing.length ? `: ${missing.map((table) => table.name).join(", ")}` : ""}`,
    )?.trim();
    if (name) {
      const cells = missing.find((table) => table.name === name)?.columns.map((column) => column.name) ?? ["id"];
      this.#sheet = this.#sheets.push({ name, lines: [{ row: 1, cells }] }) - 1;
      this.#addRow();
    }
  }

  /** Leaves the inputs in place, since someone may be typing in one. */
  #paint() {
    const columns = this.#tables.find((table) => table.name === this.#sheets[this.#sheet].name)?.columns ?? [];
    for (const input of this.#cells.querySelectorAll("input")) {
      const { line, column } = input.dataset;
      const mark = this.#marks.get(`${this.#sheet} ${this.#lines[line].row} ${column}`);
      input.setAttribute("aria-invalid", String(mark?.error === true));
      input.classList.toggle("doubt", mark?.error === false);
      input.title = mark?.text ?? (line === "0" ? (columns.find((each) => each.name === input.value)?.help ?? "") : "");
    }
    this.#sheets.forEach((sheet, index) => {
      const faulty = [...this.#marks.values()].some((mark) => mark.error && mark.sheet === index);
      show(this.#tabs.children[index], `${sheet.name} (${figure(sheet.lines.length - 1)})`, faulty && " – errors");
    });
  }
}
