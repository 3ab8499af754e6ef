/** What is shown. All of it is in the URL, so that a link or the back button brings it back. */

export const FILTERS = ["period", "jacobi", "stability", "altitude"];

/** @returns {import("./api.js").Query} */
export const view = () => Object.fromEntries(new URLSearchParams(location.search));

/**
 * Changes the view; an empty value takes its key away.
 * @param {import("./api.js").Query} changes
 * @param {boolean} minor whether the back button passes over it
 */
export function go(changes, minor = false) {
  const url = `?${new URLSearchParams(Object.entries({ ...view(), ...changes }).filter(([, value]) => value))}`;
  history[minor ? "replaceState" : "pushState"](null, "", url);
  dispatchEvent(new PopStateEvent("popstate"));
}

/** The parameters that select orbits. */
export const selection = () => Object.fromEntries([...FILTERS, "units"].map((key) => [key, view()[key] ?? ""]));

const UNIT = /_(km2_s2|km_s|km|days)$/;
/** @type {Record<string, string>} */
const WORDS = { jacobi: "Jacobi constant", period: "Period", stability: "Stability index", altitude: "Least altitude" };

/** @param {string} column */
export const stem = (column) => column.replace(UNIT, "");

/** @param {string} column */
export const unit = (column) => (UNIT.exec(column)?.[1] ?? "").replaceAll("2", "²").replace("_", "/");

/** @param {string} column */
export const label = (column) => (WORDS[stem(column)] ?? stem(column)) + (unit(column) && ` (${unit(column)})`);
