// A building: tables in, members out. Any change takes the results off the page.

import { ask, byId, dialog, download, openCalculation, send, upload } from "./common.js";
import { Editor } from "./editor.js";
import { memberTable, messageList } from "./members.js";
import { PROJECT_SUFFIXES, fillTitleBlock, isProjectFile, tablesOf } from "./project.js";
import { Table, tableName } from "./table.js";

export function startBuilding(choices) {
  const [status, result, trouble] = ["status", "result", "trouble"].map((n) => byId(`building-${n}`));
  const reports = byId("building").querySelectorAll("[data-format]");
  const limit = `${choices.largestUpload / 1e6} MB`;
  let uploads = new Map(); // the id of each, by its file's name
  let tables = [];
  let current; // the check that is running or shown, as { check }
  let method; // that whose keys the tables offer
  let dropping = Promise.resolve();

  function clearResults(text) {
    if (current?.check) ask("building/cancel", current).catch(() => {});
    if (current) status.textContent = text;
    current = undefined;
    result.replaceChildren();
    trouble.textContent = "";
    byId("progress").hidden = true;
    for (const each of reports) each.disabled = true;
  }

  function changed() {
    clearResults("Something has changed. Check the members again.");
    byId("check").disabled = byId("project-file").disabled = !tables.length || !editor.isReady;
    if (editor.isReady && method !== editor.method.value) drawTables();
  }

  function drawTables() {
    method = editor.method.value;
    for (const table of tables) table.draw(method);
    byId("tables").replaceChildren(...tables.map((table) => table.element));
    byId("building-steps").hidden = !tables.length;
  }

  async function addFiles(files) {
    const [problems, replaced] = [[], []];
    let guess;
    for (const file of files.filter((each) => !isProjectFile(each))) {
      // Also if the new file is refused: the old one must not be checked in its place.
      if (uploads.delete(file.name)) problems.push(`The earlier ${file.name} was taken off the page.`);
      replaced.push(...tables.filter((table) => table.file === file.name));
      tables = tables.filter((table) => table.file !== file.name);
      try {
        if (file.size > choices.largestUpload) throw new Error(`${file.name} is larger than ${limit}`);
        const all = new Map(uploads).set(file.name, await upload(file));
        guess = await ask("guess", { uploads: [...all.values()] });
        uploads = all;
      } catch (error) {
        problems.push(error.message);
      }
    }
    if (guess) await useGuess(guess, replaced);
    for (const file of files.filter(isProjectFile)) {
      await openProject(file).catch((error) => problems.push(`${file.name} was not opened: ${error.message}`));
    }
    byId("upload-trouble").textContent = problems.join("\n");
    drawTables();
    changed();
  }

  async function openProject(file) {
    const project = await send("project/read", file);
    const guess = uploads.size ? await ask("guess", { uploads: [...uploads.values()] }) : { tables: [] };
    const opened = tablesOf(project, guess.tables, (each) => newTable(each, guess.advice));
    if (!project.defaults?.method) throw new Error("its defaults name no method");
    await editor.fill(project.defaults);
    isEditorTouched = true;
    tables = opened;
    uploads = new Map([...uploads].filter(([name]) => tables.some((table) => table.file === name)));
    fillTitleBlock(project.title_block);
  }

  function newTable(guess, advice) {
    const table = new Table(guess, { ...choices, advice }, changed, () => remove(table));
    return table;
  }

  // One table may change the guess for another, but never what the user has set.
  async function useGuess({ defaults, tables: guesses, advice }, replaced) {
    tables = guesses.filter(({ file }) => uploads.has(file)).flatMap((guess) => {
      // A project may read one table several times, each time with other settings.
      const isEditedAlready = (old) => old.name === tableName(guess) && old.isEdited;
      const renewed = replaced.filter(isEditedAlready).map((old) => {
        const table = newTable(guess, advice);
        table.inherit(old);
        return table;
      });
      const edited = [...tables.filter(isEditedAlready), ...renewed];
      return edited.length ? edited : [newTable(guess, advice)];
    });
    drawTables();
    changed();
    if (isEditorTouched) return;
    editor.method.value = defaults.method;
    await editor.loadMethod(defaults);
  }

  function remove(table) {
    tables = tables.filter((other) => other !== table);
    if (!tables.some((other) => other.file === table.file)) uploads.delete(table.file);
    drawTables();
    changed();
    byId("files").focus();
  }

  function project() {
    const made = { defaults: editor.data() };
    for (const table of tables) (made[table.role] ??= []).push(table.entry());
    return made;
  }

  /** If not, the user is led to the first open question. */
  function isSettled() {
    const question = tables.map((table) => table.question()).find(Boolean);
    if (!question) return true;
    trouble.textContent = question.text;
    question.control.focus();
    question.control.scrollIntoView({ block: "center" });
    return false;
  }

  async function check() {
    await dropping;
    clearResults("");
    if (!tables.length || !isSettled()) return;
    const asked = (current = {});
    status.textContent = "";
    showProgress({});
    try {
      Object.assign(asked, await ask("building/start", { project: project(), uploads: [...uploads.values()] }));
      while (asked === current) {
        const answer = await ask("building/status", asked);
        if (asked !== current) break;
        if (answer.rows) return show(answer);
        showProgress(answer);
      }
      await ask("building/cancel", asked);
    } catch (error) {
      showTrouble(asked, error);
    }
  }

  function showTrouble(asked, error) {
    if (asked !== current) return;
    clearResults("");
    dialog.close();
    trouble.textContent = error.message;
  }

  function showProgress({ done, total }) {
    const [bar, text] = byId("progress").children;
    byId("progress").hidden = false;
    total ? Object.assign(bar, { max: total, value: done }) : bar.removeAttribute("value");
    text.textContent = total ? `${done} of ${total} members` : "Reading the tables";
  }

  function show(answer) {
    if (document.activeElement === byId("cancel")) byId("check").focus();
    byId("progress").hidden = true;
    status.textContent = answer.tally;
    result.replaceChildren(messageList(answer), memberTable(answer.rows, open));
    for (const each of reports) each.disabled = false;
    // What is wrong in a table's cell is not cured by a default.
    const asksForValue = ({ level, decisive, column }) => !column && (level === "error") !== decisive;
    editor.form.mark(answer.messages.filter(asksForValue));
  }

  async function open(number) {
    const asked = current;
    const question = { ...asked, number };
    try {
      const answer = await ask("building/member", question);
      if (asked === current) openCalculation(answer, "building/file", question);
    } catch (error) {
      showTrouble(asked, error);
    }
  }

  // A pack or a vehicle in the folder may have been edited meanwhile.
  function clearOutdatedResults() {
    const asked = current;
    if (result.hasChildNodes()) ask("building/status", asked).catch((error) => showTrouble(asked, error));
  }

  function drop(files) {
    const dropped = [...files];
    changed();
    dropping = dropping.then(() => addFiles(dropped));
  }

  const editor = new Editor(byId("building-editor"), choices, changed, { isForDefaults: true });
  let isEditorTouched = false;
  byId("building-editor").addEventListener("input", ({ target }) => {
    isEditorTouched ||= target !== editor.pack;
  });
  byId("upload-limit").textContent = `${choices.suffixes.join(" ")}; up to ${limit} each. They stay on this computer. To go on with a saved project, drop its file with them.`;
  byId("files").accept = [...choices.suffixes, ...PROJECT_SUFFIXES].join(",");
  byId("files").onchange = ({ target }) => {
    drop(target.files);
    target.value = "";
  };
  // Anywhere on the page: the browser would otherwise leave the page to show the file.
  window.addEventListener("dragover", (event) => event.preventDefault());
  window.addEventListener("drop", (event) => {
    if (!event.dataTransfer.files.length) return;
    event.preventDefault();
    byId("show-building").click();
    drop(event.dataTransfer.files);
  });
  window.addEventListener("focus", clearOutdatedResults);
  byId("show-building").addEventListener("click", clearOutdatedResults);
  byId("check").onclick = check;
  byId("cancel").onclick = () => {
    clearResults("Cancelled. There are no results.");
    byId("check").focus();
  };
  byId("project-file").onclick = ({ target }) =>
    isSettled() && download(target, trouble, "project/file", { project: project() }, "project.yaml");
  for (const pressed of reports) {
    const { format } = pressed.dataset;
    pressed.onclick = () => download(pressed, trouble, "building/file", { ...current, format }, `building.${format}`);
  }
}
