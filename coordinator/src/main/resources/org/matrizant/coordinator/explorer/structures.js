import { exported, get, save } from "./api.js";
import { showCuts } from "./cuts.js";
import { fillSelect, fillTable, part, say } from "./dom.js";
import { inks } from "./inks.js";
import { spaceViews } from "./space.js";
import { go, label, view } from "./view.js";

/**
 * @typedef {import("./api.js").Structure} Structure
 * @typedef {import("./api.js").Drawing} Drawing
 * @typedef {(id: string, ending: string, more: import("./api.js").Parameters) => void} Download
 */

/** With more lines than this, each is finer. */
const MOST_BOLD = 30;

/** The states along a connection or a strand that is downloaded by itself. */
const SAMPLES = "200";

const showSpace = spaceViews("tube-");
const value = (/** @type {Structure} */ { kind, name }) => JSON.stringify([kind, name]);

/** @type {(shown: boolean, ...ids: string[]) => void} */
const reveal = (shown, ...ids) => ids.forEach((id) => part(id, Element).toggleAttribute("hidden", !shown));

/**
 * Shows a campaign's manifolds, connections, tori and trajectories, and returns what to say if there is nothing to draw.
 * @param {string} campaign
 * @param {() => boolean} isCurrent false once a later view has taken over
 */
export async function showStructures(campaign, isCurrent) {
  try {
    const empty = await show(campaign, isCurrent);
    if (empty && isCurrent()) reveal(false, "drawing", "shown", "measures", "save-result", "flight-files");
    return empty;
  } catch (failure) {
    // What was drawn before must not pass for what is asked for now.
    if (isCurrent()) reveal(false, "drawing", "shown", "measures", "save-result", "flight-files");
    throw failure;
  }
}

/**
 * @param {string} campaign
 * @param {() => boolean} isCurrent
 */
async function show(campaign, isCurrent) {
  const asked = view();
  /** @type {{structures: Structure[]}} */
  const { structures } = await get("structures", { campaign });
  if (!isCurrent()) return "";
  const chosen = asked.name
    ? structures.find(({ kind, name }) => name === asked.name && kind === (asked.kind ?? kind))
    : (structures.find(({ state }) => state !== "refused") ?? structures[0]);
  fillSelect(
    "structure",
    structures.map((each) => [
      value(each),
      `${each.kind} ${each.name} (${each.state === "done" ? each.results : each.state})`,
    ]),
    chosen ? value(chosen) : "",
  );
  reveal(Boolean(chosen), "account");
  if (structures.length === 0) return "This campaign asks for no manifolds, connections, tori or trajectories.";
  if (!chosen)
    return `This campaign has no ${asked.kind ?? "manifold, connection, torus or trajectory"} ${asked.name}.`;
  const { kind, name } = chosen;
  const query = { campaign, kind, name, units: asked.units };
  const download = downloader(query);
  showAccount(chosen, download);
  if (chosen.state === "refused") return `The ${kind} ${name} is refused.`;
  if (chosen.state === "waiting") return `The ${kind} ${name} waits for its families.`;

  const flown = kind === "trajectory";
  const index = kind === "manifold" ? undefined : asked.result;
  /** @type {Drawing} */
  const space = await get("drawing", { ...query, index, ...(flown && { origin: "secondary", frame: asked.frame }) });
  if (!isCurrent()) return "";
  reveal(true, "drawing");
  reveal(flown, "frame-bar");
  const frame = part("frame", HTMLSelectElement);
  Object.assign(frame, { value: asked.frame ?? "", onchange: () => go({ frame: frame.value }) });
  const pick = (/** @type {number | string} */ result, minor = false) =>
    go({ campaign, kind, name, result: String(result) }, minor);
  const shown = space.values?.index ?? -1;
  showStepper(kind === "manifold" ? 0 : space.results, shown, pick);
  showValues(chosen, space, download);
  // The cuts may take some seconds, and their room is kept for them meanwhile.
  const hasCuts = kind === "torus" || space.section !== "";
  reveal(hasCuts, "cut-bar", "cuts", "cut-inks");
  reveal(hasCuts && kind === "manifold", "save-cuts");
  part("cuts", SVGSVGElement).replaceChildren();
  showPaths(space);
  const cuts = hasCuts ? await cutsOf(query, kind === "torus" && shown >= 0 ? String(shown) : index) : null;
  if (!isCurrent()) return "";
  const onCuts = !cuts ? [] : cuts.curves.length ? cuts.notes : ["nothing reaches the section"];
  say("left-out", [...space.notes, ...onCuts.map((note) => `Cuts: ${note}`)].join("\n"));
  if (cuts?.curves.length) showCuts(cuts, shown, pick);
  // Their legend and their notes have taken some of the room.
  if (cuts) showPaths(space);
  return space.curves.length || cuts?.curves.length || (flown && space.results)
    ? ""
    : `The ${kind} ${name} has nothing to draw.`;
}

/**
 * One torus's circle is shown among the others, and one connection on the cuts of its own orbits.
 * @param {import("./api.js").Query} query
 * @param {string | undefined} index
 * @returns {Promise<Drawing>}
 */
async function cutsOf(query, index) {
  const own = get("drawing", { ...query, index, cuts: "true" });
  if (query.kind !== "torus") return own;
  /** @type {[Drawing, Drawing]} */
  const [all, one] = await Promise.all([get("drawing", { ...query, cuts: "true" }), own]);
  return { ...all, curves: [...all.curves.filter((curve) => String(curve.index) !== index), ...one.curves] };
}

/**
 * Gives the function that makes a button download the export.
 * @param {import("./api.js").Query} query
 * @returns {Download}
 */
const downloader =
  ({ campaign, kind, name, units }) =>
  (id, ending, more) => {
    part(id, HTMLButtonElement).onclick = () =>
      exported({ campaign, [kind]: name, units, ...more }).then(
        (table) => save(`${name}${ending}.${more.format ?? "csv"}`, table),
        (error) => say("error", error.message),
      );
  };

/**
 * @param {Structure} structure
 * @param {Download} download
 */
function showAccount({ kind, name, state, results, notes }, download) {
  say("structure-title", `${kind} ${name}`);
  say("state", [state, results].filter(Boolean).join(": "));
  say("remarks", notes.join("\n"));
  reveal(results !== "", "save-structure");
  reveal(false, "save-cuts");
  download("save-structure", "", { table: kind === "trajectory" ? "summary" : "" });
  download("save-cuts", "-cuts", { cuts: "true" });
}

/**
 * @param {number} count
 * @param {number} shown −1 in an overview of several
 * @param {(result: number | string, minor?: boolean) => void} pick
 */
function showStepper(count, shown, pick) {
  reveal(count > 1, "stepper");
  const slider = part("result", HTMLInputElement);
  Object.assign(slider, { max: count - 1, value: Math.max(0, shown), onchange: () => pick(slider.value, true) });
  Object.assign(part("previous", HTMLButtonElement), { disabled: shown <= 0, onclick: () => pick(shown - 1) });
  Object.assign(part("next", HTMLButtonElement), { disabled: shown === count - 1, onclick: () => pick(shown + 1) });
  Object.assign(part("overview", HTMLButtonElement), { disabled: !view().result, onclick: () => pick("") });
}

/**
 * @param {Structure} structure
 * @param {Drawing} drawing
 * @param {Download} download
 */
function showValues({ kind }, { values }, download) {
  reveal(values !== null, "shown", "measures", "save-result");
  reveal(kind === "trajectory" && values?.status === "ballistic", "flight-files");
  if (!values) return;
  const { index, ...rest } = values;
  say("shown", `${kind[0].toUpperCase()}${kind.slice(1)} ${index}`);
  fillTable(
    "measures",
    [],
    Object.entries(rest)
      .filter(([, cell]) => cell !== null && cell !== "")
      .map(([column, cell]) => [
        column === "delta_v_m_s" ? "delta_v (m/s)" : label(column),
        typeof cell === "number" ? d3.format(".11~g")(cell) : cell,
      ]),
  );
  say("save-result", `Download ${kind} ${index}`);
  download("save-result", `-${index}`, { where: `index=${index}`, samples: kind === "connection" ? SAMPLES : "" });
  for (const format of ["oem", "bsp", "e"])
    download(`save-${format}`, `-${index}`, { where: `index=${index}`, format });
  for (const table of ["revolutions", "eclipses"]) {
    download(`save-${table}`, `-${index}-${table}`, { where: `index=${index}`, table });
  }
}

/** @param {Drawing} drawing */
function showPaths({ curves, columns, bodies, equilibria, km }) {
  const { ink, keys } = inks(curves);
  part("inks", HTMLElement).replaceChildren(...keys);
  const fine = curves.length > MOST_BOLD;
  const lines = curves.filter(({ dots }) => !dots);
  showSpace({
    framed: curves.length ? curves.flatMap(({ points }) => points) : [[0, 0, 0]],
    fill: 1,
    lines: lines.map((curve) => ({
      points: curve.points,
      stroke: ink(curve),
      ...((fine || curve.role === "ballistic") && curve.role !== "orbit" ? { width: 0.7, alpha: 0.6 } : { width: 1.6 }),
    })),
    dots: curves
      .filter(({ dots }) => dots)
      .map((curve) => ({
        position: curve.points[0],
        radius: 3.5,
        fill: ink(curve),
        name: curve.role === "crossing" ? curve.label : "",
      })),
    bodies,
    equilibria,
    axes: columns.map((column) => column.replace(/_km$/, "")),
    km,
  });
}
