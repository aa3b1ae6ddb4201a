/** Runs in the browser, through `callInPage`: sorting, searching and paging for a table. */
import type { formatColumn, ShownCell } from "./table-cells";

export interface TableData {
  names: string[];
  /** A list of cells for each column. */
  columns: ShownCell[][];
  pageSize: number;
  /** Said beside the controls if the table has more rows than these. */
  cutNote: string;
}

export function runTable(
  holder: HTMLElement,
  { names, columns, pageSize, cutNote }: TableData,
  format: typeof formatColumn,
): void {
  const body = holder.querySelector("tbody")!;
  const heads = [...holder.querySelectorAll("th")];
  const asSaved = [...body.rows];
  const all = columns[0].map((_, row) => row);
  const collator = new Intl.Collator("en", { numeric: true });
  const search = document.createElement("input");
  const status = document.createElement("span");
  const [previous, next] = [document.createElement("button"), document.createElement("button")];
  const arrows = heads.map((head) => head.appendChild(document.createElement("span")));
  /** `page` is -1 while the table still shows its head and tail. `direction` is 0 for no sorting. */
  let [rows, page, sortedBy, direction] = [all, -1, 0, 0];

  function compare(a: ShownCell, b: ShownCell): number {
    // Missing values go last in either direction.
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    // An infinity comes as text, which is all that JSON can carry.
    const isNumber = [a, b].every(
      (cell) => typeof cell === "number" || /^-?Infinity$/.test(`${cell}`),
    );
    return direction * (isNumber ? Number(a) - Number(b) : collator.compare(`${a}`, `${b}`));
  }

  function fold(text: string): string {
    return text
      .normalize("NFD")
      .replace(/\p{M}|(?<=\d),(?=\d)/gu, "")
      .toLowerCase();
  }

  function select(): void {
    const words = fold(search.value).split(/\s+/).filter(Boolean);
    rows =
      words.length === 0
        ? [...all]
        : all.filter((row) => {
            const text = fold(columns.map((cells) => cells[row] ?? "").join(" "));
            return words.every((word) => text.includes(word));
          });
    const cells = columns[sortedBy];
    if (direction !== 0) rows.sort((a, b) => compare(cells[a], cells[b]));
    turnTo(words.length === 0 && direction === 0 ? -1 : 0);
  }

  function lines(shown: number[]): HTMLTableRowElement[] {
    const texts = columns.map((cells, i) =>
      format(
        names[i],
        shown.map((row) => cells[row]),
      ),
    );
    return shown.map((_, row) => {
      const line = document.createElement("tr");
      texts.forEach((cells, i) => {
        const cell = Object.assign(line.insertCell(), { textContent: cells[row] });
        cell.style.textAlign = heads[i].style.textAlign;
        if (cells[row].length < 30) cell.style.whiteSpace = "nowrap";
      });
      return line;
    });
  }

  function turnTo(wanted: number): void {
    page = wanted;
    const [from, to] = [page * pageSize, Math.min((page + 1) * pageSize, rows.length)];
    body.replaceChildren(...(page < 0 ? asSaved : lines(rows.slice(from, to))));
    const [first, last, count] = [from + 1, to, rows.length].map((n) => n.toLocaleString("en"));
    const place = rows.length === 0 ? "No row matches." : `Rows ${first}–${last} of ${count}.`;
    status.textContent = `${page < 0 ? "" : place} ${cutNote}`;
    previous.disabled = page <= 0;
    next.disabled = to >= rows.length;
    heads.forEach((head, i) => {
      const order = i === sortedBy ? direction + 1 : 1;
      head.ariaSort = ["descending", "none", "ascending"][order];
      arrows[i].textContent = [" ▼", "", " ▲"][order];
    });
  }

  heads.forEach((head, i) => {
    Object.assign(head, { tabIndex: 0, title: "Click to sort" }).style.cursor = "pointer";
    head.onclick = () => {
      // Rising, falling, then as it was.
      direction = i !== sortedBy || direction === 0 ? 1 : direction === 1 ? -1 : 0;
      sortedBy = i;
      select();
    };
    head.addEventListener("keydown", (event) => event.key === "Enter" && head.click());
  });

  if (all.length > pageSize || cutNote) {
    Object.assign(search, { type: "search", placeholder: "Search", ariaLabel: "Search the table" });
    Object.assign(previous, { textContent: "Previous", onclick: () => turnTo(page - 1) });
    Object.assign(next, { textContent: "Next", onclick: () => turnTo(page + 1) });
    search.oninput = select;
    status.role = "status";
    const style = document.createElement("style");
    style.textContent = `
      .climate-lab-table-tools { display: flex; flex-wrap: wrap; gap: 6px; align-items: center; margin: 4px 0; font-size: 12px }
      .climate-lab-table-tools :is(input, button) { font: inherit; color: inherit; background: none; padding: 2px 8px; border: 1px solid var(--jp-border-color2, var(--vscode-panel-border, #ccc)); border-radius: 4px }
      .climate-lab-table-tools :disabled { opacity: 0.4 }
      @media print { .climate-lab-table-tools :is(input:placeholder-shown, button) { display: none } }`;
    const tools = Object.assign(document.createElement("div"), {
      className: "climate-lab-table-tools",
    });
    tools.append(style, search, previous, next, status);
    holder.prepend(tools);
  }
  turnTo(-1);
}
