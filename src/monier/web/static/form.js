// A form, built from a method's declaration. It knows no method and no key.

import { button, dropDown, element, option, words } from "./common.js";
import { dataFrom, entryPath, fieldsOf, isField, keysOf, pathOf, valuesFrom } from "./values.js";

const PATH_IN_TEXT = /[a-z_]+(?:\.[a-z_]+)+/g;

const caption = ({ name, description }) => [element("b", {}, words(name)), description && element("small", {}, description)];

export class Form {
  /** In a form for `defaults` no key is needed, so none is shown until something asks for it. */
  constructor(id, onChange, { isForDefaults }) {
    Object.assign(this, { id, onChange, isForDefaults });
    this.element = element("div", { className: "form" });
  }

  load(root, data, isExample) {
    Object.assign(this, { root, asked: new Set(), unfolded: new Set(), isEdited: false });
    this.values = valuesFrom(root, data, isExample);
  }

  data = (options) =>
    dataFrom(this.root, this.values, { asksForMissing: !this.isForDefaults, ...options }) ?? {};

  fields = () => fieldsOf(this.root, this.values);

  exampleFields = () => this.fields().filter(({ key, value }) => value.isExample && value.text && !key.isTag);

  /** Makes the example's values the user's own. Its limits still give way to a pack's. */
  keepExample() {
    for (const { value } of this.exampleFields()) Object.assign(value, { isExample: false, isKept: true });
    this.changeShape();
  }

  edited() {
    this.isEdited = true;
    this.onChange();
  }

  /** The example's limits give way to the pack's; what the user typed stays. */
  usePack(pack, keepsExample = false) {
    Object.assign(this, { pack, asked: new Set() });
    for (const { key, value, path } of this.fields().filter(({ key }) => key.isRule)) {
      if (pack && (value.isExample || value.isKept) && !keepsExample) value.text = "";
      if (pack ? key.name in pack.grades : key.isUsual) this.asked.add(path);
    }
    this.draw();
  }

  draw(focused) {
    this.boxes = new Map();
    this.element.replaceChildren(this.group(this.root, this.values, ""));
    for (const { value, path } of this.fields()) if (value.text) this.reveal(path);
    for (const path of this.asked) this.reveal(path);
    this.reveal(focused);
    this.nameFoldedKeys();
    if (focused === undefined) return;
    const controls = this.boxes.get(focused).querySelectorAll("input, select, .add");
    [...controls].find((control) => control.offsetParent)?.focus();
  }

  reveal(path) {
    let box = this.boxes.get(path);
    for (; box && box !== this.element; box = box.parentElement) box.classList.remove("rare");
  }

  /** Puts each message at its field, or else at the nearest group around it. */
  mark(messages) {
    for (const old of this.element.querySelectorAll(".messages")) old.replaceChildren();
    for (const old of this.element.querySelectorAll("[aria-invalid]")) old.ariaInvalid = null;
    for (const old of this.element.querySelectorAll(".gap")) old.classList.remove("gap");
    for (const { path: own, text, level, decisive } of messages) {
      const path = this.nearest(own ?? "");
      if (!path) continue;
      const box = this.boxes.get(path);
      const isGap = decisive && level === "warning";
      const tone = level === "error" ? "is-error" : "is-warning";
      box.querySelector(":scope > .messages").append(element("p", { className: tone }, text));
      const control = box.querySelector(":scope > input, :scope > select");
      if (control && level === "error") control.ariaInvalid = "true";
      if (isGap) control?.classList.add("gap");
      // A gap may be filled in several ways, and its text names them.
      for (const each of [path, ...((isGap && text.match(PATH_IN_TEXT)) || [])]) {
        this.asked.add(each);
        this.reveal(each);
      }
    }
    this.nameFoldedKeys();
  }

  nearest(path) {
    if (!path || this.boxes.has(path)) return path;
    return this.nearest(path.slice(0, Math.max(0, path.lastIndexOf("."), path.lastIndexOf("["))));
  }

  changeShape(focused) {
    this.draw(focused);
    this.edited();
  }

  box(path, tag, className, ...children) {
    const box = element(tag, { className }, ...children);
    this.boxes.set(path, box);
    return box;
  }

  messages = (path) => element("div", { className: "messages", id: `${this.id}:${path}:messages` });

  key(key, values, path, retype) {
    if (isField(key)) return this.field(key, values, path, retype);
    const legend = element("legend", {}, caption(key));
    const body = key.item ? this.list(key, values, path) : this.group(key, values, path);
    return this.box(path, "fieldset", "", legend, this.messages(path), body);
  }

  field(key, value, path, retype) {
    const id = `${this.id}:${path}`;
    const usual = key.isRule && this.pack ? "from the pack" : key.default;
    const properties = { id, name: path, title: key.description ?? "" };
    const suggestions = (key.isRule && this.pack?.grades[key.name]) || key.words;
    let control, list;
    if (key.kind === "choice") {
      const none = key.isTag ? [] : [option("", usual ? `(${usual})` : "")];
      control = dropDown([...none, ...key.words.map((word) => option(word))], value.text, properties);
    } else {
      const isGrade = suggestions !== key.words;
      const placeholder = isGrade ? suggestions.join(", ") : usual || key.takes;
      const typing = { value: value.text, placeholder, autocomplete: "off", spellcheck: false };
      control = element("input", { ...properties, ...typing });
      if (suggestions.length) {
        list = element("datalist", { id: `${id}:words` }, suggestions.map((word) => option(word)));
        control.setAttribute("list", list.id);
      }
    }
    control.setAttribute("aria-describedby", `${id}:messages`);
    control.classList.toggle("example", value.isExample && value.text !== "");
    control.onfocus = () => value.isExample && control.select?.();
    control.oninput = () => {
      if (key.isTag) return retype(control.value);
      Object.assign(value, { text: control.value, isExample: false, isKept: false });
      control.classList.remove("example");
      this.reveal(path); // a value that counts is never folded away
      this.edited();
    };
    const label = key.name && element("label", { htmlFor: id }, caption(key));
    if (!label) control.ariaLabel = words(path);
    return this.box(path, "div", "field", label, control, list, this.messages(path));
  }

  group(node, values, path, isEntry = false) {
    const retype = (type) => {
      const kept = valuesFrom(node, { ...dataFrom(node, values, { withoutExample: true }), type });
      for (const name of Object.keys(values)) delete values[name];
      Object.assign(values, kept);
      this.changeShape(path);
    };
    const made = element("div", { className: "group" });
    let rare = 0;
    for (const key of keysOf(node, values.type?.text)) {
      const box = this.key(key, values[key.name], pathOf(path, key.name), retype);
      if (!(isEntry ? isField(key) || key.isUsual : key.isUsual && !this.isForDefaults)) {
        box.classList.add("rare");
        box.dataset.name = words(key.name);
        rare += 1;
      }
      made.append(box);
    }
    if (rare) made.append(this.unfolder(made, path));
    return made;
  }

  unfolder(group, path) {
    group.classList.toggle("unfolded", this.unfolded.has(path));
    return button("", () => {
      if (!this.unfolded.delete(path)) this.unfolded.add(path);
      group.classList.toggle("unfolded");
      this.nameFoldedKeys();
      group.querySelector(":scope > .rare")?.querySelector("input, select, button")?.focus();
    }, { className: "link more" });
  }

  nameFoldedKeys() {
    for (const toggle of this.element.querySelectorAll(".more")) {
      const group = toggle.parentElement;
      const names = [...group.querySelectorAll(":scope > .rare")].map((box) => box.dataset.name);
      const isOpen = group.classList.contains("unfolded");
      toggle.ariaExpanded = String(isOpen);
      toggle.title = names.join(", ");
      toggle.textContent = isOpen ? "Fewer keys" : `More: ${toggle.title}`;
    }
  }

  list(node, entries, path) {
    const add = button(node.kind === "loadCases" ? "Add a load case" : "Add", () => {
      entries.push(valuesFrom(node.item));
      this.changeShape(entryPath(node, entries, path, entries.length - 1));
    }, { className: "link add" });
    if (node.kind === "list") add.ariaLabel = `Add to ${words(path)}`;
    const drawn = entries.map((entry, index) => {
      const own = entryPath(node, entries, path, index);
      if (own === path) return this.group(node.item, entry, path);
      const remove = button("×", () => {
        entries.splice(index, 1);
        this.changeShape(path);
      }, { className: "remove", ariaLabel: `Remove ${words(own)}`, title: "Remove" });
      if (isField(node.item)) {
        return element("div", { className: "entry lone" }, this.field(node.item, entry, own), remove);
      }
      const body = node.item.item ? this.list(node.item, entry, own) : this.group(node.item, entry, own, true);
      const box = this.box(own, "div", "entry", body, remove, this.messages(own));
      return Object.assign(box, { role: "group", ariaLabel: words(own) });
    });
    return element("div", { className: "list" }, drawn, add);
  }
}
