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

try {
  const choices = await ask("choices");
  byId("folder").textContent = choices.folder;
  byId("start-trouble").textContent = choices.problems.join("\n");
  startMember(choices);
  startBuilding(choices);
} catch (error) {
  byId("start-trouble").textContent = error.message;
}
