// One member: the result follows the form.

import { ask, badge, button, byId, dialog, download, element, openCalculation, words } from "./common.js";
import { Editor } from "./editor.js";

// The parts of the report that stand beside the form.
const PARTS = ["Checks", "Ratings", "Drawings", "Values"];
const TO_COME = "Working out the rest: values, further drawings, and the rating if there is one.";

// The second stage starts after a pause in the typing: the slower the case, the longer the pause.
const pauseAfter = (milliseconds) => Math.min(5 * milliseconds, 300);

export function startMember(choices) {
  const [verdict, result, trouble] = ["verdict", "result", "trouble"].map((n) => byId(`member-${n}`));
  const buttons = byId("member").querySelectorAll(".toolbar button");
  let changes = 0;
  let isAsking = false;
  let shown; // the whole answer, while it is that of the form
  let pause;
  let isCalculationAwaited = false;

  function changed() {
    changes += 1;
    shown = undefined;
    isCalculationAwaited = false;
    clearTimeout(pause);
    verdict.replaceChildren(element("span", { className: "waiting" }, "checking"));
    result.ariaBusy = "true";
    trouble.textContent = "";
    showExample();
    if (!isAsking) askFirstStage();
  }

  // Part the user's and part the example's: that member was never built, so it gets no verdict.
  const isMixed = () => editor.form.isEdited && editor.form.exampleFields().length > 0;

  function showExample() {
    const left = editor.isReady ? editor.form.exampleFields() : [];
    const names = left.map(({ path }) => words(path.replace(/^\w+\./, ""))).join(", ");
    const keep = button("keep them as yours", () => {
      editor.form.keepExample();
      buttons[0].focus();
    }, { className: "link" });
    const mixed = [`Still the example's: ${names}. For a verdict and a report, type over them, or `, keep, "."];
    const whole = ["This is the method's example. Type your values over it."];
    byId("member-example").replaceChildren(...(isMixed() ? mixed : left.length ? whole : []));
    result.classList.toggle("mixed", isMixed());
    for (const each of buttons) each.disabled = isMixed();
  }

  // One at a time. An answer is dropped if the form has changed since it was asked.
  async function askFirstStage() {
    isAsking = true;
    for (let asked; asked !== changes && editor.isReady; ) {
      asked = changes;
      const start = performance.now();
      const answer = await ask("member/preview", { case: editor.data() }).catch((error) => error);
      if (asked !== changes) continue;
      if (answer instanceof Error) showTrouble(answer);
      else {
        show(answer, { isWhole: false });
        pause = setTimeout(askSecondStage, pauseAfter(performance.now() - start));
      }
    }
    isAsking = false;
  }

  async function askSecondStage() {
    const asked = changes;
    const answer = await ask("member", { case: editor.data() }).catch((error) => error);
    if (asked !== changes) return;
    if (answer instanceof Error) return showTrouble(answer);
    if (answer.isSuperseded) return askSecondStage(); // by the typing in another tab
    shown = answer;
    show(answer, { isWhole: true });
    if ((dialog.open || isCalculationAwaited) && !byId("member").hidden) open(answer);
  }

  function showTrouble(error) {
    verdict.replaceChildren(element("span", { className: "waiting" }, "no result"));
    result.replaceChildren();
    result.style.minHeight = "";
    trouble.textContent = error.message;
    dialog.close();
  }

  function show(answer, { isWhole }) {
    const page = element("div", { innerHTML: answer.html });
    const headings = [...page.querySelectorAll(":scope > h3")];
    const parts = PARTS.flatMap((title) => headings.filter((each) => each.textContent === title));
    const beside = parts.flatMap((heading) => [heading, heading.nextElementSibling]);
    // The first stage is shorter, and the reader must not lose their place.
    result.style.minHeight = isWhole ? "" : `${result.offsetHeight}px`;
    result.replaceChildren(page.querySelector(".finding"), ...beside);
    if (!isWhole && beside.length) result.append(element("p", { className: "waiting" }, TO_COME));
    result.ariaBusy = null;
    // A utilisation below 1 beside any other verdict would look like a pass.
    const showsUtilisation = answer.verdict === "pass" || Number(answer.utilisation) > 1;
    verdict.replaceChildren(badge(answer.verdict), showsUtilisation ? answer.utilisation : "");
    if (isMixed() && showsUtilisation) verdict.firstChild.replaceWith(badge("unconfirmed"));
    editor.form.mark(answer.messages);
  }

  const open = (answer) => openCalculation(answer, "member/file", { case: editor.data() });

  const editor = new Editor(byId("member-editor"), choices, changed);
  byId("member-calculation").onclick = () => (shown ? open(shown) : (isCalculationAwaited = true));
  for (const pressed of byId("member").querySelectorAll("[data-format]")) {
    pressed.onclick = () => {
      if (!editor.isReady) return;
      const question = { case: editor.data(), format: pressed.dataset.format };
      const name = `${question.case.id ?? "member"}.${question.format}`;
      download(pressed, trouble, "member/file", question, name);
    };
  }
  // A pack or a vehicle in the folder may have been edited meanwhile.
  window.addEventListener("focus", () => byId("member").hidden || changed());
  byId("show-member").addEventListener("click", changed);
  editor.loadMethod({});
}
