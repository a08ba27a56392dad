// Opens a project file. Whole or not at all: without one of its settings, a member might pass.

import { byId } from "./common.js";

export const PROJECT_SUFFIXES = [".yaml", ".yml"];

export const isProjectFile = ({ name }) => PROJECT_SUFFIXES.some((end) => name.toLowerCase().endsWith(end));

/** The project's tables, each made by `newTable` from the guess for the dropped one of its name. */
export function tablesOf(project, guesses, newTable) {
  const entries = ["members", "forces"].flatMap((role) =>
    [project[role] ?? []].flat().map((entry) => ({ role, entry })),
  );
  const guessFor = ({ file, sheet }) => guesses.find((each) => each.file === file && each.sheet === sheet);
  const missing = entries.map(({ entry }) => entry).filter((entry) => !guessFor(entry));
  const named = ({ file, sheet }) => (sheet ? `${file} [${sheet}]` : file);
  if (missing.length) throw new Error(`drop it together with ${missing.map(named).join(", ")}`);
  return entries.map(({ role, entry }) => {
    const table = newTable(structuredClone(guessFor(entry)));
    table.useEntry(role, entry);
    const written = table.entry();
    const lost = Object.keys({ ...entry, ...written }).find((key) => plain(entry[key]) !== plain(written[key]));
    if (lost) throw new Error(`the page cannot show what "${lost}" says of ${table.name}; use monier check`);
    return table;
  });
}

/** The same text for settings that differ only in their order, or in a list around one value. */
function plain(setting = []) {
  const isGroup = typeof setting === "object" && !Array.isArray(setting);
  const parts = isGroup ? Object.entries(setting).map(([name, each]) => [name, plain(each)]) : [setting].flat();
  return JSON.stringify(parts.sort());
}

export function fillTitleBlock(texts = {}) {
  for (const input of byId("title-block").querySelectorAll("input")) input.value = texts[input.name] ?? "";
}
