// The table of a building's members, with the messages that they share.

import { badge, button, counted, element, words } from "./common.js";

const ROWS_AT_A_TIME = 200;
const MESSAGES_UNFOLDED = 4;
const byName = new Intl.Collator(undefined, { numeric: true }).compare;
// The rows come worst first.
const ORDERS = {
  Member: (a, b) => byName(a.id, b.id),
  Verdict: () => 0,
  Utilisation: (a, b) => Number(b.utilisation || 1e9) - Number(a.utilisation || 1e9),
  Governing: (a, b) => byName(a.governing, b.governing),
};

export function messageList({ messages, furtherMessages }) {
  const items = messages.map(({ level, place, path, text, count }) =>
    element("p", { className: level === "error" ? "is-error" : "is-warning" },
      [path, text].filter(Boolean).join(": "),
      element("small", {}, [count > 1 && counted(count, "member"), place].filter(Boolean).join(", first at ")),
    ),
  );
  if (furtherMessages) items.push(element("p", {}, `${furtherMessages} more are in the report.`));
  const rest = items.splice(MESSAGES_UNFOLDED);
  const summary = element("summary", {}, `${counted(rest.length, "more message")}`);
  return element("div", { className: "shared" }, items, rest.length && element("details", {}, summary, rest));
}

export function memberTable(rows, open) {
  let order = "Verdict";
  let shown = ROWS_AT_A_TIME;
  const body = element("tbody");
  const filter = element("input", { type: "search", placeholder: "Filter", ariaLabel: "Filter the members", oninput: draw });
  const more = button("", () => { shown += ROWS_AT_A_TIME; draw(); }, { className: "link" });
  const heads = Object.keys(ORDERS).map((title) =>
    element("th", {}, button(title, () => { order = title; draw(); })),
  );

  function draw() {
    const wanted = filter.value.trim().toLowerCase();
    const matches = (row) => `${row.id} ${row.verdict} ${words(row.governing)}`.toLowerCase().includes(wanted);
    const found = rows.filter(matches).sort(ORDERS[order]);
    body.replaceChildren(...found.slice(0, shown).map((row) => memberRow(row, open)));
    more.hidden = found.length <= shown;
    more.textContent = `Show more (${found.length - shown} are left)`;
    const direction = order === "Member" || order === "Governing" ? "ascending" : "descending";
    for (const head of heads) head.ariaSort = head.textContent === order ? direction : null;
  }

  draw();
  const head = element("thead", {}, element("tr", {}, heads, element("th", {}, "Attention")));
  return element("div", { className: "members" }, filter, element("table", {}, head, body), more);
}

function memberRow(row, open) {
  const bar = element("i", { className: Number(row.utilisation) > 1 ? "over" : "" });
  bar.style.setProperty("--u", Number(row.utilisation));
  const attention = [
    row.warnings && counted(row.warnings, "warning"),
    row.notChecked.length && `not checked: ${row.notChecked.map(words).join(", ")}`,
  ];
  return element("tr", {},
    element("td", {}, button(row.id, () => open(row.number), { className: "link" })),
    element("td", {}, badge(row.verdict)),
    element("td", { className: "bar" }, row.utilisation && [bar, row.utilisation]),
    element("td", {}, words(row.governing)),
    element("td", { className: "attention" }, attention.filter(Boolean).join("; ")),
  );
}
