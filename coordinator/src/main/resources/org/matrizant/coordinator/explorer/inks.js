import { key } from "./axes.js";

/** @typedef {import("./api.js").Stroke} Stroke */

/**
 * As in `matrizant plot`, unstable is red and stable blue. Further labels of a role take its further colours.
 * @type {Record<string, string[]>}
 */
const COLOURS = {
  unstable: ["#d7191c", "#e69f00", "#cc79a7"],
  stable: ["#0072b2", "#009e73", "#56b4e9"],
  strand: ["#0072b2"],
  circle: ["#0072b2"],
  ballistic: ["#0072b2", "#d55e00", "#009e73", "#cc79a7"],
  orbit: ["#1d2430"],
  crossing: ["#1d2430"],
};

/**
 * The colour of each of some curves, and their legend.
 * @param {Stroke[]} curves
 */
export function inks(curves) {
  const labels = d3.rollup(
    curves,
    (same) => [...new Set(same.map(({ label }) => label))],
    ({ role }) => role,
  );
  /** @type {(curve: {role: string, label: string}) => string} */
  const ink = ({ role, label }) => COLOURS[role][(labels.get(role) ?? []).indexOf(label) % COLOURS[role].length];
  const keys = [...labels].flatMap(([role, own]) =>
    role === "crossing"
      ? [key("connection on the section, by index", d3.symbolCircle, COLOURS.crossing[0])]
      : role === "circle"
        ? []
        : own.map((label) => key(label, d3.symbolSquare, ink({ role, label }))),
  );
  return { ink, keys };
}
