// The drop-downs for method and rule pack, above the form of the chosen method.

import { ask, button, element, option } from "./common.js";
import { Form } from "./form.js";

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
    this.method.onchange = () => this.loadMethod();
    this.pack.onchange = () => {
      if (this.form.root) this.form.usePack(this.chosenPack());
      onChange();
    };
    const starts = element("p", { className: "starts" },
      button("Fill in the example", () => this.loadMethod({}), { className: "link" }),
      button("Empty the form", () => this.empty(), { className: "link" }),
    );
    holder.append(
      element("label", { className: "choice" }, element("b", {}, "Method"), this.method),
      element("label", { className: "choice" }, element("b", {}, "Rule pack"), this.pack),
      this.notice,
      this.form.element,
      isForDefaults ? "" : starts,
    );
  }

  chosenPack = () => this.choices.packs.find((pack) => pack.name === this.pack.value);

  data() {
    const rules = this.pack.value || undefined;
    return { method: this.method.value, rules, ...this.form.data() };
  }

  /** With `data`, or else with what was typed so far. With nothing, a member is the example. */
  async loadMethod(data) {
    const name = this.method.value;
    this.isReady = false;
    this.onChange();
    const declared = await ask("form", { method: name }).catch((error) => {
      this.notice.textContent = error.message;
    });
    if (!declared || name !== this.method.value) return;
    this.declared = declared;
    data ??= this.form.root ? this.form.data({ withoutExample: true, asksForMissing: false }) : {};
    const isExample = !this.isForDefaults && !Object.keys(data).length;
    const { method, rules, ...keys } = isExample ? declared.example : data;
    const left = this.form.load(declared.root, keys, isExample);
    if (isExample && rules && !this.pack.value) this.pack.value = rules;
    this.form.usePack(this.chosenPack(), isExample && rules === this.pack.value);
    this.notice.textContent = left.length ? `Left out, as ${name} has no such key: ${left.join(", ")}` : "";
    this.isReady = true;
    this.onChange();
  }

  empty() {
    this.form.load(this.declared.root, {}, false);
    this.form.usePack(this.chosenPack());
    this.notice.textContent = "";
    this.onChange();
  }
}
