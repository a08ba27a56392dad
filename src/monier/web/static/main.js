import { startBuilding } from "./building.js";
import { ask, byId } from "./common.js";
import { startMember } from "./member.js";

const FLOWS = ["member", "building"];

for (const chosen of FLOWS) {
  byId(`show-${chosen}`).addEventListener("click", () => {
    for (const flow of FLOWS) {
      byId(flow).hidden = flow !== chosen;
      byId(`show-${flow}`).ariaPressed = String(flow === chosen);
    }
  });
}

// It lies over the results, so it closes when the user turns to them or to the form.
for (const main of document.querySelectorAll("main")) {
  main.addEventListener("focusin", () => (byId("title-block").open = false));
}

try {
  const choices = await ask("choices");
  byId("folder").textContent = choices.folder;
  byId("start-trouble").textContent = choices.problems.join("\n");
  startMember(choices);
  startBuilding(choices);
} catch (error) {
  byId("start-trouble").textContent = error.message;
}
