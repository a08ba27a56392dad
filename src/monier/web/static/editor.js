// The drop-downs for method and rule pack, above the form of the chosen method.

import { ask, button, element, option, send } from "./common.js";
import { Form } from "./form.js";
import { leftOut } from "./values.js";

export class Editor {
  /** `onChange` is called at once after every change; `isReady` is false while a form loads. */
  constructor(holder, choices, onChange, { isForDefaults = false } = {}) {
    Object.assign(this, { choices, onChange, isForDefaults, isReady: false });
    const titled = ({ name, title }) => option(name, `${name}: ${title}`);
    this.method = element("select", { name: "method" }, choices.methods.map(titled));
    const none = option("", "None: I give the limits myself");
    this.pack = element("select", { name: "rules" }, none, choices.packs.map(titled));
    this.notice = element("p", { className: "notice", role: "status" });
    this.form = new Form(holder.id, onChange, { isForDefaults });
    this.method.onchange = () => this.loadMethod(this.typedSoFar());
    this.pack.onchange = () => {
      if (this.form.root) this.form.usePack(this.chosenPack());
      onChange();
    };
    const starts = element("p", { className: "starts" },
      button("Empty the form", () => this.empty(), { className: "link" }),
      button("Fill in the example", () => this.loadMethod({}), { className: "link" }),
      button("Open a case", () => file.click(), { className: "link" }),
    );
    const file = element("input", { type: "file", accept: ".yaml,.yml,.json", hidden: true, id: `${holder.id}:file` });
    file.onchange = async () => {
      await this.open(file.files[0]).catch((error) => {
        this.notice.textContent = `${file.files[0].name} was not opened: ${error.message}`;
      });
      file.value = "";
    };
    holder.append(
      element("label", { className: "choice" }, element("b", {}, "Method"), this.method),
      element("label", { className: "choice" }, element("b", {}, "Rule pack"), this.pack),
      ...(isForDefaults ? [] : [starts, file]),
      this.notice,
      this.form.element,
    );
  }

  chosenPack = () => this.choices.packs.find((pack) => pack.name === this.pack.value);

  data() {
    const rules = this.pack.value || undefined;
    return { method: this.method.value, rules, ...this.form.data() };
  }

  /** The arrow keys pass through other methods, which must not take values away. */
  typedSoFar() {
    return this.form.isEdited ? this.form.data({ withoutExample: true, asksForMissing: false }) : this.loaded ?? {};
  }

  async open(file) {
    await this.fill(await send("member/read", file));
  }

  /** Whole or not at all: without one of its keys, a case might pass. */
  async fill(data) {
    const { method, rules = "", ...keys } = data;
    const left = leftOut((await ask("form", { method })).root, keys);
    if (left.length) throw new Error(`the form has no place for ${left.join(", ")}`);
    if (![...this.pack.options].some(({ value }) => value === rules)) {
      this.choices.packs.push({ name: rules, grades: {} });
      this.pack.append(option(rules));
    }
    this.method.value = method;
    this.pack.value = rules;
    await this.loadMethod(data);
  }

  /** Where `data` is empty, a member is the example. */
  async loadMethod(data) {
    const name = this.method.value;
    this.isReady = false;
    this.onChange();
    const declared = await ask("form", { method: name }).catch((error) => {
      this.notice.textContent = error.message;
    });
    if (!declared || name !== this.method.value) return;
    this.declared = declared;
    this.loaded = data;
    const isExample = !this.isForDefaults && !Object.keys(data).length;
    const { method, rules, ...keys } = isExample ? declared.example : data;
    const left = leftOut(declared.root, keys);
    this.form.load(declared.root, keys, isExample);
    if (isExample && rules && !this.pack.value) this.pack.value = rules;
    this.form.usePack(this.chosenPack(), isExample && rules === this.pack.value);
    this.notice.textContent = left.length ? `Left out, as ${name} has no such key: ${left.join(", ")}` : "";
    this.isReady = true;
    this.onChange();
  }

  empty() {
    this.loaded = {};
    this.form.load(this.declared.root, {}, false);
    this.form.usePack(this.chosenPack());
    this.notice.textContent = "";
    this.onChange();
  }
}
