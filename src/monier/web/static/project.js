// Opens a project file. Whole or not at all: without one of its settings, a member might pass.

import { byId } from "./common.js";
import { ROLES, tableName } from "./table.js";
import { isSameSetting } from "./values.js";

export const PROJECT_SUFFIXES = [".yaml", ".yml"];

export const isProjectFile = ({ name }) => PROJECT_SUFFIXES.some((end) => name.toLowerCase().endsWith(end));

/** The project's tables, each made by `newTable` from the guess for the dropped one of its name. */
export function tablesOf(project, guesses, newTable) {
  const entries = Object.keys(ROLES).flatMap((role) =>
    [project[role] ?? []].flat().map((entry) => ({ role, entry })),
  );
  const guessFor = (entry) => guesses.find((guess) => tableName(guess) === tableName(entry));
  const missing = entries.map(({ entry }) => entry).filter((entry) => !guessFor(entry));
  if (missing.length) throw new Error(whyMissing(missing, guesses));
  return entries.map(({ role, entry }) => {
    const table = newTable(guessFor(entry));
    table.useEntry(role, entry);
    const written = table.entry();
    const lost = Object.keys({ ...entry, ...written }).find((key) => !isSameSetting(entry[key], written[key]));
    if (lost) throw new Error(`the page cannot show what "${lost}" says of ${table.name}; use monier check`);
    return table;
  });
}

function whyMissing(entries, guesses) {
  const inFolder = entries.find(({ file }) => /[\\/]/.test(file));
  if (inFolder) return `it names ${inFolder.file} with a folder, and a dropped table has none; use monier check`;
  const sheets = guesses.filter((guess) => entries.some(({ file }) => file === guess.file));
  const wanted = [...new Set(entries.map(tableName))].join(", ");
  if (sheets.length) return `it names ${wanted}, but the page has ${sheets.map(tableName).join(", ")}`;
  return `drop it together with ${wanted}`;
}

export function fillTitleBlock(texts = {}) {
  for (const input of byId("title-block").querySelectorAll("input")) input.value = texts[input.name] ?? "";
}
