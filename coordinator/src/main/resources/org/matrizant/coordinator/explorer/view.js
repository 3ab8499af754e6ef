/** What is shown. All of it is in the URL, so that a link or the back button brings it back. */

/** Each filter's column, with the unit of a bare number while km are shown. */
const UNITS = {
  period: "d",
  jacobi: "km2/s2",
  stability: "",
  periapsis: "km",
  apoapsis: "km",
  altitude: "km",
  Az: "km",
};

export const FILTERS = Object.keys(UNITS);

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

/**
 * The conditions of the filters that are ranges, or of those that are single values.
 * @param {boolean} ranges
 */
const conditions = (ranges) =>
  FILTERS.flatMap((key) => {
    const text = view()[key];
    // The index 1 is that of every stable orbit, and no value that a family passes.
    const range = /\.\.|^[<>]/.test(text) || (key === "stability" && Number(text) === 1);
    return text && range === ranges ? [key + (/^[<>]/.test(text) ? "" : "=") + text] : [];
  });

/** The parameters that select stretches of families. */
export const ranges = () => ({ where: conditions(true), units: view().units });

/** The same with the values at which exact members are wanted. */
export function selection() {
  const at = conditions(false);
  if (at.length > 1) throw new Error("An orbit is found by one single value. Write the other filters as ranges.");
  return { ...ranges(), at };
}

/**
 * The filters with their present units written out, so that they mean the same under others.
 * @param {(key: string) => string} typed
 */
export const spelledOut = (typed) =>
  Object.fromEntries(
    Object.entries(UNITS).map(([key, physical]) => {
      const text = typed(key);
      const bare = physical && /\d|pi/.test(text) && !/[a-z]/i.test(text.replace(/[\d.][ed][-+]?\d|pi|\w+\(/gi, ""));
      return [
        key,
        bare
          ? text.replace(/\s*(\.\.)?$/, `${/[a-z]\W*$/i.test(text) ? " " : ""}${view().units ? physical : "nd"}$1`)
          : text,
      ];
    }),
  );

/** The columns that take an integration, and so come only on request. */
export const GEOMETRY = ["periapsis", "apoapsis", "Ax", "Ay", "Az"];

const UNIT = /_(km2_s2|km_s|km|days)$/;
/** @type {Record<string, string>} */
const WORDS = {
  jacobi: "Jacobi constant",
  period: "Period",
  stability: "Stability index",
  altitude: "Least altitude",
  periapsis: "Periapsis",
  apoapsis: "Apoapsis",
};

/** @param {string} column */
export const stem = (column) => column.replace(UNIT, "");

/** @param {string} column */
export const unit = (column) => (UNIT.exec(column)?.[1] ?? "").replaceAll("2", "²").replace("_", "/");

/** @param {string} column */
export const label = (column) => (WORDS[stem(column)] ?? stem(column)) + (unit(column) && ` (${unit(column)})`);
