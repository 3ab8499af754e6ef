import { fillSelect, part } from "./dom.js";

const MOST_SHOWN = 1000;

/**
 * Each family with its depth, after its parent. A search's tiles come last, and are nobody's parent here.
 * @param {import("./api.js").Family[]} families
 */
export function inOrder(families) {
  const curves = new Set(families.filter((family) => !family.tile).map((family) => family.name));
  const children = d3.group(families, ({ parent }) => (parent !== null && curves.has(parent) ? parent : ""));
  /** @type {(parent: string, depth: number) => {family: import("./api.js").Family, depth: number}[]} */
  const below = (parent, depth) =>
    d3
      .sort(children.get(parent) ?? [], (family) => (depth > 0 ? family.birth : Number(family.tile)))
      .flatMap((family) => [{ family, depth }, ...below(family.name, depth + 1)]);
  return below("", 0);
}

/**
 * @param {ReturnType<typeof inOrder>} tree
 * @param {string} chosen
 */
export function showTree(tree, chosen) {
  const wanted = part("find", HTMLInputElement).value.trim().toLowerCase();
  const found = tree.filter(({ family }) => family.name.toLowerCase().includes(wanted));
  const shown = found.filter(({ family }, i) => i < MOST_SHOWN || family.name === chosen);
  fillSelect(
    "family",
    shown.map(({ family, depth }) => [
      family.name,
      `${"\u2003".repeat(wanted ? 0 : depth)}${family.name} (${family.orbits})`,
    ]),
    chosen,
  );
  part("count", HTMLElement).textContent =
    shown.length < found.length
      ? `${shown.length} of ${found.length}; find others by name`
      : `${found.length} of ${tree.length}`;
}
