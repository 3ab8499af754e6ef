import { forget, fresh } from "./api.js";
import { fillSelect, part, say } from "./dom.js";
import { reveal, showOrbits } from "./orbits.js";
import { showProgress } from "./progress.js";
import { showStructures } from "./structures.js";
import { FILTERS, spelledOut, go, view } from "./view.js";

const POLL_MILLIS = 3000;
const TABS = ["orbits", "structures", "progress"];
/** @type {import("./api.js").Campaign[]} */
let campaigns = [];
let turn = 0;

/** The campaign that the URL names, or else the first. */
const chosen = () => view().campaign ?? campaigns[0]?.name;

async function show() {
  const mine = ++turn;
  const isCurrent = () => mine === turn;
  const tab = TABS.find((name) => name === view().view) ?? "orbits";
  fillSelect(
    "campaign",
    campaigns.map(({ name }) => [name, name]),
    chosen(),
  );
  part("units", HTMLSelectElement).value = view().units ?? "";
  part("all", HTMLInputElement).checked = Boolean(view().all);
  for (const name of TABS) {
    part(name, HTMLElement).hidden = name !== tab || (name !== "progress" && campaigns.length === 0);
    part(`show-${name}`, HTMLElement).ariaCurrent = String(name === tab);
  }
  document.body.ariaBusy = "true";
  say("notes", "");
  let [empty, error] = [
    campaigns.length ? "" : "The catalog has no campaign yet. Compute one with 'matrizant run', or submit one.",
    "",
  ];
  try {
    if (tab === "progress") await showProgress(campaigns);
    else if (!empty) empty = await (tab === "orbits" ? showOrbits : showStructures)(chosen(), isCurrent);
  } catch (failure) {
    error = failure instanceof Error ? failure.message : String(failure);
  }
  if (!isCurrent()) return;
  say("empty", empty);
  say("error", error);
  reveal(!empty && !error);
  document.body.ariaBusy = "false";
}

function navigated() {
  FILTERS.forEach((key) => (part(key, HTMLInputElement).value = view()[key] ?? ""));
  return show();
}

/** Looks at the campaigns again, and draws afresh when the one in view has changed. */
async function poll() {
  try {
    const state = () => JSON.stringify([campaigns.length, campaigns.find(({ name }) => name === chosen())]);
    const before = state();
    const away = part("error", HTMLElement).textContent.startsWith("The server");
    campaigns = (await fresh("campaigns")).campaigns;
    if (before !== state()) forget();
    if (turn === 0) await navigated();
    else if (before !== state() || away || view().view === "progress") await show();
  } catch (failure) {
    say("error", failure instanceof Error ? failure.message : String(failure));
  }
  setTimeout(poll, view().view === "progress" ? POLL_MILLIS : 5 * POLL_MILLIS);
}

const noFilters = Object.fromEntries([...FILTERS, "member"].map((key) => [key, ""]));
const noStructure = { kind: "", name: "", result: "", across: "", up: "" };
const typed = (/** @type {string} */ key) => part(key, HTMLInputElement).value.trim();
/** @type {(id: string, changes: (value: string) => import("./api.js").Query) => void} */
const onChoice = (id, changes) => {
  const select = part(id, HTMLSelectElement);
  select.onchange = () => go({ campaign: chosen(), ...changes(select.value) });
};
onChoice("campaign", (campaign) => ({
  ...noFilters,
  ...noStructure,
  campaign,
  family: "",
  index: "",
  units: "",
  x: "",
  y: "",
}));
onChoice("family", (family) => ({ family, index: "", member: "" }));
onChoice("units", (units) => ({ ...spelledOut(typed), units }));
onChoice("member", (member) => ({ member, index: "" }));
onChoice("structure", (value) => {
  const [kind, name] = JSON.parse(value);
  return { ...noStructure, kind, name };
});
onChoice("cut-x", (across) => ({ across }));
onChoice("cut-y", (up) => ({ up }));
onChoice("x", (x) => ({ x }));
onChoice("y", (y) => ({ y }));
part("all", HTMLInputElement).onchange = () => go({ all: view().all ? "" : "1" });
part("find", HTMLInputElement).oninput = show;
for (const name of TABS) part(`show-${name}`, HTMLElement).onclick = () => go({ view: name === "orbits" ? "" : name });
part("filters", HTMLFormElement).onreset = () => go(noFilters);
part("filters", HTMLFormElement).onsubmit = (event) => {
  event.preventDefault();
  go({ ...Object.fromEntries(FILTERS.map((key) => [key, typed(key)])), index: "", member: "" });
};
addEventListener("popstate", navigated);
addEventListener("resize", () => turn > 0 && show());
poll();
