import { exported, families, get, save } from "./api.js";
import { colour, showCurves } from "./curves.js";
import { showDetails } from "./details.js";
import { fillSelect, part, say } from "./dom.js";
import { spaceViews } from "./space.js";
import { inOrder, showTree } from "./tree.js";
import { GEOMETRY, go, label, selection, stem, view, ranges, unit } from "./view.js";

/** How many other families are drawn beside the chosen one. */
const RELATIVES = 30;
const ALL = 150;

/** The least or the greatest value of a variable, which comes only on request. */
const EXTREME = /^(min|max)_/;

const showSpace = spaceViews("");

/**
 * The chosen orbit, with room for its neighbours.
 * @param {import("./api.js").Detail} detail
 * @param {import("./api.js").Path[]} paths
 * @returns {import("./space.js").Scene}
 */
function sceneOf({ orbit, physical, path, bodies, equilibria, axes }, paths) {
  // An equilibrium is framed with its whole family.
  const steady = "eigenvalue_1_re" in orbit;
  const [orbits, points] = steady ? [[], paths] : [paths, []];
  return {
    framed: [path, ...points].flatMap((each) => each.points),
    fill: 0.8,
    lines: [
      ...orbits.map((each) => ({ points: each.points, stroke: colour(each.stability), width: 1, alpha: 0.3 })),
      { points: path.points, stroke: "#0b5cad", width: 2 },
    ],
    dots: [
      ...points.map((each) => ({ position: each.points[0], radius: 2, fill: colour(each.stability), name: "" })),
      { position: path.points[0], radius: 3.5, fill: "#0b5cad", name: "" },
    ],
    bodies,
    equilibria,
    axes,
    km: physical?.length_unit_km ?? null,
  };
}

/**
 * @param {string} campaign
 * @param {import("./api.js").Family} family
 * @param {number} limit
 * @param {import("./api.js").Parameters} selected
 * @param {string[]} axes the columns that will be drawn
 * @returns {Promise<import("./curves.js").Curve>}
 */
async function curveOf(campaign, family, limit, selected, axes) {
  const columns = ["default", ...axes.filter((name) => GEOMETRY.includes(name) || EXTREME.test(name))];
  /** @type {{fields: string[], rows: unknown[][], members: unknown[][], notes: string[], axes: {x: string, y: string}}} */
  const {
    fields,
    rows,
    members,
    notes,
    axes: usual,
  } = await get("curve", {
    ...selected,
    campaign,
    family: family.name,
    columns,
    limit: String(limit),
  });
  const named = (/** @type {unknown[]} */ row) => Object.fromEntries(fields.map((field, i) => [field, row[i]]));
  return {
    family,
    rows: rows.map(named),
    members: members.map(named),
    notes,
    axes: usual,
    stride: Math.ceil(family.orbits / (limit - 1)),
  };
}

/**
 * Shows the view of a campaign, and returns what to say if there is nothing to show.
 * @param {string} campaign
 * @param {() => boolean} isCurrent false once a later view has taken over
 */
export async function showOrbits(campaign, isCurrent) {
  const asked = view();
  const tree = inOrder(await families({ ...selection(), campaign }));
  const listed = tree.map(({ family }) => family).filter((family) => family.orbits > 0);
  const family = tree.find((entry) => entry.family.name === asked.family)?.family ?? listed[0];
  if (!isCurrent()) return "";
  showTree(tree, family?.name ?? "");
  if (!family) return tree.length ? "This campaign has no orbits yet." : "No family has orbits within these filters.";
  if (family.orbits === 0) return `${family.name} has no orbits: ${family.forward?.detail ?? "it waits for a worker"}.`;
  const own = await curveOf(campaign, family, 1500, selection(), [asked.x, asked.y]);
  if (!isCurrent()) return "";
  say("notes", own.notes.join("\n"));
  // A range may hold an exact member and no stored orbit.
  if (own.rows.length === 0) own.rows = own.members;
  if (own.rows.length === 0) return `No orbit of ${family.name} lies within all of these filters.`;

  const index = family.name === asked.family && asked.index;
  const exact = !index && own.members.length > 0;
  const member = String(Math.min(Number(asked.member) || 0, own.members.length - 1));
  const which = exact
    ? { ...selection(), member }
    : { index: index || String(own.rows[Math.floor(own.rows.length / 3)].index) };
  const others = listed.filter((other) => other !== family && !other.tile);
  const beside = asked.all
    ? d3.sort(others, (other) => -other.orbits).slice(0, ALL)
    : others.filter((other) => other.parent === family.name || other.name === family.parent).slice(0, RELATIVES);
  /** @type {[import("./api.js").Detail, {paths: import("./api.js").Path[]}, import("./curves.js").Curve[]]} */
  const [detail, { paths }, curves] = await Promise.all([
    get("orbit", { ...which, campaign, family: family.name }),
    get("paths", { ...ranges(), campaign, family: family.name, limit: "30" }),
    Promise.all(
      beside.map((other) =>
        curveOf(campaign, other, asked.all ? 200 : 500, ranges(), [asked.x, asked.y || own.axes.y]),
      ),
    ),
  ]);
  if (!isCurrent()) return "";

  const columns = Object.keys(own.rows[0]).filter(
    (column) => own.rows.some((row) => typeof row[column] === "number") && !/^(multiple|impact)$/.test(column),
  );

  const column = (/** @type {string} */ name) => columns.find((each) => stem(each) === name);
  const x = column(asked.x) ?? column(own.axes.x) ?? "index";
  const y = column(asked.y) ?? column(own.axes.y) ?? "index";
  const picked = (asked.units && detail.physical) || detail.orbit;
  const further = Object.keys(picked).filter(
    (each) => (GEOMETRY.includes(stem(each)) || EXTREME.test(each)) && !columns.includes(each),
  );
  const options = [...columns, ...further].map((each) => /** @type {[string, string]} */ ([stem(each), label(each)]));
  fillSelect("x", options, stem(x));
  fillSelect("y", options, stem(y));
  say("title", family.name);
  reveal(true);
  showMembers(own.members, exact ? member : "");
  showCurves({
    curves: [own, ...curves],
    own,
    x,
    y,
    picked,
    pick: (name, at) => go({ family: name, index: String(at) }),
  });
  showSpace(sceneOf(detail, paths));
  showDetails(detail, family, picked, exact);
  part("save-family", HTMLButtonElement).textContent = own.members.length ? "Download matches" : "Download family";
  part("save-family", HTMLButtonElement).onclick = () =>
    exported({ ...selection(), campaign, family: family.name }).then(
      (table) => save(`${family.name}.csv`, table),
      (error) => say("error", error.message),
    );
  part("curves", SVGSVGElement).onkeydown = (event) => step(event, own, detail);
  return "";
}

/**
 * @param {import("./api.js").Row[]} members
 * @param {string} chosen empty while a stored orbit is shown
 */
function showMembers(members, chosen) {
  part("members", HTMLElement).hidden = members.length === 0 || (members.length === 1 && chosen !== "");
  say("matches", members.length === 1 ? "One orbit matches:" : `${members.length} orbits match:`);
  const options = members.map((row, i) => {
    const period = Object.keys(row).find((column) => stem(column) === "period") ?? "";
    return /** @type {[string, string]} */ ([
      String(i),
      `${i + 1}: period ${d3.format(".6~g")(row[period])} ${unit(period)}`,
    ]);
  });
  fillSelect("member", options, chosen);
}

/** @param {boolean} shown */
export function reveal(shown) {
  for (const id of ["charts", "details"]) part(id, HTMLElement).hidden = !shown;
}

/**
 * @param {KeyboardEvent} event
 * @param {import("./curves.js").Curve} own
 * @param {import("./api.js").Detail} detail
 */
function step(event, { family, rows }, { orbit, branches }) {
  const now = Number(view().index ?? orbit.index);
  const among = event.key.startsWith("Page")
    ? rows.filter((row) => row.kind !== "regular" && row.kind !== "steady")
    : rows;
  const [before, after] = [among.findLast((row) => row.index < now), among.find((row) => row.index > now)];
  const next = {
    ArrowLeft: before,
    PageUp: before,
    ArrowRight: after,
    PageDown: after,
    Home: rows[0],
    End: rows.at(-1),
  }[event.key];
  if (next) go({ family: family.name, index: String(next.index) }, true);
  else if (event.key === "Enter" && branches.length) go({ family: branches[0], index: "" });
  else return;
  event.preventDefault();
}
