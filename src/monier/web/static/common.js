// What both flows share. Users' text enters the page only as text nodes, or inside the report's
// own HTML, in which the server has escaped it.

export const byId = (id) => document.getElementById(id);

export const words = (name) => name.replaceAll("_", " ");

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.flat().filter(Boolean));
  return made;
}

export const button = (text, onclick, properties = {}) =>
  element("button", { type: "button", onclick, ...properties }, text);

export const badge = (verdict) => element("span", { className: `verdict ${verdict}` }, verdict);

export const option = (value, text = value) => element("option", { value }, text);

/** A drop-down that shows `value` even if none of the options has it. */
export function dropDown(options, value, properties) {
  const select = element("select", properties, options);
  if (![...select.options].some((each) => each.value === value)) select.prepend(option(value));
  select.value = value;
  return select;
}

async function post(path, body) {
  const response = await fetch(path, { method: "POST", body }).catch(() => {
    throw new Error("Monier does not answer. Is `monier serve` still running?");
  });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

export const send = async (path, body) => (await post(path, body)).json();

export const ask = (path, question = {}) => send(path, JSON.stringify(question));

export const upload = async (file) => (await send(`upload?name=${encodeURIComponent(file.name)}`, file)).upload;

function titleBlock() {
  const filled = [...byId("title-block").querySelectorAll("input")].filter(({ value }) => value.trim());
  return Object.fromEntries(filled.map(({ name, value }) => [name, value.trim()]));
}

/** Saves the answer as a file. The button is busy meanwhile; `trouble` shows what went wrong. */
export async function download(pressed, trouble, path, question, name) {
  if (pressed.ariaBusy) return;
  pressed.ariaBusy = "true";
  trouble.textContent = "";
  try {
    const response = await post(path, JSON.stringify({ ...question, titleBlock: titleBlock() }));
    const href = URL.createObjectURL(await response.blob());
    element("a", { href, download: name.replace(/[\\/:*?"<>|#]/g, "-") }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    trouble.textContent = error.message;
  }
  pressed.ariaBusy = null;
}

export const dialog = document.querySelector("dialog");

/** `path` and `question` ask for the same calculation as a file. */
export function openCalculation(answer, path, question) {
  byId("dialog-title").replaceChildren(answer.id, badge(answer.verdict));
  byId("dialog-body").innerHTML = answer.html;
  byId("dialog-trouble").textContent = "";
  byId("dialog-close").onclick = () => dialog.close();
  byId("dialog-pdf").onclick = ({ target }) =>
    download(target, byId("dialog-trouble"), path, { ...question, format: "pdf" }, `${answer.id}.pdf`);
  if (dialog.open) return;
  dialog.showModal();
  dialog.scrollTop = 0;
}
